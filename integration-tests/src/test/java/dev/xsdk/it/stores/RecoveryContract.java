package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.RateLimitStoreContractTest.learn;
import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static dev.xsdk.it.stores.SpendStoreContractTest.DAY;
import static dev.xsdk.it.stores.SpendStoreContractTest.charged;
import static dev.xsdk.it.stores.SpendStoreContractTest.posts;
import static dev.xsdk.it.stores.SpendStoreContractTest.request;
import static dev.xsdk.it.stores.StoreContract.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Spend.Line;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the stores carry across an outage, and what a dead process leaves. */
@Timeout(120)
abstract class RecoveryContract {
  private static final List<String> A = List.of("a");
  private static final Instant RESET = START.plusSeconds(900);

  @AutoClose private final StoreServer server;
  private final Stores stores;
  private final Stores others;

  RecoveryContract(StoreServer server) {
    this.server = server;
    this.stores = server.open();
    this.others = server.open();
  }

  @Test
  void theLastRequestsOfADailyWindowComeBackAfterTheirProcessHasDied() {
    Instant tomorrow = START.plus(Duration.ofDays(1));
    learn(stores.rateLimitStore(), "a", 2, tomorrow);
    stores.rateLimitStore().reserve(A, START);
    stores.rateLimitStore().reserve(A, START);
    RateLimitStore live = others.rateLimitStore();
    assertThat(live.reserve(A, RESET.minusSeconds(1))).contains(tomorrow);
    assertThat(live.reserve(A, RESET)).isEmpty();
    assertThat(live.reserve(A, RESET)).isEmpty();
    assertThat(live.reserve(A, RESET)).contains(tomorrow);

    // Now the server's own clock has removed the requests, before anyone asks.
    server.age(Duration.ofHours(12));
    assertThat(stores.rateLimitStore().reserve(A, RESET.plus(Duration.ofHours(12)))).isEmpty();
  }

  @Test
  void aCallThatMayWaitADayGoesOnceTheReservationOfADeadProcessExpires() {
    AtomicBoolean dead = new AtomicBoolean();
    RateLimitStore dying =
        new RateLimitStore() {
          @Override
          public Optional<Instant> reserve(List<String> keys, Instant now) {
            return others.rateLimitStore().reserve(keys, now);
          }

          @Override
          public void settle(List<String> keys, Map<String, RateLimit> reports, Instant now) {
            if (!dead.get()) {
              others.rateLimitStore().settle(keys, reports, now);
            }
          }
        };
    try (FakeX x = FakeX.builder().withoutSamples().start();
        XClient dies =
            x.clientBuilder().rateLimitStore(dying).retryPolicy(RetryPolicy.none()).build();
        XClient lives =
            x.clientBuilder()
                .stores(stores)
                .rateLimitPolicy(RateLimitPolicy.waitUpTo(Duration.ofHours(25)))
                .build()) {
      String id = x.user("ann").post("Hello");
      x.rateLimit("tweets.get", 2, Duration.ofDays(1));
      Instant start = x.time().now();
      dies.tweets().get(id).execute();
      dead.set(true);
      x.fail("tweets.get", Fault.serverError(503));
      assertThatThrownBy(() -> dies.tweets().get(id).execute()).isInstanceOf(ServerException.class);

      lives.tweets().get(id).execute();
      assertThat(Duration.between(start, x.time().now()).toMinutes()).isEqualTo(15);
      lives.tweets().get(id).execute();
      assertThat(Duration.between(start, x.time().now()).toHours()).isEqualTo(24);
    }
  }

  @Test
  void aRequestThatAnOutageKeptReservedIsGivenBack() {
    learn(stores.rateLimitStore(), "a", 1, RESET);
    stores.rateLimitStore().reserve(A, START);
    server.fail();
    stores.rateLimitStore().settle(A, Map.of(), START);
    server.recover();
    assertThat(others.rateLimitStore().reserve(A, START)).contains(RESET);
    do {
      learn(stores.rateLimitStore(), "b", 1, RESET);
    } while (others.rateLimitStore().reserve(A, START).isPresent());
  }

  @Test
  void spendThatTheServerMissedIsAddedOnceBeforeTheNextBudgetCheck() throws Exception {
    SpendStore spend = stores.spendStore();
    spend.record(DAY, "read", posts(0, 2), null);
    spend.reserve("h", 90, 100, DAY, START, RESET);
    server.fail();
    assertThat(spend.record(DAY, "read", posts(0, 4), "h")).isEqualTo(20);
    spend.record(DAY, "write", request(30), null);
    assertStoreFails(() -> spend.total(DAY, DAY));

    server.recover();
    assertThat(spend.reserve("i", 51, 100, DAY, START, RESET)).isFalse();
    assertThat(spend.reserve("j", 50, 100, DAY, START, RESET)).isTrue();
    assertThat(others.spendStore().total(DAY, DAY)).isEqualTo(50);
  }

  @Test
  void closingSendsWhatAnOutageBufferedWithItsAccount() throws Exception {
    server.fail();
    stores.spendStore().record(DAY, "op", charged("ann", request(5)), null);
    stores.spendStore().record(DAY, "op", charged("ann", request(5)), null);
    stores.spendStore().record(DAY, "op", charged("bob", request(5)), null);
    server.recover();
    ((AutoCloseable) stores).close();
    assertThat(others.spendStore().spend("ann", DAY, DAY).lines())
        .containsExactly(Line.of("op", "create", 2, 10));
    assertThat(others.spendStore().total(DAY, DAY)).isEqualTo(15);
  }

  @Test
  @Tag("slow")
  void aLongOutageLosesNoSpendThoughManyThreadsCatchUp() throws Exception {
    server.fail();
    for (int page = 0; page < 120; page++) {
      stores.spendStore().record(DAY, "read", posts(page * 1000, page * 1000 + 1000), null);
    }
    server.recover();
    assertThat(StoreContract.race(3, i -> stores.spendStore().total(DAY, DAY) == 600_000))
        .isEqualTo(3);
    assertThat(others.spendStore().spend(DAY, DAY).lines())
        .containsExactly(Line.of("read", "post", 120_000, 600_000));
    // Only the first 100,000 kept their ids.
    assertThat(others.spendStore().record(DAY, "read", posts(99_999, 100_001), null)).isEqualTo(5);
  }

  @Test
  void aProcessTakesOverTheLockThatItCouldNotRelease() throws Exception {
    TokenStore.Lock lock = stores.tokenStore().lock("ann", Duration.ZERO);
    server.age(Duration.ofHours(-1));
    server.fail();
    lock.close();

    server.recover();
    assertThatThrownBy(() -> others.tokenStore().lock("ann", Duration.ZERO))
        .hasMessageContaining("still locked");
    stores.tokenStore().lock("ann", Duration.ZERO);
    assertThatThrownBy(() -> stores.tokenStore().lock("ann", Duration.ZERO))
        .hasMessageContaining("still locked");
  }

  @Test
  void aWindowThatThisProcessHasSeenHoldsWithoutTheServer() {
    learn(stores.rateLimitStore(), "a", 1, RESET);
    server.fail();
    assertThat(stores.rateLimitStore().reserve(A, START)).isEmpty();
    assertThat(stores.rateLimitStore().reserve(A, START)).contains(RESET);
  }

  @Test
  void windowsAreSharedAgainOnceTheServerIsBack() throws Exception {
    RateLimitStore limits = stores.rateLimitStore();
    server.fail();
    learn(limits, "a", 9, RESET);
    server.recover();
    learn(others.rateLimitStore(), "a", 0, RESET);
    while (limits.reserve(A, START).isEmpty()) {
      limits.settle(A, Map.of(), START);
      Thread.sleep(20);
    }
    assertThat(limits.reserve(A, START)).contains(RESET);
  }
}
