package dev.xsdk.polling.internal;

import dev.xsdk.core.error.AccountLockedException;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.Pause;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;

/** Polls again and again on the caller's thread, with longer waits while nothing is found. */
public final class PollSchedule {
  public static final PollSchedule DEFAULT =
      new PollSchedule(Duration.ofSeconds(15), Duration.ofMinutes(2));

  /** Each wait is up to this share longer or shorter, so that pollers drift apart. */
  private static final double JITTER = 0.1;

  /** Pollers that start together spread their first polls to about 100 a second. */
  private static final Duration START_SPACING = Duration.ofMillis(10);

  private final Backoff waits;

  public PollSchedule(Duration busy, Duration idle) {
    this.waits =
        Backoff.doubling(Arguments.positive("busy", busy), Arguments.positive("idle", idle));
    if (busy.compareTo(idle) > 0) {
      throw new IllegalArgumentException("busy (" + busy + ") is longer than idle (" + idle + ")");
    }
  }

  /**
   * Whether an unattended job should keep trying after this failure. Besides those that pass, that
   * is so for the ones that an owner mends on X's site, since the job then needs no restart.
   */
  public static boolean canBeWaitedOut(RuntimeException failure) {
    return (failure instanceof XException known && known.isRetryable())
        || failure instanceof AccountLockedException
        || failure instanceof OutOfCreditsException
        || failure instanceof UsageCapException;
  }

  /**
   * Whether {@code run} polls again after this failure. It ends only if X itself refuses the
   * request or the credentials, or the program has a fault. A proxy's redirect or a login portal's
   * certificate looks like a wrong set-up too, but often passes, and nobody may be there to
   * restart.
   */
  public static boolean runsOnAfter(RuntimeException failure) {
    if (failure instanceof ApiException refusal && !canBeWaitedOut(refusal)) {
      boolean isFromX = refusal.body().isBlank() || refusal.body().stripLeading().startsWith("{");
      return !isFromX || !isRefusal(refusal);
    }
    return failure instanceof XException && !(failure instanceof CredentialsException);
  }

  /** Whether the thread is interrupted or the client is closing, either of which ends a job. */
  public static boolean isStopped(Transport client) {
    return client.underWay().isClosing() || Thread.currentThread().isInterrupted();
  }

  /**
   * Polls until the job {@linkplain #isStopped is stopped} or a poll throws.
   *
   * @param poll gives whether it found anything
   */
  public void run(Transport client, BooleanSupplier poll) {
    // With nothing else under way, the first poll is made at once.
    long spread =
        Math.min(START_SPACING.toNanos() * client.underWay().count(), waits.first().toNanos());
    if (spread > 0) {
      pause(client, client.time(), Duration.ofNanos(ThreadLocalRandom.current().nextLong(spread)));
    }
    for (int idlePolls = 0; !isStopped(client); ) {
      idlePolls = poll.getAsBoolean() ? 1 : Math.min(idlePolls + 1, Long.SIZE);
      pause(client, client.time(), idlePolls);
    }
  }

  /** Waits as after this many polls in a row that found nothing, or until the job is stopped. */
  public void pause(Transport client, TimeSource time, int idlePolls) {
    double factor = ThreadLocalRandom.current().nextDouble(1 - JITTER, 1 + JITTER);
    pause(client, time, Duration.ofNanos((long) (waits.after(idlePolls).toNanos() * factor)));
  }

  /** By type and not by status, since X also reports these inside a 200. */
  private static boolean isRefusal(ApiException failure) {
    return failure instanceof BadRequestException
        || failure instanceof AuthenticationException
        || failure instanceof ForbiddenException
        || failure instanceof NotFoundException;
  }

  private static void pause(Transport client, TimeSource time, Duration length) {
    try {
      if (!isStopped(client)) {
        client.run(new Pause(time, length));
      }
    } catch (CallCancelledException stopped) {
      // The caller checks next whether the job is stopped.
    }
  }
}
