package dev.xsdk.core;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.RawCalls;
import dev.xsdk.core.internal.json.DatabindCodec;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.json.JsonObject;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call to any method and path of X, with the client's auth, retries, rate limits and errors. Give
 * its values with {@link #queryParam} and {@link #bodyParam}. The body is JSON unless it is made a
 * {@link #form()} or holds a file. A 2xx response is returned even if it holds only errors.
 *
 * <pre>{@code
 * JsonObject response = client.raw("GET", "/2/new/thing").queryParam("id", "20").execute();
 * }</pre>
 *
 * @param <T> a JSON object, your own class after {@link #as}, or bytes after {@link #bytes()}
 */
public final class RawRequest<T> extends Request<RawRequest<T>, T> {
  /** For the SDK's clients. */
  public RawRequest(Call<T> call) {
    super(call);
  }

  /** Sends the body as a form, as most of v1.1 wants it. */
  @CheckReturnValue
  public RawRequest<T> form() {
    Endpoint<T> now = call().endpoint();
    return copy(RawCalls.reshape(call(), now.codec(), Endpoint.Body.FORM, now.isSafeToRepeat()));
  }

  /** Declares that sending this write twice does no harm, so that it is retried as a read is. */
  @CheckReturnValue
  public RawRequest<T> safeToRepeat() {
    Endpoint<T> now = call().endpoint();
    return copy(RawCalls.reshape(call(), now.codec(), now.body(), true));
  }

  /**
   * Sends each top-level member of a value as {@link #bodyParam} would. Those that are null are
   * left out.
   *
   * @param value a class of your own, which Jackson writes, or a map, a model or a {@code JsonNode}
   * @throws IllegalArgumentException if the call is a GET, or the value is not a JSON object
   * @since 1.1.0
   */
  @CheckReturnValue
  public RawRequest<T> body(Object value) {
    Endpoint<T> now = call().endpoint();
    if (now.method().equals("GET")) {
      throw new IllegalArgumentException(now + " has no body: use queryParam");
    }
    if (!(Json.plain(Objects.requireNonNull(value, "value")) instanceof JsonObject members)) {
      throw new IllegalArgumentException(
          "A body must be a JSON object, and this " + value.getClass().getName() + " is not one");
    }
    Endpoint.Body kind = now.body() == Endpoint.Body.NONE ? Endpoint.Body.JSON : now.body();
    RawRequest<T> request = copy(RawCalls.reshape(call(), now.codec(), kind, now.isSafeToRepeat()));
    for (Map.Entry<String, @Nullable Object> member : members.entrySet()) {
      if (member.getValue() != null) {
        request = request.bodyParam(member.getKey(), member.getValue());
      }
    }
    return request;
  }

  /**
   * Reads the response as a class of your own, a model or a {@code JsonNode}, with Jackson. Keys
   * that the class lacks are skipped. A response that does not fit is a {@link
   * dev.xsdk.core.error.DecodeException}, or after a write that is not safe to repeat, an {@link
   * dev.xsdk.core.error.OutcomeUnknownException}.
   *
   * @since 1.1.0
   */
  @CheckReturnValue
  public <U> RawRequest<U> as(Class<U> type) {
    Endpoint<T> now = call().endpoint();
    return new RawRequest<>(
        RawCalls.reshape(call(), DatabindCodec.of(type), now.body(), now.isSafeToRepeat()));
  }

  /** Gives the response as it came, for one that is not a JSON object. */
  @CheckReturnValue
  public RawRequest<byte[]> bytes() {
    Endpoint<T> now = call().endpoint();
    return new RawRequest<>(RawCalls.reshape(call(), null, now.body(), now.isSafeToRepeat()));
  }

  @Override
  protected RawRequest<T> copy(Call<T> call) {
    return new RawRequest<>(call);
  }
}
