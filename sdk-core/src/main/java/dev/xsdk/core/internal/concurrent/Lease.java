package dev.xsdk.core.internal.concurrent;

import dev.xsdk.core.internal.lint.GuardedBy;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a key that expires in a store for as long as its holder works, and then gives it up. Locks
 * and claims on events both use this.
 *
 * <p>Only the store's clock ends a term. Renewals run in real time, even if the client's clock is
 * virtual, because they stand for a thread that is alive.
 */
public final class Lease {
  private static final System.Logger LOG = System.getLogger("dev.xsdk");
  private static final int RENEWALS_PER_TERM = 4;
  private static final Duration FIRST_RETRY = Duration.ofMillis(100);
  private static final Duration SLOWEST_RETRY = Duration.ofSeconds(5);

  private final Leases shared;
  private final String key;
  private final Duration term;
  private final Duration interval;
  private final Backoff retries;
  private final BooleanSupplier renewal;
  private final BooleanSupplier closed;

  /** Orders renewals before the release: one that came after it would take the key again. */
  private final ReentrantLock order = new ReentrantLock();

  @GuardedBy("order")
  private @Nullable Future<?> nextRenewal;

  @GuardedBy("order")
  private boolean ended;

  /**
   * @param renewal starts a new term in the store; false if another holder has the key
   * @param closed whether the owner has been closed, which stops all work in the background
   */
  public Lease(
      Leases shared, String key, Duration term, BooleanSupplier renewal, BooleanSupplier closed) {
    this.shared = shared;
    this.key = key;
    this.term = term;
    this.interval = term.dividedBy(RENEWALS_PER_TERM);
    this.retries =
        Backoff.doubling(FIRST_RETRY, Collections.min(List.of(interval, SLOWEST_RETRY)))
            .withJitter();
    this.renewal = renewal;
    this.closed = closed;
  }

  /** Starts to renew the key in the background. Call it once the store has granted the key. */
  public void keep() {
    renewAfter(interval, 0);
  }

  /** Starts a new term now. False if the key is lost or given up. It throws if the store does. */
  public boolean renew() {
    order.lock();
    try {
      return !ended && renewal.getAsBoolean();
    } finally {
      order.unlock();
    }
  }

  /**
   * Stops the renewals, and frees the key or stores a result in it. If the store fails, the write
   * is repeated in the background for up to one term. Only the first call does anything.
   *
   * @return completes once the write has succeeded or been given up
   */
  public CompletableFuture<Void> end(Runnable lastWrite) {
    order.lock();
    try {
      if (ended) {
        return CompletableFuture.completedFuture(null);
      }
      ended = true;
      if (nextRenewal != null) {
        nextRenewal.cancel(false);
      }
    } finally {
      order.unlock();
    }
    CompletableFuture<Void> over = new CompletableFuture<>();
    // A store may refuse to work on an interrupted thread, and the next holder would then wait.
    boolean interrupted = Thread.interrupted();
    attempt(lastWrite, over, System.nanoTime() + term.toNanos(), 0);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return over;
  }

  private void renewAfter(Duration wait, int failures) {
    order.lock();
    try {
      if (!ended) {
        nextRenewal = shared.later(wait, () -> renewInBackground(failures));
      }
    } finally {
      order.unlock();
    }
  }

  private void renewInBackground(int failures) {
    try {
      if (!closed.getAsBoolean() && renew()) {
        keep();
      }
    } catch (RuntimeException e) {
      LOG.log(failures == 0 ? Level.WARNING : Level.DEBUG, "Could not renew " + key, e);
      renewAfter(retries.after(failures + 1), failures + 1);
    }
  }

  private void attempt(Runnable write, CompletableFuture<Void> over, long deadline, int failures) {
    try {
      if (failures == 0 || (!closed.getAsBoolean() && deadline - System.nanoTime() > 0)) {
        write.run();
      }
      over.complete(null);
    } catch (RuntimeException e) {
      Level level = failures == 0 ? Level.WARNING : Level.DEBUG;
      LOG.log(level, "Could not release " + key + ". At worst, it expires in " + term + ".", e);
      Future<?> unused =
          shared.later(
              retries.after(failures + 1), () -> attempt(write, over, deadline, failures + 1));
    }
  }
}
