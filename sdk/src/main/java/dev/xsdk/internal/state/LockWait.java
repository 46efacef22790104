package dev.xsdk.internal.state;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;

/** The pauses of one caller between its tries for a record's lock. */
public final class LockWait {
  private static final Backoff PAUSES =
      Backoff.doubling(Duration.ofMillis(20), Duration.ofMillis(500)).withJitter();
  private static final Duration REAL_WAIT = Duration.ofSeconds(15);

  private final Transport client;
  private final StoredRecord record;
  private final Duration maxWait;
  private Duration waited = Duration.ZERO;
  private int tries;

  public LockWait(Transport client, StoredRecord record, Duration maxWait) {
    this.client = client;
    this.record = record;
    this.maxWait = maxWait;
  }

  /**
   * Blocks until the next try is due. False, at once, if the time is up.
   *
   * @throws CallCancelledException if the thread is interrupted or the client is closed
   */
  public boolean pause() {
    if (isOver()) {
      return false;
    }
    try {
      (needsRealTime() ? TimeSource.system() : client.time()).sleep(next());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("The wait for a lock was interrupted.", e);
    }
    if (client.isClosed()) {
      throw new CallCancelledException("The client was closed during a wait for a lock.", null);
    }
    return true;
  }

  /** Whether the pauses have added up to the longest wait. */
  public boolean isOver() {
    return waited.compareTo(maxWait) >= 0;
  }

  /** The length of the next pause, for a caller that does its own waiting. */
  public Duration next() {
    Duration pause = PAUSES.after(++tries);
    waited = waited.plus(pause);
    return pause;
  }

  /**
   * Whether to wait on the system's clock. A virtual clock cannot hurry another thread, but it is
   * also the only thing that lets a store in memory expire the lock of one that has died.
   */
  public boolean needsRealTime() {
    return !record.isLockedByAnotherProcess() && waited.compareTo(REAL_WAIT) < 0;
  }
}
