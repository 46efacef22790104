package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import org.jspecify.annotations.Nullable;

/**
 * A file in X's store, as a message describes it.
 *
 * @param media its {@code MediaAttachment}
 * @param key null if the message was in plaintext, as its files then are
 */
public record StoredFile(ConversationId conversation, Struct media, @Nullable SymmetricKey key) {
  /** What fits in the 1,000 segments of an upload. */
  public static final long MAX_BYTES = 3_000_000_000L;

  public String id() {
    return media.string(MediaAttachment.MEDIA_HASH_KEY);
  }

  /** Empty if the sender gave none. */
  public byte[] sha256() {
    return media.bytes(MediaAttachment.PLAINTEXT_SHA256);
  }
}
