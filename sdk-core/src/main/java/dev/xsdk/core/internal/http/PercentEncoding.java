package dev.xsdk.core.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** RFC 3986 encoding: the one encoder for paths, queries, forms and OAuth 1.0a signatures. */
public final class PercentEncoding {

  private PercentEncoding() {}

  /** Escapes all but letters, digits and {@code -._~}. Half of a surrogate pair becomes "?". */
  public static String encode(String text) {
    // A form's encoding differs from RFC 3986 in these three characters.
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  /** A query string or a form body. */
  public static String join(List<Map.Entry<String, String>> pairs) {
    StringBuilder out = new StringBuilder();
    for (Map.Entry<String, String> pair : pairs) {
      out.append(out.isEmpty() ? "" : "&").append(encode(pair.getKey()));
      out.append('=').append(encode(pair.getValue()));
    }
    return out.toString();
  }

  /** The pairs of a query string or a form body. A broken escape stays as it is. */
  public static List<Map.Entry<String, String>> split(String encoded) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    for (String pair : encoded.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      if (!pair.isEmpty()) {
        pairs.add(Map.entry(decode(sides[0]), sides.length == 1 ? "" : decode(sides[1])));
      }
    }
    return pairs;
  }

  private static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException broken) {
      return text;
    }
  }
}
