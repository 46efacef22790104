package dev.xsdk.core.ratelimit;

import dev.xsdk.core.internal.lint.GuardedBy;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

final class MemoryRateLimitStore implements RateLimitStore {
  private static final int FIRST_SWEEP = 1024;

  @GuardedBy("this")
  private final Map<String, Count> counts = new HashMap<>();

  @GuardedBy("this")
  private int sweepAt = FIRST_SWEEP;

  @Override
  public synchronized Optional<Instant> reserve(List<String> keys, Instant now) {
    Instant latest = now;
    for (String key : keys) {
      Count count = counts.get(key);
      if (count != null && count.available <= 0 && count.resetAt.isAfter(latest)) {
        latest = count.resetAt;
      }
    }
    if (latest.isAfter(now)) {
      return Optional.of(latest);
    }
    sweep(now);
    for (String key : keys) {
      Count count = counts.computeIfAbsent(key, unused -> new Count());
      count.pending++;
      count.available--;
    }
    return Optional.empty();
  }

  @Override
  public synchronized void settle(List<String> keys, Map<String, RateLimit> reports, Instant now) {
    for (String key : keys) {
      Count count = counts.computeIfAbsent(key, unused -> new Count());
      count.pending = Math.max(0, count.pending - 1);
      RateLimit report = reports.get(key);
      if (report != null && report.resetAt().isAfter(now)) {
        count.learn(report);
      }
      count.available = Math.max(count.available, count.reported - count.pending);
    }
  }

  /** An app with many users would otherwise keep a window for each, for ever. */
  @GuardedBy("this")
  private void sweep(Instant now) {
    if (counts.size() >= sweepAt) {
      counts.values().removeIf(count -> count.pending == 0 && !count.resetAt.isAfter(now));
      sweepAt = Math.max(FIRST_SWEEP, counts.size() * 2);
    }
  }

  private static final class Count {
    Instant resetAt = Instant.MIN;
    long pending;
    long reported;
    long available;

    void learn(RateLimit report) {
      if (report.resetAt().isAfter(resetAt)) {
        resetAt = report.resetAt();
        reported = report.remaining();
        available = reported - pending;
      } else if (report.resetAt().equals(resetAt)) {
        reported = Math.min(reported, report.remaining());
        available = Math.min(available, reported);
      }
    }
  }
}
