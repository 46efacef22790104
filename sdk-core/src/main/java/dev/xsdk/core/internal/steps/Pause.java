package dev.xsdk.core.internal.steps;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A wait that a client runs as it does a call, so that closing the client ends it at once. */
public final class Pause implements ResumableTask<Boolean> {
  private final CompletableFuture<Void> timer;
  private volatile boolean cancelled;

  public Pause(TimeSource clock, Duration duration) {
    this.timer = clock.after(duration);
  }

  @Override
  public @Nullable CompletableFuture<?> step() {
    // The flag is set before the timer is cancelled, so it is read after the timer.
    boolean isOver = timer.isDone();
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new CallCancelledException(
          cancelled ? "A wait was cancelled, or its client closed." : "A wait was interrupted.",
          null);
    } else if (isOver && timer.isCompletedExceptionally()) {
      Throwable cause = timer.handle((done, failure) -> failure).join();
      throw new XException(FailureKind.APP, "The TimeSource failed to wait: " + cause, cause);
    }
    return isOver ? null : timer;
  }

  @Override
  public Boolean result() {
    return true;
  }

  @Override
  public void cancel() {
    cancelled = true;
    timer.cancel(false);
  }

  @Override
  public boolean windDown() {
    cancel();
    return false;
  }
}
