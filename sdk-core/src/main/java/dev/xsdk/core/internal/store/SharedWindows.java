package dev.xsdk.core.internal.store;

import dev.xsdk.core.ratelimit.RateLimit;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rate-limit windows on a server, by the rules of {@link dev.xsdk.core.ratelimit.RateLimitStore}.
 *
 * <p>Pending requests are named by tickets rather than counted. Those of a dead process thus expire
 * even in a busy window, and no instance can settle another's. Both methods give back the requests
 * of tickets that have expired, since in a spent window nothing is ever settled.
 */
public interface SharedWindows {
  /** Well above the longest default timeout, which is an upload's five minutes. */
  Duration TICKET_LIFE = Duration.ofMinutes(15);

  /** How long a window outlives its reset, for instances whose clocks are behind. */
  Duration RESET_MARGIN = Duration.ofMinutes(1);

  /** Starts the key of a window that all accounts share. X reports one for few operations. */
  String APP_WINDOW = "app-day:";

  /** Reserves a request in every window, or gives the latest reset of those that are spent. */
  Optional<Instant> reserve(List<String> keys, String ticket, Instant now);

  /** Records a response and ends a ticket, which may be unknown or empty. */
  void settle(List<String> keys, String ticket, Map<String, RateLimit> reports, Instant now);
}
