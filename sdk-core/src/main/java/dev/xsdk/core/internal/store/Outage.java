package dev.xsdk.core.internal.store;

import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a store working while its server is down, and sends what it buffered afterwards. A server
 * that hangs would otherwise add a wait to every call, and a line to the log.
 */
final class Outage {
  /** What came of an operation. One that failed may have taken effect. */
  enum Outcome {
    DONE,
    NOT_SENT,
    FAILED
  }

  private final StoreExecutor executor;
  private final String consequence;
  private final BooleanSupplier caughtUp;
  private final Runnable sendNext;
  private final AtomicBoolean down = new AtomicBoolean();
  private final AtomicBoolean retrying = new AtomicBoolean();
  private final AtomicReference<@Nullable CompletableFuture<Void>> catchingUp =
      new AtomicReference<>();
  private volatile boolean failedSlowly;

  /**
   * @param consequence completes the warning "Until Redis answers, ..."
   * @param sendNext sends one buffered item and removes it. One thread at a time runs it.
   */
  Outage(StoreExecutor executor, String consequence, BooleanSupplier caughtUp, Runnable sendNext) {
    this.executor = executor;
    this.consequence = consequence;
    this.caughtUp = caughtUp;
    this.sendNext = sendNext;
  }

  /** Whether an operation would probably keep its caller waiting, and then fail. */
  boolean isHanging() {
    return failedSlowly || executor.isStalled();
  }

  /** Catches up, and then runs an operation that needs the server. */
  Outcome attempt(Runnable operation) {
    long start = System.nanoTime();
    Outcome ofFailure = Outcome.NOT_SENT;
    try {
      catchUp();
      ofFailure = Outcome.FAILED;
      operation.run();
    } catch (StoreException e) {
      failedSlowly = executor.isSlow(start);
      if (!down.getAndSet(true)) {
        executor.log().log(
            Level.WARNING,
            "Until " + executor.server() + " answers, " + consequence + ". " + e.getMessage());
      }
      return ofFailure;
    }
    failedSlowly = false;
    if (down.getAndSet(false)) {
      executor.log().log(Level.INFO, executor.server() + " answers again.");
    }
    return Outcome.DONE;
  }

  /** Attempts an operation that nobody waits for, unless another such is under way. */
  void attemptInBackground(Runnable operation) {
    if (retrying.compareAndSet(false, true)) {
      CompletableFuture<?> unused =
          CompletableFuture.runAsync(() -> attempt(operation), StoreExecutor::startThread)
              .whenComplete((done, failure) -> retrying.set(false));
    }
  }

  /** Tries a last time to send what is buffered. */
  void flush() {
    try {
      catchUp();
    } catch (StoreException e) {
      executor.log().log(Level.WARNING, "What an outage held back is now lost. " + e.getMessage());
    }
  }

  /**
   * Returns once nothing is buffered, or throws. One caller sends it all. Those who come meanwhile
   * wait for that caller and share its failure, so they neither repeat work nor time out in turn.
   */
  void catchUp() {
    while (!caughtUp.getAsBoolean()) {
      CompletableFuture<Void> own = new CompletableFuture<>();
      CompletableFuture<Void> others = catchingUp.compareAndExchange(null, own);
      try {
        if (others == null) {
          sendAll(own);
        } else {
          others.get();
        }
      } catch (ExecutionException e) {
        throw StoreExecutor.copyOf((StoreException) Objects.requireNonNull(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw executor.failure("catch up after an outage", StoreExecutor.INTERRUPTED);
      }
    }
  }

  private void sendAll(CompletableFuture<Void> outcome) {
    try {
      while (!caughtUp.getAsBoolean()) {
        sendNext.run();
      }
    } catch (StoreException e) {
      // An interrupt concerns this caller only, so one of those waiting goes on in its place.
      if (!Thread.currentThread().isInterrupted()) {
        outcome.completeExceptionally(e);
      }
      throw e;
    } finally {
      catchingUp.set(null);
      outcome.complete(null);
    }
  }
}
