package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Spaces out the requests of an operation that X allows only once a second, first come first
 * served. The interval runs from the response to the request before, since only that proves when it
 * arrived. A response that takes over 2 seconds is not waited for.
 */
final class RequestPacer {
  private static final int FIRST_SWEEP = 1024;

  private final TimeSource time;

  @GuardedBy("this")
  private final Map<String, Line> lines = new HashMap<>();

  @GuardedBy("this")
  private int sweepAt = FIRST_SWEEP;

  RequestPacer(TimeSource time) {
    this.time = time;
  }

  /** Queues one attempt behind the others of the same operation and caller. */
  synchronized Turn join(String key, Duration interval) {
    if (lines.size() >= sweepAt) {
      Instant now = time.now();
      lines.values().removeIf(line -> line.turns.isEmpty() && line.notBefore.isBefore(now));
      sweepAt = Math.max(FIRST_SWEEP, lines.size() * 2);
    }
    Line line = lines.computeIfAbsent(key, unused -> new Line());
    Turn turn = new Turn(line, interval);
    line.turns.add(turn);
    if (line.turns.size() == 1) {
      turn.first.complete(null);
    }
    return turn;
  }

  private static final class Line {
    final Set<Turn> turns = new LinkedHashSet<>();
    Instant notBefore = Instant.MIN;
  }

  /** One attempt in a line. It must be ended, even if it never became the first. */
  final class Turn {
    /** Completes when this is the first in its line. */
    final CompletableFuture<Void> first = new CompletableFuture<>();

    private final Line line;
    private final Duration interval;
    private final CompletableFuture<Void> responded = new CompletableFuture<>();
    private volatile boolean sent;

    private Turn(Line line, Duration interval) {
      this.line = line;
      this.interval = interval;
    }

    /** What is left of the interval. It is never more than the whole, even if the clock is set. */
    Duration remaining() {
      synchronized (RequestPacer.this) {
        Instant now = time.now();
        return line.notBefore.isAfter(now)
            ? Collections.min(List.of(interval, Duration.between(now, line.notBefore)))
            : Duration.ZERO;
      }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback throws nothing.
    void sending() {
      sent = true;
      responded
          .completeOnTimeout(null, ResetGate.RESPONSE_WAIT_NANOS, TimeUnit.NANOSECONDS)
          .thenRun(this::end);
    }

    void end() {
      Turn next;
      synchronized (RequestPacer.this) {
        if (!line.turns.remove(this)) {
          return;
        }
        if (sent) {
          line.notBefore = time.now().plus(interval);
        }
        next = line.turns.isEmpty() ? null : line.turns.iterator().next();
      }
      responded.complete(null);
      if (next != null) {
        next.first.complete(null);
      }
    }
  }
}
