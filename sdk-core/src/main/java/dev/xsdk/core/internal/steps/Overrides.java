package dev.xsdk.core.internal.steps;

import dev.xsdk.core.Request;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What every call of a run overrides of its client's settings; null or empty where it does not. */
public record Overrides(
    List<Credentials> credentials,
    @Nullable Duration timeout,
    @Nullable RetryPolicy retries,
    @Nullable RateLimitPolicy limits,
    Map<String, String> headers) {

  public static final Overrides NONE = new Overrides(List.of(), null, null, null, Map.of());

  public <R extends Request<R, T>, T> R applyTo(R request) {
    R changed = request;
    if (!credentials.isEmpty()) {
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

  @Override
  public String toString() {
    // Values are left out: some are secrets.
    return "Overrides" + headers.keySet();
  }
}
