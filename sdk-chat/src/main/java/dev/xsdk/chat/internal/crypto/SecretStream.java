package dev.xsdk.chat.internal.crypto;

import java.security.MessageDigest;
import java.util.Arrays;
import org.bouncycastle.crypto.engines.ChaCha7539Engine;
import org.bouncycastle.crypto.engines.XChaCha20Engine;
import org.bouncycastle.crypto.macs.Poly1305;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.bouncycastle.util.Pack;
import org.jspecify.annotations.Nullable;

/**
 * One file in the format of libsodium's secretstream (XChaCha20-Poly1305), which Bouncy Castle has
 * the parts of: a header, then chunks that each depend on all before them. The last is tagged, so a
 * file that was cut short is noticed. An instance either encrypts or decrypts, on one thread.
 */
public final class SecretStream {
  public static final int HEADER = 24;

  /** X's apps read only chunks of this much plaintext, except for the last. */
  public static final int CHUNK = 1024;

  /** What a chunk grows by: its encrypted tag before it, and its MAC after. */
  public static final int OVERHEAD = 17;

  private static final int BLOCK = 64;
  private static final int MAC = 16;
  private static final byte TAG_MESSAGE = 0;
  private static final byte TAG_FINAL = 3;

  private final ChaCha7539Engine cipher = new ChaCha7539Engine();
  private final Poly1305 mac = new Poly1305();
  private final byte[] header;
  private final KeyParameter subkey;

  /** A chunk counter of 4 bytes, then 8 bytes that every MAC is mixed into. */
  private final byte[] nonce = new byte[12];

  private int counter = 1;
  private boolean finished;

  /** Starts a new file, under a random header. */
  public SecretStream(SymmetricKey key) {
    this(key, SymmetricKey.random(HEADER));
  }

  /** Starts on a file that has this header. */
  public SecretStream(SymmetricKey key, byte[] header) {
    this.header = header.clone();
    this.subkey = new Subkey().of(key, header);
    System.arraycopy(header, 16, nonce, 4, 8);
  }

  public static long encryptedSize(long size) {
    return HEADER + size + OVERHEAD * ((size + CHUNK - 1) / CHUNK);
  }

  public byte[] header() {
    return header.clone();
  }

  /** Whether the last chunk has passed. */
  public boolean isFinished() {
    return finished;
  }

  public byte[] encrypt(byte[] plaintext, boolean isLast) {
    byte[] chunk = new byte[plaintext.length + OVERHEAD];
    byte[] block = begin();
    block[0] ^= isLast ? TAG_FINAL : TAG_MESSAGE;
    chunk[0] = block[0];
    cipher.processBytes(plaintext, 0, plaintext.length, chunk, 1);
    System.arraycopy(authenticate(block, chunk), 0, chunk, chunk.length - MAC, MAC);
    advance(chunk, isLast);
    return chunk;
  }

  /** Null for a chunk that is forged, out of place, or has one of the tags that X does not use. */
  public byte @Nullable [] decrypt(byte[] chunk) {
    if (finished || chunk.length < OVERHEAD) {
      return null;
    }
    byte[] block = begin();
    int tag = block[0] ^ chunk[0];
    block[0] = chunk[0];
    byte[] sent = Arrays.copyOfRange(chunk, chunk.length - MAC, chunk.length);
    if (!MessageDigest.isEqual(authenticate(block, chunk), sent)
        || (tag != TAG_MESSAGE && tag != TAG_FINAL)) {
      return null;
    }
    byte[] plaintext = new byte[chunk.length - OVERHEAD];
    cipher.processBytes(chunk, 1, plaintext.length, plaintext, 0);
    advance(chunk, tag == TAG_FINAL);
    return plaintext;
  }

  /** Keys the MAC with the key stream's first block, and gives the second, which hides the tag. */
  private byte[] begin() {
    Pack.intToLittleEndian(counter, nonce, 0);
    cipher.init(true, new ParametersWithIV(subkey, nonce));
    byte[] blocks = new byte[2 * BLOCK];
    cipher.processBytes(blocks, 0, blocks.length, blocks, 0);
    mac.init(new KeyParameter(blocks, 0, 32));
    return Arrays.copyOfRange(blocks, BLOCK, 2 * BLOCK);
  }

  private byte[] authenticate(byte[] block, byte[] chunk) {
    int length = chunk.length - OVERHEAD;
    // libsodium pads by the remainder, not up to a multiple of 16. Two lengths follow: that of the
    // additional data, which is none, and that of the block and the ciphertext.
    byte[] trailer = new byte[length % 16 + 16];
    Pack.longToLittleEndian((long) BLOCK + length, trailer, trailer.length - 8);
    mac.update(block, 0, BLOCK);
    mac.update(chunk, 1, length);
    mac.update(trailer, 0, trailer.length);
    byte[] result = new byte[MAC];
    mac.doFinal(result, 0);
    return result;
  }

  private void advance(byte[] chunk, boolean isLast) {
    for (int i = 0; i < 8; i++) {
      nonce[4 + i] ^= chunk[chunk.length - MAC + i];
    }
    // libsodium changes its key when the counter wraps, at 4 TiB. No file on X comes near that.
    counter = Math.incrementExact(counter);
    finished = isLast;
  }

  /** HChaCha20. Bouncy Castle computes it for XChaCha20, and shows it only to a subclass. */
  private static final class Subkey extends XChaCha20Engine {
    KeyParameter of(SymmetricKey key, byte[] header) {
      init(true, new ParametersWithIV(new KeyParameter(key.toBytes()), header));
      return new KeyParameter(Pack.intToLittleEndian(Arrays.copyOfRange(engineState, 4, 12)));
    }
  }
}
