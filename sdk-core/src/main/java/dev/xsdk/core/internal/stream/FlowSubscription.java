package dev.xsdk.core.internal.stream;

import java.lang.System.Logger.Level;
import java.util.Iterator;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * One subscription. Every signal comes from its own thread, which looks one event ahead so that the
 * end and reports reach a subscriber that has asked for nothing.
 */
final class FlowSubscription<T> implements Flow.Subscription {
  private final StreamConsumer<T> stream;
  private final AtomicLong demand = new AtomicLong();
  private volatile @Nullable Thread thread;
  private volatile @Nullable IllegalArgumentException badRequest;
  private volatile boolean cancelled;
  private volatile boolean done;

  private FlowSubscription(StreamConsumer<T> stream) {
    this.stream = stream;
  }

  static <T> void start(StreamConsumer<T> stream, Flow.Subscriber<? super T> subscriber) {
    FlowSubscription<T> pump = new FlowSubscription<>(stream);
    stream.producer.thread("publisher", () -> pump.run(subscriber)).start();
  }

  @Override
  public void request(long count) {
    if (count > 0) {
      demand.accumulateAndGet(count, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
      LockSupport.unpark(thread);
    } else {
      badRequest =
          new IllegalArgumentException(
              "Rule 3.9 forbids a non-positive subscription request: " + count);
      stream.close();
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
    stream.close();
  }

  private void run(Flow.Subscriber<? super T> subscriber) {
    thread = Thread.currentThread();
    stream.whenDone(
        () -> {
          done = true;
          LockSupport.unpark(thread);
        });
    try {
      subscriber.onSubscribe(this);
      RuntimeException failure = pump(subscriber);
      failure = badRequest != null ? badRequest : failure;
      if (cancelled) {
        return;
      }
      if (failure != null) {
        subscriber.onError(failure);
      } else {
        subscriber.onComplete();
      }
    } catch (RuntimeException e) {
      StreamReporter.LOG.log(Level.ERROR, "A subscriber threw, which cancels its subscription", e);
    } finally {
      thread = null;
      stream.close();
    }
  }

  /** Gives the stream's failure, if any. What the subscriber throws passes through. */
  private @Nullable RuntimeException pump(Flow.Subscriber<? super T> subscriber) {
    try {
      stream.start();
    } catch (RuntimeException e) {
      return e;
    }
    Iterator<T> events = stream.iterator();
    while (true) {
      T event;
      try {
        if (!events.hasNext() || !awaitDemand()) {
          return null;
        }
        event = events.next();
      } catch (RuntimeException e) {
        return e;
      }
      demand.updateAndGet(left -> left == Long.MAX_VALUE ? left : left - 1);
      subscriber.onNext(event);
      // A flag that the subscriber left would keep this thread from parking.
      Thread.interrupted();
    }
  }

  private boolean awaitDemand() {
    while (demand.get() == 0 && !done) {
      LockSupport.park(this);
    }
    return !done && !cancelled;
  }
}
