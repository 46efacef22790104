package dev.xsdk.core.spend;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

final class MemorySpendStore implements SpendStore {
  private record Hold(long micros, Instant expiresAt) {}

  private final NavigableMap<LocalDate, Day> days = new TreeMap<>();
  private final Map<String, Hold> holds = new HashMap<>();

  @Override
  public synchronized boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    holds.values().removeIf(other -> !other.expiresAt.isAfter(now));
    long held = holds.values().stream().mapToLong(Hold::micros).sum();
    if (micros > limit - held - total(from, LocalDate.ofInstant(now, ZoneOffset.UTC))) {
      return false;
    }
    holds.put(hold, new Hold(micros, expiresAt));
    return true;
  }

  @Override
  public synchronized long record(
      LocalDate date, String operation, List<Charge> charges, @Nullable String hold) {
    holds.remove(hold);
    Day day = days.get(date);
    if (day == null) {
      // Yesterday's ids stay, for replies that were under way at midnight.
      days.headMap(date.minusDays(1)).values().forEach(old -> old.seen = new Fingerprints());
      day = new Day();
      days.put(date, day);
    }
    long added = 0;
    for (Charge charge : charges) {
      if (charge.id().isEmpty() || day.seen.add(charge.kind(), charge.id())) {
        Sum sum =
            day.sums
                .computeIfAbsent(operation, unused -> new HashMap<>())
                .computeIfAbsent(charge.kind(), unused -> new Sum());
        sum.count++;
        sum.micros += charge.micros();
        added += charge.micros();
      }
    }
    day.micros += added;
    return added;
  }

  @Override
  public synchronized long total(LocalDate from, LocalDate to) {
    return between(from, to).stream().mapToLong(day -> day.micros).sum();
  }

  @Override
  public synchronized Spend spend(LocalDate from, LocalDate to) {
    List<Spend.Line> lines = new ArrayList<>();
    for (Day day : between(from, to)) {
      day.sums.forEach(
          (operation, kinds) ->
              kinds.forEach(
                  (kind, sum) -> lines.add(Spend.Line.of(operation, kind, sum.count, sum.micros))));
    }
    return Spend.of(lines);
  }

  private Collection<Day> between(LocalDate from, LocalDate to) {
    return from.isAfter(to) ? List.of() : days.subMap(from, true, to, true).values();
  }

  private static final class Day {
    final Map<String, Map<String, Sum>> sums = new HashMap<>();
    Fingerprints seen = new Fingerprints();
    long micros;
  }

  private static final class Sum {
    long count;
    long micros;
  }

  /** A bounded set of 64-bit hashes, which take a tenth of the room that the ids would. */
  private static final class Fingerprints {
    private static final int MAX_SIZE = 250_000;

    private long[] slots = new long[16];
    private int size;

    /** Whether the resource is new. Once the set is full, those that it lacks stay new. */
    boolean add(String kind, String id) {
      // Spread first, or the id's first character could cancel the difference between two kinds.
      long hash = kind.hashCode() * 0x9E3779B97F4A7C15L;
      for (int i = 0; i < id.length(); i++) {
        hash = (hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
      hash = hash == 0 ? 1 : hash;
      int slot = find(hash);
      if (slots[slot] == hash) {
        return false;
      }
      if (size < MAX_SIZE) {
        slots[slot] = hash;
        if (++size * 2 > slots.length) {
          grow();
        }
      }
      return true;
    }

    private int find(long hash) {
      int mask = slots.length - 1;
      int slot = (int) (hash >>> 32) & mask;
      while (slots[slot] != 0 && slots[slot] != hash) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    private void grow() {
      long[] old = slots;
      slots = new long[old.length * 2];
      for (long hash : old) {
        if (hash != 0) {
          slots[find(hash)] = hash;
        }
      }
    }
  }
}
