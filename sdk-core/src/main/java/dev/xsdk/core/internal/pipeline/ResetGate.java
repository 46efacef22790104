package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.ratelimit.RateLimit;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a client's calls from all going out when a rate-limit window resets. The store cannot count
 * the new window until a response has reported it, so until then this lets through no more than the
 * last window held. After a window that was spent it lets through one call, since other processes
 * are waiting too, and twice as many for each 2 seconds without a response.
 */
final class ResetGate {
  /** Real time, as it stands for a response's latency. */
  static final long RESPONSE_WAIT_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final int FIRST_SWEEP = 1024;

  /** A window that ended longer ago than this is forgotten, once there are many. */
  private static final Duration KEPT = Duration.ofMinutes(15);

  @GuardedBy("this")
  private final Map<String, Window> windows = new HashMap<>();

  @GuardedBy("this")
  private int sweepAt = FIRST_SWEEP;

  /**
   * Lets a call through, or gives what to wait for before asking again.
   *
   * @param passed receives the windows that the call must {@link #leave}
   */
  synchronized @Nullable CompletableFuture<Void> enter(
      List<String> keys, Instant now, List<Window> passed) {
    for (String key : keys) {
      Window window = windows.get(key);
      if (window == null || window.resetAt.isAfter(now)) {
        continue;
      }
      if (window.room() <= 0) {
        passed.clear();
        CompletableFuture<Void> turn = new CompletableFuture<>();
        window.waiting.add(turn);
        return turn.completeOnTimeout(null, RESPONSE_WAIT_NANOS, TimeUnit.NANOSECONDS);
      }
      passed.add(window);
    }
    passed.forEach(Window::admit);
    return null;
  }

  /**
   * Ends an attempt, once the store has been told of it, and wakes the calls that may now go.
   *
   * @param reports what is now known, by key
   * @param succeeded a success that reports no window means that there is none to wait for
   */
  void leave(List<Window> passed, Map<String, RateLimit> reports, boolean succeeded, Instant now) {
    if (passed.isEmpty() && reports.isEmpty()) {
      return;
    }
    List<CompletableFuture<Void>> woken = new ArrayList<>();
    synchronized (this) {
      for (Map.Entry<String, RateLimit> reported : reports.entrySet()) {
        RateLimit report = reported.getValue();
        if (report.resetAt().isAfter(now)) {
          Window window = windows.computeIfAbsent(reported.getKey(), Window::new);
          window.learn(report);
          window.wake(Long.MAX_VALUE, woken);
        }
      }
      for (Window window : passed) {
        window.awaitingResponse--;
        boolean gone = succeeded && !window.resetAt.isAfter(now);
        if (gone) {
          windows.remove(window.key, window);
        }
        window.wake(gone ? Long.MAX_VALUE : window.room(), woken);
      }
      sweep(now);
    }
    passed.clear();
    woken.forEach(turn -> turn.complete(null));
  }

  @GuardedBy("this")
  private void sweep(Instant now) {
    if (windows.size() >= sweepAt) {
      Instant oldest = now.minus(KEPT);
      windows.values().removeIf(w -> w.awaitingResponse == 0 && w.resetAt.isBefore(oldest));
      sweepAt = Math.max(FIRST_SWEEP, windows.size() * 2);
    }
  }

  /** The last window that was reported under a key. */
  static final class Window {
    private final String key;
    private final Queue<CompletableFuture<Void>> waiting = new ArrayDeque<>(0);
    private Instant resetAt = Instant.MIN;
    private long limit = Long.MAX_VALUE;
    private boolean spent;
    private int awaitingResponse;
    private @Nullable Long firstSentAt;

    private Window(String key) {
      this.key = key;
    }

    private void learn(RateLimit report) {
      spent = report.remaining() == 0 || (spent && report.resetAt().equals(resetAt));
      resetAt = report.resetAt();
      limit = report.limit() > 0 ? report.limit() : limit;
      firstSentAt = null;
    }

    private long room() {
      long periods =
          firstSentAt == null ? 0 : (System.nanoTime() - firstSentAt) / RESPONSE_WAIT_NANOS;
      return (spent ? Math.min(limit, 1L << Math.min(periods, 30)) : limit) - awaitingResponse;
    }

    private void admit() {
      awaitingResponse++;
      if (firstSentAt == null) {
        firstSentAt = System.nanoTime();
      }
    }

    private void wake(long most, List<CompletableFuture<Void>> woken) {
      for (long left = most; left > 0 && !waiting.isEmpty(); ) {
        CompletableFuture<Void> turn = waiting.remove();
        if (!turn.isDone()) {
          woken.add(turn);
          left--;
        }
      }
    }
  }
}
