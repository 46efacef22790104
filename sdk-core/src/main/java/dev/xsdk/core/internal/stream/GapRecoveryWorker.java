package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.internal.stream.StreamReports.Gap;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fills gaps one at a time beside the live connections, on a thread that lives only while there are
 * any. Each gap is reported exactly once, whatever becomes of it.
 */
final class GapRecoveryWorker<T> {
  private static final int MAX_PENDING = 1000;

  private final StreamProducer<T> producer;

  @GuardedBy("this")
  private final Deque<Gap> pending = new ArrayDeque<>();

  @GuardedBy("this")
  private @Nullable Thread thread;

  private volatile MessageSource.@Nullable Connection connection;
  private volatile boolean stopped;

  GapRecoveryWorker(StreamProducer<T> producer) {
    this.producer = producer;
  }

  void submit(Gap gap) {
    if (producer.definition.fetchers().isEmpty() || !enqueue(gap)) {
      producer.reporter.gap(gap);
    }
  }

  private synchronized boolean enqueue(Gap gap) {
    if (stopped || pending.size() >= MAX_PENDING) {
      return false;
    }
    pending.add(gap);
    if (thread == null) {
      thread = producer.thread("recovery", this::run);
      thread.start();
    }
    return true;
  }

  void stop() {
    List<Gap> abandoned;
    synchronized (this) {
      abandoned = stopped ? List.of() : List.copyOf(pending);
      stopped = true;
      if (thread != null) {
        thread.interrupt();
      }
    }
    MessageSource.Connection current = connection;
    if (current != null) {
      current.cancel();
    }
    abandoned.forEach(producer.reporter::gapAtOnce);
  }

  synchronized long oldestMark() {
    return pending.stream().mapToLong(Gap::wholeUpTo).min().orElse(Long.MAX_VALUE);
  }

  private void run() {
    for (Gap gap = next(); gap != null; gap = next()) {
      Gap outcome = fill(gap) ? gap.recovered() : gap;
      synchronized (this) {
        if (stopped) {
          return;
        }
        producer.reporter.gapAtOnce(outcome);
        pending.remove();
      }
    }
  }

  private synchronized @Nullable Gap next() {
    if (stopped || pending.isEmpty()) {
      thread = null;
      return null;
    }
    return pending.peek();
  }

  private boolean fill(Gap gap) {
    for (GapFetcher<T> fetcher : producer.definition.fetchers()) {
      try {
        fetcher.fill(gap, new Intake(gap.wholeUpTo()));
        return true;
      } catch (IOException | InterruptedException | RuntimeException e) {
        if (stopped) {
          return false;
        }
        String message = "Could not recover the gap from " + gap.from() + " to " + gap.to();
        producer.reporter.error(new XException(message + ": " + e.getMessage(), e));
      } catch (Error e) {
        producer.fail(e);
        return false;
      }
    }
    return false;
  }

  private final class Intake implements GapFetcher.Target<T>, MessageSource.Sink {
    private final long mark;

    Intake(long mark) {
      this.mark = mark;
    }

    @Override
    public void event(T event) {
      producer.queue.put(new QueueItem.Event<>(event, mark, 0));
    }

    @Override
    public void drain(MessageSource.Connection replay) throws IOException, InterruptedException {
      connection = replay;
      if (stopped) {
        throw new InterruptedException();
      }
      replay.run(this);
      // The budget may yet cut off what was read.
      producer.queue.awaitCharged();
    }

    @Override
    public void opened(Duration backfill) {}

    @Override
    public void message(byte[] message) {
      QueueItem.Message<T> item = new QueueItem.Message<>(message, mark);
      if (!stopped) {
        producer.queue.put(item);
      }
    }

    @Override
    public void heartbeat() {}

    @Override
    public void problem(XException problem) {
      producer.reporter.error(problem);
    }
  }
}
