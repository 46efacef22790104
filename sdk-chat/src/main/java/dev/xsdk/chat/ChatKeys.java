package dev.xsdk.chat;

import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.wire.Author;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * An account's two private keys: one decrypts and one signs. Whoever has them can read all of the
 * account's messages, past and future, and without them nobody can. Immutable.
 *
 * @since 1.1.0
 */
public final class ChatKeys {
  private static final int SIZE = 2 * P256PrivateKey.SIZE;

  private final P256PrivateKey identity;
  private final P256PrivateKey signing;

  private ChatKeys(P256PrivateKey identity, P256PrivateKey signing) {
    this.identity = identity;
    this.signing = signing;
  }

  /** New random keys. Save them before you register them. */
  public static ChatKeys generate() {
    return new ChatKeys(P256PrivateKey.generate(), P256PrivateKey.generate());
  }

  /**
   * Reads the 64 bytes that {@link #toBytes()} or {@code exportKeys} in X's own library gives.
   *
   * @throws IllegalArgumentException if they are not two P-256 private keys
   */
  public static ChatKeys fromBytes(byte[] blob) {
    if (blob.length != SIZE) {
      String hint = "";
      if (blob.length == P256PrivateKey.SIZE) {
        hint = " That is an identity key without its signing key.";
      } else if (blob.length >= 86 && blob.length <= 90) {
        hint = " If they are Base64 text, decode them first.";
      }
      throw new IllegalArgumentException("Chat keys are 64 bytes, not " + blob.length + "." + hint);
    }
    P256PrivateKey identity = P256PrivateKey.parse(blob, 0);
    P256PrivateKey signing = P256PrivateKey.parse(blob, P256PrivateKey.SIZE);
    if (identity == null || signing == null) {
      throw new IllegalArgumentException("These 64 bytes are not two P-256 private keys.");
    }
    return new ChatKeys(identity, signing);
  }

  /** The keys as X's 64-byte blob. Keep it as secret as a password. */
  public byte[] toBytes() {
    return ByteBuffer.allocate(SIZE).put(identity.toBytes()).put(signing.toBytes()).array();
  }

  /** A hash of the public identity key, as X's library computes it. It is no secret. */
  public String fingerprint() {
    return Author.fingerprint(identity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChatKeys that && MessageDigest.isEqual(toBytes(), that.toBytes());
  }

  @Override
  public int hashCode() {
    return identity.publicKey().hashCode();
  }

  /** Shows only the {@linkplain #fingerprint() fingerprint}. */
  @Override
  public String toString() {
    return "ChatKeys[" + fingerprint() + "]";
  }
}
