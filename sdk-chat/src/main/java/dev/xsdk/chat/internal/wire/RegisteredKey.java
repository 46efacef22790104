package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.internal.crypto.P256PublicKey;
import dev.xsdk.v2.model.ChatKey;
import org.jspecify.annotations.Nullable;

/** One version of a user's two public keys, whose binding has been verified. */
public record RegisteredKey(
    String userId, long version, P256PublicKey identity, P256PublicKey signing) {

  /**
   * Reads a record of X's. Null if a part is malformed, or if its binding does not verify: the
   * signing key's signature of the identity key.
   */
  public static @Nullable RegisteredKey verify(String userId, ChatKey record) {
    long version = Event.number(record.publicKeyVersion().orElse(""));
    byte[] identityBytes = Struct.decode(record.publicKey().orElse(""));
    byte[] signingBytes = Struct.decode(record.signingPublicKey().orElse(""));
    byte[] signature = Struct.decode(record.identityPublicKeySignature().orElse(""));
    if (version < 0 || identityBytes == null || signingBytes == null || signature == null) {
      return null;
    }
    P256PublicKey identity = P256PublicKey.parse(identityBytes);
    P256PublicKey signing = P256PublicKey.parse(signingBytes);
    return identity != null && signing != null && signing.verifies(identityBytes, signature)
        ? new RegisteredKey(userId, version, identity, signing)
        : null;
  }
}
