package dev.xsdk.core.internal.text;

import okio.ByteString;

/**
 * The hash in stored formats: the names of token files, the keys of rate limits and migrations, and
 * the records of pollers and post keys. It must never change, or what earlier releases stored would
 * no longer be found.
 */
public final class StoredHash {
  private static final int BYTES = 16;

  private StoredHash() {}

  /** The first half of the text's SHA-256, as 32 hex digits. It does not give a secret away. */
  public static String of(String text) {
    return ByteString.encodeUtf8(text).sha256().substring(0, BYTES).hex();
  }
}
