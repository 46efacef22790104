package dev.xsdk.core.internal.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.stream.Stream;
import okio.BufferedSink;
import okio.ByteString;
import okio.HashingSink;
import okio.Okio;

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

  /** The first 16 hex digits of the SHA-256 of the joined items, which may be millions. */
  public static String ofJoined(Stream<?> items, String separator) {
    HashingSink sha = HashingSink.sha256(Okio.blackhole());
    try (BufferedSink text = Okio.buffer(sha)) {
      for (Iterator<?> each = items.iterator(); each.hasNext(); ) {
        text.writeUtf8(each.next().toString()).writeUtf8(each.hasNext() ? separator : "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sha.hash().substring(0, BYTES / 2).hex();
  }
}
