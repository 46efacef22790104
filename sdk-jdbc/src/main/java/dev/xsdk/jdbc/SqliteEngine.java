package dev.xsdk.jdbc;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/**
 * One file in write-ahead mode, with a connection that writes and one that need not wait for it.
 */
record SqliteEngine(Session writer, Session reader, String tablePrefix) implements SqlEngine {
  private static final int SQLITE_BUSY = 5;

  /** What a connection does in one turn. It is run again if another process has the file locked. */
  private interface Work {
    void run(Connection connection) throws SQLException;
  }

  static SqliteEngine open(Path path, String tablePrefix, Duration maxWait)
      throws IOException, SQLException {
    Path file = SqliteFiles.createIfAbsent(path);
    Session writer = new Session(file, maxWait);
    try {
      // A file that is no database fails here, before anything about it has changed.
      writer.run(connection -> execute(connection, "SELECT COUNT(*) FROM sqlite_master"));
      SqliteFiles.restrict(file);
      writer.run(connection -> execute(connection, "PRAGMA journal_mode = WAL"));
      writer.run(connection -> execute(connection, "SELECT COUNT(*) FROM sqlite_master"));
      // On POSIX a new log takes the file's permissions, but on Windows it takes the folder's.
      SqliteFiles.restrict(file);
      // Tokens that were deleted must not stay in free pages.
      writer.run(connection -> execute(connection, "PRAGMA secure_delete = ON"));
      return new SqliteEngine(writer, new Session(file, maxWait), tablePrefix);
    } catch (IOException | SQLException e) {
      writer.connection.close();
      throw e;
    }
  }

  /** A transaction's own locks are not needed, since SQLite has one for the whole file. */
  @Override
  public void run(Transaction transaction) throws SQLException {
    if (transaction.mode == Transaction.Mode.READ) {
      reader.run(connection -> runStatements(connection, transaction));
      return;
    }
    boolean synced = transaction.mode == Transaction.Mode.WRITE;
    writer.run(
        connection -> {
          execute(connection, "PRAGMA synchronous = " + (synced ? "FULL" : "NORMAL"));
          execute(connection, "BEGIN IMMEDIATE");
          try {
            runStatements(connection, transaction);
            execute(connection, "COMMIT");
          } catch (Throwable failure) {
            try {
              execute(connection, "ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
              failure.addSuppressed(alreadyRolledBack);
            }
            throw failure;
          }
        });
  }

  private void runStatements(Connection connection, Transaction transaction) throws SQLException {
    for (Transaction.Statement statement : transaction.statements) {
      List<@Nullable Object> values = new ArrayList<>();
      String sql =
          statement
              .render(values, earlier -> Long.toString(earlier.changed()))
              .replace("$", tablePrefix)
              .replace("{now}", "CAST(unixepoch('subsec') * 1000 AS INTEGER)")
              .replace("{each ?}", "json_each(?)")
              .replace("GREATEST(", "MAX(")
              .replace("LEAST(", "MIN(");
      try (PreparedStatement prepared = connection.prepareStatement(sql)) {
        Transaction.bind(prepared, values);
        prepared.execute();
        statement.readResult(prepared);
      }
    }
  }

  @Override
  public String findTable() {
    return "SELECT 'main', 'main', 1 FROM sqlite_master WHERE type = 'table' AND name = ?1";
  }

  @Override
  public String deleteSome(String table, String condition, int limit) {
    return "DELETE FROM %1$s WHERE rowid IN (SELECT rowid FROM %1$s WHERE %2$s LIMIT %3$s)"
        .formatted(table, condition, limit);
  }

  @Override
  public void close() throws SQLException {
    try {
      reader.connection.close();
    } finally {
      writer.connection.close();
    }
  }

  private static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** A connection that this process's threads use in turn. */
  static final class Session {
    private final Connection connection;
    private final ReentrantLock turn = new ReentrantLock(true);
    private final Duration maxWait;

    Session(Path file, Duration maxWait) throws SQLException {
      Properties settings = new Properties();
      settings.setProperty("busy_timeout", "0");
      settings.setProperty("jdbc.get_generated_keys", "false");
      // A URI, because the driver takes a ? in a plain path for the start of its options.
      this.connection = JDBC.createConnection(JDBC.PREFIX + file.toUri(), settings);
      this.maxWait = maxWait;
    }

    void run(Work work) throws SQLException {
      long deadline = System.nanoTime() + maxWait.toNanos();
      try {
        if (!turn.tryLock(maxWait.toNanos(), TimeUnit.NANOSECONDS)) {
          throw locked();
        }
        try {
          retryWhileBusy(work, deadline);
        } finally {
          turn.unlock();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw locked();
      }
    }

    /**
     * SQLite's own wait cannot be interrupted, and sleeps so long that a busy writer starves it.
     */
    private void retryWhileBusy(Work work, long deadline)
        throws SQLException, InterruptedException {
      while (true) {
        try {
          work.run(connection);
          return;
        } catch (SQLException e) {
          if ((e.getErrorCode() & 0xff) != SQLITE_BUSY) {
            throw e;
          }
          if (System.nanoTime() - deadline >= 0) {
            throw locked();
          }
          Thread.sleep(1);
        }
      }
    }

    private SQLException locked() {
      return new SQLException(
          "other transactions kept the file locked for " + maxWait.toMillis() + " ms.");
    }
  }
}
