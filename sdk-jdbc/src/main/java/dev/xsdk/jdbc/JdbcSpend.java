package dev.xsdk.jdbc;

import static dev.xsdk.core.internal.store.StoredText.name;
import static dev.xsdk.core.internal.store.StoredText.unescape;
import static dev.xsdk.core.internal.store.StoredText.value;
import static dev.xsdk.core.internal.store.StoredTimes.millis;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.xsdk.core.internal.store.SharedSpend;
import dev.xsdk.core.internal.store.SpendEntry;
import dev.xsdk.core.internal.store.SpendEntry.Group;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore.Hold;
import dev.xsdk.core.spend.SpendStore.Limit;
import dev.xsdk.jdbc.Transaction.Mode;
import dev.xsdk.jdbc.Transaction.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A row for each day, operation and kind, which is kept for good. An account's part is kept again
 * in a table of its own, which release 1.1.0 does not read. Days are counted from 1970.
 */
record JdbcSpend(Database database) implements SharedSpend {
  private static final String READ = "read the spend";

  /** A day's resources are needed until its last response has come. */
  private static final long SEEN_LIFE = millis(Duration.ofDays(2));

  /** One statement reads both sums, so a hold that becomes spend meanwhile counts exactly once. */
  private static final String FITS =
      """
       AND ?2 <= ?%1$s
        - (SELECT COALESCE(SUM(micros), 0) FROM %3$s WHERE epoch_day BETWEEN ?%2$s AND ?6%4$s)
        - (SELECT COALESCE(SUM(micros), 0) FROM $spend_holds
          WHERE lapses_at > ?5 AND expires_at > {now}%4$s)
      """;

  /** It adds the charges with no id, if the entry is new, and the resources that are new. */
  private static final String ADD =
      """
      INSERT INTO %s AS line (%2$s epoch_day, operation, kind, charges, micros)
      SELECT %3$s ?1, ?2, ?3, n, n * ?7 FROM (SELECT ?4 * ?5 + ?6 AS n) AS counted WHERE n > 0
      ON CONFLICT (%2$s epoch_day, operation, kind) DO UPDATE
      SET charges = line.charges + excluded.charges, micros = line.micros + excluded.micros""";

  private static final String ADD_OVERALL = ADD.formatted("$spend", "", "");
  private static final String ADD_TO_ACCOUNT = ADD.formatted("$account_spend", "account,", "?8,");

  private static final String LINES =
      "SELECT operation, kind, SUM(charges), SUM(micros)%1$s FROM %2$s"
          + " WHERE epoch_day BETWEEN ?1 AND ?2 %3$s GROUP BY operation, kind%1$s";

  @Override
  public boolean reserve(Hold hold) {
    String purpose = "check the budget";
    Transaction transaction = new Transaction(Mode.WRITE_UNSYNCED);
    List<Object> arguments = new ArrayList<>(List.of(name(hold.name()), hold.micros()));
    Collections.addAll(arguments, millis(hold.expiresAt()), millis(SharedSpend.lifeOf(hold)));
    Collections.addAll(arguments, millis(hold.now()), hold.today().toEpochDay());
    arguments.add(value(hold.account()));
    StringBuilder fits = new StringBuilder();
    for (Limit limit : hold.limits()) {
      boolean overall = limit.account().isEmpty();
      transaction.lock(overall ? "spend" : "spend:" + name(limit.account()));
      Collections.addAll(arguments, limit.micros(), limit.from().toEpochDay());
      String table = overall ? "$spend" : accountTable(purpose);
      int last = arguments.size();
      fits.append(FITS.formatted(last - 1, last, table, overall ? "" : " AND account = ?7"));
    }
    boolean forAccount = !hold.account().isEmpty();
    String sql =
        """
        INSERT INTO $spend_holds (%s name, micros, lapses_at, expires_at)
        SELECT %s ?1, ?2, ?3, {now} + ?4 WHERE TRUE %s
        ON CONFLICT (name) DO UPDATE SET micros = excluded.micros,
          lapses_at = excluded.lapses_at, expires_at = excluded.expires_at"""
            .formatted(forAccount ? "account," : "", forAccount ? "?7," : "", fits);
    Statement held = transaction.add(sql, arguments.toArray());
    database.run(purpose, transaction);
    return held.changed() > 0;
  }

  /**
   * This takes no lock of its own, but the database locks each row that changes until the commit.
   * The rows that all accounts add to therefore come last. They cannot be added to later, in
   * batches: another instance's budget would miss that spend, and a crash would lose it.
   */
  @Override
  public long add(SpendEntry entry) {
    long day = entry.day().toEpochDay();
    List<Group> groups = entry.groups();
    Transaction transaction = new Transaction(groups.isEmpty() ? Mode.WRITE_UNSYNCED : Mode.WRITE);
    if (!entry.hold().isEmpty()) {
      transaction.add("DELETE FROM $spend_holds WHERE name = ?1", name(entry.hold()));
    }
    // A receipt is kept only where ids would not already tell a repeat.
    boolean needsReceipt = groups.stream().anyMatch(group -> group.withoutId() > 0);
    Object isNew = markSeen(transaction, day, needsReceipt ? List.of(entry.receipt()) : List.of());
    List<Object> newIds = new ArrayList<>();
    for (Group group : groups) {
      String kind = name(group.kind()) + " ";
      List<String> resources = group.ids().stream().map(id -> kind + name(id)).sorted().toList();
      newIds.add(markSeen(transaction, day, resources));
    }
    for (boolean toAccount : new boolean[] {true, false}) {
      for (int i = 0; i < groups.size(); i++) {
        Group group = groups.get(i);
        if (!toAccount || (database.keepsAccounts() && !group.account().isEmpty())) {
          transaction.add(
              toAccount ? ADD_TO_ACCOUNT : ADD_OVERALL,
              day,
              value(entry.operation()),
              value(group.kind()),
              isNew,
              group.withoutId(),
              newIds.get(i),
              group.price(),
              value(group.account()));
        }
      }
    }
    database.run("record spend", transaction);
    long added = 0;
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      added += (count(isNew) * group.withoutId() + count(newIds.get(i))) * group.price();
    }
    return added;
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    String sql = "SELECT SUM(micros) FROM $spend WHERE epoch_day BETWEEN ?1 AND ?2";
    return database.query(READ, sql, from.toEpochDay(), to.toEpochDay()).number();
  }

  @Override
  public Spend spend(String account, LocalDate from, LocalDate to) {
    String sql =
        account.isEmpty()
            ? LINES.formatted("", "$spend", "")
            : LINES.formatted("", accountTable(READ), "AND account = ?3");
    Statement lines = database.query(READ, sql, from.toEpochDay(), to.toEpochDay(), value(account));
    return Spend.of(lines.rows().stream().map(JdbcSpend::line).toList());
  }

  @Override
  public Map<String, List<Spend.Line>> linesByAccount(LocalDate from, LocalDate to) {
    String sql = LINES.formatted(", account", accountTable(READ), "");
    return database.query(READ, sql, from.toEpochDay(), to.toEpochDay()).rows().stream()
        .collect(groupingBy(row -> unescape(row.get(4)), mapping(JdbcSpend::line, toList())));
  }

  private String accountTable(String purpose) {
    if (!database.keepsAccounts()) {
      throw database.executor().permanentFailure(purpose, Schema.NEEDS_UPGRADE);
    }
    return "$account_spend";
  }

  /** Gives an argument that stands for how many of the names are new on that day. */
  private static Object markSeen(Transaction transaction, long day, List<String> names) {
    if (names.isEmpty()) {
      return 0L;
    }
    // Without a WHERE, SQLite would read ON as the start of a join.
    return transaction.add(
        "INSERT INTO $spend_seen (epoch_day, expires_at, name)"
            + " SELECT ?1, {now} + ?2, value FROM {each ?3} WHERE TRUE ON CONFLICT DO NOTHING",
        day,
        SEEN_LIFE,
        Transaction.each(names));
  }

  private static long count(Object markedSeen) {
    return markedSeen instanceof Statement statement ? statement.changed() : 0;
  }

  private static Spend.Line line(List<String> row) {
    return Spend.Line.of(
        unescape(row.get(0)),
        unescape(row.get(1)),
        Long.parseLong(row.get(2)),
        Long.parseLong(row.get(3)));
  }
}
