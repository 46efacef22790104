package dev.xsdk.core.internal.store;

import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okio.ByteString;

/**
 * Escapes any text so that a server keeps it exactly. UTF-8 would merge lone surrogates, and
 * PostgreSQL refuses a NUL. An escape is {@code %} and four hex digits for a UTF-16 unit.
 */
public final class StoredText {
  private static final int LONGEST_NAME = 512;
  private static final String DIGEST = "%sha256:";
  private static final Pattern ESCAPE = Pattern.compile("%([0-9a-fA-F]{4})");

  private StoredText() {}

  /** A name of bounded length that is different for every text. */
  public static String name(String text) {
    String escaped = word(text);
    return escaped.length() <= LONGEST_NAME
        ? escaped
        : DIGEST + ByteString.encodeUtf8(escaped).sha256().hex();
  }

  /** Whether a {@link #name} stands for a text that was too long, and so cannot be unescaped. */
  public static boolean isDigest(String name) {
    return name.startsWith(DIGEST);
  }

  /** The text in printable ASCII with no space. */
  public static String word(String text) {
    return escape(text, c -> c > ' ' && c <= '~');
  }

  /** The text with as few escapes as will do, so that JSON stays readable. */
  public static String value(String text) {
    return escape(text, c -> c != 0 && Character.getType(c) != Character.SURROGATE);
  }

  /** Reverses {@link #word} and {@link #value}. A {@code %} that starts no escape stays. */
  public static String unescape(String escaped) {
    return escaped.indexOf('%') < 0
        ? escaped
        : ESCAPE.matcher(escaped).replaceAll(StoredText::unescapeOne);
  }

  private static String unescapeOne(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1))));
  }

  private static String escape(String text, IntPredicate isSafe) {
    StringBuilder escaped = null;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c == '%' || !isSafe.test(c)) {
        escaped = escaped == null ? new StringBuilder().append(text, 0, i) : escaped;
        for (char unit : Character.toChars(c)) {
          escaped.append('%').append(HexFormat.of().toHexDigits(unit));
        }
      } else if (escaped != null) {
        escaped.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return escaped == null ? text : escaped.toString();
  }
}
