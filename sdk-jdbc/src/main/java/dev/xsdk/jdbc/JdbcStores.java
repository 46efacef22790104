package dev.xsdk.jdbc;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.BufferedSpendStore;
import dev.xsdk.core.internal.store.FallbackRateLimitStore;
import dev.xsdk.core.internal.store.SharedSeenEvents;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.webhook.SeenEvents;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;

/**
 * Every store of the SDK, in one SQLite file or in PostgreSQL. Processes that use the same tables
 * act as one app, and a job that starts again goes on where it stopped.
 *
 * <pre>{@code
 * try (JdbcStores stores = JdbcStores.sqlite(Path.of("bot.db"));
 *     XClient client =
 *         XClient.builder()
 *             .credentialsFromEnv()
 *             .stores(stores)
 *             .budget(Budget.perDay(new BigDecimal("5.00")))
 *             .build()) {
 *   client.tweets().search("java").execute();
 * }
 * }</pre>
 *
 * <p>Make one for each process, and close it after the clients that use it. It is thread-safe. Each
 * operation is a transaction of its own on one of up to eight daemon threads, so it never joins a
 * transaction of yours. An operation that fails, or has no answer in 5 seconds, throws {@link
 * StoreException}; it may have taken effect all the same.
 *
 * @since 1.1.0
 */
public final class JdbcStores implements Stores, AutoCloseable {
  private final Database database;
  private final TokenStore tokens;
  private final FallbackRateLimitStore rateLimits;
  private final BufferedSpendStore spend;
  private final SeenEvents seen;
  private final StreamLease lease;
  private final StateStore state;
  private final AtomicBoolean closed = new AtomicBoolean();

  private JdbcStores(Database database) {
    StoreExecutor executor = database.executor();
    this.database = database;
    this.tokens = new JdbcTokenStore(database);
    this.rateLimits = new FallbackRateLimitStore(new JdbcWindows(database), executor);
    this.spend = new BufferedSpendStore(new JdbcSpend(database), executor);
    this.seen =
        new SharedSeenEvents(new ExpiringTable(database, "seen_events", "an event's claim"));
    this.lease = new JdbcStreamLease(database);
    this.state = new ExpiringTable(database, "state", "a job's state");
  }

  /**
   * Opens the stores in an SQLite file, and makes the file, its folders and its tables if need be.
   * Only the file's owner can then read it or the files that SQLite keeps beside it. Processes on
   * one machine may share it, but it must not be on a network drive.
   *
   * @throws StoreException if the file cannot be opened, or is no SQLite database
   */
  public static JdbcStores sqlite(Path file) {
    return builder().sqlite(file);
  }

  /**
   * Opens the stores in a PostgreSQL database, and makes their tables if need be.
   *
   * @param dataSource should pool its connections, since each operation borrows one. It stays yours
   *     to close.
   * @throws StoreException if the database cannot be reached, or is not PostgreSQL
   */
  public static JdbcStores postgres(DataSource dataSource) {
    return builder().postgres(dataSource);
  }

  /** For another table prefix or timeout, or for tables that your own migrations make. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Users' OAuth 2 tokens, which never expire and are not encrypted. A lock expires after 60
   * seconds. While the database is down, no token is loaded or renewed.
   */
  @Override
  public TokenStore tokenStore() {
    return tokens;
  }

  /**
   * Rate-limit windows. While the database is down, this process goes by the responses that it has
   * had itself, and no call fails for it.
   */
  @Override
  public RateLimitStore rateLimitStore() {
    return rateLimits;
  }

  /**
   * Spend, which is kept for good. While the database is down, a call under a budget is refused.
   * Charges that it could not take wait in this process, and are added when it next answers.
   */
  @Override
  public SpendStore spendStore() {
    return spend;
  }

  /** Events that have been handled. While the database is down, a receiver answers 503. */
  @Override
  public SeenEvents seenEvents() {
    return seen;
  }

  /**
   * Leases on streams, whose positions are kept for 30 days. While the database is down, the holder
   * disconnects and nobody takes over.
   */
  @Override
  public StreamLease streamLease() {
    return lease;
  }

  /** Pollers' positions and the posts that were sent. Its keys expire by the database's clock. */
  @Override
  public StateStore stateStore() {
    return state;
  }

  /**
   * Deletes the rows that have expired, and gives their number. The stores do this by themselves
   * when they are opened, and every 5 minutes while they are written to.
   */
  public long clearExpired() {
    return database.expiredRows().clear();
  }

  /**
   * Tries once more to record any spend that an outage held back, waits for the operations under
   * way, and closes the SQLite file. Closing again does nothing.
   */
  @Override
  public void close() {
    if (closed.getAndSet(true)) {
      return;
    }
    spend.flush();
    rateLimits.flush();
    database.close();
  }

  @Override
  public String toString() {
    return "JdbcStores[" + database.executor().server() + "]";
  }

  /** Settings for a {@link JdbcStores}. A builder is not thread-safe. */
  public static final class Builder {
    private String tablePrefix = "x_sdk_";
    private boolean createTables = true;
    private Duration timeout = StoreExecutor.DEFAULT_TIMEOUT;

    private Builder() {}

    /**
     * Starts each table's name; {@code x_sdk_} by default. Apps with different prefixes share
     * nothing.
     *
     * @throws IllegalArgumentException unless it is 1 to 32 of {@code a-z}, {@code 0-9} and {@code
     *     _}, and starts with a letter
     */
    public Builder tablePrefix(String prefix) {
      // The prefix is not repeated: a URL with its password is an easy thing to pass by mistake.
      if (!prefix.matches("[a-z][a-z0-9_]{0,31}")) {
        throw new IllegalArgumentException(
            "tablePrefix must be 1 to 32 of a-z, 0-9 and _, and start with a letter, such as \"myapp_\"");
      }
      this.tablePrefix = prefix;
      return this;
    }

    /**
     * Whether to make tables that are missing, which is the default. Otherwise opening fails until
     * you have run {@link #schemaSql()}.
     */
    public Builder createTables(boolean create) {
      this.createTables = create;
      return this;
    }

    /**
     * Limits the wait for each operation, with its waits for a connection and for locks. Time in
     * the stores' own queue does not count while the database answers others. The default is 5
     * seconds. Opening may take 15 seconds, or this long if that is more.
     *
     * @throws IllegalArgumentException unless it is from 10 ms to a day
     */
    public Builder timeout(Duration timeout) {
      this.timeout = StoreExecutor.checkTimeout(timeout);
      return this;
    }

    /**
     * The SQL that makes the tables and records their version, for your own migrations. It is the
     * same for SQLite and PostgreSQL. This needs no database.
     */
    public String schemaSql() {
      return Schema.script(tablePrefix);
    }

    /**
     * The SQL that adds spend for each account to the tables of release 1.1.0, for your own
     * migrations. Instances of 1.1.0 go on working beside it. {@link #schemaSql()} includes it.
     *
     * @since 1.2.0
     */
    public String upgradeSql() {
      return Schema.upgradeScript(tablePrefix);
    }

    /** As {@link JdbcStores#sqlite}, with these settings. */
    public JdbcStores sqlite(Path file) {
      Objects.requireNonNull(file, "file");
      return open("SQLite in " + file, () -> SqliteEngine.open(file, tablePrefix, lockWait()));
    }

    /** As {@link JdbcStores#postgres}, with these settings. */
    public JdbcStores postgres(DataSource dataSource) {
      Objects.requireNonNull(dataSource, "dataSource");
      return open(
          "PostgreSQL",
          new PostgresEngine(dataSource, tablePrefix, (int) lockWait().toMillis())::checked);
    }

    /** It ends before the caller's wait does, so that the message can name the lock. */
    private Duration lockWait() {
      return timeout.multipliedBy(9).dividedBy(10);
    }

    private JdbcStores open(String server, Database.Action<SqlEngine> connect) {
      StoreExecutor executor = new StoreExecutor(server, Database.LOG, timeout);
      return new JdbcStores(Database.open(executor, connect, tablePrefix, createTables));
    }
  }
}
