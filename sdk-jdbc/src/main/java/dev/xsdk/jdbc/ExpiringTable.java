package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredText.name;
import static dev.xsdk.core.internal.store.StoredText.value;

import dev.xsdk.core.internal.store.ExpiringValues;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.internal.store.StoredTimes;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A table of named values that expire by the database's clock, so the instances' need not agree. A
 * null term never ends.
 *
 * @param what completes "PostgreSQL could not save ..."
 */
record ExpiringTable(Database database, String table, String what) implements ExpiringValues {
  private static final String LIVE = " AND (expires_at IS NULL OR expires_at > {now})";
  private static final String SELECT = "SELECT value FROM $%s WHERE name = ?1" + LIVE;
  private static final String UPSERT =
      """
      INSERT INTO $%s AS stored (name, value, expires_at) SELECT ?1, ?2, {now} + ?3 WHERE %s
      ON CONFLICT (name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at""";
  private static final String TAKE = UPSERT + " WHERE stored.expires_at <= {now}";
  private static final String REPLACE =
      "UPDATE $%s SET value = ?2, expires_at = {now} + ?3 WHERE name = ?1 AND value = ?4" + LIVE;

  Optional<String> get(String name) {
    return database
        .query("read " + what, SELECT.formatted(table), name(name))
        .text()
        .map(StoredText::unescape);
  }

  /** Stores a value, if the name has none. */
  boolean create(String name, String value, @Nullable Duration term) {
    String sql = TAKE.formatted(table, "TRUE");
    return database.update("save " + what, lock(name), sql, name(name), value(value), millis(term))
        > 0;
  }

  @Override
  public String take(String name, String value, String predecessor, Duration term) {
    Transaction transaction = Transaction.under(lock(name));
    transaction.urgent = true;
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

  /**
   * Stores a value, if the name has the expected one.
   *
   * @param more may add to the transaction, and is given the statement that stores the value
   */
  boolean replace(
      String name,
      String expected,
      String value,
      @Nullable Duration term,
      BiConsumer<Transaction, Statement> more) {
    Transaction transaction = Transaction.under(lock(name));
    transaction.urgent = term != null;
    Statement replaced =
        transaction.add(
            REPLACE.formatted(table), name(name), value(value), millis(term), value(expected));
    more.accept(transaction, replaced);
    database.run("save " + what, transaction);
    return replaced.changed() > 0;
  }

  @Override
  public boolean remove(String name, String expected) {
    String sql = "DELETE FROM $" + table + " WHERE name = ?1 AND value = ?2" + LIVE;
    return database.update("remove " + what, lock(name), sql, name(name), value(expected)) > 0;
  }

  private String lock(String name) {
    return table + ":" + name(name);
  }

  private static @Nullable Long millis(@Nullable Duration term) {
    return term == null ? null : StoredTimes.millis(term);
  }
}
