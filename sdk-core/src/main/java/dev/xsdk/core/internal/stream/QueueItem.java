package dev.xsdk.core.internal.stream;

import dev.xsdk.core.stream.StreamObserver;
import java.util.function.Consumer;

/** What passes from readers to the consumer. */
sealed interface QueueItem<T> {
  /**
   * The moment, in epoch milliseconds, up to which the stream is complete even if this item is
   * lost.
   */
  long mark();

  /** Its share of the queue's limit on bytes. */
  default int weight() {
    return 0;
  }

  @SuppressWarnings("ArrayRecordComponent") // Passed on, never compared, and too hot to copy.
  record Message<T>(byte[] bytes, long mark) implements QueueItem<T> {
    @Override
    public int weight() {
      return bytes.length;
    }

    Event<T> parsedAs(T event) {
      return new Event<>(event, mark, bytes.length);
    }
  }

  /** An event that has been parsed and charged for. */
  record Event<T>(T event, long mark, int weight) implements QueueItem<T> {}

  /** A line that is only to be charged for. A gap of its own covers it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Dropped<T>(byte[] bytes) implements QueueItem<T> {
    @Override
    public long mark() {
      return Long.MAX_VALUE;
    }

    @Override
    public int weight() {
      return bytes.length;
    }
  }

  record Report<T>(Consumer<StreamObserver> call, long mark) implements QueueItem<T> {}
}
