package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.PostgresServer.lending;
import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static dev.xsdk.it.stores.SpendStoreContractTest.DAY;
import static dev.xsdk.it.stores.SpendStoreContractTest.request;
import static dev.xsdk.it.stores.StoreContract.START;
import static dev.xsdk.it.stores.StoreContract.race;
import static dev.xsdk.it.stores.TokenStoreContractTest.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.xsdk.XClient;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeX;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.sqlite.SQLiteDataSource;

/** The stores as guests in an app's own PostgreSQL and pool. */
class PostgresTest {
  @AutoClose private final PostgresServer server = new PostgresServer(false);

  @AutoClose
  private final HikariDataSource pool = (HikariDataSource) PostgresProcess.pool(server.address());

  private JdbcStores onThePool(Duration timeout) {
    return server.closeLater(JdbcStores.builder().timeout(timeout).postgres(pool));
  }

  @Test
  void aPoolWithoutAutoCommitAndWithSnapshotIsolationKeepsTheBudget() throws Exception {
    pool.setAutoCommit(false);
    pool.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
    SpendStore spend = onThePool(StoreServer.PATIENT).spendStore();
    assertThat(race(60, i -> spend.reserve("h" + i, 10, 200, DAY, START, START.plusSeconds(600))))
        .isEqualTo(20);
    assertThat(server.sql("SELECT SUM(micros) FROM x_sdk_spend_holds")).containsExactly("200");
  }

  @Test
  void aConnectionGoesBackAsItCameEvenAfterAFailure() throws Exception {
    try (Connection only = DriverManager.getConnection(server.address());
        JdbcStores stores =
            JdbcStores.builder().timeout(StoreServer.PATIENT).postgres(lending(only, sql -> sql))) {
      server.sql("ALTER TABLE x_sdk_tokens ADD CHECK (account <> 'ann')");
      assertStoreFails(() -> stores.tokenStore().save("ann", tokens(1)));
      stores.tokenStore().save("bob", tokens(1));
      stores.close();
      assertThat(only.getAutoCommit()).isTrue();
      assertThat(only.getNetworkTimeout()).isZero();
      try (Statement statement = only.createStatement();
          ResultSet setting = statement.executeQuery("SHOW lock_timeout")) {
        setting.next();
        assertThat(setting.getString(1)).isEqualTo("0");
      }
    }
  }

  @Test
  void aConnectionWhoseTransactionThePoolLeftOpenWorksAndKeepsItsSettings() throws Exception {
    String schema = server.sql("SELECT current_schema()").get(0);
    pool.setJdbcUrl(server.address().replace(schema, "missing"));
    pool.setAutoCommit(false);
    pool.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
    pool.setConnectionInitSql("SELECT set_config('search_path', '" + schema + "', false)");
    onThePool(StoreServer.PATIENT).stateStore().compareAndSet("k", null, "v", null);
    assertThat(server.sql("SELECT value FROM x_sdk_state")).containsExactly("v");
  }

  @Test
  void noStatementIsNamedOnTheServerSoAPoolerMayChangeTheConnection() throws Exception {
    try (Connection only = DriverManager.getConnection(server.address());
        JdbcStores stores = JdbcStores.postgres(lending(only, sql -> sql))) {
      for (int i = 0; i < 10; i++) {
        stores.stateStore().get("k");
      }
      stores.close();
      String named = "SELECT name FROM pg_prepared_statements";
      assertThat(only.createStatement().executeQuery(named).next()).isFalse();
    }
  }

  @Test
  void tablesFurtherAlongTheSearchPathAreRefusedUntilTheAppSaysWhoseTheyAre() {
    server.open().tokenStore().save("ann", tokens(1));
    String further = server.sql("SELECT current_schema()").get(0);
    pool.setJdbcUrl(PostgresProcess.newSchema() + "," + further);
    assertThatThrownBy(() -> JdbcStores.postgres(pool))
        .isInstanceOfSatisfying(StoreException.class, e -> assertThat(e.isRetryable()).isFalse())
        .hasMessageContainingAll(further, "createTables(false)", "tablePrefix");
    try (JdbcStores same = JdbcStores.builder().createTables(false).postgres(pool);
        JdbcStores separate = JdbcStores.builder().tablePrefix("b_").postgres(pool)) {
      assertThat(same.tokenStore().accounts()).containsExactly("ann");
      assertThat(separate.tokenStore().accounts()).isEmpty();
    }
  }

  @Test
  void tablesThatTheDefaultSearchPathFindsOpenAndAreUpgradedWhereTheyAre() {
    server.open().tokenStore().save("ann", tokens(1));
    server.downgradeTables();
    String further = server.sql("SELECT current_schema()").get(0);
    server.sql("CREATE ROLE shop LOGIN SUPERUSER; CREATE SCHEMA AUTHORIZATION shop");
    pool.setJdbcUrl(server.address().replace("user=postgres", "user=shop"));
    pool.setConnectionInitSql("SET search_path = \"$user\", " + further);
    Stores stores = onThePool(StoreServer.PATIENT);
    assertThat(stores.tokenStore().accounts()).containsExactly("ann");
    stores.spendStore().record(DAY, "op", SpendStoreContractTest.charged("ann", request(5)), null);
    assertThat(server.sql("SELECT account FROM x_sdk_account_spend")).containsExactly("ann");
  }

  @Test
  void aBackupThatBlocksTheUpgradeDoesNotStopTheApp() {
    server.open().tokenStore().save("ann", tokens(1));
    server.downgradeTables();
    server.sql("BEGIN; LOCK TABLE x_sdk_spend_holds IN ACCESS SHARE MODE");
    onThePool(Duration.ofMillis(300));
    server.sql("ROLLBACK");
    assertThat(server.sql("SELECT to_regclass('x_sdk_account_spend')")).containsExactly("null");
    assertThat(server.open().spendStore().spendByAccount(DAY, DAY)).isEmpty();
  }

  @Test
  void aRenewalPassesTheQueueAndSoDoesNotExpireUnderOverload() throws Exception {
    Semaphore stall = new Semaphore(1);
    List<String> sent = new CopyOnWriteArrayList<>();
    UnaryOperator<String> network =
        sql -> {
          stall.acquireUninterruptibly();
          stall.release();
          sent.add(sql);
          return sql;
        };
    try (JdbcStores stores = server.onOneConnection(network)) {
      StateStore state = stores.stateStore();
      Runnable renewal = () -> state.compareAndSet("lock", "me", "me", Duration.ofSeconds(30));
      stall.acquireUninterruptibly();
      for (int i = 0; i < 100; i++) {
        Thread caller = new Thread(i == 30 ? renewal : () -> state.get("k"));
        caller.start();
        while (caller.getState() != Thread.State.TIMED_WAITING) {
          Thread.sleep(1);
        }
      }
      sent.clear();
      stall.release();
    }
    assertThat(sent.subList(0, 50)).anyMatch(sql -> sql.contains("UPDATE x_sdk_state"));
  }

  @Test
  void withoutAnOverallBudgetOneAccountWaitsForNoLockOfAnother() throws Exception {
    UnaryOperator<String> neverUnlock = sql -> sql.replace("advisory_xact_lock", "advisory_lock");
    try (FakeX x = FakeX.builder().withoutSamples().start();
        JdbcStores stuck = server.onOneConnection(neverUnlock)) {
      Map<String, Stores> instances = new TreeMap<>(Map.of("ann", stuck, "bob", server.open()));
      instances.forEach(
          (name, stores) -> {
            Budget budget = Budget.perDay(BigDecimal.ONE);
            try (XClient app = x.clientBuilder().stores(stores).budgetPerAccount(budget).build()) {
              String id = x.user(name).post("Tea");
              SharedApp.signedIn(x, app, stores, x.user(name)).tweets().get(id).execute();
            }
          });
      assertThat(server.sql("SELECT pid FROM pg_locks WHERE locktype = 'advisory'")).isNotEmpty();
      assertThat(server.sql("SELECT name FROM x_sdk_rate_windows WHERE name LIKE '%tweets%'"))
          .hasSize(2);
      assertThat(server.sql("SELECT account FROM x_sdk_account_spend WHERE kind = 'post'"))
          .hasSize(2);
    }
  }

  @Test
  void whatAnOutageBufferedIsSentOnceHoweverManyCallersCome() throws Exception {
    AtomicBoolean down = new AtomicBoolean();
    AtomicInteger records = new AtomicInteger();
    UnaryOperator<String> network =
        sql -> {
          if (down.get()) {
            throw new IllegalStateException("Connection refused");
          }
          records.addAndGet(sql.contains("DELETE FROM x_sdk_spend_holds") ? 1 : 0);
          return sql;
        };
    try (JdbcStores stores = server.onOneConnection(network)) {
      down.set(true);
      race(40, i -> stores.spendStore().record(DAY, "op", request(5), "hold" + i) > 0);
      down.set(false);
      assertThat(race(40, i -> stores.spendStore().total(DAY, DAY) == 200)).isEqualTo(40);
      assertThat(records).hasValue(40);
    }
  }

  @Test
  void aRoleThatMayOnlyReadAndWriteRowsIsEnough() {
    server.open();
    server.downgradeTables();
    String schema = server.sql("SELECT current_schema()").get(0);
    server.sql("CREATE ROLE guest LOGIN");
    server.sql("GRANT USAGE ON SCHEMA " + schema + " TO guest");
    server.sql(
        "GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA " + schema + " TO guest");
    pool.setJdbcUrl(server.address().replace("user=postgres", "user=guest"));
    JdbcStores stores = onThePool(StoreServer.PATIENT);
    assertThat(stores.spendStore().reserve("h", 5, 5, DAY, START, START.plusSeconds(9))).isTrue();
    stores.spendStore().record(DAY, "op", SpendStoreContractTest.charged("ann", request(5)), "h");
    assertThat(stores.spendStore().total(DAY, DAY)).isEqualTo(5);
    stores.seenEvents().complete("e", Duration.ofHours(1));
    server.age(Duration.ofHours(1));
    stores.clearExpired();
    assertThat(server.sql("SELECT * FROM x_sdk_seen_events")).isEmpty();
  }

  @Test
  void anErrorThatQuotesTheRowLeaksNoToken() {
    Stores stores = server.open();
    server.sql("ALTER TABLE x_sdk_tokens ADD CHECK (account <> 'ann')");
    assertStoreFails(() -> stores.tokenStore().save("ann", tokens(1)))
        .hasMessageStartingWith("PostgreSQL could not save tokens: ERROR: new row")
        .hasMessageNotContaining("secret-")
        .hasNoCause();
  }

  @Test
  void aUrlWithAPasswordIsNotQuoted() {
    pool.setJdbcUrl("jdbc:unknown://127.0.0.1/app?pwd=hunter2");
    assertStoreFails(() -> JdbcStores.postgres(pool))
        .hasMessageContaining("No suitable driver")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void aLockedTableFailsAnOperationAndLeavesNoQueryWaiting() throws Exception {
    Stores stores = onThePool(Duration.ofMillis(500));
    server.sql("BEGIN; LOCK TABLE x_sdk_state");
    assertStoreFails(() -> stores.stateStore().get("k"));
    SharedApp.until(() -> server.sql("SELECT pid FROM pg_locks WHERE NOT granted").isEmpty());
    server.sql("ROLLBACK");
  }

  @Test
  void aPoolWithNoFreeConnectionFailsAnOperation() throws Exception {
    pool.setMaximumPoolSize(1);
    pool.setConnectionTimeout(0);
    Stores stores = onThePool(Duration.ofMillis(300));
    try (Connection unused = pool.getConnection()) {
      assertStoreFails(() -> stores.stateStore().get("k")).hasMessageContaining("gave no answer");
    }
  }

  @Test
  void anotherKindOfDatabaseIsNamed() {
    assertStoreFails(() -> JdbcStores.postgres(new SQLiteDataSource()))
        .hasMessageContainingAll("the DataSource is for SQLite", "JdbcStores.sqlite(path)");
  }
}
