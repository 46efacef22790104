package dev.xsdk.core.internal.concurrent;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Waits that grow from {@code first} to {@code max}. This is the SDK's only back-off. It holds no
 * state: the caller counts its own failures, and does the waiting.
 *
 * @param doubles whether each wait is twice the last; if not, it is longer by {@code first}
 * @param jitter whether each wait is cut by a random share of up to a half
 */
public record Backoff(Duration first, Duration max, boolean doubles, boolean jitter) {
  public static Backoff doubling(Duration first, Duration max) {
    return new Backoff(first, max, true, false);
  }

  public static Backoff linear(Duration step, Duration max) {
    return new Backoff(step, max, false, false);
  }

  /** Spreads the waits, so that callers that failed together do not all try again together. */
  public Backoff withJitter() {
    return new Backoff(first, max, doubles, true);
  }

  /** The wait after this many failures in a row, counted from 1. */
  public Duration after(int failures) {
    int count = Math.max(1, failures);
    double factor = doubles ? Math.scalb(1.0, Math.min(count - 1, Long.SIZE)) : count;
    long nanos = Math.min((long) (nanos(first) * factor), nanos(max));
    return Duration.ofNanos(
        jitter ? nanos - ThreadLocalRandom.current().nextLong(nanos / 2 + 1) : nanos);
  }

  /** Unlike {@link Duration#toNanos}, this does not overflow. */
  private static long nanos(Duration duration) {
    return TimeUnit.NANOSECONDS.convert(duration);
  }
}
