package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.StreamReports.Status;
import dev.xsdk.core.stream.EventStream;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.stream.StreamStats;
import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The consuming half of a stream: it parses, drops repeats and calls users' code. */
final class StreamConsumer<T> implements EventStream<T> {
  private static final int MAX_REMEMBERED_IDS = 200_000_000;

  final StreamProducer<T> producer;
  private final EventDecoder<T> decoder;
  private final List<StreamObserver> observers;
  private final String name;
  private final RecentIds recent;
  private final ReentrantLock taking = new ReentrantLock();
  private final Queue<QueueItem<T>> batch = new ArrayDeque<>();
  private final CompletableFuture<@Nullable Void> done = new CompletableFuture<>();
  private final AtomicLong delivered = new AtomicLong();
  private final AtomicLong repeats = new AtomicLong();
  private volatile boolean closed;
  private boolean toldOfEnd;
  private @Nullable T ahead;

  StreamConsumer(
      StreamDefinition<T> definition, StreamOptions options, @Nullable StreamObserver listener) {
    this.producer = new StreamProducer<>(definition, options);
    this.decoder = definition.decoder();
    this.name = definition.name();
    this.observers =
        Stream.concat(options.observer().stream(), Stream.ofNullable(listener)).distinct().toList();
    long window = (long) options.repeatWindow() * definition.sources().size();
    this.recent = new RecentIds((int) Math.min(window, MAX_REMEMBERED_IDS));
  }

  void start() {
    whenDone(producer.definition.owner().apply(this));
    producer.start();
  }

  void startAndWait() {
    start();
    try {
      producer.awaitFirstAttempt();
    } catch (InterruptedException e) {
      close();
      throw interrupted(e);
    }
    if (closed) {
      throw new CallCancelledException(
          name + " was not opened, because its client is closed.", null);
    }
    XException failure = producer.failure();
    // If it did connect, what it read comes before the failure.
    if (failure != null && stats().connections() < producer.definition.sources().size()) {
      close();
      throw failure;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Our own actions, which do not throw.
  void whenDone(Runnable action) {
    done.thenRun(action);
  }

  /** Gives each event to the listener, until the end. */
  void feed(StreamListener<? super T> listener) {
    try {
      for (T event : this) {
        try {
          listener.onEvent(event);
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
          report(e);
        }
        // Only close() ends this thread, whatever flag the listener left on it.
        Thread.interrupted();
      }
    } catch (RuntimeException | Error e) {
      producer.fail(e);
      StreamReporter.LOG.log(Level.ERROR, () -> name + " has stopped", e);
      finish();
    }
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return awaitNext(false) != null;
      }

      @Override
      public T next() {
        T event = awaitNext(true);
        if (event == null) {
          throw new NoSuchElementException(name + " has ended");
        }
        return event;
      }
    };
  }

  private @Nullable T awaitNext(boolean take) {
    try {
      taking.lockInterruptibly();
      try {
        T event = ahead != null ? ahead : advance();
        ahead = take ? null : event;
        if (take && event != null) {
          delivered.lazySet(delivered.get() + 1);
        }
        return event;
      } finally {
        taking.unlock();
      }
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private @Nullable T advance() throws InterruptedException {
    while (!closed && (!batch.isEmpty() || takeBatch())) {
      QueueItem<T> item = batch.remove();
      T event = null;
      if (item instanceof QueueItem.Message<T> message) {
        event = decode(message.bytes());
      } else if (item instanceof QueueItem.Event<T> fetched) {
        event = isNew(fetched.event()) ? fetched.event() : null;
      } else if (item instanceof QueueItem.Report<T> report) {
        tell(report.call());
      }
      if (event != null) {
        return event;
      }
    }
    finish();
    XException failure = producer.failure();
    if (failure != null && !closed) {
      throw failure;
    }
    return null;
  }

  private boolean takeBatch() throws InterruptedException {
    List<QueueItem<T>> taken = producer.queue.take();
    producer.billing.taken(taken);
    return batch.addAll(taken);
  }

  private @Nullable T decode(byte[] message) {
    T event;
    try {
      event = decoder.decode(message);
    } catch (RuntimeException e) {
      report(e);
      return null;
    }
    return event != null && isNew(event) ? event : null;
  }

  private boolean isNew(T event) {
    try {
      String id = decoder.idOf(event);
      if ((id != null && !id.isEmpty() && !recent.add(id)) || decoder.wasSeenElsewhere(event)) {
        repeats.incrementAndGet();
        return false;
      }
    } catch (RuntimeException e) {
      // A repeat does less harm than a loss.
      report(e);
    }
    return true;
  }

  private void finish() {
    if (!toldOfEnd) {
      toldOfEnd = true;
      XException failure = producer.failure();
      Status last =
          Status.of(failure != null ? StreamState.FAILED : StreamState.CLOSED, null, failure);
      tell(observer -> observer.onStatus(last));
    }
    done.complete(null);
  }

  private void report(Throwable error) {
    tell(producer.reporter.count(error).call());
  }

  private void tell(Consumer<StreamObserver> call) {
    for (StreamObserver observer : observers) {
      try {
        call.accept(observer);
      } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
        StreamReporter.LOG.log(Level.WARNING, () -> name + ": an observer threw", e);
      }
    }
  }

  private XException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new CallCancelledException("Interrupted while waiting for " + name + ".", cause);
  }

  @Override
  public StreamState state() {
    return producer.state();
  }

  @Override
  public StreamStats stats() {
    return producer.reporter.stats(delivered.get(), repeats.get());
  }

  @Override
  public List<StreamGap> gaps() {
    return producer.reporter.gaps();
  }

  @Override
  public void await() {
    try {
      done.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e));
    }
    XException failure = producer.failure();
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void close() {
    closed = true;
    producer.close();
    done.complete(null);
  }

  @Override
  public String toString() {
    return name + " (" + state() + ")";
  }
}
