package dev.xsdk.internal.state;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.Pause;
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
    if (waited.compareTo(maxWait) >= 0) {
      return false;
    }
    Duration pause = PAUSES.after(++tries);
    waited = waited.plus(pause);
    return client.run(new Pause(clock(), pause));
  }

  /**
   * A virtual clock cannot hurry another thread, so the wait for one starts in real time. But only
   * that clock can make a store in memory expire the lock of a thread that has died.
   */
  private TimeSource clock() {
    boolean real = !record.isLockedByAnotherProcess() && waited.compareTo(REAL_WAIT) < 0;
    return real ? TimeSource.system() : client.time();
  }
}
