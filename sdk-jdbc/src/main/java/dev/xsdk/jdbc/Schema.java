package dev.xsdk.jdbc;

import java.lang.System.Logger.Level;
import java.sql.SQLException;
import java.sql.SQLNonTransientException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The tables, in SQL that SQLite and PostgreSQL both accept, and their version. */
final class Schema {
  static final String NEEDS_UPGRADE =
      "its tables are those of release 1.1.0, which keep no spend for each account."
          + " Run the SQL that JdbcStores.Builder.upgradeSql() gives, and open the stores again.";

  private static final String RUN_SCRIPT =
      "Run the SQL that JdbcStores.Builder.schemaSql() gives, or allow createTables.";

  /** Release 1.1.0 refuses any other, so an addition that it can ignore does not raise this. */
  private static final long VERSION = 1;

  private static final String INSUFFICIENT_PRIVILEGE = "42501";

  /** The tables that {@link ExpiringTable} reads and writes. */
  private static final List<String> NAMED_VALUES =
      List.of("token_locks", "seen_events", "stream_leases", "stream_positions", "state");

  /** Each has an indexed {@code expires_at}, by the database's clock. */
  static final List<String> EXPIRING = expiringTables();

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
    List<String> found = find(engine, versions);
    if (found.isEmpty() && !create) {
      throw new SQLNonTransientException("there is no table " + versions + ". " + RUN_SCRIPT);
    }
    // Tables further along PostgreSQL's search path may be another app's.
    boolean elsewhere = !found.isEmpty() && !found.get(0).equals(found.get(1));
    boolean makeOwn = found.isEmpty() || (elsewhere && create && found.get(2).equals("1"));
    if (elsewhere) {
      Database.LOG.log(
          Level.WARNING,
          "The stores' tables are in the schema %s, and the connection's current schema is %s. %s"
              .formatted(
                  found.get(0),
                  found.get(1),
                  makeOwn
                      ? "New ones are made there. If the old ones are this app's, drop the new ones and put their schema first."
                      : "They are used, so make sure that they are not another app's."));
    }
    if (makeOwn) {
      make(engine, script(tablePrefix), versions);
    }
    long version = engine.query("SELECT MAX(version) FROM $schema_version").number();
    if (version != VERSION) {
      throw new SQLNonTransientException(
          "its tables have version %s, not %s. %s"
              .formatted(version, VERSION, version == 0 ? RUN_SCRIPT : "Upgrade x-sdk-jdbc."));
    }
    return upgrade(engine, tablePrefix, create && (makeOwn || !elsewhere));
  }

  /** An app that may not change its tables goes on as before, with no spend for each account. */
  private static boolean upgrade(SqlEngine engine, String tablePrefix, boolean create)
      throws SQLException {
    String table = tablePrefix + "account_spend";
    List<String> found = find(engine, table);
    if (!found.isEmpty() && found.equals(find(engine, tablePrefix + "schema_version"))) {
      return true;
    }
    try {
      if (create) {
        make(engine, upgradeScript(tablePrefix), table);
        return true;
      }
    } catch (SQLException e) {
      if (!INSUFFICIENT_PRIVILEGE.equals(e.getSQLState())) {
        throw e;
      }
    }
    Database.LOG.log(Level.WARNING, "The database needs an upgrade: " + NEEDS_UPGRADE);
    return false;
  }

  /** Runs a script that makes a table, among others. Another process may run it first. */
  private static void make(SqlEngine engine, String script, String table) throws SQLException {
    Transaction transaction = Transaction.under("schema");
    for (String statement : script.strip().split(";", 0)) {
      transaction.add(statement.strip());
    }
    try {
      engine.run(transaction);
    } catch (SQLException e) {
      List<String> found = find(engine, table);
      if (found.isEmpty() || !found.get(0).equals(found.get(1))) {
        throw e;
      }
    }
  }

  /** The row of {@link SqlEngine#findTable}; empty if there is no such table. */
  private static List<String> find(SqlEngine engine, String table) throws SQLException {
    return engine.query(engine.findTable(), table).rows().stream().findFirst().orElse(List.of());
  }

  private static String forEach(List<String> tables, String sql) {
    return tables.stream()
        .map(table -> sql.replace("$TABLE", "$" + table))
        .collect(Collectors.joining());
  }

  private static List<String> expiringTables() {
    List<String> tables = new ArrayList<>(NAMED_VALUES);
    tables.addAll(List.of("rate_windows", "rate_requests", "spend_seen", "spend_holds"));
    return List.copyOf(tables);
  }
}
