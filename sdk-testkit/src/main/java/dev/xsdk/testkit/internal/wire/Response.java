package dev.xsdk.testkit.internal.wire;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import okio.ByteString;
import okio.Socket;
import org.jspecify.annotations.Nullable;

/**
 * What goes back to the client.
 *
 * @param stream takes over the socket after the headers, to write a chunked body
 * @param delay real time to wait before the headers
 */
public record Response(
    int status,
    Map<String, String> headers,
    ByteString body,
    @Nullable Body stream,
    Duration delay,
    Cut cut) {

  public static final String JSON = "application/json; charset=utf-8";

  /** A body with no end. */
  public interface Body {
    /** Writes it, once the headers have gone. */
    void handle(Socket socket);

    /** Frees what it holds, if it will never be written. */
    void abandon();
  }

  /** Where the connection breaks. */
  public enum Cut {
    NOWHERE,
    BEFORE_HEADERS,
    IN_BODY
  }

  public static Response of(int status, String contentType, String body) {
    return of(status, contentType, ByteString.encodeUtf8(body));
  }

  public static Response of(int status, String contentType, ByteString body) {
    return new Response(
        status, Map.of("content-type", contentType), body, null, Duration.ZERO, Cut.NOWHERE);
  }

  /** A body that a test wrote, with the content type that it looks like. */
  public static Response verbatim(int status, String body) {
    String start = body.stripLeading();
    if (start.startsWith("{") || start.startsWith("[")) {
      return of(status, JSON, body);
    }
    return of(
        status, (start.startsWith("<") ? "text/html" : "text/plain") + "; charset=utf-8", body);
  }

  public static Response json(int status, JsonObject body) {
    return of(status, JSON, body.toJson());
  }

  /** Status 200 with an object given as for {@link ResponseJson#obj}. */
  public static Response ok(@Nullable Object... pairs) {
    return json(200, obj(pairs));
  }

  /** Status 200 with such an object under {@code data}. */
  public static Response data(@Nullable Object... pairs) {
    return ok("data", obj(pairs));
  }

  /** Status 201 with an object under {@code data}. */
  public static Response created(JsonObject data) {
    return json(201, obj("data", data));
  }

  /** Status 200 with a listing. Its {@code meta} has the count, and then these pairs. */
  public static Response list(List<JsonObject> items, @Nullable Object... meta) {
    JsonObject count = obj("result_count", items.size());
    return ok("data", unlessEmpty(items), "meta", extend(count, meta));
  }

  public static Response noContent() {
    return of(204, JSON, "");
  }

  public static Response streaming(Body stream) {
    Map<String, String> headers = Map.of("content-type", JSON);
    return new Response(200, headers, ByteString.EMPTY, stream, Duration.ZERO, Cut.NOWHERE);
  }

  /** Adds the headers that this response does not have yet. */
  public Response withHeaders(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(more);
    all.putAll(headers);
    return new Response(status, all, body, stream, delay, cut);
  }

  public Response delayed(Duration by) {
    return new Response(status, headers, body, stream, by, cut);
  }

  public Response cutAt(Cut where) {
    return new Response(status, headers, body, stream, delay, where);
  }
}
