package dev.xsdk.core.spend;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.internal.text.IdHashes;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

final class MemorySpendStore implements SpendStore {
  private static final int MAX_IDS_A_DAY = 250_000;

  /** The spend of each day, by account. The empty account has that of the whole app. */
  @GuardedBy("this")
  private final Map<String, NavigableMap<LocalDate, Day>> accounts = new HashMap<>();

  @GuardedBy("this")
  private final NavigableMap<LocalDate, IdHashes> seen = new TreeMap<>();

  @GuardedBy("this")
  private final Map<String, Hold> holds = new HashMap<>();

  @Override
  public boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    return reserve(new Hold(hold, micros, List.of(new Limit("", limit, from)), now, expiresAt));
  }

  @Override
  public synchronized boolean reserve(Hold hold) {
    holds.values().removeIf(other -> !other.expiresAt().isAfter(hold.now()));
    for (Limit limit : hold.limits()) {
      long held =
          holds.values().stream()
              .filter(other -> limit.account().isEmpty() || limit.account().equals(other.account()))
              .mapToLong(Hold::micros)
              .sum();
      long spent = total(limit.account(), limit.from(), hold.today());
      if (hold.micros() > limit.micros() - held - spent) {
        return false;
      }
    }
    holds.put(hold.name(), hold);
    return true;
  }

  @Override
  public synchronized long record(
      LocalDate date, String operation, List<Charge> charges, @Nullable String hold) {
    holds.remove(hold);
    // Yesterday's ids stay, for responses that were under way at midnight.
    seen.headMap(date.minusDays(1)).clear();
    IdHashes charged = seen.computeIfAbsent(date, unused -> new IdHashes(0));
    Day day = day("", date);
    long before = day.micros;
    for (Charge charge : charges) {
      if (charge.id().isEmpty() || isNew(charge, charged)) {
        day.add(operation, charge);
        if (!charge.account().isEmpty()) {
          day(charge.account(), date).add(operation, charge);
        }
      }
    }
    return day.micros - before;
  }

  /** Once the day's set is full, the resources that it lacks stay new. */
  private static boolean isNew(Charge charge, IdHashes charged) {
    long hash = IdHashes.hash(charge.kind(), charge.id());
    return charged.size() < MAX_IDS_A_DAY ? charged.add(hash) : !charged.contains(hash);
  }

  @Override
  public synchronized long total(LocalDate from, LocalDate to) {
    return total("", from, to);
  }

  @GuardedBy("this")
  private long total(String account, LocalDate from, LocalDate to) {
    return days(account, from, to).stream().mapToLong(day -> day.micros).sum();
  }

  @Override
  public Spend spend(LocalDate from, LocalDate to) {
    return spend("", from, to);
  }

  @Override
  public synchronized Spend spend(String account, LocalDate from, LocalDate to) {
    return Spend.of(
        days(account, from, to).stream().flatMap(day -> day.lines.values().stream()).toList());
  }

  @Override
  public synchronized Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    Map<String, Spend> spends = new TreeMap<>();
    for (String account : accounts.keySet()) {
      if (!account.isEmpty() && !days(account, from, to).isEmpty()) {
        spends.put(account, spend(account, from, to));
      }
    }
    return spends;
  }

  @GuardedBy("this")
  private Day day(String account, LocalDate date) {
    return accounts
        .computeIfAbsent(account, unused -> new TreeMap<>())
        .computeIfAbsent(date, unused -> new Day());
  }

  @GuardedBy("this")
  private Collection<Day> days(String account, LocalDate from, LocalDate to) {
    NavigableMap<LocalDate, Day> all = accounts.get(account);
    return all == null || from.isAfter(to) ? List.of() : all.subMap(from, true, to, true).values();
  }

  private static final class Day {
    /** By operation and kind. */
    final Map<List<String>, Spend.Line> lines = new HashMap<>();

    long micros;

    void add(String operation, Charge charge) {
      Spend.Line line = Spend.Line.of(operation, charge.kind(), 1, charge.micros());
      lines.merge(List.of(operation, charge.kind()), line, Spend.Line::plus);
      micros += charge.micros();
    }
  }
}
