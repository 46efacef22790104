package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredText.name;
import static dev.xsdk.core.internal.store.StoredText.value;

import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.internal.store.StoredTimes;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table of named values that expire by the database's clock, so the instances' need not agree. A
 * null life is for ever.
 */
record ExpiringTable(Database database, String table) {
  private static final String LIVE = " AND (expires_at IS NULL OR expires_at > {now})";

  /** The lock under which a name's row is changed. */
  String lock(String name) {
    return table + ":" + name(name);
  }

  Optional<String> get(String purpose, String name) {
    return database.query(purpose, select(), name(name)).text().map(StoredText::unescape);
  }

  /** A query for the stored value of the stored name {@code ?1}. */
  String select() {
    return "SELECT value FROM $" + table + " WHERE name = ?1" + LIVE;
  }

  /** Stores a value, if the name has none or has one of {@code replaceable}. */
  boolean take(
      String purpose,
      String name,
      List<String> replaceable,
      String value,
      @Nullable Duration life) {
    Transaction transaction = Transaction.under(lock(name));
    Statement taken = take(transaction, name, replaceable, value, life);
    database.run(purpose, transaction);
    return taken.changed() > 0;
  }

  Statement take(
      Transaction transaction,
      String name,
      List<String> replaceable,
      String value,
      @Nullable Duration life) {
    return transaction.add(
        upsert("TRUE")
            + " WHERE stored.expires_at <= {now}"
            + (replaceable.isEmpty() ? "" : " OR stored.value IN (?4)"),
        name(name),
        value(value),
        millis(life),
        replaceable.stream().map(StoredText::value).toList());
  }

  /** Stores a value over any other, but not if {@code condition} changed no row. */
  void put(
      Transaction transaction,
      String name,
      String value,
      Duration life,
      @Nullable Statement condition) {
    String sql = upsert(condition == null ? "TRUE" : "?4 > 0");
    transaction.add(sql, name(name), value(value), millis(life), condition);
  }

  /** Stores a value, if the name has the expected one. */
  Statement replace(
      Transaction transaction,
      String name,
      String expected,
      String value,
      @Nullable Duration life) {
    return transaction.add(
        "UPDATE $"
            + table
            + " SET value = ?2, expires_at = {now} + ?3 WHERE name = ?1 AND value = ?4"
            + LIVE,
        name(name),
        value(value),
        millis(life),
        value(expected));
  }

  /** Deletes a name, if it has the expected value. */
  boolean remove(String purpose, String name, String expected) {
    String sql = "DELETE FROM $" + table + " WHERE name = ?1 AND value = ?2" + LIVE;
    return database.update(purpose, lock(name), sql, name(name), value(expected)) > 0;
  }

  private String upsert(String condition) {
    return """
    INSERT INTO $%s AS stored (name, value, expires_at) SELECT ?1, ?2, {now} + ?3 WHERE %s
    ON CONFLICT (name) DO UPDATE SET value = excluded.value, expires_at = excluded.expires_at"""
        .formatted(table, condition);
  }

  private static @Nullable Long millis(@Nullable Duration life) {
    return life == null ? null : StoredTimes.millis(life);
  }
}
