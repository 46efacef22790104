package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One call, from its first attempt to its result: the SDK's only retry loop. Each step passes the
 * rate limits and the budget, makes one {@link Attempt}, and gives the pause before the next.
 */
final class RetryingCall<T> implements ResumableTask<T> {
  private final Call<?> call;
  private final Endpoint<?> endpoint;
  private final ClientSettings settings;
  private final TimeSource time;
  private final AttemptSender sender;
  private final Attempt<T> attempt;
  private final RateLimiter limiter;
  private final RateLimiter.Windows windows;
  private final RateLimitPolicy limits;
  private final RetrySchedule schedule;
  private final long begunAt = System.nanoTime();
  private volatile @Nullable CompletableFuture<Void> pause;

  @GuardedBy("this")
  private boolean closing;

  @GuardedBy("this")
  private boolean writing;

  RetryingCall(
      Call<?> call,
      ClientSettings settings,
      RateLimiter limiter,
      AttemptSender sender,
      Attempt<T> attempt) {
    CallOptions options = call.options();
    this.call = call;
    this.endpoint = call.endpoint();
    this.settings = settings;
    this.time = settings.route().time();
    this.sender = sender;
    this.attempt = attempt;
    this.limiter = limiter;
    this.windows = limiter.windowsOf(call.described(), sender.identity());
    this.limits = Objects.requireNonNullElse(options.limits(), settings.limits());
    this.schedule =
        new RetrySchedule(
            Objects.requireNonNullElse(options.retries(), settings.retries()), limits);
  }

  @Override
  public @Nullable CompletableFuture<Void> step() {
    CompletableFuture<Void> next;
    try {
      next = advance();
    } catch (RuntimeException | Error e) {
      windows.release();
      if (e instanceof XException failure) {
        settings.events().ended(endpoint, System.nanoTime() - begunAt, failure);
      }
      throw e;
    }
    if (next == null) {
      settings.events().ended(endpoint, System.nanoTime() - begunAt, null);
      return null;
    }
    pause = next;
    if (!setWriting(false) || sender.isCancelled()) {
      cancel();
    }
    return next;
  }

  @Override
  public T result() {
    return Objects.requireNonNull(attempt.result);
  }

  @Override
  public void cancel() {
    sender.cancel();
    CompletableFuture<Void> waiting = pause;
    if (waiting != null) {
      waiting.cancel(false);
    }
  }

  @Override
  public boolean windDown() {
    synchronized (this) {
      closing = true;
      if (writing) {
        return true;
      }
    }
    cancel();
    return false;
  }

  /** False, and nothing may be sent, if the client is closing. */
  private synchronized boolean setWriting(boolean now) {
    writing = now && !closing;
    return !closing;
  }

  private @Nullable CompletableFuture<Void> advance() {
    sender.checkNotCancelled();
    checkLastPause();
    CompletableFuture<Void> admission = awaitAdmission();
    if (admission != null) {
      return admission;
    }
    Duration timeout =
        Objects.requireNonNullElseGet(call.options().timeout(), attempt::defaultTimeout);
    Instant startedAt = time.now();
    String hold = sender.holdBudget(timeout);
    XException failure;
    Instant spentUntil;
    attempt.forgetLast();
    try {
      spentUntil = windows.reserve();
      failure = spentUntil == null ? send(timeout) : refusal(spentUntil);
    } finally {
      windows.release();
      settings.spendTracker().settle(call, attempt.charges, hold);
    }
    if (failure == null) {
      return null;
    }
    if (spentUntil != null) {
      Duration wait = schedule.until(spentUntil, limiter.serverNow(), limiter.askAgainAfter());
      return pause(wait, wait == null ? sender.refused(failure) : failure);
    }
    try {
      if (attempt.status == 401 && sender.renewAfter(failure)) {
        return CompletableFuture.completedFuture(null);
      }
    } catch (XException notRenewed) {
      failure = notRenewed;
    }
    Instant now = time.now();
    Duration took = attempt.usesDeadline ? Duration.between(startedAt, now) : Duration.ZERO;
    return pause(schedule.after(failure, took, now), failure);
  }

  private void checkLastPause() {
    CompletableFuture<Void> last = pause;
    if (last != null && last.isCompletedExceptionally() && !last.isCancelled()) {
      Throwable cause = last.handle((done, failure) -> failure).join();
      throw new XException(FailureKind.APP, "The TimeSource failed to wait: " + cause, cause);
    }
  }

  /** What the call must wait for because of the client's other calls; null if nothing. */
  private @Nullable CompletableFuture<Void> awaitAdmission() {
    CompletableFuture<Void> turn = windows.awaitTurn();
    if (turn != null) {
      return turn;
    }
    Duration interval = windows.takeInterval();
    if (interval.isZero()) {
      return windows.awaitGate(limits.maxWait());
    }
    String why = endpoint + " is paced to the rate that X allows.";
    return pause(
        interval, new RateLimitException(why, 429, Map.of(), "", time.now().plus(interval)));
  }

  private CompletableFuture<Void> pause(@Nullable Duration wait, XException reason) {
    if (wait == null) {
      throw reason;
    }
    settings.events().waiting(endpoint, wait, reason);
    return time.after(wait);
  }

  /**
   * Sends once, with a request reserved in each window. Gives the failure, or null for a result.
   */
  private @Nullable XException send(Duration timeout) {
    try {
      try {
        sender.authorize();
      } catch (XException noToken) {
        return noToken;
      }
      Runnable check = call.options().beforeSend();
      if (check != null) {
        check.run();
      }
      if (!setWriting(attempt.finishesOnClose)) {
        sender.cancel();
      }
      windows.sending();
      XException failure = attempt.send(timeout);
      sender.report(attempt.status, attempt.headers, failure);
      return failure;
    } finally {
      windows.settle(attempt.headers, attempt.result != null);
    }
  }

  private RateLimitException refusal(Instant reset) {
    return new RateLimitException(
        endpoint
            + " was not sent: its rate limit is spent until "
            + reset
            + ". Try again then, or allow the wait with a RateLimitPolicy.",
        429,
        Map.of(),
        "",
        reset);
  }
}
