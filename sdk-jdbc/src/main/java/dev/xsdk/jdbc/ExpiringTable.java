package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredText.name;
import static dev.xsdk.core.internal.store.StoredText.value;

import dev.xsdk.core.internal.store.ExpiringValues;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.internal.store.StoredTimes;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table of named values that expire by the database's clock, so the instances' need not agree. A
 * null term never ends.
 *
 * @param what completes "PostgreSQL could not save ..."
 */
record ExpiringTable(Database database, String table, String what)
    implements ExpiringValues, StateStore {
  private static final String LIVE = " AND (expires_at IS NULL OR expires_at > {now})";
  private static final String SELECT = "SELECT value FROM $%s WHERE name = ?1" + LIVE;
  private static final String UPSERT =
      """
      INSERT INTO $%s AS stored (name, value, expires_at) SELECT ?1, ?2, {now} + ?3 WHERE %s
      ON CONFLICT (name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at""";
  private static final String TAKE = UPSERT + " WHERE stored.expires_at <= {now}";
  private static final String REPLACE =
      "UPDATE $%s SET value = ?2, expires_at = {now} + ?3 WHERE name = ?1 AND value = ?4" + LIVE;

  @Override
  public Optional<String> get(String name) {
    return database
        .query("read " + what, SELECT.formatted(table), name(Objects.requireNonNull(name, "key")))
        .text()
        .map(StoredText::unescape);
  }

  @Override
  public boolean compareAndSet(
      String name, @Nullable String expected, String value, @Nullable Duration term) {
    Objects.requireNonNull(value, "value");
    if (term != null && term.compareTo(Duration.ZERO) <= 0) {
      return expected == null ? get(name).isEmpty() : remove(name, expected);
    }
    Transaction transaction = transaction(name, /* urgent= */ expected != null && term != null);
    Statement stored =
        expected == null
            ? transaction.add(TAKE.formatted(table, "TRUE"), name(name), value(value), millis(term))
            : replace(transaction, name, expected, value, term);
    database.run("save " + what, transaction);
    return stored.changed() > 0;
  }

  @Override
  public String take(String name, String value, String predecessor, Duration term) {
    Transaction transaction = transaction(name, /* urgent= */ true);
    String sql = TAKE.formatted(table, "TRUE") + " OR stored.value IN (?2, ?4)";
    Statement taken =
        transaction.add(sql, name(name), value(value), millis(term), value(predecessor));
    Statement stored = transaction.add(SELECT.formatted(table), name(name));
    database.run("take " + what, transaction);
    return taken.changed() > 0 ? value : StoredText.unescape(stored.text().orElse(""));
  }

  @Override
  public void put(String name, String value, Duration term) {
    String sql = UPSERT.formatted(table, "TRUE");
    database.update("save " + what, lock(name), sql, name(name), value(value), millis(term));
  }

  /** As part of a transaction, stores a value unless {@code condition} changed no row. */
  void putIf(
      Transaction transaction, Statement condition, String name, String value, Duration term) {
    transaction.add(
        UPSERT.formatted(table, "?4 > 0"), name(name), value(value), millis(term), condition);
  }

  /** As part of a transaction, stores a value if the name has the expected one. */
  Statement replace(
      Transaction transaction,
      String name,
      String expected,
      String value,
      @Nullable Duration term) {
    return transaction.add(
        REPLACE.formatted(table), name(name), value(value), millis(term), value(expected));
  }

  @Override
  public boolean remove(String name, String expected) {
    Objects.requireNonNull(expected, "expected");
    String sql = "DELETE FROM $" + table + " WHERE name = ?1 AND value = ?2" + LIVE;
    return database.update("remove " + what, lock(name), sql, name(name), value(expected)) > 0;
  }

  /** A transaction under the name's lock. */
  Transaction transaction(String name, boolean urgent) {
    Transaction transaction = Transaction.under(lock(name));
    transaction.urgent = urgent;
    return transaction;
  }

  private String lock(String name) {
    return table + ":" + name(name);
  }

  private static @Nullable Long millis(@Nullable Duration term) {
    return term == null ? null : StoredTimes.millis(term);
  }
}
