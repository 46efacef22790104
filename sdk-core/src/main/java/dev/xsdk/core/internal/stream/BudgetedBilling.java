package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.internal.call.EventCharger.Receipt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a stream to a budget. On a thread of its own it parses and charges each batch of lines as
 * it arrives, and only then lets the consumer have it. So a slow store does not hold up the socket,
 * and a slow consumer does not hold up the count.
 */
final class BudgetedBilling<T> implements StreamBilling<T> {
  /** Others may spend the same budget while the reader waits on a full queue. */
  private static final Duration RECHECK = Duration.ofSeconds(1);

  private final StreamProducer<T> producer;
  private final EventQueue<T> queue;
  private final EventDecoder<T> decoder;
  private final EventCharger<T> charger;
  private final Thread thread;
  private double microsSeen;
  private double bytesSeen;
  private boolean spent;

  BudgetedBilling(StreamProducer<T> producer, EventDecoder<T> decoder, EventCharger<T> charger) {
    this.producer = producer;
    this.queue = producer.queue;
    this.decoder = decoder;
    this.charger = charger;
    this.thread = producer.thread("billing", this::run);
  }

  @Override
  public void start() {
    queue.holdUntilCharged();
    thread.start();
  }

  @Override
  public void dropped(QueueItem.Message<T> line) {
    queue.put(new QueueItem.Dropped<>(line.bytes()));
  }

  /** Waits for the last lines to be counted. */
  @Override
  public void closed(List<QueueItem<T>> discarded) {
    StreamProducer.awaitBriefly(thread);
  }

  private void run() {
    try {
      for (List<QueueItem<T>> batch; (batch = queue.takeUncharged(RECHECK)) != null; ) {
        queue.charged(spent ? withoutLines(batch) : charge(batch));
        if (queue.isFull() && !producer.hasEnded() && !producer.options.dropWhenFull()) {
          decideWhetherToReadAhead();
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      producer.fail(e);
      queue.stopHolding();
    }
  }

  /** Gives what the consumer may have of the batch. */
  private List<QueueItem<T>> charge(List<QueueItem<T>> batch) {
    // What lies beyond the queue's usual size waits as lines, which are far smaller than events.
    boolean keepParsed = !queue.isFullOfCharged();
    List<QueueItem<T>> parsed = new ArrayList<>(batch);
    List<T> events = new ArrayList<>(batch.size());
    int[] positions = new int[batch.size()];
    for (int i = 0; i < batch.size(); i++) {
      byte[] bytes = bytesOf(batch.get(i));
      T event = bytes == null ? null : decoder.decodeOrNull(bytes);
      if (bytes != null && event != null) {
        bytesSeen += bytes.length;
        positions[events.size()] = i;
        events.add(event);
        if (keepParsed && batch.get(i) instanceof QueueItem.Message<T> line) {
          parsed.set(i, line.parsedAs(event));
        }
      }
    }
    if (producer.hasEnded()) {
      // There is no connection left to stop, and X has billed these.
      charger.record(events);
      return countDrops(parsed);
    }
    Receipt receipt = charger.chargeWithinBudget(events);
    microsSeen += (double) receipt.listPrice();
    if (receipt.failure() instanceof BudgetExceededException over) {
      spent = true;
      int end = positions[receipt.paid() - 1] + 1;
      // The event that passed the budget is delivered, even if the queue had no room for it.
      parsed.set(
          end - 1,
          new QueueItem.Event<>(events.get(receipt.paid() - 1), batch.get(end - 1).mark(), 0));
      List<QueueItem<T>> kept = new ArrayList<>(countDrops(parsed.subList(0, end)));
      kept.addAll(withoutLines(batch.subList(end, batch.size())));
      producer.fail(over, queue.loseUncharged());
      return kept;
    }
    if (receipt.failure() != null) {
      storeFailed(receipt.failure());
    }
    return countDrops(parsed);
  }

  private List<QueueItem<T>> countDrops(List<QueueItem<T>> paid) {
    for (QueueItem<T> item : paid) {
      if (item instanceof QueueItem.Dropped) {
        producer.reporter.dropped();
      }
    }
    return paid;
  }

  /**
   * While a reader waits for room, X goes on sending into the network's buffers, and billing. That
   * is safe only if the budget could pay for all that those hold. If not, the reader reads on, so
   * that the lines are counted and the connection closes on time.
   */
  private void decideWhetherToReadAhead() {
    try {
      double buffered = EventQueue.NETWORK_BYTES * microsSeen / Math.max(1, bytesSeen);
      queue.allowExtraRoom((double) charger.remaining() < buffered);
    } catch (RuntimeException e) {
      storeFailed(e);
    }
  }

  /** A budget that cannot be read stops the stream only until it can. */
  private void storeFailed(RuntimeException cause) {
    if (cause instanceof XException down && down.isRetryable()) {
      producer.disconnect(down);
    } else {
      producer.fail(cause);
    }
  }

  private List<QueueItem<T>> withoutLines(List<QueueItem<T>> items) {
    return items.stream().filter(item -> bytesOf(item) == null).toList();
  }

  private byte @Nullable [] bytesOf(QueueItem<T> item) {
    if (item instanceof QueueItem.Message<T> line) {
      return line.bytes();
    }
    return item instanceof QueueItem.Dropped<T> line ? line.bytes() : null;
  }
}
