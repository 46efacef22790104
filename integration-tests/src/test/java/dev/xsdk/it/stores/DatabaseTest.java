package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.RateLimitStoreContractTest.learn;
import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static dev.xsdk.it.stores.SpendStoreContractTest.DAY;
import static dev.xsdk.it.stores.SpendStoreContractTest.charged;
import static dev.xsdk.it.stores.SpendStoreContractTest.posts;
import static dev.xsdk.it.stores.StoreContract.START;
import static dev.xsdk.it.stores.StoreContract.race;
import static dev.xsdk.it.stores.TokenStoreContractTest.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeX;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What SQLite and PostgreSQL both have: tables, their version, and rows that expire. */
@ParameterizedClass
@EnumSource(names = {"SQLITE", "POSTGRES"})
class DatabaseTest {
  private static final Duration HOUR = Duration.ofHours(1);

  @Parameter Backend backend;
  @AutoClose private DatabaseServer server;

  @BeforeEach
  void start() {
    server = (DatabaseServer) backend.start();
  }

  private JdbcStores open() {
    return server.open(settings());
  }

  private static JdbcStores.Builder settings() {
    return JdbcStores.builder().timeout(StoreServer.PATIENT);
  }

  @Test
  void aDailyBudgetSurvivesTheRunsOfAJob() {
    try (FakeX x = FakeX.builder().withoutSamples().start()) {
      runJob(x, "One");
      runJob(x, "Two");
      assertThatThrownBy(() -> runJob(x, "Three")).isInstanceOf(BudgetExceededException.class);
      x.advance(Duration.ofDays(1));
      runJob(x, "Tomorrow");
      assertThat(x.requestCount("tweets.post")).isEqualTo(3);
    }
  }

  private void runJob(FakeX x, String text) {
    try (JdbcStores stores = open();
        XClient client =
            x.clientBuilder()
                .stores(stores)
                .budget(Budget.perDay(new BigDecimal("0.04")))
                .build()) {
      client.tweets().post(text).execute();
    }
  }

  @Test
  void instancesThatStartTogetherMakeTheTablesOnce() throws Exception {
    assertThat(race(8, i -> open().stateStore().compareAndSet("k", null, "v", null))).isOne();
    assertThat(server.sql("SELECT * FROM x_sdk_schema_version")).containsExactly("1");
  }

  @Test
  void thePrintedSqlMakesTablesThatWork() {
    JdbcStores.Builder migrated = settings().tablePrefix("own_").createTables(false);
    assertStoreFails(() -> server.open(migrated))
        .hasMessageContainingAll("own_schema_version", "schemaSql()");
    List.of(migrated.schemaSql().split(";\n")).forEach(server::sql);
    server.open(migrated).tokenStore().save("ann", tokens(1));
    assertThat(server.sql("SELECT account FROM own_tokens")).containsExactly("ann");
    assertThat(open().tokenStore().accounts()).as("under another prefix").isEmpty();
  }

  @Test
  void instancesThatStartTogetherUpgradeTheTablesOnce() throws Exception {
    open();
    server.downgradeTables();
    assertThat(race(4, i -> open().spendStore().spendByAccount(DAY, DAY).isEmpty())).isEqualTo(4);
  }

  @Test
  void untilItsOwnMigrationRunsAnAppKeepsAllButTheSpendOfEachAccount() {
    open();
    server.downgradeTables();
    JdbcStores.Builder migrated = settings().createTables(false);
    SpendStore before = server.open(migrated).spendStore();
    assertThat(before.reserve("h", 5, 5, DAY, START, START.plus(HOUR))).isTrue();
    before.record(DAY, "op", charged("ann", posts(0, 1)), "h");
    assertThatThrownBy(() -> before.spend("ann", DAY, DAY))
        .isInstanceOfSatisfying(StoreException.class, e -> assertThat(e.isRetryable()).isFalse())
        .hasMessageContaining("upgradeSql()");

    List.of(migrated.upgradeSql().split(";\n")).forEach(server::sql);
    SpendStore after = server.open(migrated).spendStore();
    after.record(DAY, "op", charged("bob", posts(0, 2)), null);
    assertThat(after.spendByAccount(DAY, DAY)).containsOnlyKeys("bob");
    assertThat(after.total(DAY, DAY)).isEqualTo(10);
  }

  @Test
  void tablesOfALaterVersionAreRefused() {
    open();
    server.sql("INSERT INTO x_sdk_schema_version VALUES (2)");
    assertStoreFails(this::open).hasMessageContainingAll("version 2", "Upgrade x-sdk-jdbc");
  }

  @Test
  void whatHasExpiredIsClearedAndTheRestStays() throws Exception {
    JdbcStores stores = open();
    stores.tokenStore().save("ann", tokens(1));
    stores.tokenStore().lock("ann", Duration.ZERO);
    learn(stores.rateLimitStore(), "w", 5, START.plusSeconds(900));
    stores.rateLimitStore().reserve(List.of("w"), START);
    stores.spendStore().record(DAY, "op", posts(0, 4500), null);
    stores.spendStore().reserve("h", 1, 1_000_000, DAY, START, START.plus(HOUR));
    stores.seenEvents().complete("e", HOUR);
    stores.streamLease().acquire("s", "me", HOUR);
    stores.streamLease().renew("s", "me", HOUR, START);
    stores.stateStore().compareAndSet("brief", null, "v", HOUR);
    stores.stateStore().compareAndSet("long", null, "v", Duration.ofDays(32));
    stores.stateStore().compareAndSet("endless", null, "v", null);
    assertThat(stores.clearExpired()).isZero();

    server.age(Duration.ofDays(31));
    assertThat(stores.clearExpired()).isEqualTo(4500 + 8);
    assertThat(server.contentsBesideTokens())
        .map(row -> row.replaceFirst(" \\d{13}$", ""))
        .containsExactlyInAnyOrder(
            "1", "ann ann", "20522 op post 4500 22500", "long v", "endless v null");
  }

  @Test
  void aJobThatOnlyOpensAndClosesClearsToo() {
    open().seenEvents().complete("e", HOUR);
    server.age(HOUR);
    open().close();
    assertThat(server.sql("SELECT name FROM x_sdk_seen_events")).isEmpty();
  }

  @Test
  void damagedTokensAreNamedByTheirAccountAndNotQuoted() {
    JdbcStores stores = open();
    stores.tokenStore().save("ann", tokens(1));
    server.sql("UPDATE x_sdk_tokens SET tokens = substr(tokens, 1, 50)");
    assertStoreFails(() -> stores.tokenStore().load("ann"))
        .hasMessageContaining("the row of ann is damaged")
        .hasMessageNotContaining("secret-");
  }

  @Test
  void closedStoresSaySo() {
    JdbcStores stores = open();
    stores.close();
    assertStoreFails(() -> stores.stateStore().get("k"))
        .hasMessageEndingWith("its stores are closed.");
  }
}
