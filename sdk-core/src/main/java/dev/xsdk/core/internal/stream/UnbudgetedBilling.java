package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.call.EventCharger;
import java.util.ArrayList;
import java.util.List;

/** With no budget to hold, lines are parsed and recorded as the consumer takes each batch. */
record UnbudgetedBilling<T>(
    EventDecoder<T> decoder, EventCharger<T> charger, StreamReporter<T> reporter)
    implements StreamBilling<T> {
  private static final int RECORDED_AT_ONCE = 1000;

  @Override
  public void taken(List<QueueItem<T>> batch) {
    List<T> events = new ArrayList<>(batch.size());
    for (int i = 0; i < batch.size(); i++) {
      if (batch.get(i) instanceof QueueItem.Message<T> line) {
        T event = decoder.decodeOrNull(line.bytes());
        if (event != null) {
          events.add(event);
          batch.set(i, line.parsedAs(event));
        }
      }
    }
    charger.record(events);
  }

  @Override
  public void dropped(QueueItem.Message<T> line) {
    closed(List.of(line));
    reporter.dropped();
  }

  @Override
  public void closed(List<QueueItem<T>> discarded) {
    for (int from = 0; from < discarded.size(); from += RECORDED_AT_ONCE) {
      int to = Math.min(discarded.size(), from + RECORDED_AT_ONCE);
      taken(new ArrayList<>(discarded.subList(from, to)));
    }
  }
}
