package dev.xsdk.chat.internal.read;

import static dev.xsdk.chat.internal.crypto.SecretStream.CHUNK;
import static dev.xsdk.chat.internal.crypto.SecretStream.HEADER;
import static dev.xsdk.chat.internal.crypto.SecretStream.OVERHEAD;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.internal.calls.Attempts;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.crypto.SecretStream;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.StoredFile;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.error.QuickRetry;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import okhttp3.Response;
import okio.Buffer;
import okio.HashingSink;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/** Fetches a file and decrypts it as it arrives, a chunk at a time. */
public final class FileDownload {
  private static final Duration READ_TIMEOUT = Duration.ofSeconds(30);

  private final XClient client;
  private final StoredFile file;
  private long written;

  public FileDownload(XClient client, StoredFile file) {
    this.client = client;
    this.file = file;
  }

  /** The target appears only once all of it has been verified. */
  public long to(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(target)) {
      throw new IllegalArgumentException(target + " is a folder, or is not in one that exists.");
    }
    try {
      Path draft = Files.createTempFile(folder, ".x-sdk-chat", ".part");
      try {
        withRetries(() -> copy(draft), true);
        Files.move(draft, target, ATOMIC_MOVE);
        return written;
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw bad("could not be written to " + target + ": " + e, e);
    }
  }

  public long to(OutputStream out) {
    try {
      withRetries(() -> copy(out), false);
      return written;
    } catch (IOException e) {
      throw bad("could not be written: " + e, e);
    }
  }

  private interface Attempt {
    void run() throws IOException;
  }

  private void withRetries(Attempt attempt, boolean canStartOver) throws IOException {
    Attempts attempts = new Attempts(new CallScope(client));
    while (true) {
      written = 0;
      try {
        attempt.run();
        return;
      } catch (XException e) {
        if (!QuickRetry.canMend(e) || (written > 0 && !canStartOver) || !attempts.awaitNext()) {
          throw e;
        }
      }
    }
  }

  private void copy(Path target) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
      copy(out);
    }
  }

  /** An {@code IOException} from here is the output's: those of the network are translated. */
  private void copy(OutputStream out) throws IOException {
    if (file.id().isEmpty() && file.media().has(MediaAttachment.LEGACY_MEDIA_URL_HTTPS)) {
      throw bad(
          "is from legacy Direct Messages, and is not in Chat's store. See ChatFile.legacyUrl().",
          null);
    }
    // The sender chose this text, and it goes into a URL that the user's token is sent to.
    if (!file.id().matches("[A-Za-z0-9_-]{1,200}")) {
      throw bad("has no valid id.", null);
    }
    Transport transport = client.transport();
    // The generated request would hold the whole file in memory.
    String conversation = file.conversation().toString();
    Operation operation = client.chat().downloadMedia(conversation, file.id()).operation();
    StreamConnection connection =
        transport.connect(
            Call.of(transport, (Endpoint<?>) operation)
                .set("conversationId", conversation)
                .set("mediaHashKey", file.id()));
    Runnable unregister = transport.onClose(connection::cancel);
    try (Response response = connection.open(READ_TIMEOUT)) {
      decrypt(response.body().byteStream(), out);
    } finally {
      unregister.run();
    }
  }

  /** Writes each chunk only once it has been authenticated. */
  private void decrypt(InputStream in, OutputStream out) throws IOException {
    SymmetricKey key = file.key();
    SecretStream stream =
        key == null ? null : new SecretStream(key, Arrays.copyOf(read(in, HEADER), HEADER));
    HashingSink hash = HashingSink.sha256(Okio.blackhole());
    int size = CHUNK + OVERHEAD;
    for (byte[] chunk = read(in, size); chunk.length > 0; chunk = read(in, size)) {
      byte[] plain = stream == null ? chunk : stream.decrypt(chunk);
      if (plain == null) {
        throw bad("was changed or cut short, or is under another key.", null);
      }
      written += plain.length;
      if (written > StoredFile.MAX_BYTES) {
        throw bad("is larger than 3 GB.", null);
      }
      hash.write(new Buffer().write(plain), plain.length);
      out.write(plain);
    }
    if (stream != null && !stream.isFinished()) {
      throw bad("was cut short.", null);
    }
    // In format v0 all of a conversation's files share a key, so only this tells them apart.
    if (file.sha256().length > 0 && !Arrays.equals(file.sha256(), hash.hash().toByteArray())) {
      throw bad("is not the one that the message names.", null);
    }
  }

  private static byte[] read(InputStream in, int length) {
    try {
      return in.readNBytes(length);
    } catch (IOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CallCancelledException("The download of a Chat file was interrupted.", e);
      }
      throw new ConnectionException("The download of a Chat file broke off: " + e, e);
    }
  }

  private ChatException bad(String what, @Nullable Throwable cause) {
    return new ChatException(
        Reason.BAD_FILE, "A file of conversation " + file.conversation() + " " + what, cause);
  }
}
