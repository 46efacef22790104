package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An HTTP request as any server can give it. Its body is read once, by the receiver. */
public final class WebhookRequest {
  final String method;
  final Function<String, @Nullable String> headers;
  final InputStream body;
  private final String query;

  private WebhookRequest(
      String method, String query, Function<String, @Nullable String> headers, InputStream body) {
    this.method = Objects.requireNonNull(method, "method");
    this.query = query;
    this.headers = Objects.requireNonNull(headers, "headers");
    this.body = Objects.requireNonNull(body, "body");
  }

  /**
   * A request that a server is still reading. No more of the body is read than the receiver's
   * limit, and the stream is left open.
   *
   * @param rawQuery what follows the question mark, still percent-encoded, or null
   * @param headers gives a header's value by its name, in any case, or null
   * @param body the bytes as they were sent; JSON that was parsed and written again will not verify
   */
  public static WebhookRequest of(
      String method,
      @Nullable String rawQuery,
      Function<String, @Nullable String> headers,
      InputStream body) {
    return new WebhookRequest(method, rawQuery == null ? "" : rawQuery, headers, body);
  }

  /** A delivery that is already in memory. The case of header names does not matter. */
  public static WebhookRequest post(Map<String, String> headers, byte[] body) {
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(headers);
    return of("POST", null, anyCase::get, new ByteArrayInputStream(body.clone()));
  }

  /** A challenge, from its query, still percent-encoded. */
  public static WebhookRequest get(@Nullable String rawQuery) {
    return of("GET", rawQuery, name -> null, InputStream.nullInputStream());
  }

  /** A plus stays a plus: in a token it is a Base64 digit, never a space. */
  Optional<String> parameter(String name) {
    for (String pair : query.split("&", -1)) {
      if (pair.startsWith(name + "=")) {
        try {
          String value = pair.substring(name.length() + 1);
          return Optional.of(URLDecoder.decode(value.replace("+", "%2B"), UTF_8));
        } catch (IllegalArgumentException badEscape) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }
}
