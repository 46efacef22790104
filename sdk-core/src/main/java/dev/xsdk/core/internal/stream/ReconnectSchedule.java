package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * How long one source waits before each new attempt. It outlives a reader, so that giving up a
 * lease and taking it again does not reset the back-off.
 */
final class ReconnectSchedule {
  /** A wait, and whether it is the first to reach its schedule's cap. */
  record Pause(Duration length, boolean reachedCap) {}

  private final Function<Disconnect.Kind, Backoff> backoffs;

  /** Kinds of failure that have the same back-off are counted together. */
  @GuardedBy("this")
  private final Map<Backoff, Integer> failures = new HashMap<>();

  @GuardedBy("this")
  private boolean mayRetryAtOnce = true;

  @GuardedBy("this")
  private long notBefore = Long.MIN_VALUE;

  ReconnectSchedule(Function<Disconnect.Kind, Backoff> backoffs) {
    this.backoffs = backoffs;
  }

  /** A connection has proved healthy. */
  synchronized void reset() {
    failures.clear();
    mayRetryAtOnce = true;
  }

  synchronized Pause after(Disconnect end, boolean wasOpen, long now) {
    Duration wait = Duration.ZERO;
    boolean reachedCap = false;
    if (!(wasOpen && mayRetryAtOnce && end.kind == Disconnect.Kind.NETWORK)) {
      Backoff backoff = backoffs.apply(end.kind);
      int count = failures.merge(backoff, 1, Integer::sum);
      wait = backoff.after(count);
      reachedCap = wait.equals(backoff.max()) && !wait.equals(backoff.after(count - 1));
    }
    mayRetryAtOnce = false;
    wait = wait.compareTo(end.atLeast) < 0 ? end.atLeast : wait;
    notBefore = now + wait.toMillis();
    return new Pause(wait, reachedCap);
  }

  /** What is left of the last pause. */
  synchronized Duration remaining(long now) {
    return notBefore > now ? Duration.ofMillis(notBefore - now) : Duration.ZERO;
  }
}
