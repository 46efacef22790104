package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.jdbc.JdbcStores;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** What SQLite and PostgreSQL have in common, through a connection of the test's own. */
abstract class DatabaseServer extends StoreServer {
  static final List<String> TABLES = namesAfter("CREATE TABLE ");
  static final List<String> EXPIRING = namesAfter(" ON ");

  private Connection admin;

  abstract String adminUrl();

  abstract JdbcStores open(JdbcStores.Builder settings);

  @Override
  final JdbcStores open(Duration timeout) {
    return open(JdbcStores.builder().timeout(timeout));
  }

  @Override
  final void age(Duration time) {
    for (String table : EXPIRING) {
      sql("UPDATE " + table + " SET expires_at = expires_at - " + time.toMillis());
    }
  }

  @Override
  final void forgetStreams() {
    sql("DELETE FROM x_sdk_stream_positions");
    sql("DELETE FROM x_sdk_stream_leases");
  }

  @Override
  final List<String> contentsBesideTokens() {
    List<String> contents = new ArrayList<>();
    for (String table : TABLES) {
      String columns = table.equals("x_sdk_tokens") ? "name, account" : "*";
      contents.addAll(sql("SELECT " + columns + " FROM " + table));
    }
    return contents;
  }

  @Override
  final void checkExpiry() {
    for (String table : EXPIRING) {
      if (!table.equals("x_sdk_state")) {
        assertThat(sql("SELECT name FROM " + table + " WHERE expires_at IS NULL")).isEmpty();
      }
    }
  }

  /** Leaves the tables as release 1.1.0 made them. */
  final void downgradeTables() {
    sql("DROP TABLE x_sdk_account_spend");
    sql("ALTER TABLE x_sdk_spend_holds DROP COLUMN account");
  }

  /** Runs a statement, and gives each row with spaces between its columns. */
  final synchronized List<String> sql(String sql) {
    try {
      admin = admin == null ? closeLater(DriverManager.getConnection(adminUrl())) : admin;
      try (Statement statement = admin.createStatement()) {
        return statement.execute(sql) ? rows(statement.getResultSet()) : List.of();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(sql, e);
    }
  }

  private static List<String> rows(ResultSet results) throws SQLException {
    List<String> rows = new ArrayList<>();
    while (results.next()) {
      StringJoiner row = new StringJoiner(" ");
      for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
        row.add(results.getString(column));
      }
      rows.add(row.toString());
    }
    return rows;
  }

  private static List<String> namesAfter(String words) {
    return Pattern.compile(words + "(\\w+)")
        .matcher(JdbcStores.builder().schemaSql())
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
