package dev.xsdk.core.internal.store;

import dev.xsdk.core.error.StoreException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what a store buffered during an outage. One caller sends it. Those who come meanwhile wait
 * for that caller and share its failure, so they neither repeat the work nor time out in turn.
 */
final class CatchUp {
  private final StoreExecutor executor;
  private final BooleanSupplier isEmpty;
  private final Runnable sendNext;
  private final AtomicReference<@Nullable CompletableFuture<Void>> underWay =
      new AtomicReference<>();

  /**
   * Catches up with one buffer.
   *
   * @param sendNext sends the buffer's first item and then removes it. One thread runs it at a
   *     time.
   */
  CatchUp(StoreExecutor executor, BooleanSupplier isEmpty, Runnable sendNext) {
    this.executor = executor;
    this.isEmpty = isEmpty;
    this.sendNext = sendNext;
  }

  /** Returns once the buffer is empty, or throws a {@link StoreException}. */
  void run() {
    while (!isEmpty.getAsBoolean()) {
      CompletableFuture<Void> own = new CompletableFuture<>();
      CompletableFuture<Void> others = underWay.compareAndExchange(null, own);
      if (others == null) {
        sendAll(own);
      } else {
        await(others);
      }
    }
  }

  private void sendAll(CompletableFuture<Void> outcome) {
    try {
      while (!isEmpty.getAsBoolean()) {
        sendNext.run();
      }
    } catch (StoreException e) {
      // An interrupt concerns this caller only, so one of those waiting goes on in its place.
      if (!Thread.currentThread().isInterrupted()) {
        outcome.completeExceptionally(e);
      }
      throw e;
    } finally {
      underWay.set(null);
      outcome.complete(null);
    }
  }

  private void await(CompletableFuture<Void> outcome) {
    try {
      outcome.get();
    } catch (ExecutionException e) {
      throw StoreExecutor.copyOf((StoreException) Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw executor.failure("catch up after an outage", StoreExecutor.INTERRUPTED);
    }
  }
}
