package dev.xsdk.core;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.time.Duration;
import java.util.Objects;

/**
 * What every request can override. Requests are immutable: each method gives a new one, so a
 * request can be kept, shared between threads and run again. Only the SDK extends this class.
 *
 * @param <R> the request's own type
 * @param <T> the model of its response
 */
public abstract class AbstractRequest<R, T> {
  private final Call<T> call;

  /** For the SDK's generated requests. */
  protected AbstractRequest(Call<T> call) {
    this.call = call;
  }

  /** For the SDK's generated requests. */
  protected final Call<T> call() {
    return call;
  }

  /** For the SDK's generated requests. */
  protected abstract R copy(Call<T> call);

  /** For the SDK's own features that are given a request. */
  protected static <T> Call<T> callOf(AbstractRequest<?, T> request) {
    return request.call;
  }

  /** For the SDK's own features that are given a request. */
  protected static <R, T> R withCall(AbstractRequest<R, T> request, Call<T> call) {
    return request.copy(call);
  }

  /** The operation that this request calls. */
  public final Operation operation() {
    return call.endpoint();
  }

  /** Also asks for those fields and expansions of the selection that the operation offers. */
  @CheckReturnValue
  public final R select(FieldSelection selection) {
    return copy(call.select(Objects.requireNonNull(selection, "selection").values()));
  }

  /** Uses these credentials in place of the client's: the first that the operation accepts. */
  @CheckReturnValue
  public final R credentials(Credentials first, Credentials... more) {
    return with(call.options().withCredentials(AbstractCredentials.all(first, more)));
  }

  /** Limits each attempt to this time, in place of the client's timeout. Streams ignore it. */
  @CheckReturnValue
  public final R timeout(Duration timeout) {
    return with(call.options().withTimeout(Arguments.positive("timeout", timeout)));
  }

  /** Retries by this policy in place of the client's. Streams have their own back-off. */
  @CheckReturnValue
  public final R retryPolicy(RetryPolicy policy) {
    return with(call.options().withRetries(Objects.requireNonNull(policy, "policy")));
  }

  /** Waits for rate limits by this policy in place of the client's. Streams ignore it. */
  @CheckReturnValue
  public final R rateLimitPolicy(RateLimitPolicy policy) {
    return with(call.options().withLimits(Objects.requireNonNull(policy, "policy")));
  }

  /** Sends a query parameter that the SDK lacks, or replaces one unchecked. The SDK encodes it. */
  @CheckReturnValue
  public final R queryParam(String name, String value) {
    return with(call.options().withQuery(name, Objects.requireNonNull(value, "value")));
  }

  /**
   * Sends a top-level member of the body that the SDK lacks, or replaces one unchecked.
   *
   * @param value a string, number, boolean, list, map, model, enum or {@link FileContent}, or a
   *     class of your own, which Jackson writes
   * @throws IllegalArgumentException if the operation is a GET, or the value has no JSON form
   */
  @CheckReturnValue
  public final R bodyParam(String name, Object value) {
    if (call.endpoint().method().equals("GET")) {
      throw new IllegalArgumentException(call.endpoint() + " has no body: use queryParam");
    }
    Object plain = value instanceof FileContent ? value : Json.plain(value);
    return with(call.options().withBody(name, Objects.requireNonNull(plain, "value")));
  }

  /**
   * Sends a header, in place of any of that name from the client. Credentials win over an
   * Authorization header.
   *
   * @throws IllegalArgumentException if it holds a line break or a character outside ASCII
   */
  @CheckReturnValue
  public final R header(String name, String value) {
    Arguments.header(name, value);
    return with(call.options().withHeader(name, value));
  }

  private R with(CallOptions options) {
    return copy(call.with(options));
  }

  @Override
  public String toString() {
    return call.toString();
  }
}
