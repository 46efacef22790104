package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.Reports.Gap;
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
final class Recoverer<T> {
  private static final int MAX_PENDING = 1000;

  private final Engine<T> engine;
  private final Deque<Gap> pending = new ArrayDeque<>();
  private @Nullable Thread thread;
  private volatile Source.@Nullable Connection connection;
  private volatile boolean stopped;

  Recoverer(Engine<T> engine) {
    this.engine = engine;
  }

  void submit(Gap gap) {
    if (engine.plan().fillers().isEmpty() || !enqueue(gap)) {
      engine.reporter().gap(gap);
    }
  }

  private synchronized boolean enqueue(Gap gap) {
    if (stopped || pending.size() >= MAX_PENDING) {
      return false;
    }
    pending.add(gap);
    if (thread == null) {
      thread = engine.thread("recovery", this::run);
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
    Source.Connection current = connection;
    if (current != null) {
      current.cancel();
    }
    abandoned.forEach(engine.reporter()::gapAtOnce);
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
        engine.reporter().gapAtOnce(outcome);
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
    for (Filler<T> filler : engine.plan().fillers()) {
      try {
        filler.fill(gap, new Intake(gap.wholeUpTo()));
        return true;
      } catch (IOException | InterruptedException | RuntimeException e) {
        if (stopped) {
          return false;
        }
        String message = "Could not recover the gap from " + gap.from() + " to " + gap.to();
        engine.reporter().error(new XException(message + ": " + e.getMessage(), e));
      } catch (Error e) {
        engine.fail(e);
        return false;
      }
    }
    return false;
  }

  private final class Intake implements Filler.Target<T>, Source.Sink {
    private final long mark;

    Intake(long mark) {
      this.mark = mark;
    }

    @Override
    public void event(T event) {
      engine.queue().put(new Item.Event<>(event, mark));
    }

    @Override
    public void drain(Source.Connection replay) throws IOException, InterruptedException {
      connection = replay;
      if (stopped) {
        throw new InterruptedException();
      }
      replay.run(this);
    }

    @Override
    public void opened(Duration backfill) {}

    @Override
    public void message(byte[] message) {
      Item.Message<T> item = new Item.Message<>(message, mark);
      if (!stopped && engine.admit(item)) {
        engine.queue().put(item);
      }
    }

    @Override
    public void heartbeat() {}

    @Override
    public void problem(XException problem) {
      engine.reporter().error(problem);
    }
  }
}
