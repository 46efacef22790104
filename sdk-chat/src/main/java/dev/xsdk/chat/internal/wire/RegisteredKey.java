package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.internal.crypto.P256PublicKey;
import org.jspecify.annotations.Nullable;

/** One version of a user's two public keys, whose binding has been verified. */
public record RegisteredKey(
    String userId, long version, P256PublicKey identity, P256PublicKey signing) {

  /**
   * Reads a record of X's, whose values are Base64 except for the version.
   *
   * @param binding the signing key's signature of the identity key
   * @return null if a part is malformed or the binding does not verify
   */
  public static @Nullable RegisteredKey verify(
      String userId, String version, String identityKey, String signingKey, String binding) {
    byte[] identityBytes = Struct.decode(identityKey);
    byte[] signingBytes = Struct.decode(signingKey);
    byte[] signature = Struct.decode(binding);
    if (identityBytes == null || signingBytes == null || signature == null) {
      return null;
    }
    P256PublicKey identity = P256PublicKey.parse(identityBytes);
    P256PublicKey signing = P256PublicKey.parse(signingBytes);
    return identity != null
            && signing != null
            && Event.number(version) >= 0
            && signing.verifies(identityBytes, signature)
        ? new RegisteredKey(userId, Event.number(version), identity, signing)
        : null;
  }
}
