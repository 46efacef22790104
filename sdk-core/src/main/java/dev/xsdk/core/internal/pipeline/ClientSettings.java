package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.retry.RetryPolicy;
import java.util.List;

/**
 * What a client was built with, and shares with its per-user clients.
 *
 * @param secrets those in the route's headers
 */
public record ClientSettings(
    ConnectionSettings route,
    List<String> secrets,
    RetryPolicy retries,
    RateLimitPolicy limits,
    RateLimitStore windows,
    SpendTracker spendTracker,
    CallListeners events) {

  /** The same, for a per-user client. */
  ClientSettings forUser() {
    return new ClientSettings(
        route.forUser(), secrets, retries, limits, windows, spendTracker.forUser(), events);
  }

  @Override
  public String toString() {
    return "ClientSettings[" + route + "]";
  }
}
