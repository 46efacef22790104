package dev.xsdk.core;

import dev.xsdk.core.internal.http.RateLimitHeaders;
import dev.xsdk.core.ratelimit.RateLimit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.Headers;

/**
 * A response's model together with what came around it.
 *
 * <pre>{@code
 * var response = client.tweets().get("20").executeWithResponse();
 * response.rateLimit(RateLimit.Window.SHORT).ifPresent(System.out::println);
 * }</pre>
 *
 * @param <T> the model
 */
public final class Response<T> {
  private final T body;
  private final int status;
  private final Headers headers;

  /** A response, as the SDK or a test makes one. */
  public Response(T body, int status, Headers headers) {
    this.body = body;
    this.status = status;
    this.headers = headers;
  }

  /** The response's model. */
  public T body() {
    return body;
  }

  /** The HTTP status, from 200 to 299. */
  public int status() {
    return status;
  }

  /** The response's headers. Names match in any case. */
  public Map<String, List<String>> headers() {
    return Collections.unmodifiableMap(headers.toMultimap());
  }

  /** The last value of a header. */
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  /** X's id for the request, which its support asks for. */
  public Optional<String> requestId() {
    return header("x-transaction-id");
  }

  /** Each rate-limit window that the response reported. */
  public List<RateLimit> rateLimits() {
    return RateLimitHeaders.windows(headers);
  }

  /** One rate-limit window, if the response reported it. */
  public Optional<RateLimit> rateLimit(RateLimit.Window window) {
    return rateLimits().stream().filter(limit -> limit.window() == window).findFirst();
  }

  /** This response with another body. */
  public <U> Response<U> withBody(U body) {
    return new Response<>(body, status, headers);
  }

  @Override
  public String toString() {
    return "Response[" + status + ", " + body + "]";
  }
}
