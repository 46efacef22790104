package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.error.QuickRetry;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether one call goes on after a failure, and after how long. It need not know which calls are
 * unsafe to repeat: when one may have taken effect, its failure is not retryable.
 */
final class RetrySchedule {
  /** X cuts its resets, and the time that it reports, to whole seconds. */
  private static final Duration RESET_MARGIN = Duration.ofSeconds(1);

  private final RetryPolicy retries;
  private final RateLimitPolicy limits;

  /** Attempts and the pauses between them. Time in a queue, or waiting for a window, is not. */
  private Duration spent = Duration.ZERO;

  private Duration waitedForWindows = Duration.ZERO;
  private int failures;

  RetrySchedule(RetryPolicy retries, RateLimitPolicy limits) {
    this.retries = retries;
    this.limits = limits;
  }

  /**
   * The pause before the next attempt; null if there is to be none.
   *
   * @param took what the failed attempt has used of the deadline
   */
  @Nullable Duration after(XException failure, Duration took, Instant local) {
    spent = spent.plus(took);
    Instant now = failure instanceof ApiException e ? RateLimitHeaders.serverNow(e, local) : local;
    if (!failure.isRetryable() || ++failures >= retries.maxAttempts()) {
      return null;
    }
    Instant retryAfter =
        failure instanceof ApiException api
            ? RateLimitHeaders.retryAfter(api.header("Retry-After").orElse(null), now)
            : null;
    if (failure instanceof RateLimitException limited) {
      Instant reset = limited.resetAt().filter(now::isBefore).orElse(null);
      if (reset == null) {
        return allow(backoff(), Duration.ZERO);
      }
      boolean named = retryAfter != null && !reset.isAfter(retryAfter);
      return named ? allow(Duration.between(now, reset), Duration.ZERO) : until(reset, now, null);
    }
    if (!QuickRetry.canMend(failure)) {
      return null;
    }
    Duration pause = backoff();
    if (retryAfter != null && retryAfter.isAfter(now.plus(pause))) {
      pause = Duration.between(now, retryAfter);
    }
    spent = spent.plus(pause);
    return spent.compareTo(retries.deadline()) > 0 ? null : pause;
  }

  /**
   * The wait for a window to reset; null if the policy does not allow it.
   *
   * @param slice if not null, only this much of a longer wait is given
   */
  @Nullable Duration until(Instant reset, Instant now, @Nullable Duration slice) {
    Duration whole = allow(Duration.between(now, reset), RESET_MARGIN);
    if (whole == null || slice == null || Duration.between(now, reset).compareTo(slice) <= 0) {
      return whole;
    }
    waitedForWindows = waitedForWindows.minus(whole).plus(slice);
    return slice;
  }

  private @Nullable Duration allow(Duration wait, Duration margin) {
    if (limits.maxWait().isZero() || waitedForWindows.plus(wait).compareTo(limits.maxWait()) > 0) {
      return null;
    }
    waitedForWindows = waitedForWindows.plus(wait).plus(margin);
    return wait.plus(margin);
  }

  private Duration backoff() {
    return Backoff.doubling(retries.firstDelay(), retries.maxDelay()).withJitter().after(failures);
  }
}
