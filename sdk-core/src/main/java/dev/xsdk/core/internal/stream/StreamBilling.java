package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.call.EventCharger;
import java.util.List;

/**
 * Adds a stream's lines to the client's spend. X bills what it sends, so a line counts whether the
 * consumer gets it, a full queue drops it or a close discards it.
 */
interface StreamBilling<T> {
  static <T> StreamBilling<T> of(StreamProducer<T> producer) {
    EventDecoder<T> decoder = producer.definition.decoder();
    EventCharger<T> charger = decoder.charger();
    if (charger == null) {
      return line -> producer.reporter.dropped();
    }
    return charger.hasBudget()
        ? new BudgetedBilling<>(producer, decoder, charger)
        : new UnbudgetedBilling<>(decoder, charger, producer.reporter);
  }

  /** Comes before anything is queued. */
  default void start() {}

  /** The consumer has taken these. Lines among them may be replaced by their events. */
  default void taken(List<QueueItem<T>> batch) {}

  /** A full queue had no room for this line: charges for it, then adds it to the count of drops. */
  void dropped(QueueItem.Message<T> line);

  /** The stream is closed, and its queue held these. */
  default void closed(List<QueueItem<T>> discarded) {}
}
