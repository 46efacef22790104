package dev.xsdk.jdbc;

import static java.util.stream.Collectors.joining;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.jdbc.Transaction.Statement;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Deletes rows that have expired. Queries pass over them anyway, so this only frees their room. */
final class ExpiredRows {
  private static final Duration INTERVAL = Duration.ofMinutes(5);
  private static final String EXPIRED = "expires_at <= {now}";
  private static final String PURPOSE = "clear what has expired";

  /** Small enough that no other operation waits long for SQLite's one lock. */
  private static final int ROWS_AT_ONCE = 2_000;

  private final Database database;
  private final AtomicLong due = new AtomicLong(System.nanoTime());
  private volatile @Nullable Thread cleaner;
  private volatile boolean stopping;

  ExpiredRows(Database database) {
    this.database = database;
  }

  /** Starts to clear in the background, the first time and then at most once an interval. */
  void clearIfDue() {
    long now = System.nanoTime();
    long was = due.get();
    if (now - was >= 0 && !stopping && due.compareAndSet(was, now + INTERVAL.toNanos())) {
      cleaner = StoreExecutor.startThread(this::clearOrWarn);
    }
  }

  /** Gives the number of rows deleted. */
  long clear() {
    long total = 0;
    for (String table : tablesWithAny()) {
      long deleted;
      do {
        Transaction transaction = new Transaction(Transaction.Mode.WRITE_UNSYNCED);
        Statement delete =
            transaction.add(database.engine().deleteSome("$" + table, EXPIRED, ROWS_AT_ONCE));
        database.run(PURPOSE, transaction);
        deleted = delete.changed();
        total += deleted;
      } while (deleted == ROWS_AT_ONCE && !stopping);
    }
    return total;
  }

  /** Waits for one more deletion from each table, so that a brief job clears some rows too. */
  void stop() {
    stopping = true;
    Thread thread = cleaner;
    try {
      if (thread != null) {
        thread.join(database.executor().timeout().toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void clearOrWarn() {
    try {
      clear();
    } catch (StoreException e) {
      Database.LOG.log(stopping ? Level.DEBUG : Level.WARNING, String.valueOf(e.getMessage()));
    }
  }

  private List<String> tablesWithAny() {
    String ifAny = "SELECT '%1$s' WHERE EXISTS (SELECT 1 FROM $%1$s WHERE " + EXPIRED + ")";
    String sql = Schema.EXPIRING.stream().map(ifAny::formatted).collect(joining(" UNION ALL "));
    return database.query(PURPOSE, sql).rows().stream().map(row -> row.get(0)).toList();
  }
}
