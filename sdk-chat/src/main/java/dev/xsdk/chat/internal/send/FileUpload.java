package dev.xsdk.chat.internal.send;

import static dev.xsdk.chat.internal.crypto.SecretStream.CHUNK;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.crypto.SecretStream;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaType;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageAttachment;
import dev.xsdk.chat.internal.wire.StoredFile;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.FileContent;
import dev.xsdk.v2.ChatService;
import dev.xsdk.v2.model.ChatResult;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import okio.Buffer;
import okio.HashingSource;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/** A file to send, which is encrypted and uploaded one segment at a time. */
public final class FileUpload {
  /** The size that X's own examples use. */
  private static final int SEGMENT = 3 << 20;

  private final String name;
  private final FileContent content;
  private final long size;

  /** A {@code MediaAttachment} with the type and the dimensions. */
  private final Struct media;

  public FileUpload(String name, FileContent content) {
    this.name = Objects.requireNonNull(name, "name");
    this.content = content;
    try (InputStream in = content.open()) {
      this.size = content.size();
      this.media = MediaHeader.describe(in);
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + content + ": " + e, e);
    }
    if (size == 0 || size > StoredFile.MAX_BYTES) {
      // Nothing in the encrypted form of an empty file is authenticated, so readers refuse it.
      throw new IllegalArgumentException(
          "A file has 1 byte to 3 GB, and this one has " + size + ".");
    }
  }

  /** Whether it may share a message with other files. */
  boolean isPictureOrVideo() {
    long type = media.number(MediaAttachment.TYPE).orElse(0L);
    return type == MediaType.IMAGE || type == MediaType.GIF || type == MediaType.VIDEO;
  }

  /** Gives the {@code MessageAttachment} that names the upload. */
  Struct upload(CallScope scope, ConversationId conversation, SymmetricKey key) {
    ChatService chat = scope.chat();
    // These routes take the signed form of the id in their bodies.
    String target = conversation.signed();
    try (HashingSource hashed = HashingSource.sha256(Okio.source(content.open()));
        InputStream in = Okio.buffer(hashed).inputStream()) {
      ChatResult started =
          scope.execute(chat.initializeUpload(target, SecretStream.encryptedSize(size))).data();
      String session = started.sessionId().orElseThrow(FileUpload::noSession);
      String hashKey = started.mediaHashKey().orElseThrow(FileUpload::noSession);
      SecretStream stream = new SecretStream(key);
      Buffer pending = new Buffer().write(stream.header());
      int segments = 0;
      for (long left = size; left > 0; ) {
        int wanted = (int) Math.min(left, CHUNK);
        byte[] plain = in.readNBytes(wanted);
        left -= wanted;
        if (plain.length < wanted || (left == 0 && in.read() >= 0)) {
          throw failure("it changed after it was attached", null);
        }
        pending.write(stream.encrypt(plain, left == 0));
        while (pending.size() >= SEGMENT || (left == 0 && pending.size() > 0)) {
          byte[] segment = pending.readByteArray(Math.min(SEGMENT, pending.size()));
          scope.execute(
              chat.appendUpload(session, target, hashKey, segments++, FileContent.of(segment)));
        }
      }
      scope.execute(chat.finalizeUpload(session, target, hashKey, Integer.toString(segments)));
      return Struct.of(
          MessageAttachment.MEDIA,
          media
              .with(MediaAttachment.MEDIA_HASH_KEY, hashKey)
              .with(MediaAttachment.FILESIZE_BYTES, size)
              .with(MediaAttachment.FILENAME, name)
              .with(MediaAttachment.PLAINTEXT_SHA256, hashed.hash().toByteArray()));
    } catch (IOException e) {
      throw failure(e.toString(), e);
    }
  }

  private static ChatException noSession() {
    return new ChatException(Reason.GENERIC_ERROR, "X started no upload for the file.", null);
  }

  private ChatException failure(String why, @Nullable Throwable cause) {
    return new ChatException(
        Reason.BAD_FILE, "Could not read " + content + ", so nothing was sent: " + why, cause);
  }
}
