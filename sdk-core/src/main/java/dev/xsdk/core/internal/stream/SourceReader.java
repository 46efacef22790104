package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.StreamReports.Gap;
import dev.xsdk.core.internal.stream.StreamReports.Status;
import dev.xsdk.core.stream.StreamState;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Keeps one source connected, on its own thread, and knows how far it has got. */
final class SourceReader<T> implements MessageSource.Sink {
  // Only a connection that lasts this long, or brings this many lines, resets the back-off.
  private static final long HEALTHY_MILLIS = 10_000;
  private static final int HEALTHY_MESSAGES = 100;

  private static final long NOT_DROPPING = Long.MAX_VALUE;

  /** The first and the last failure since the last line from X, by {@link System#nanoTime()}. */
  private record Failures(long first, long last) {}

  private final StreamProducer<T> producer;
  private final MessageSource source;
  private final Thread thread;
  private final Watermark mark;
  private final CountDownLatch firstAttempt = new CountDownLatch(1);
  private final ReconnectSchedule schedule;
  private volatile MessageSource.@Nullable Connection connection;
  private volatile StreamState state = StreamState.CONNECTING;
  private volatile boolean stopped;
  private volatile long droppingSince = NOT_DROPPING;
  private long droppedUntil;
  private volatile @Nullable String outage;
  private volatile @Nullable XException disconnectReason;
  private volatile @Nullable Failures failures;

  private @Nullable Class<?> loggedFailure;
  private boolean backfilling;
  private long messages;

  /** With {@code resumeFrom}, the reader takes over from a holder that had got so far. */
  SourceReader(
      StreamProducer<T> producer,
      MessageSource source,
      ReconnectSchedule schedule,
      @Nullable Long resumeFrom) {
    this.schedule = schedule;
    this.producer = producer;
    this.source = source;
    this.mark = new Watermark(resumeFrom != null ? resumeFrom : producer.now());
    this.outage = resumeFrom != null ? "The stream's lease changed hands." : null;
    Integer partition = source.partition();
    this.thread = producer.thread(partition == null ? "reader" : "reader " + partition, this::run);
  }

  void start() {
    thread.start();
  }

  void stop() {
    stopped = true;
    MessageSource.Connection current = connection;
    if (current != null) {
      current.cancel();
    }
    thread.interrupt();
    firstAttempt.countDown();
  }

  /** Ends the open connection, if there is one. The reader backs off and connects again. */
  void disconnect(XException reason) {
    MessageSource.Connection current = connection;
    if (current != null && state == StreamState.CONNECTED) {
      disconnectReason = reason;
      current.cancel();
    }
  }

  void awaitFirstAttempt() throws InterruptedException {
    firstAttempt.await();
  }

  StreamState state() {
    return state;
  }

  /** The moment up to which all of this reader's events and gaps have been queued. */
  long position() {
    return Math.min(mark.get(), droppingSince);
  }

  /**
   * Whether attempts have failed for this long, in real time, with not a line between them. Time on
   * an open connection does not count, since X may be silent for 20 seconds.
   */
  boolean isUnreachableFor(Duration length) {
    Failures run = failures;
    if (run == null) {
      return false;
    }
    long until = state == StreamState.CONNECTED ? run.last() : System.nanoTime();
    return until - run.first() > length.toNanos();
  }

  private void failed() {
    Failures run = failures;
    long now = System.nanoTime();
    failures = new Failures(run == null ? now : run.first(), now);
  }

  private void clearFailures() {
    if (failures != null) {
      failures = null;
    }
  }

  /** What is missing if the stream fails now; null if it never connected, or has an end time. */
  @Nullable Gap lastGap(XException failure, long lostFrom) {
    return source.isFinite() || (outage == null && state == StreamState.CONNECTING)
        ? null
        : Gap.of(
            Math.min(position(), lostFrom),
            producer.now(),
            source.partition(),
            "" + failure.getMessage());
  }

  private void run() {
    try {
      Duration rest = schedule.remaining(producer.now());
      if (!rest.isZero()) {
        failed();
        producer.definition.time().sleep(rest);
      }
      while (!stopped) {
        long began = producer.now();
        Disconnect end = attempt(began);
        // The budget may end the stream at one of these lines, and then nothing follows them.
        producer.queue.awaitCharged();
        if (stopped) {
          return;
        }
        reportDrops();
        if (end == null) {
          producer.readerFinished();
          return;
        }
        XException reason = disconnectReason;
        backOff(reason == null ? end : new Disconnect(Disconnect.Kind.HTTP, reason), began);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      if (!stopped) {
        producer.fail(e);
      }
    } finally {
      firstAttempt.countDown();
    }
  }

  /** Runs one connection to its end. Null means that the source is complete. */
  private @Nullable Disconnect attempt(long now) throws InterruptedException {
    messages = 0;
    disconnectReason = null;
    enter(Status.of(StreamState.CONNECTING, source.partition(), null));
    long missed = outage == null ? 0 : Math.max(0, now - mark.get()) + StreamReports.MARGIN_MILLIS;
    MessageSource.Connection next = source.connection(Duration.ofMillis(missed));
    connection = next;
    if (stopped) {
      return null;
    }
    try {
      next.run(this);
      return source.isFinite() ? null : dropped("The server closed the connection.", null);
    } catch (Disconnect e) {
      return e;
    } catch (IOException e) {
      return dropped("The connection failed: " + e, e);
    } catch (ConnectionException e) {
      // Once the set-up has worked, a wrong certificate is probably a login portal's, and passes.
      if (!producer.reporter.hasConnected()) {
        throw e;
      }
      return new Disconnect(Disconnect.Kind.HTTP, e);
    }
  }

  private static Disconnect dropped(String why, @Nullable IOException cause) {
    return new Disconnect(Disconnect.Kind.NETWORK, new ConnectionException(why, cause));
  }

  private void backOff(Disconnect end, long began) throws InterruptedException {
    boolean wasOpen = state == StreamState.CONNECTED;
    // A backfill can bring many messages and nothing new.
    if (wasOpen
        && (producer.now() - began >= HEALTHY_MILLIS
            || (messages >= HEALTHY_MESSAGES && !backfilling && !source.isFinite()))) {
      schedule.reset();
    }
    if (outage == null) {
      outage = String.valueOf(end.getMessage());
    }
    if (end.kind == Disconnect.Kind.RATE_LIMIT) {
      // X would refuse any other instance of the app too.
      clearFailures();
    } else {
      failed();
    }
    ReconnectSchedule.Pause pause = schedule.after(end, wasOpen, producer.now());
    Duration wait = pause.length();
    Status status =
        Status.of(StreamState.DISCONNECTED, source.partition(), end.reason).retryingIn(wait);
    enter(status);
    // A plain call would throw this, so it is logged at once, but not again for each attempt.
    if (!wasOpen && !end.reason.getClass().equals(loggedFailure)) {
      producer.reporter.cannotConnect(status);
    }
    loggedFailure = wasOpen ? null : end.reason.getClass();
    if (pause.reachedCap()) {
      producer.reporter.backoffCap(status);
    }
    firstAttempt.countDown();
    if (!wait.isZero()) {
      producer.definition.time().sleep(wait);
    }
  }

  private void enter(Status status) {
    state = status.state();
    producer.reporter.status(status);
  }

  @Override
  public void opened(Duration backfill) {
    long now = producer.now();
    long from = now - backfill.toMillis();
    backfilling = !backfill.isZero();
    enter(Status.of(StreamState.CONNECTED, source.partition(), null));
    String reason = outage;
    if (reason != null && !source.isFinite()) {
      Gap gap = Gap.of(mark.get(), now, source.partition(), reason);
      if (backfilling && from <= gap.from().toEpochMilli()) {
        producer.reporter.gap(gap.recovered());
      } else {
        producer.recovery.submit(gap);
      }
    }
    outage = null;
    mark.opened(from, now);
    producer.reporter.connected();
    firstAttempt.countDown();
  }

  @Override
  public void message(byte[] message) {
    if (stopped || !producer.mayRead()) {
      return;
    }
    messages++;
    clearFailures();
    if (droppingSince != NOT_DROPPING && producer.queue.isHalfEmpty()) {
      reportDrops();
    }
    long now = producer.now();
    QueueItem.Message<T> item = new QueueItem.Message<>(message, mark.get());
    if (producer.queue.offer(item)) {
      mark.received(now);
    } else if (producer.options.dropWhenFull()) {
      droppingSince = Math.min(droppingSince, item.mark());
      droppedUntil = now;
      mark.received(now);
      producer.billing.dropped(item);
      mark.waitedUntil(producer.now());
    } else {
      producer.queue.put(item);
      mark.received(now);
      mark.waitedUntil(producer.now());
    }
  }

  @Override
  public void heartbeat() {
    if (!stopped && producer.mayRead()) {
      clearFailures();
      reportDrops();
      mark.heartbeat(producer.now());
    }
  }

  @Override
  public void problem(XException problem) {
    producer.reporter.error(problem);
  }

  /** One gap for a whole period of overload. It is not recovered, which would add to the load. */
  private void reportDrops() {
    if (droppingSince != NOT_DROPPING) {
      String reason = "The queue was full, and lines were dropped.";
      producer.reporter.gap(Gap.of(droppingSince, droppedUntil, source.partition(), reason));
      droppingSince = NOT_DROPPING;
    }
  }
}
