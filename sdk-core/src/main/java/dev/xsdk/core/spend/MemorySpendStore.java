package dev.xsdk.core.spend;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

final class MemorySpendStore implements SpendStore {
  private record Hold(long micros, String account, Instant expiresAt) {}

  private final Ledger overall = new Ledger();
  private final Map<String, Ledger> accounts = new HashMap<>();
  private final NavigableMap<LocalDate, Fingerprints> seen = new TreeMap<>();
  private final Map<String, Hold> holds = new HashMap<>();

  @Override
  public synchronized boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    if (micros > left(Limit.of(limit, from), null, now)) {
      return false;
    }
    holds.put(hold, new Hold(micros, "", expiresAt));
    return true;
  }

  @Override
  public synchronized boolean reserve(
      String hold,
      long micros,
      @Nullable Limit overall,
      String account,
      Limit ofAccount,
      Instant now,
      Instant expiresAt) {
    if (micros > left(ofAccount, account, now)
        || (overall != null && micros > left(overall, null, now))) {
      return false;
    }
    holds.put(hold, new Hold(micros, account, expiresAt));
    return true;
  }

  @Override
  public synchronized long record(
      LocalDate date, String operation, List<Charge> charges, @Nullable String hold) {
    holds.remove(hold);
    Fingerprints charged = seen.get(date);
    if (charged == null) {
      // Yesterday's ids stay, for responses that were under way at midnight.
      seen.headMap(date.minusDays(1)).clear();
      charged = new Fingerprints();
      seen.put(date, charged);
    }
    Day day = overall.day(date);
    long added = 0;
    for (Charge charge : charges) {
      if (charge.id().isEmpty() || charged.add(charge.kind(), charge.id())) {
        day.add(operation, charge);
        if (!charge.account().isEmpty()) {
          Ledger own = accounts.computeIfAbsent(charge.account(), unused -> new Ledger());
          own.day(date).add(operation, charge);
        }
        added += charge.micros();
      }
    }
    return added;
  }

  @Override
  public synchronized long total(LocalDate from, LocalDate to) {
    return overall.total(from, to);
  }

  @Override
  public synchronized Spend spend(LocalDate from, LocalDate to) {
    return overall.spend(from, to);
  }

  @Override
  public synchronized Spend spend(String account, LocalDate from, LocalDate to) {
    return ledgerOf(account).spend(from, to);
  }

  @Override
  public synchronized Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    Map<String, Spend> spends = new TreeMap<>();
    accounts.forEach((account, ledger) -> spends.put(account, ledger.spend(from, to)));
    spends.values().removeIf(spend -> spend.lines().isEmpty());
    return Collections.unmodifiableMap(spends);
  }

  /** What is neither spent nor held of an account's limit, or with null, of the overall one. */
  private long left(Limit limit, @Nullable String account, Instant now) {
    holds.values().removeIf(hold -> !hold.expiresAt.isAfter(now));
    long held =
        holds.values().stream()
            .filter(hold -> account == null || account.equals(hold.account))
            .mapToLong(Hold::micros)
            .sum();
    Ledger ledger = account == null ? overall : ledgerOf(account);
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    return limit.micros() - held - ledger.total(limit.from(), today);
  }

  private Ledger ledgerOf(String account) {
    return accounts.getOrDefault(account, new Ledger());
  }

  /** The spend of each day, of one account or of the whole app. */
  private static final class Ledger {
    private final NavigableMap<LocalDate, Day> days = new TreeMap<>();

    Day day(LocalDate date) {
      return days.computeIfAbsent(date, unused -> new Day());
    }

    long total(LocalDate from, LocalDate to) {
      return between(from, to).stream().mapToLong(day -> day.micros).sum();
    }

    Spend spend(LocalDate from, LocalDate to) {
      List<Spend.Line> lines = new ArrayList<>();
      for (Day day : between(from, to)) {
        day.sums.forEach(
            (operation, kinds) ->
                kinds.forEach(
                    (kind, sum) ->
                        lines.add(Spend.Line.of(operation, kind, sum.count, sum.micros))));
      }
      return Spend.of(lines);
    }

    private Collection<Day> between(LocalDate from, LocalDate to) {
      return from.isAfter(to) ? List.of() : days.subMap(from, true, to, true).values();
    }
  }

  private static final class Day {
    final Map<String, Map<String, Sum>> sums = new HashMap<>();
    long micros;

    void add(String operation, Charge charge) {
      Sum sum =
          sums.computeIfAbsent(operation, unused -> new HashMap<>())
              .computeIfAbsent(charge.kind(), unused -> new Sum());
      sum.count++;
      sum.micros += charge.micros();
      micros += charge.micros();
    }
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
