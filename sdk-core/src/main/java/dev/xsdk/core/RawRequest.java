package dev.xsdk.core;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.RawCalls;

/**
 * A call to any method and path of X, with the client's auth, retries, rate limits and errors. Give
 * its values with {@link #queryParam} and {@link #bodyParam}. The body is JSON unless it is made a
 * {@link #form()} or holds a file. A 2xx reply is returned even if it holds only errors.
 *
 * <pre>{@code
 * JsonObject reply = client.raw("GET", "/2/new/thing").queryParam("id", "20").execute();
 * }</pre>
 *
 * @param <T> a JSON object, or the reply's bytes after {@link #bytes()}
 */
public final class RawRequest<T> extends Request<RawRequest<T>, T> {
  /** For the SDK's clients. */
  public RawRequest(Call<T> call) {
    super(call);
  }

  /** Sends the body as a form, as most of v1.1 wants it. */
  public RawRequest<T> form() {
    Endpoint<T> now = call().endpoint();
    return copy(RawCalls.reshape(call(), now.codec(), Endpoint.Body.FORM, now.isSafeToRepeat()));
  }

  /** Declares that sending this write twice does no harm, so that it is retried as a read is. */
  public RawRequest<T> safeToRepeat() {
    Endpoint<T> now = call().endpoint();
    return copy(RawCalls.reshape(call(), now.codec(), now.body(), true));
  }

  /** Gives the reply as it came, for one that is not a JSON object. */
  public RawRequest<byte[]> bytes() {
    Endpoint<T> now = call().endpoint();
    return new RawRequest<>(RawCalls.reshape(call(), null, now.body(), now.isSafeToRepeat()));
  }

  @Override
  protected RawRequest<T> copy(Call<T> call) {
    return new RawRequest<>(call);
  }
}
