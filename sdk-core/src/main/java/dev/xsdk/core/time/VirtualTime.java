package dev.xsdk.core.time;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Time for tests: it stands still until something waits, and then jumps by the length of the wait.
 *
 * <pre>{@code
 * VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));
 * XClient client = XClient.builder().time(time).credentialsFromEnv().build();
 * List<Duration> backOff = time.waits();
 * }</pre>
 */
public final class VirtualTime implements TimeSource {
  private static final int REMEMBERED_WAITS = 10_000;

  private final Deque<Duration> waits = new ArrayDeque<>();
  private Instant now;

  private VirtualTime(Instant start) {
    this.now = start;
  }

  /** A clock that reads {@code start} until it is moved. */
  public static VirtualTime startingAt(Instant start) {
    return new VirtualTime(start);
  }

  /** Moves the clock forward. This is not recorded as a wait. */
  public synchronized void advance(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back: " + duration);
    }
    now = now.plus(duration);
  }

  /** The last 10,000 waits, oldest first. */
  public synchronized List<Duration> waits() {
    return List.copyOf(waits);
  }

  @Override
  public synchronized Instant now() {
    return now;
  }

  @Override
  public void sleep(Duration duration) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    pass(duration);
  }

  @Override
  public CompletableFuture<Void> after(Duration duration) {
    pass(duration);
    return CompletableFuture.completedFuture(null);
  }

  private synchronized void pass(Duration duration) {
    if (waits.size() == REMEMBERED_WAITS) {
      waits.removeFirst();
    }
    waits.addLast(duration);
    advance(duration.isNegative() ? Duration.ZERO : duration);
  }
}
