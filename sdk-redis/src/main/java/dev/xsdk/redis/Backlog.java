package dev.xsdk.redis;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Spend that Redis has not yet taken. X has billed it, so a budget must still come to count it. */
final class Backlog {
  /** Past this many, charges keep their amounts and lose their ids, which errs on the high side. */
  private static final int MAX_ITEMS = 100_000;

  /** Charges of one kind. With an id it is one resource, which counts once a day. */
  record Item(String kind, String id, long count, long micros) {}

  /** What one script adds. The receipt tells Redis when it is sent a second time. */
  record Entry(LocalDate day, String operation, List<Item> items, String hold, String receipt) {
    Entry(LocalDate day, String operation, List<Item> items, String hold) {
      this(day, operation, items, hold, UUID.randomUUID().toString());
    }

    long micros() {
      return items.stream().mapToLong(Item::micros).sum();
    }
  }

  private record Line(LocalDate day, String operation, String kind) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private final Map<Line, Item> overflow = new HashMap<>();
  private int size;

  synchronized void add(Entry entry) {
    if (size < MAX_ITEMS) {
      enqueue(entry);
      return;
    }
    for (Item item : entry.items()) {
      overflow.merge(
          new Line(entry.day(), entry.operation(), item.kind()),
          new Item(item.kind(), "", item.count(), item.micros()),
          (a, b) -> new Item(a.kind(), "", a.count() + b.count(), a.micros() + b.micros()));
    }
  }

  /** The next to send, which stays until it is {@linkplain #sent sent}. */
  synchronized @Nullable Entry next() {
    if (entries.isEmpty()) {
      overflow.forEach(
          (line, sum) -> enqueue(new Entry(line.day(), line.operation(), List.of(sum), "")));
      overflow.clear();
    }
    return entries.peekFirst();
  }

  /** Several threads may have sent the same entry. */
  synchronized void sent(Entry entry) {
    if (entry.equals(entries.peekFirst())) {
      size -= 1 + entries.removeFirst().items().size();
    }
  }

  private void enqueue(Entry entry) {
    entries.addLast(entry);
    size += 1 + entry.items().size();
  }
}
