package dev.xsdk.jdbc;

import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.jdbc.Transaction.Statement;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.sql.SQLNonTransientException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one way to the tables: transactions whose waits are bounded, and whose errors are safe. */
final class Database {
  static final System.Logger LOG = System.getLogger("dev.xsdk.jdbc");

  /** Opening also loads the driver, which can take seconds on a busy machine. */
  private static final Duration SHORTEST_OPENING_WAIT = Duration.ofSeconds(15);

  interface Action<T> {
    T run() throws IOException, SQLException;
  }

  private final StoreExecutor executor;
  private final SqlEngine engine;
  private final boolean keepsAccounts;
  private final ExpiredRows expiredRows = new ExpiredRows(this);

  private Database(StoreExecutor executor, SqlEngine engine, boolean keepsAccounts) {
    this.executor = executor;
    this.engine = engine;
    this.keepsAccounts = keepsAccounts;
  }

  /** Connects, and makes sure of the tables. */
  static Database open(
      StoreExecutor executor, Action<SqlEngine> connect, String tablePrefix, boolean createTables) {
    Duration limit = Collections.max(List.of(executor.timeout(), SHORTEST_OPENING_WAIT));
    Action<Database> opening =
        () -> {
          SqlEngine engine = connect.run();
          try {
            return new Database(executor, engine, Schema.ensure(engine, tablePrefix, createTables));
          } catch (SQLException | RuntimeException e) {
            engine.close();
            throw e;
          }
        };
    String purpose = "open the stores";
    Database database =
        executor.call(purpose, false, limit, translated(executor, purpose, opening));
    database.expiredRows.clearIfDue();
    return database;
  }

  SqlEngine engine() {
    return engine;
  }

  /** False if the tables are those of release 1.1.0, and could not be upgraded. */
  boolean keepsAccounts() {
    return keepsAccounts;
  }

  StoreExecutor executor() {
    return executor;
  }

  ExpiredRows expiredRows() {
    return expiredRows;
  }

  /**
   * Runs a transaction that writes, after which its statements have their results.
   *
   * @param purpose completes "PostgreSQL could not ..."
   */
  void run(String purpose, Transaction transaction) {
    expiredRows.clearIfDue();
    Action<Transaction> action =
        () -> {
          engine.run(transaction);
          return transaction;
        };
    executor.call(purpose, transaction.urgent, translated(executor, purpose, action));
  }

  /** Runs one query, which waits for no writer. */
  Statement query(String purpose, String sql, Object... arguments) {
    return executor.call(
        purpose, false, translated(executor, purpose, () -> engine.query(sql, arguments)));
  }

  /** Runs one statement under a lock, and gives how many rows it changed. */
  long update(String purpose, String lock, String sql, @Nullable Object... arguments) {
    Transaction transaction = Transaction.under(lock);
    Statement update = transaction.add(sql, arguments);
    run(purpose, transaction);
    return update.changed();
  }

  void close() {
    expiredRows.stop();
    executor.close();
    try {
      engine.close();
    } catch (SQLException e) {
      throw executor.failure("close", describe(e));
    }
  }

  private static <T> Supplier<T> translated(
      StoreExecutor executor, String purpose, Action<T> action) {
    return () -> {
      try {
        return action.run();
      } catch (SQLNonTransientException e) {
        throw executor.permanentFailure(purpose, describe(e));
      } catch (IOException | SQLException | RuntimeException e) {
        throw executor.failure(purpose, describe(e));
      }
    };
  }

  /**
   * The first line of the failure and of its root cause. The exception itself is left behind, since
   * PostgreSQL's later lines quote whole rows, and a driver may quote its URL.
   */
  static String describe(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < 10 && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    String top = firstLine(failure);
    String bottom = firstLine(root);
    return (top.contains(bottom) ? top : top + " (" + bottom + ")")
        .replaceAll("(?i)(jdbc:[a-z]+:)\\S+", "$1...");
  }

  private static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    // These say only which file, and their class says what went wrong.
    boolean unclear = message == null || failure instanceof FileSystemException;
    return String.valueOf(unclear ? failure : message).lines().findFirst().orElse("");
  }
}
