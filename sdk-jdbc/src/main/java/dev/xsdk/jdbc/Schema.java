package dev.xsdk.jdbc;

import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.sql.SQLNonTransientException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables, in SQL that SQLite and PostgreSQL both accept, and their version. */
final class Schema {
  static final String NEEDS_UPGRADE =
      "its tables are those of release 1.1.0, which keep no spend for each account."
          + " Run the SQL that JdbcStores.Builder.upgradeSql() gives, and open the stores again.";

  private static final String RUN_SCRIPT =
      "Run the SQL that JdbcStores.Builder.schemaSql() gives, or allow createTables.";

  /** Release 1.1.0 refuses any other, so an addition that it can ignore does not raise this. */
  private static final long VERSION = 1;

  /** The tables that {@link ExpiringTable} reads and writes. */
  private static final List<String> NAMED_VALUES =
      List.of("token_locks", "seen_events", "stream_leases", "stream_positions", "state");

  /** Each has an indexed {@code expires_at}, by the database's clock. */
  static final List<String> EXPIRING =
      Stream.concat(
              NAMED_VALUES.stream(),
              Stream.of("rate_windows", "rate_requests", "spend_seen", "spend_holds"))
          .toList();

  private static final String OTHER_TABLES =
      """
      CREATE TABLE $schema_version (
        version BIGINT NOT NULL PRIMARY KEY
      );
      CREATE TABLE $tokens (
        name TEXT NOT NULL PRIMARY KEY,
        account TEXT NOT NULL,
        tokens TEXT NOT NULL
      );
      CREATE TABLE $rate_windows (
        name TEXT NOT NULL PRIMARY KEY,
        resets_at BIGINT NOT NULL,
        reported BIGINT NOT NULL,
        available BIGINT NOT NULL,
        expires_at BIGINT NOT NULL
      );
      CREATE TABLE $rate_requests (
        name TEXT NOT NULL,
        ticket TEXT NOT NULL,
        lapses_at BIGINT NOT NULL,
        expires_at BIGINT NOT NULL,
        PRIMARY KEY (name, ticket)
      );
      CREATE TABLE $spend (
        epoch_day BIGINT NOT NULL,
        operation TEXT NOT NULL,
        kind TEXT NOT NULL,
        charges BIGINT NOT NULL,
        micros BIGINT NOT NULL,
        PRIMARY KEY (epoch_day, operation, kind)
      );
      CREATE TABLE $spend_seen (
        epoch_day BIGINT NOT NULL,
        name TEXT NOT NULL,
        expires_at BIGINT NOT NULL,
        PRIMARY KEY (epoch_day, name)
      );
      CREATE TABLE $spend_holds (
        name TEXT NOT NULL PRIMARY KEY,
        micros BIGINT NOT NULL,
        lapses_at BIGINT NOT NULL,
        expires_at BIGINT NOT NULL
      );
      """;

  private static final String NAMED_VALUE_TABLE =
      """
      CREATE TABLE $TABLE (
        name TEXT NOT NULL PRIMARY KEY,
        value TEXT NOT NULL,
        expires_at BIGINT
      );
      """;

  /** What release 1.2.0 added. The second key serves a report on all accounts. */
  private static final String ACCOUNTS =
      """
      ALTER TABLE $spend_holds ADD COLUMN account TEXT;
      CREATE TABLE $account_spend (
        account TEXT NOT NULL,
        epoch_day BIGINT NOT NULL,
        operation TEXT NOT NULL,
        kind TEXT NOT NULL,
        charges BIGINT NOT NULL,
        micros BIGINT NOT NULL,
        PRIMARY KEY (account, epoch_day, operation, kind),
        UNIQUE (epoch_day, account, operation, kind)
      );
      """;

  /** The row of {@link SqlEngine#findTable}. */
  private record Location(String schema, String currentSchema, boolean currentIsChosen) {}

  private Schema() {}

  /** The statements that make this version from nothing, each ended by a semicolon. */
  static String script(String tablePrefix) {
    String script =
        OTHER_TABLES
            + forEach(NAMED_VALUES, NAMED_VALUE_TABLE)
            + forEach(EXPIRING, "CREATE INDEX $TABLE_expiry ON $TABLE (expires_at);\n")
            + ACCOUNTS
            + ("INSERT INTO $schema_version (version) VALUES (" + VERSION + ");\n");
    return script.replace("$", tablePrefix);
  }

  /** The statements that bring the tables of release 1.1.0 up to date. */
  static String upgradeScript(String tablePrefix) {
    return ACCOUNTS.replace("$", tablePrefix);
  }

  /**
   * Makes the tables that are missing. Where none is, it only reads, so it needs neither a lock nor
   * the right to create.
   *
   * @return whether they keep spend for each account
   */
  static boolean ensure(SqlEngine engine, String tablePrefix, boolean create) throws SQLException {
    String versions = tablePrefix + "schema_version";
    Location found = find(engine, versions);
    if (found == null) {
      if (!create) {
        throw new SQLNonTransientException("there is no table " + versions + ". " + RUN_SCRIPT);
      }
      found = make(engine, script(tablePrefix), versions, anywhere -> true);
    }
    if (!found.schema().equals(found.currentSchema())) {
      checkOtherSchema(found, create);
    }
    long version = engine.query("SELECT MAX(version) FROM $schema_version").number();
    if (version != VERSION) {
      throw new SQLNonTransientException(
          "its tables have version %s, not %s. %s"
              .formatted(version, VERSION, version == 0 ? RUN_SCRIPT : "Upgrade x-sdk-jdbc."));
    }
    return upgrade(engine, tablePrefix, found, create);
  }

  /**
   * Tables further along PostgreSQL's search path may be this app's or another's, and nothing in
   * them says which. A wrong guess would lose this app's data or use the other's tokens. So they
   * are refused if the app seems to want tables of its own: it has chosen its current schema, and
   * can make them there. Any other app goes on using them, as it did on release 1.1.0.
   */
  private static void checkOtherSchema(Location found, boolean create) throws SQLException {
    String where =
        "the tables are in the schema %s, but the connection's current schema is %s."
            .formatted(found.schema(), found.currentSchema());
    if (create && found.currentIsChosen()) {
      throw new SQLNonTransientException(
          where
              + " If they are this app's, set createTables(false) or put their schema first."
              + " If they are another app's, set another tablePrefix or run schemaSql().");
    }
    Database.LOG.log(Level.WARNING, "Check that the stores are not another app's: " + where);
  }

  /**
   * If the tables cannot be changed, as when the role does not own them or a backup has locked
   * them, the app goes on as it did on release 1.1.0.
   */
  private static boolean upgrade(
      SqlEngine engine, String tablePrefix, Location others, boolean create) throws SQLException {
    String table = tablePrefix + "account_spend";
    if (others.equals(find(engine, table))) {
      return true;
    }
    String why = "";
    try {
      if (create) {
        String script = ACCOUNTS.replace("CREATE TABLE ", "CREATE TABLE " + others.schema() + ".");
        make(engine, script, table, others::equals);
        return true;
      }
    } catch (SQLException e) {
      why = " The stores tried to: " + Database.describe(e);
    }
    Database.LOG.log(Level.WARNING, "The database needs an upgrade: " + NEEDS_UPGRADE + why);
    return false;
  }

  /**
   * Runs a script that makes a table, among others, and gives where that table is. Another process
   * may run it first.
   */
  private static Location make(
      SqlEngine engine, String script, String table, Predicate<Location> isRightPlace)
      throws SQLException {
    Transaction transaction = Transaction.under("schema");
    for (String statement : script.strip().split(";", 0)) {
      transaction.add(statement.strip());
    }
    try {
      engine.run(transaction);
    } catch (SQLException e) {
      return Optional.ofNullable(find(engine, table)).filter(isRightPlace).orElseThrow(() -> e);
    }
    return Objects.requireNonNull(find(engine, table));
  }

  private static @Nullable Location find(SqlEngine engine, String table) throws SQLException {
    return engine.query(engine.findTable(), table).rows().stream()
        .map(row -> new Location(row.get(0), row.get(1), row.get(2).equals("1")))
        .findFirst()
        .orElse(null);
  }

  private static String forEach(List<String> tables, String sql) {
    return tables.stream()
        .map(table -> sql.replace("$TABLE", "$" + table))
        .collect(Collectors.joining());
  }
}
