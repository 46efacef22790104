package dev.xsdk.core.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text file whose format starts with ASCII. */
public final class Encodings {
  /** How many bytes it takes to tell. */
  public static final int SIGNATURE_BYTES = 4;

  private Encodings() {}

  /** What the first bytes mark, else UTF-8. A byte-order mark decodes to U+FEFF. */
  public static Charset of(byte[] start) {
    Charset marked =
        marked(new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), ISO_8859_1));
    return marked == null ? UTF_8 : marked;
  }

  /**
   * Where there is no byte-order mark the zero bytes tell.
   *
   * @param start the first four bytes, a character each
   */
  public static @Nullable Charset marked(String start) {
    if (start.startsWith("\357\273\277")) {
      return UTF_8;
    } else if (start.matches("\377\376\0\0|[^\0]\0\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (start.matches("\0\0\376\377|\0\0\0[^\0]")) {
      return Charset.forName("UTF-32BE");
    } else if (start.matches("(?s)(\377\376|[^\0]\0).*")) {
      return UTF_16LE;
    } else if (start.matches("(?s)(\376\377|\0[^\0]).*")) {
      return UTF_16BE;
    }
    return null;
  }
}
