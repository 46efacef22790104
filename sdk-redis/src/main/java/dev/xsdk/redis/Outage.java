package dev.xsdk.redis;

import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Paces a store that can do without Redis for a while. A Redis that hangs would otherwise add its
 * timeout to every call, and a line to the log.
 */
final class Outage {
  /** The rest is this many times what the failure cost, so a quick refusal earns hardly any. */
  private static final int REST_FACTOR = 4;

  private static final Duration LONGEST_REST = Duration.ofSeconds(10);

  private final String consequence;
  private final AtomicBoolean down = new AtomicBoolean();
  private volatile long restUntil = System.nanoTime();

  Outage(String consequence) {
    this.consequence = consequence;
  }

  boolean isResting() {
    return down.get() && System.nanoTime() - restUntil < 0;
  }

  /** Runs a step that needs Redis, and says whether it worked. */
  boolean attempt(Runnable step) {
    long start = System.nanoTime();
    try {
      step.run();
    } catch (StoreException e) {
      long end = System.nanoTime();
      restUntil = end + Math.min(LONGEST_REST.toNanos(), REST_FACTOR * (end - start));
      if (!down.getAndSet(true)) {
        Keyspace.LOG.log(
            Level.WARNING, "Until Redis answers, " + consequence + ". " + e.getMessage());
      }
      return false;
    }
    if (down.getAndSet(false)) {
      Keyspace.LOG.log(Level.INFO, "Redis answers again.");
    }
    return true;
  }
}
