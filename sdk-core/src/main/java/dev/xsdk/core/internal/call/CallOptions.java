package dev.xsdk.core.internal.call;

import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one request overrides of its client's settings; null where it does not.
 *
 * @param body more members of the body, as plain JSON values or files
 * @param standsFor the operation that a raw call turned out to be, for its limits and its price
 * @param beforeSend see {@link Requests#beforeSend}
 */
public record CallOptions(
    Map<String, String> query,
    Map<String, String> headers,
    Map<String, Object> body,
    @Nullable List<AbstractCredentials> credentials,
    @Nullable Duration timeout,
    @Nullable RetryPolicy retries,
    @Nullable RateLimitPolicy limits,
    @Nullable Endpoint<?> standsFor,
    @Nullable Runnable beforeSend) {

  public static final CallOptions NONE =
      new CallOptions(Map.of(), Map.of(), Map.of(), null, null, null, null, null, null);

  public CallOptions withQuery(String name, String value) {
    return with(plus(query, name, value), headers, body);
  }

  public CallOptions withoutQuery(String name) {
    Map<String, String> rest = new LinkedHashMap<>(query);
    rest.remove(name);
    return with(Collections.unmodifiableMap(rest), headers, body);
  }

  public CallOptions withHeader(String name, String value) {
    return with(query, plus(headers, name, value), body);
  }

  public CallOptions withBody(String name, Object value) {
    return with(query, headers, plus(body, name, value));
  }

  public CallOptions withCredentials(List<AbstractCredentials> credentials) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  public CallOptions withTimeout(Duration timeout) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  public CallOptions withRetries(RetryPolicy retries) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  public CallOptions withLimits(RateLimitPolicy limits) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  public CallOptions standingFor(Endpoint<?> standsFor) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  public CallOptions withBeforeSend(Runnable beforeSend) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  /** The request with these credentials, timeout, policies and headers in place of its own. */
  public <R extends AbstractRequest<R, T>, T> R applyTo(R request) {
    R changed = request;
    if (credentials != null) {
      changed =
          changed.credentials(
              credentials.get(0), credentials.stream().skip(1).toArray(Credentials[]::new));
    }
    changed = timeout == null ? changed : changed.timeout(timeout);
    changed = retries == null ? changed : changed.retryPolicy(retries);
    changed = limits == null ? changed : changed.rateLimitPolicy(limits);
    for (Map.Entry<String, String> header : headers.entrySet()) {
      changed = changed.header(header.getKey(), header.getValue());
    }
    return changed;
  }

  private CallOptions with(
      Map<String, String> query, Map<String, String> headers, Map<String, Object> body) {
    return new CallOptions(
        query, headers, body, credentials, timeout, retries, limits, standsFor, beforeSend);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String name, V value) {
    if (Objects.requireNonNull(name, "name").isEmpty()) {
      throw new IllegalArgumentException("A parameter's name cannot be empty");
    }
    Map<String, V> copy = new LinkedHashMap<>(map);
    copy.put(name, value);
    return Collections.unmodifiableMap(copy);
  }

  @Override
  public String toString() {
    // Values are left out: some are secrets.
    return "CallOptions" + query.keySet() + headers.keySet() + body.keySet();
  }
}
