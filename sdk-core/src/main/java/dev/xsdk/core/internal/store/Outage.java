package dev.xsdk.core.internal.store;

import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Tracks the failures of a store that can do without its server for a while. A server that hangs
 * would otherwise add a wait to every call, and a line to the log.
 */
final class Outage {
  private final StoreExecutor executor;
  private final System.Logger log;
  private final String consequence;
  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicBoolean retrying = new AtomicBoolean();
  private volatile boolean failedSlowly;

  Outage(StoreExecutor executor, System.Logger log, String consequence) {
    this.executor = executor;
    this.log = log;
    this.consequence = consequence;
  }

  /** Whether an operation would probably keep its caller waiting, and then fail. */
  boolean isHanging() {
    return failedSlowly || executor.isStalled();
  }

  /** Runs an operation that needs the server, and says whether it worked. */
  boolean attempt(Runnable operation) {
    long start = System.nanoTime();
    try {
      operation.run();
    } catch (StoreException e) {
      failedSlowly = executor.isSlow(start);
      if (!down.getAndSet(true)) {
        log.log(
            Level.WARNING,
            "Until " + executor.server() + " answers, " + consequence + ". " + e.getMessage());
      }
      return false;
    }
    failedSlowly = false;
    if (down.getAndSet(false)) {
      log.log(Level.INFO, executor.server() + " answers again.");
    }
    return true;
  }

  /** Attempts an operation that nobody waits for, unless another such is under way. */
  void attemptInBackground(Runnable operation) {
    if (retrying.compareAndSet(false, true)) {
      StoreExecutor.newThread(
              () -> {
                try {
                  attempt(operation);
                } finally {
                  retrying.set(false);
                }
              })
          .start();
    }
  }
}
