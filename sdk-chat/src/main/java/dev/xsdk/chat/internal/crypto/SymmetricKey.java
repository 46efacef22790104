package dev.xsdk.chat.internal.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.engines.XSalsa20Engine;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.macs.Poly1305;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.jspecify.annotations.Nullable;

/** The 32-byte key of a conversation, a message or a file. */
public final class SymmetricKey {
  static final SecureRandom RANDOM = new SecureRandom();

  private static final int SIZE = 32;
  private static final int NONCE = 24;
  private static final int TAG = 16;

  /** How much longer a ciphertext is than its plaintext. */
  public static final int OVERHEAD = NONCE + TAG;

  private final byte[] bytes;

  private SymmetricKey(byte[] bytes) {
    this.bytes = bytes;
  }

  public static SymmetricKey generate() {
    return new SymmetricKey(random(SIZE));
  }

  /** Null unless there are 32 bytes. */
  public static @Nullable SymmetricKey of(byte[] bytes) {
    return bytes.length == SIZE ? new SymmetricKey(bytes.clone()) : null;
  }

  public byte[] toBytes() {
    return bytes.clone();
  }

  /** In format v1, the key of one message in this key's conversation. */
  public SymmetricKey messageKey(String senderId, String messageId) {
    return derive(bytes, "xchat-message-key", senderId + ":" + messageId);
  }

  /** In format v1, the key of one attachment of this key's message. */
  public SymmetricKey attachmentKey(String attachmentId) {
    return derive(bytes, "xchat-attachment-key", attachmentId);
  }

  /** XSalsa20-Poly1305 as NaCl's secretbox, under a random nonce: nonce, tag, ciphertext. */
  public byte[] encrypt(byte[] plaintext) {
    byte[] box = Arrays.copyOf(random(NONCE), NONCE + TAG + plaintext.length);
    XSalsa20Engine cipher = cipher(box);
    Poly1305 mac = mac(cipher);
    cipher.processBytes(plaintext, 0, plaintext.length, box, NONCE + TAG);
    mac.update(box, NONCE + TAG, plaintext.length);
    mac.doFinal(box, NONCE);
    return box;
  }

  /** Undoes {@link #encrypt}. */
  public byte @Nullable [] decrypt(byte[] box) {
    int length = box.length - NONCE - TAG;
    if (length < 0) {
      return null;
    }
    XSalsa20Engine cipher = cipher(box);
    Poly1305 mac = mac(cipher);
    byte[] tag = new byte[TAG];
    mac.update(box, NONCE + TAG, length);
    mac.doFinal(tag, 0);
    if (!MessageDigest.isEqual(tag, Arrays.copyOfRange(box, NONCE, NONCE + TAG))) {
      return null;
    }
    byte[] plaintext = new byte[length];
    cipher.processBytes(box, NONCE + TAG, length, plaintext, 0);
    return plaintext;
  }

  /** HKDF-SHA256. */
  static SymmetricKey derive(byte[] secret, String salt, String info) {
    HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
    hkdf.init(new HKDFParameters(secret, salt.getBytes(UTF_8), info.getBytes(UTF_8)));
    byte[] key = new byte[SIZE];
    hkdf.generateBytes(key, 0, SIZE);
    return new SymmetricKey(key);
  }

  static byte[] random(int length) {
    byte[] random = new byte[length];
    RANDOM.nextBytes(random);
    return random;
  }

  private XSalsa20Engine cipher(byte[] box) {
    XSalsa20Engine cipher = new XSalsa20Engine();
    cipher.init(true, new ParametersWithIV(new KeyParameter(bytes), box, 0, NONCE));
    return cipher;
  }

  /** The start of the key stream keys the MAC, and the message takes the rest. */
  private static Poly1305 mac(XSalsa20Engine cipher) {
    byte[] key = new byte[SIZE];
    cipher.processBytes(key, 0, SIZE, key, 0);
    Poly1305 mac = new Poly1305();
    mac.init(new KeyParameter(key));
    return mac;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymmetricKey that && MessageDigest.isEqual(bytes, that.bytes);
  }

  /** The same for all, so that it tells nothing of the key. */
  @Override
  public int hashCode() {
    return SIZE;
  }

  @Override
  public String toString() {
    return "SymmetricKey[redacted]";
  }
}
