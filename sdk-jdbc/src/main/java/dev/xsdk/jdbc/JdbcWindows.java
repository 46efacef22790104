package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.internal.store.SharedWindows;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A row for each window that X has reported, and one for each request under way in a window. In
 * each statement, {@code ?1} names the windows and {@code ?2} is the caller's time.
 */
record JdbcWindows(Database database) implements SharedWindows {
  private static final String KNOWN = "name IN (?1) AND expires_at > {now}";
  private static final String SPENT =
      "FROM $rate_windows WHERE " + KNOWN + " AND available <= 0 AND resets_at > ?2";
  private static final String PENDING =
      "(SELECT COUNT(*) FROM $rate_requests AS request WHERE request.name = %s"
          + " AND request.lapses_at > ?2 AND request.expires_at > {now})";

  /** Gives back the requests that X did not count, and those that have expired. */
  private static final String GIVE_BACK =
      "UPDATE $rate_windows AS known SET available = GREATEST(available, reported - %s) WHERE %s"
          .formatted(PENDING.formatted("known.name"), KNOWN + " AND available < reported");

  /**
   * A later reset replaces the window, the same one lowers its counts, and an earlier one is late.
   */
  private static final String LEARN =
      """
      INSERT INTO $rate_windows AS known (name, resets_at, reported, available, expires_at)
      VALUES (?1, ?3, ?4, ?4 - %1$s, {now} + ?5)
      ON CONFLICT (name) DO UPDATE SET resets_at = ?3, expires_at = excluded.expires_at,
        reported = CASE WHEN %2$s THEN ?4 ELSE LEAST(known.reported, ?4) END,
        available = CASE WHEN %2$s THEN excluded.available ELSE LEAST(known.available, ?4) END
      WHERE %2$s OR known.resets_at = ?3"""
          .formatted(PENDING.formatted("?1"), "known.resets_at < ?3 OR known.expires_at <= {now}");

  @Override
  public Optional<Instant> reserve(List<String> keys, String ticket, Instant now) {
    List<String> names = names(keys);
    long time = millis(now);
    Transaction transaction = locked(keys, Set.of());
    transaction.add(GIVE_BACK + " AND available <= 0", names, time);
    Statement taken =
        transaction.add(
            "INSERT INTO $rate_requests (name, ticket, lapses_at, expires_at)"
                + " SELECT value, ?4, ?2 + ?5, {now} + ?5 FROM {each ?3}"
                + (" WHERE NOT EXISTS (SELECT 1 " + SPENT + ")"),
            names,
            time,
            Transaction.each(names),
            ticket,
            millis(TICKET_LIFE));
    Statement reset = transaction.add("SELECT MAX(resets_at) " + SPENT, names, time);
    transaction.add(
        "UPDATE $rate_windows SET available = available - 1 WHERE ?2 > 0 AND " + KNOWN,
        names,
        taken);
    database.run("reserve a request", transaction);
    return taken.changed() > 0 || reset.number() == 0
        ? Optional.empty()
        : Optional.of(Instant.ofEpochMilli(reset.number()));
  }

  @Override
  public void settle(
      List<String> keys, String ticket, Map<String, RateLimit> reports, Instant now) {
    List<String> names = names(keys);
    long time = millis(now);
    Transaction transaction = locked(keys, reports.keySet());
    transaction.add("DELETE FROM $rate_requests WHERE name IN (?1) AND ticket = ?2", names, ticket);
    for (String key : keys) {
      RateLimit report = reports.get(key);
      if (report != null && millis(report.resetAt()) > time) {
        long reset = millis(report.resetAt());
        long life = reset - time + millis(RESET_MARGIN);
        transaction.add(LEARN, StoredText.name(key), time, reset, report.remaining(), life);
      }
    }
    transaction.add(GIVE_BACK, names, time);
    database.run("record a rate limit", transaction);
  }

  /** A window that all accounts share is locked only if X has reported it, and so has a count. */
  private static Transaction locked(List<String> keys, Set<String> reported) {
    Transaction transaction = new Transaction(Transaction.Mode.WRITE_UNSYNCED);
    for (String key : keys) {
      String name = StoredText.name(key);
      String lock = "rate_windows:" + name;
      if (key.startsWith(APP_WINDOW) && !reported.contains(key)) {
        transaction.lockIf(lock, "SELECT 1 FROM $rate_windows WHERE " + KNOWN, name);
      } else {
        transaction.lock(lock);
      }
    }
    return transaction;
  }

  private static List<String> names(List<String> keys) {
    return keys.stream().map(StoredText::name).distinct().toList();
  }
}
