package dev.xsdk.core.internal.stream;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The queue between readers and the one consumer, bounded in items and in bytes. The consumer takes
 * a batch at a time, so that a reader that waits for room is woken once a batch, not once a line.
 *
 * <p>Under a budget it has two stages that share those bounds: items wait, in order, to be charged
 * for, and only then to be consumed. One lock guards all of its state.
 */
final class EventQueue<T> {
  /** The most that the network holds for a reader that waits: OkHttp's HTTP/2 window. */
  static final long NETWORK_BYTES = 16L << 20;

  /** Reports have room of their own, so that a reader that drops lines need not wait to report. */
  private static final int MAX_REPORTS = 2000;

  private static final int BATCH_BYTES = 512 << 10;
  private static final int CHARGED_AT_ONCE = 1000;
  private static final int CHARGED_BYTES = 2 << 20;

  private final ReentrantLock lock = new ReentrantLock();
  private final Condition room = lock.newCondition();
  private final Condition work = lock.newCondition();
  private final Condition arrival = lock.newCondition();
  private final ArrayDeque<QueueItem<T>> uncharged = new ArrayDeque<>();
  private final ArrayDeque<QueueItem<T>> ready = new ArrayDeque<>();
  private final int capacity;
  private final long maxBytes;
  private final int batchSize;
  private List<QueueItem<T>> charging = List.of();
  private int lines;
  private int reports;
  private long bytes;
  private long droppedBytes;
  private long arrived;
  private long passed;
  private long batchMark = Long.MAX_VALUE;
  private long discardedMark = Long.MAX_VALUE;
  private boolean holds;
  private boolean extraRoom;
  private boolean ended;
  private boolean discarded;

  EventQueue(int capacity) {
    this.capacity = capacity;
    this.maxBytes = Math.max(16L << 20, capacity * 2048L);
    this.batchSize = Math.max(1, Math.min(256, capacity / 8));
  }

  /** Adds the item unless the queue is full. Once it has ended, items are discarded. */
  boolean offer(QueueItem<T> item) {
    return add(item, false);
  }

  /** Adds the item even if the queue is full. */
  void force(QueueItem<T> item) {
    add(item, true);
  }

  private boolean add(QueueItem<T> item, boolean force) {
    lock.lock();
    try {
      if (ended) {
        discardedMark = Math.min(discardedMark, item.mark());
        return true;
      }
      if (!force && !hasRoomFor(item)) {
        return false;
      }
      count(item, 1);
      if (holds) {
        uncharged.add(item);
        arrived++;
        arrival.signal();
      } else {
        ready.add(item);
        work.signal();
      }
      return true;
    } finally {
      lock.unlock();
    }
  }

  private boolean hasRoomFor(QueueItem<T> item) {
    if (item instanceof QueueItem.Report) {
      return reports < MAX_REPORTS;
    }
    if (item instanceof QueueItem.Dropped) {
      return droppedBytes < CHARGED_BYTES;
    }
    return (lines < capacity && bytes < maxBytes)
        || (extraRoom && uncharged.size() < CHARGED_AT_ONCE && bytes < maxBytes + NETWORK_BYTES);
  }

  private void count(QueueItem<T> item, int sign) {
    if (item instanceof QueueItem.Report) {
      reports += sign;
    } else if (item instanceof QueueItem.Dropped) {
      droppedBytes += (long) sign * item.weight();
    } else {
      lines += sign;
      bytes += (long) sign * item.weight();
    }
  }

  /** Adds the item, waiting for room or for the end. */
  void put(QueueItem<T> item) {
    lock.lock();
    try {
      while (!offer(item)) {
        room.awaitUninterruptibly();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Waits for items and gives some. It gives none once the last has been taken. */
  List<QueueItem<T>> take() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      batchMark = Long.MAX_VALUE;
      while (ready.isEmpty() && !discarded && !(ended && passed == arrived)) {
        work.await();
      }
      List<QueueItem<T>> batch = removeFrom(ready, batchSize, BATCH_BYTES);
      batch.forEach(item -> count(item, -1));
      batchMark = oldestOf(batch);
      room.signalAll();
      return batch;
    } finally {
      lock.unlock();
    }
  }

  private List<QueueItem<T>> removeFrom(ArrayDeque<QueueItem<T>> stage, int most, int mostBytes) {
    List<QueueItem<T>> batch = new ArrayList<>(Math.min(most, stage.size()));
    for (long weight = 0; !stage.isEmpty() && batch.size() < most && weight < mostBytes; ) {
      QueueItem<T> item = stage.remove();
      weight += item.weight();
      batch.add(item);
    }
    return batch;
  }

  /** From now on, items reach the consumer only through {@link #takeUncharged}. */
  void holdUntilCharged() {
    change(() -> holds = true);
  }

  /**
   * Gives the next items to charge for, which must then be given to {@link #charged}: none after
   * the timeout, and null once the last has been given.
   */
  @Nullable List<QueueItem<T>> takeUncharged(Duration timeout) throws InterruptedException {
    lock.lock();
    try {
      for (long left = timeout.toNanos(); uncharged.isEmpty() && !ended && left > 0; ) {
        left = arrival.awaitNanos(left);
      }
      charging = removeFrom(uncharged, CHARGED_AT_ONCE, CHARGED_BYTES);
      room.signalAll();
      return charging.isEmpty() && ended ? null : charging;
    } finally {
      lock.unlock();
    }
  }

  /** Puts these in the place of the items last taken, for the consumer. */
  void charged(List<QueueItem<T>> items) {
    change(
        () -> {
          charging.forEach(item -> count(item, -1));
          passed += charging.size();
          charging = List.of();
          for (QueueItem<T> item : items) {
            if (!discarded && !(item instanceof QueueItem.Dropped)) {
              count(item, 1);
              ready.add(item);
            }
          }
        });
  }

  /** Notes that lines not yet charged for will be lost, and gives the earliest of their marks. */
  long loseUncharged() {
    return read(
        () -> {
          long oldest = Math.min(oldestOf(charging), oldestOf(uncharged));
          discardedMark = Math.min(discardedMark, oldest);
          return oldest;
        });
  }

  /** Nothing will be charged for any more, so the consumer must not wait for that. */
  void stopHolding() {
    change(
        () -> {
          List<QueueItem<T>> left = new ArrayList<>(charging);
          left.addAll(uncharged);
          uncharged.clear();
          charging = left;
          holds = false;
          charged(left);
        });
  }

  /** Waits until all that has been added so far has been charged for, or the queue has ended. */
  void awaitCharged() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      for (long target = arrived; passed < target && !ended; ) {
        room.await();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Lets lines in past the capacity, up to {@link #NETWORK_BYTES} more, or stops that. */
  void allowExtraRoom(boolean allow) {
    change(() -> extraRoom = allow);
  }

  /** Takes no more items. Those that it holds are still given out. */
  void end() {
    change(() -> ended = true);
  }

  /** Ends the queue, and removes and gives all that was ready for the consumer. */
  List<QueueItem<T>> discard() {
    List<QueueItem<T>> left = new ArrayList<>();
    change(
        () -> {
          ended = true;
          discarded = true;
          discardedMark = oldestMark();
          left.addAll(ready);
          ready.forEach(item -> count(item, -1));
          ready.clear();
        });
    return left;
  }

  /** The earliest mark of all that the consumer has not finished with. */
  long oldestMark() {
    return read(
        () ->
            Math.min(
                Math.min(batchMark, discardedMark),
                Math.min(oldestOf(ready), Math.min(oldestOf(charging), oldestOf(uncharged)))));
  }

  private long oldestOf(Collection<QueueItem<T>> items) {
    long oldest = Long.MAX_VALUE;
    for (QueueItem<T> item : items) {
      oldest = Math.min(oldest, item.mark());
    }
    return oldest;
  }

  int size() {
    return read(() -> discarded ? 0 : lines + reports);
  }

  boolean isFull() {
    return read(() -> lines >= capacity || bytes >= maxBytes);
  }

  /** Whether the queue has grown past its usual size with what is already paid for. */
  boolean isFullOfCharged() {
    return read(() -> extraRoom && (ready.size() >= capacity || bytes >= maxBytes));
  }

  boolean isHalfEmpty() {
    return read(() -> lines <= capacity / 2 && bytes <= maxBytes / 2);
  }

  private <V> V read(Supplier<V> value) {
    lock.lock();
    try {
      return value.get();
    } finally {
      lock.unlock();
    }
  }

  /** Makes a change, and wakes everyone who may be waiting for it. */
  private void change(Runnable change) {
    lock.lock();
    try {
      change.run();
      room.signalAll();
      work.signalAll();
      arrival.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
