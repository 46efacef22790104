package dev.xsdk.core.time;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** The clock that the SDK reads and the way it waits. Implementations are thread-safe. */
public interface TimeSource {
  /** The system's clock, with real waits. */
  static TimeSource system() {
    return SystemTime.INSTANCE;
  }

  /** The current time. */
  Instant now();

  /** Blocks the calling thread for the given time. */
  void sleep(Duration duration) throws InterruptedException;

  /**
   * A future that completes after the given time, holding no thread meanwhile. Cancelling it ends
   * the wait. What depends on it must not block the thread that completes it.
   */
  CompletableFuture<Void> after(Duration duration);
}
