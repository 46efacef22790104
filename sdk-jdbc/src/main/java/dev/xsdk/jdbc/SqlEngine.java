package dev.xsdk.jdbc;

import java.sql.SQLException;

/** What differs between SQLite and PostgreSQL: connections, locks and a few pieces of SQL. */
interface SqlEngine extends AutoCloseable {
  /** Runs all of a transaction or none of it, and gives each statement its result. */
  void run(Transaction transaction) throws SQLException;

  /** Runs one query, which waits for no writer. */
  default Transaction.Statement query(String sql, Object... arguments) throws SQLException {
    Transaction transaction = new Transaction(Transaction.Mode.READ);
    Transaction.Statement query = transaction.add(sql, arguments);
    run(transaction);
    return query;
  }

  /**
   * A query for the table that the name {@code ?1} stands for. Its row has the table's schema and
   * the current one, each as SQL spells it. Then comes 1 if the app has chosen the current schema,
   * and may make tables there.
   */
  String findTable();

  /** A statement that deletes up to {@code limit} of the rows that meet a condition. */
  String deleteSome(String table, String condition, int limit);

  @Override
  void close() throws SQLException;
}
