package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.internal.stream.StreamReports.Gap;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamStats;
import dev.xsdk.core.stream.StreamStatus;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Counts and logs what happens to a stream, and queues it for the observers. Thread-safe. */
final class StreamReporter<T> {
  static final System.Logger LOG = System.getLogger("dev.xsdk.stream");

  private static final int KEPT_GAPS = 1000;

  private final String name;
  private final EventQueue<T> queue;

  @GuardedBy("recentGaps")
  private final Deque<StreamGap> recentGaps = new ArrayDeque<>();

  private final AtomicLong dropped = new AtomicLong();
  private final AtomicLong errors = new AtomicLong();
  private final AtomicLong connections = new AtomicLong();
  private final AtomicLong gaps = new AtomicLong();

  StreamReporter(String name, EventQueue<T> queue) {
    this.name = name;
    this.queue = queue;
  }

  void status(StreamStatus status) {
    LOG.log(Level.DEBUG, () -> name + ": " + status);
    tell(observer -> observer.onStatus(status));
  }

  void cannotConnect(StreamStatus status) {
    LOG.log(Level.WARNING, () -> name + " cannot connect. " + status);
  }

  void backoffCap(StreamStatus status) {
    LOG.log(Level.WARNING, () -> name + ": back-off has reached its cap. " + status);
    tell(observer -> observer.onBackoffCap(status));
  }

  void gap(Gap gap) {
    queue.put(record(gap));
  }

  /** Reports a gap without waiting for room. Callers have a bounded number of these. */
  void gapAtOnce(Gap gap) {
    queue.force(record(gap));
  }

  private QueueItem<T> record(Gap gap) {
    synchronized (recentGaps) {
      if (recentGaps.size() == KEPT_GAPS) {
        recentGaps.removeFirst();
      }
      recentGaps.add(gap);
    }
    gaps.incrementAndGet();
    LOG.log(gap.isRecovered() ? Level.DEBUG : Level.WARNING, () -> name + ": " + gap);
    return new QueueItem.Report<>(observer -> observer.onGap(gap), gap.wholeUpTo());
  }

  void error(Throwable error) {
    queue.put(count(error));
  }

  /** Reports an error from a thread that must not wait. With no room, it is only logged. */
  void errorAtOnce(Throwable error) {
    queue.offer(count(error));
  }

  /** Counts and logs an error, and gives the report for the caller to pass on. */
  QueueItem.Report<T> count(Throwable error) {
    long count = errors.incrementAndGet();
    // A stream of bad lines must not fill the disk: past 100, one in a thousand is a warning.
    Level level = count <= 100 || count % 1000 == 0 ? Level.WARNING : Level.DEBUG;
    LOG.log(level, () -> name + " goes on after error " + count, error);
    return new QueueItem.Report<>(observer -> observer.onError(error), Long.MAX_VALUE);
  }

  void connected() {
    connections.incrementAndGet();
  }

  boolean hasConnected() {
    return connections.get() > 0;
  }

  void dropped() {
    dropped.incrementAndGet();
  }

  List<StreamGap> gaps() {
    synchronized (recentGaps) {
      return List.copyOf(recentGaps);
    }
  }

  StreamStats stats(long delivered, long repeats) {
    return new StreamReports.Stats(
        delivered,
        repeats,
        dropped.get(),
        errors.get(),
        connections.get(),
        gaps.get(),
        queue.size());
  }

  private void tell(Consumer<StreamObserver> call) {
    queue.put(new QueueItem.Report<>(call, Long.MAX_VALUE));
  }
}
