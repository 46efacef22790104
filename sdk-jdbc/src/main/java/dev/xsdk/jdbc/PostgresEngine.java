package dev.xsdk.jdbc;

import dev.xsdk.jdbc.Transaction.Statement;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.SQLNonTransientException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.sql.DataSource;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Borrows a connection for each transaction, and sends all of it, from BEGIN to COMMIT, in one
 * round trip. Settings and locks end with the transaction, so the connection goes back as it came.
 */
record PostgresEngine(DataSource source, String tablePrefix, int maxWaitMillis)
    implements SqlEngine {
  private static final String NOW =
      "CAST(EXTRACT(EPOCH FROM statement_timestamp()) * 1000 AS BIGINT)";

  /** By reflection, since the driver is the app's to supply. */
  private static final @Nullable Method SET_PREPARE_THRESHOLD = findSetPrepareThreshold();

  /** Refuses another database, whose syntax errors would not say what is wrong. */
  SqlEngine checked() throws SQLException {
    try (Connection connection = source.getConnection()) {
      String product = connection.getMetaData().getDatabaseProductName();
      if (!product.equals("PostgreSQL")) {
        throw new SQLNonTransientException(
            "the DataSource is for "
                + product
                + ". Give it one for PostgreSQL, or use JdbcStores.sqlite(path).");
      }
      // A pool would otherwise roll back its own init SQL when it gets this connection back.
      if (!connection.getAutoCommit()) {
        connection.commit();
      }
    }
    return this;
  }

  @Override
  public void run(Transaction transaction) throws SQLException {
    List<@Nullable Object> values = new ArrayList<>();
    List<String> sql = begin(transaction, values);
    int resultsToSkip = sql.size();
    transaction.statements.forEach(statement -> sql.add(render(statement, values)));
    sql.add("COMMIT");
    String script =
        String.join(";\n", sql)
            .replace("$", tablePrefix)
            .replace("{now}", NOW)
            .replace("{each ?}", "json_array_elements_text(CAST(? AS json))");
    try (Connection connection = source.getConnection();
        Loan unused =
            new Loan(connection, connection.getAutoCommit(), connection.getNetworkTimeout())) {
      // Frees this thread if the server hangs. The server's own limit comes first, with a reason.
      connection.setNetworkTimeout(Runnable::run, maxWaitMillis + 1000);
      // This also commits a transaction that the pool's own test query or init SQL left open.
      connection.setAutoCommit(true);
      try (PreparedStatement prepared = connection.prepareStatement(script)) {
        leaveUnnamed(prepared);
        Transaction.bind(prepared, values);
        prepared.execute();
        for (int i = 0; i < resultsToSkip; i++) {
          prepared.getMoreResults();
        }
        for (Statement statement : transaction.statements) {
          statement.readResult(prepared);
          prepared.getMoreResults();
        }
      } catch (SQLException e) {
        rollBack(connection, e);
        throw e;
      }
    }
  }

  /**
   * A stricter isolation level would read from before the wait for the locks. The limit on idling
   * frees the locks of a process that is cut off, should the driver split a very long transaction.
   */
  private List<String> begin(Transaction transaction, List<@Nullable Object> values) {
    List<String> sql = new ArrayList<>();
    sql.add("BEGIN ISOLATION LEVEL READ COMMITTED");
    sql.add("SET LOCAL lock_timeout = " + maxWaitMillis);
    sql.add("SET LOCAL idle_in_transaction_session_timeout = " + maxWaitMillis);
    if (transaction.mode == Transaction.Mode.WRITE_UNSYNCED) {
      sql.add("SET LOCAL synchronous_commit = off");
    }
    // Taken in one order, the locks cannot deadlock.
    Map<Long, Transaction.Lock> locks = new TreeMap<>();
    transaction.locks.forEach(lock -> locks.put(keyOf(lock), lock));
    locks.forEach(
        (key, lock) -> {
          values.add(key);
          Statement onlyIf = lock.onlyIf();
          String where = onlyIf == null ? "" : " WHERE EXISTS (" + render(onlyIf, values) + ")";
          sql.add("SELECT pg_advisory_xact_lock(?)" + where);
        });
    return sql;
  }

  private long keyOf(Transaction.Lock lock) {
    return ByteString.encodeUtf8(tablePrefix + lock.name()).sha256().asByteBuffer().getLong();
  }

  /** A counted statement leaves its count in a setting, which lasts until the transaction ends. */
  private static String render(Statement statement, List<@Nullable Object> values) {
    Function<Statement, String> setting = counted -> "'x_sdk.changed_" + counted.index + "'";
    String sql =
        statement.render(
            values, earlier -> "CAST(current_setting(" + setting.apply(earlier) + ") AS BIGINT)");
    return statement.counted
        ? "WITH changed AS (%s RETURNING 1) SELECT set_config(%s, CAST(COUNT(*) AS TEXT), true) FROM changed"
            .formatted(sql, setting.apply(statement))
        : sql;
  }

  /** After a failure the server skips the COMMIT, and keeps the transaction open. */
  private static void rollBack(Connection connection, SQLException failure) {
    try (java.sql.Statement statement = connection.createStatement()) {
      statement.execute("ROLLBACK");
    } catch (SQLException connectionLost) {
      failure.addSuppressed(connectionLost);
    }
  }

  /**
   * The driver would name a statement on the server at its fifth use. A pooler such as PgBouncer
   * may send the next use to a server connection that lacks the name, or has another under it.
   */
  private static void leaveUnnamed(PreparedStatement statement) throws SQLException {
    Method setter = SET_PREPARE_THRESHOLD;
    if (setter != null && statement.isWrapperFor(setter.getDeclaringClass())) {
      try {
        setter.invoke(statement.unwrap(setter.getDeclaringClass()), 0);
      } catch (ReflectiveOperationException e) {
        throw new SQLException("the driver refused setPrepareThreshold(0)", e);
      }
    }
  }

  private static @Nullable Method findSetPrepareThreshold() {
    try {
      return Class.forName("org.postgresql.PGStatement")
          .getMethod("setPrepareThreshold", int.class);
    } catch (ReflectiveOperationException anotherDriver) {
      return null;
    }
  }

  /**
   * The information schema leaves out tables that this role has no right to. A schema is not chosen
   * if it is current only through the {@code "$user"} of the default search path. That word is a
   * pattern here, since {@code $} stands for the tables' prefix.
   */
  @Override
  public String findTable() {
    return """
    SELECT quote_ident(table_schema), quote_ident(current_schema()),
      CAST(has_schema_privilege(current_schema(), 'CREATE') AND NOT (current_schema() = current_user
        AND current_setting('search_path') LIKE '"_user"%') AS INTEGER)
    FROM information_schema.tables
    WHERE table_name = ?1 AND table_schema = ANY (current_schemas(false))
    ORDER BY array_position(current_schemas(false), CAST(table_schema AS name))""";
  }

  /** It passes over rows that are in use, so it cannot deadlock with one that renews them. */
  @Override
  public String deleteSome(String table, String condition, int limit) {
    return """
    DELETE FROM %1$s WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM %1$s WHERE %2$s LIMIT %3$s FOR UPDATE SKIP LOCKED))"""
        .formatted(table, condition, limit);
  }

  /** The data source stays its owner's to close. */
  @Override
  public void close() {}

  /** Restores the connection's settings. */
  private record Loan(Connection connection, boolean autoCommit, int networkTimeout)
      implements AutoCloseable {
    @Override
    public void close() throws SQLException {
      connection.setAutoCommit(autoCommit);
      connection.setNetworkTimeout(Runnable::run, networkTimeout);
    }
  }
}
