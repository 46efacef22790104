package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.StreamReports.Gap;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The producing half of a stream: its readers, recovery and lease, which fill one queue. */
final class StreamProducer<T> {
  private static final long CLOSE_WAIT_MILLIS = 2000;

  final StreamDefinition<T> definition;
  final StreamOptions options;
  final EventQueue<T> queue;
  final StreamReporter<T> reporter;
  final GapRecoveryWorker<T> recovery;
  final StreamBilling<T> billing;
  private final List<ReconnectSchedule> schedules;
  private final @Nullable LeaseKeeper keeper;
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicReference<@Nullable StreamState> outcome = new AtomicReference<>();
  private volatile List<SourceReader<T>> readers = List.of();
  private volatile @Nullable XException failure;

  StreamProducer(StreamDefinition<T> definition, StreamOptions options) {
    this.definition = definition;
    this.options = options;
    this.queue = new EventQueue<>(options.queueCapacity());
    this.reporter = new StreamReporter<>(definition.name(), queue);
    this.recovery = new GapRecoveryWorker<>(this);
    this.billing = StreamBilling.of(this);
    this.schedules =
        definition.sources().stream()
            .map(source -> new ReconnectSchedule(definition.backoffs()))
            .toList();
    this.keeper = options.lease().isPresent() ? new LeaseKeeper(this, options) : null;
  }

  void start() {
    billing.start();
    if (keeper != null) {
      keeper.start();
    } else {
      startReaders(null);
    }
  }

  void awaitFirstAttempt() throws InterruptedException {
    if (keeper != null) {
      keeper.awaitFirstAttempt();
    }
    for (SourceReader<T> reader : readers) {
      reader.awaitFirstAttempt();
    }
  }

  void startReaders(@Nullable Long resumeFrom) {
    List<SourceReader<T>> fresh =
        IntStream.range(0, schedules.size())
            .mapToObj(
                i ->
                    new SourceReader<>(
                        this, definition.sources().get(i), schedules.get(i), resumeFrom))
            .toList();
    unfinished.set(fresh.size());
    readers = fresh;
    fresh.forEach(outcome.get() != null ? SourceReader::stop : SourceReader::start);
  }

  /** The lease is lost. */
  void standBy() {
    readers.forEach(SourceReader::stop);
    readers = List.of();
  }

  /** Whether every reader has been failing to get through for this long. */
  boolean isUnreachableFor(Duration length) {
    List<SourceReader<T>> all = readers;
    return !all.isEmpty() && all.stream().allMatch(reader -> reader.isUnreachableFor(length));
  }

  /** Ends the open connections. Their readers back off and connect again. */
  void disconnect(XException reason) {
    readers.forEach(reader -> reader.disconnect(reason));
  }

  void readerFinished() {
    if (unfinished.decrementAndGet() == 0 && outcome.compareAndSet(null, StreamState.CLOSED)) {
      stop();
    }
  }

  /** Ends the stream. The consumer gets what is queued, and then the failure. */
  void fail(Throwable cause) {
    fail(cause, Long.MAX_VALUE);
  }

  /** As {@link #fail(Throwable)}, where lines read after the mark {@code lostFrom} are lost too. */
  void fail(Throwable cause, long lostFrom) {
    if (!outcome.compareAndSet(null, StreamState.FAILED)) {
      return;
    }
    XException reason =
        cause instanceof XException known
            ? known
            : new XException(FailureKind.APP, definition.name() + " stopped: " + cause, cause);
    failure = reason;
    for (SourceReader<T> reader : readers) {
      Gap gap = reader.lastGap(reason, lostFrom);
      if (gap != null) {
        reporter.gapAtOnce(gap);
      }
    }
    stop();
  }

  void close() {
    outcome.compareAndSet(null, StreamState.CLOSED);
    stop();
    billing.closed(queue.discard());
    if (keeper != null) {
      keeper.awaitRelease();
    }
  }

  private void stop() {
    readers.forEach(SourceReader::stop);
    recovery.stop();
    queue.end();
    if (keeper != null) {
      keeper.stop();
    }
  }

  boolean hasEnded() {
    return outcome.get() != null;
  }

  StreamState state() {
    StreamState last = outcome.get();
    if (last != null) {
      return last;
    }
    return readers.stream()
        .map(SourceReader::state)
        .min(Comparator.comparing(state -> state == StreamState.CONNECTED))
        .orElse(keeper != null ? StreamState.STANDBY : StreamState.CONNECTING);
  }

  /** The moment up to which the consumer has had every event, or been told of the gap. */
  long position() {
    // In the order in which work flows, so that nothing slips between two readings.
    long position = now();
    for (SourceReader<T> reader : readers) {
      position = Math.min(position, reader.position());
    }
    position = Math.min(position, recovery.oldestMark());
    return Math.min(position, queue.oldestMark());
  }

  /** False once the lease may have passed to another, as after a long pause of this JVM. */
  boolean mayRead() {
    return keeper == null || keeper.isCurrent();
  }

  Thread thread(String role, Runnable work) {
    Thread thread = new Thread(work, "x-sdk " + definition.name() + " " + role);
    thread.setDaemon(true);
    return thread;
  }

  /** Gives one of the stream's threads a moment to end, since the JVM may exit after a close. */
  static void awaitBriefly(Thread thread) {
    try {
      if (!thread.equals(Thread.currentThread())) {
        thread.join(CLOSE_WAIT_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  long now() {
    return definition.time().now().toEpochMilli();
  }

  @Nullable XException failure() {
    return failure;
  }
}
