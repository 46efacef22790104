package dev.xsdk.core.internal.text;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Makes untrusted text safe for HTML and for URLs. */
public final class Escapes {
  private Escapes() {}

  /** Text for an element's content or a quoted attribute. */
  public static String html(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(c == 0 || isLoneSurrogate(c) ? 0xFFFD : c);
              }
            });
    return out.toString();
  }

  /** Text for one path segment or one query value. */
  public static String urlPart(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /**
   * The URL if it is http(s) and has a host, with what could end it early in HTML, Markdown or CSS
   * percent-encoded.
   */
  public static Optional<String> webUrl(String url) {
    int host = afterScheme(url, 0);
    if (host < 0 || host == url.length() || "/\\?# ".indexOf(url.charAt(host)) >= 0) {
      return Optional.empty();
    }
    StringBuilder out = new StringBuilder(url.length());
    url.codePoints()
        .forEach(
            c -> {
              if (c <= ' ' || c == 0x7F || "\"<>\\`".indexOf(c) >= 0) {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
              } else {
                out.appendCodePoint(isLoneSurrogate(c) ? 0xFFFD : c);
              }
            });
    return Optional.of(out.toString());
  }

  /** The index after {@code http://} or {@code https://} at {@code at}, in any case, or -1. */
  public static int afterScheme(String text, int at) {
    // Not regionMatches, whose case folding takes U+017F for an s.
    int i = at;
    for (int k = 0; k < 4; k++, i++) {
      if (i >= text.length() || (text.charAt(i) | 0x20) != "http".charAt(k)) {
        return -1;
      }
    }
    if (i < text.length() && (text.charAt(i) | 0x20) == 's') {
      i++;
    }
    return text.startsWith("://", i) ? i + 3 : -1;
  }

  private static boolean isLoneSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }
}
