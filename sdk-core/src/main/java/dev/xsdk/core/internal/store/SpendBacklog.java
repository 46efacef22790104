package dev.xsdk.core.internal.store;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.internal.store.SpendEntry.Group;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spend that the server has not yet taken. X has billed it, so budgets must count it later. */
final class SpendBacklog {
  /** Past this many, charges keep their amounts and lose their ids, which errs on the high side. */
  private static final int MAX_IDS = 100_000;

  private static final int IDS_PER_ENTRY = 2_000;

  private record Line(LocalDate day, String operation, String account, String kind, long price) {}

  private static final class Unsent {
    final List<String> ids = new ArrayList<>();
    long withoutId;
  }

  /** Entries that the server may have had, which must be sent again exactly as they are. */
  @GuardedBy("this")
  private final Deque<SpendEntry> entries = new ArrayDeque<>();

  /** Charges that it has not had. They are merged, so that catching up takes few round trips. */
  @GuardedBy("this")
  private final Map<Line, Unsent> unsent = new LinkedHashMap<>();

  /** How many ids the entries and the unsent charges have together. */
  @GuardedBy("this")
  private int ids;

  synchronized void addEntry(SpendEntry entry) {
    entries.addLast(entry);
    ids += idsOf(entry);
  }

  /** Adds an entry that the server has not had, and that ends no hold. */
  synchronized void merge(SpendEntry entry) {
    for (Group group : entry.groups()) {
      Line line =
          new Line(entry.day(), entry.operation(), group.account(), group.kind(), group.price());
      Unsent charges = unsent.computeIfAbsent(line, unused -> new Unsent());
      int kept = Math.min(group.ids().size(), Math.max(0, MAX_IDS - ids));
      charges.ids.addAll(group.ids().subList(0, kept));
      charges.withoutId += group.withoutId() + group.ids().size() - kept;
      ids += kept;
    }
  }

  /** The next to send, which stays until it is {@linkplain #sent sent}. */
  synchronized @Nullable SpendEntry next() {
    if (entries.isEmpty()) {
      unsent.forEach(this::enqueue);
      unsent.clear();
    }
    return entries.peekFirst();
  }

  /** Drops the entry that {@link #next} gave. */
  synchronized void sent() {
    ids -= idsOf(entries.removeFirst());
  }

  synchronized boolean isEmpty() {
    return entries.isEmpty() && unsent.isEmpty();
  }

  private static int idsOf(SpendEntry entry) {
    return entry.groups().stream().mapToInt(group -> group.ids().size()).sum();
  }

  private synchronized void enqueue(Line line, Unsent charges) {
    int from = 0;
    do {
      int to = Math.min(charges.ids.size(), from + IDS_PER_ENTRY);
      List<String> some = charges.ids.subList(from, to);
      long withoutId = from == 0 ? charges.withoutId : 0;
      Group group = new Group(line.account(), line.kind(), line.price(), some, withoutId);
      entries.addLast(new SpendEntry(line.day(), line.operation(), List.of(group), ""));
      from = to;
    } while (from < charges.ids.size());
  }
}
