package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.Reports.Gap;
import dev.xsdk.core.internal.stream.Reports.Status;
import dev.xsdk.core.stream.StreamState;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Keeps one source connected, on its own thread, and knows how far it has got. */
final class Lane<T> implements Source.Sink {
  // A connection that does neither of these was accepted only to be dropped.
  private static final long HEALTHY_MILLIS = 10_000;
  private static final int HEALTHY_MESSAGES = 100;

  private static final long NOT_DROPPING = Long.MAX_VALUE;

  private final Engine<T> engine;
  private final Source source;
  private final Thread thread;
  private final Watermark mark;
  private final CountDownLatch firstAttempt = new CountDownLatch(1);
  private final Map<Disconnect.Kind, Duration> lastWaits = new EnumMap<>(Disconnect.Kind.class);
  private volatile Source.@Nullable Connection connection;
  private volatile StreamState state = StreamState.CONNECTING;
  private volatile boolean stopped;
  private volatile long droppingSince = NOT_DROPPING;
  private long droppedUntil;
  private volatile @Nullable String outage;
  private volatile @Nullable XException cutOff;
  private boolean mayRetryAtOnce = true;
  private boolean backfilling;
  private long messages;

  /** With {@code resumeFrom}, the lane takes over from a holder that had got so far. */
  Lane(Engine<T> engine, Source source, @Nullable Long resumeFrom) {
    this.engine = engine;
    this.source = source;
    this.mark = new Watermark(resumeFrom != null ? resumeFrom : engine.now());
    this.outage = resumeFrom != null ? "The stream's lease changed hands." : null;
    Integer partition = source.partition();
    this.thread = engine.thread(partition == null ? "reader" : "reader " + partition, this::run);
  }

  void start() {
    thread.start();
  }

  void stop() {
    stopped = true;
    Source.Connection current = connection;
    if (current != null) {
      current.cancel();
    }
    thread.interrupt();
    firstAttempt.countDown();
  }

  /** Ends the open connection, if there is one. The lane backs off and connects again. */
  void disconnect(XException reason) {
    Source.Connection current = connection;
    if (current != null && state == StreamState.CONNECTED) {
      cutOff = reason;
      current.cancel();
    }
  }

  void awaitFirstAttempt() throws InterruptedException {
    firstAttempt.await();
  }

  StreamState state() {
    return state;
  }

  /** The moment up to which all of this lane's events and gaps have been queued. */
  long position() {
    return Math.min(mark.get(), droppingSince);
  }

  /** What is missing if the stream fails now; null if it never promised anything. */
  @Nullable Gap lastGap(XException failure) {
    return source.isFinite() || (outage == null && state == StreamState.CONNECTING)
        ? null
        : Gap.of(position(), engine.now(), source.partition(), "" + failure.getMessage());
  }

  private void run() {
    try {
      while (!stopped) {
        long began = engine.now();
        Disconnect end = attempt(began);
        if (stopped) {
          return;
        }
        reportDrops();
        if (end == null) {
          engine.laneFinished();
          return;
        }
        XException reason = cutOff;
        backOff(reason == null ? end : new Disconnect(Disconnect.Kind.HTTP, reason), began);
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      if (!stopped) {
        engine.fail(e);
      }
    } finally {
      firstAttempt.countDown();
    }
  }

  /** Runs one connection to its end. Null means that the source is complete. */
  private @Nullable Disconnect attempt(long now) throws InterruptedException {
    messages = 0;
    cutOff = null;
    enter(Status.of(StreamState.CONNECTING, source.partition(), null));
    long missed = outage == null ? 0 : Math.max(0, now - mark.get()) + Reports.MARGIN_MILLIS;
    Source.Connection next = source.connection(Duration.ofMillis(missed));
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
    }
  }

  private static Disconnect dropped(String why, @Nullable IOException cause) {
    return new Disconnect(Disconnect.Kind.NETWORK, new ConnectionException(why, cause));
  }

  private void backOff(Disconnect end, long began) throws InterruptedException {
    boolean wasOpen = state == StreamState.CONNECTED;
    // A backfill can bring many messages and nothing new.
    if (wasOpen
        && (engine.now() - began >= HEALTHY_MILLIS
            || (messages >= HEALTHY_MESSAGES && !backfilling && !source.isFinite()))) {
      lastWaits.clear();
      mayRetryAtOnce = true;
    }
    if (outage == null) {
      outage = String.valueOf(end.getMessage());
    }
    Duration wait = Duration.ZERO;
    boolean reachedCap = false;
    if (!(wasOpen && mayRetryAtOnce && end.kind() == Disconnect.Kind.NETWORK)) {
      Backoff.Ladder ladder = engine.plan().backoff().ladder(end.kind());
      Duration last = lastWaits.getOrDefault(end.kind(), Duration.ZERO);
      wait = ladder.after(last);
      lastWaits.put(end.kind(), wait);
      reachedCap = wait.equals(ladder.cap()) && !wait.equals(last);
    }
    mayRetryAtOnce = false;
    wait = wait.compareTo(end.atLeast()) < 0 ? end.atLeast() : wait;
    Status status =
        Status.of(StreamState.DISCONNECTED, source.partition(), end.reason()).retryingIn(wait);
    enter(status);
    if (reachedCap) {
      engine.reporter().backoffCap(status);
    }
    firstAttempt.countDown();
    if (!wait.isZero()) {
      engine.plan().time().sleep(wait);
    }
  }

  private void enter(Status status) {
    state = status.state();
    engine.reporter().status(status);
  }

  @Override
  public void opened(Duration backfill) {
    long now = engine.now();
    long from = now - backfill.toMillis();
    backfilling = !backfill.isZero();
    enter(Status.of(StreamState.CONNECTED, source.partition(), null));
    String reason = outage;
    if (reason != null && !source.isFinite()) {
      Gap gap = Gap.of(mark.get(), now, source.partition(), reason);
      if (backfilling && from <= gap.from().toEpochMilli()) {
        engine.reporter().gap(gap.recovered());
      } else {
        engine.recover(gap);
      }
    }
    outage = null;
    mark.opened(from, now);
    engine.reporter().connected();
    firstAttempt.countDown();
  }

  @Override
  public void message(byte[] message) {
    if (stopped || !engine.mayRead()) {
      return;
    }
    messages++;
    if (droppingSince != NOT_DROPPING && engine.queue().isHalfEmpty()) {
      reportDrops();
    }
    long now = engine.now();
    Item.Message<T> item = new Item.Message<>(message, mark.get());
    if (!engine.admit(item)) {
      return;
    }
    if (engine.queue().offer(item)) {
      mark.heard(now);
    } else if (engine.options().dropWhenFull()) {
      droppingSince = Math.min(droppingSince, item.mark());
      droppedUntil = now;
      mark.heard(now);
      engine.chargeDiscarded(List.of(item));
      engine.reporter().dropped();
    } else {
      engine.queue().put(item);
      mark.heard(now);
      mark.waitedUntil(engine.now());
    }
  }

  @Override
  public void heartbeat() {
    if (!stopped && engine.mayRead()) {
      reportDrops();
      mark.heartbeat(engine.now());
    }
  }

  @Override
  public void problem(XException problem) {
    engine.reporter().error(problem);
  }

  /** One gap for a whole spell of overload. It is not recovered, which would add to the load. */
  private void reportDrops() {
    if (droppingSince != NOT_DROPPING) {
      String reason = "The queue was full, and lines were dropped.";
      engine.reporter().gap(Gap.of(droppingSince, droppedUntil, source.partition(), reason));
      droppingSince = NOT_DROPPING;
    }
  }
}
