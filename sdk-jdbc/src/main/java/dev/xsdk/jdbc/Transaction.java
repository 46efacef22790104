package dev.xsdk.jdbc;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One transaction's locks and statements. It is written out whole before it runs, so that
 * PostgreSQL gets it in one round trip. Its SQL suits both databases, with these placeholders:
 *
 * <ul>
 *   <li>{@code $} is the tables' prefix, and {@code {now}} the database's clock.
 *   <li>{@code ?1} is the first argument: a string, a number, null for no number, a list of
 *       strings, or an earlier {@link Statement}, which stands for how many rows it changed.
 *   <li>{@code {each ?1}} is a table with a column {@code value}, from an argument made by {@link
 *       #each}.
 * </ul>
 */
final class Transaction {
  private static final Pattern ARGUMENT = Pattern.compile("\\?(\\d+)");

  /** Whether a transaction writes, and whether it must outlast a loss of power. */
  enum Mode {
    READ,
    WRITE_UNSYNCED,
    WRITE
  }

  /**
   * A lock that is held until the transaction ends. Release 1.1.0 takes the same ones, so their
   * names must not change.
   *
   * @param onlyIf null, or a query that must find a row for the lock to be taken
   */
  record Lock(String name, @Nullable Statement onlyIf) {}

  final Mode mode;
  final List<Lock> locks = new ArrayList<>();
  final List<Statement> statements = new ArrayList<>();

  /** Whether it may renew a lock, and so must not wait behind other work. */
  boolean urgent;

  Transaction(Mode mode) {
    this.mode = mode;
  }

  /** A transaction that is alone under this lock, and is on the disk when it ends. */
  static Transaction under(String lock) {
    return new Transaction(Mode.WRITE).lock(lock);
  }

  Transaction lock(String name) {
    locks.add(new Lock(name, null));
    return this;
  }

  void lockIf(String name, String query, Object... arguments) {
    locks.add(new Lock(name, new Statement(query, arguments)));
  }

  Statement add(String sql, @Nullable Object... arguments) {
    Statement statement = new Statement(sql, arguments);
    statement.index = statements.size();
    statements.add(statement);
    for (Object argument : arguments) {
      if (argument instanceof Statement earlier) {
        earlier.counted = true;
      }
    }
    return statement;
  }

  /** Any number of stored names as one argument, since a statement may have only 65,535. */
  static String each(List<String> names) {
    StringJoiner json = new StringJoiner(",", "[", "]");
    // Stored names are printable ASCII, so only these two characters need an escape.
    names.forEach(name -> json.add('"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"'));
    return json.toString();
  }

  static void bind(PreparedStatement statement, List<@Nullable Object> values) throws SQLException {
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) == null) {
        statement.setNull(i + 1, Types.BIGINT);
      } else {
        statement.setObject(i + 1, values.get(i));
      }
    }
  }

  /** One statement and, once the transaction has run, its result. */
  static final class Statement {
    /** Its index in the transaction. */
    int index;

    /** Whether a later statement uses the number of rows that this one changes. */
    boolean counted;

    private final String sql;
    private final List<@Nullable Object> arguments;
    private List<List<String>> rows = List.of();
    private long changed;

    private Statement(String sql, @Nullable Object[] arguments) {
      this.sql = sql;
      this.arguments = Arrays.asList(arguments);
    }

    /**
     * The SQL with JDBC's plain {@code ?}, whose values are added to {@code values}.
     *
     * @param countOf gives an expression for the number of rows that an earlier statement changed
     */
    String render(List<@Nullable Object> values, Function<Statement, String> countOf) {
      return ARGUMENT
          .matcher(sql)
          .replaceAll(
              match -> {
                Object argument = arguments.get(Integer.parseInt(match.group(1)) - 1);
                if (argument instanceof Statement earlier) {
                  return Matcher.quoteReplacement(countOf.apply(earlier));
                }
                List<?> items =
                    argument instanceof List<?> list ? list : Collections.singletonList(argument);
                values.addAll(items);
                return String.join(", ", Collections.nCopies(items.size(), "?"));
              });
    }

    /** Keeps the current result of a JDBC statement. */
    void readResult(PreparedStatement executed) throws SQLException {
      changed = executed.getUpdateCount();
      if (changed >= 0) {
        return;
      }
      rows = new ArrayList<>();
      try (ResultSet results = executed.getResultSet()) {
        int columns = results.getMetaData().getColumnCount();
        while (results.next()) {
          List<String> row = new ArrayList<>(columns);
          for (int column = 1; column <= columns; column++) {
            row.add(Objects.requireNonNullElse(results.getString(column), "0"));
          }
          rows.add(row);
        }
      }
    }

    /** How many rows it changed. PostgreSQL gives that as a row where the statement is counted. */
    long changed() {
      return changed >= 0 ? changed : number();
    }

    /** Each row's columns. Only a sum or the like is ever null, and that is given as 0. */
    List<List<String>> rows() {
      return rows;
    }

    /** The first column of the first row. */
    Optional<String> text() {
      return rows.stream().findFirst().map(row -> row.get(0));
    }

    /** The first column of the first row; 0 if there is no row. */
    long number() {
      return text().map(Long::parseLong).orElse(0L);
    }
  }
}
