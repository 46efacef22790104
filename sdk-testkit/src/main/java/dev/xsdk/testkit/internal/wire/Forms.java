package dev.xsdk.testkit.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Query strings and form bodies. */
public final class Forms {
  private Forms() {}

  public static Map<String, String> parse(@Nullable String encoded) {
    Map<String, String> fields = new LinkedHashMap<>();
    if (encoded == null || encoded.isEmpty()) {
      return fields;
    }
    for (String pair : encoded.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      String name = decode(parts[0]);
      String value = parts.length == 2 ? decode(parts[1]) : "";
      if (fields.put(name, value) != null) {
        throw Refusal.invalid(name, value, "Duplicate parameters are not allowed: `" + name + "`");
      }
    }
    return fields;
  }

  /** Alternating names and values as a query string. */
  public static String write(String... pairs) {
    StringJoiner joined = new StringJoiner("&");
    for (int i = 0; i < pairs.length; i += 2) {
      joined.add(pairs[i] + "=" + encode(pairs[i + 1]));
    }
    return joined.toString();
  }

  /** RFC 3986 encoding. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%7E", "~");
  }

  public static String decode(String text) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("encoding", "", "A parameter has a malformed percent escape");
    }
  }
}
