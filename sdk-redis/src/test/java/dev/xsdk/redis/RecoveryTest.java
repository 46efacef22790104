package dev.xsdk.redis;

import static dev.xsdk.redis.RateLimitStoreContractTest.learn;
import static dev.xsdk.redis.SpendStoreContractTest.DAY;
import static dev.xsdk.redis.SpendStoreContractTest.posts;
import static dev.xsdk.redis.SpendStoreContractTest.request;
import static dev.xsdk.redis.StoreContract.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.Spend.Line;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.testing.RedisProcess;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;

/** What the stores carry across an outage. */
@Timeout(120)
class RecoveryTest {
  private static final List<String> A = List.of("a");
  private static final Instant RESET = START.plusSeconds(900);

  @AutoClose private final RedisProcess server = Servers.start();
  @AutoClose private final RedisClient client = Servers.client(server);
  private final RedisStores stores = RedisStores.of(client, "app");
  private final RedisStores others = RedisStores.of(client, "app");

  private void saveAndKill() {
    try (Jedis admin = Servers.admin(server)) {
      admin.save();
    }
    server.kill();
  }

  private void restart() throws IOException {
    server.restart();
    client.getPool().clear();
  }

  @Test
  void spendThatRedisMissedIsAddedOnceBeforeTheNextBudgetCheck() throws Exception {
    SpendStore spend = stores.spendStore();
    spend.record(DAY, "read", posts(0, 2), null);
    spend.reserve("h", 90, 100, DAY, START, RESET);
    saveAndKill();
    assertThat(spend.record(DAY, "read", posts(0, 4), "h")).isEqualTo(20);
    spend.record(DAY, "write", request(30), null);
    assertThatThrownBy(() -> spend.total(DAY, DAY)).isInstanceOf(StoreException.class);

    restart();
    assertThat(spend.reserve("i", 51, 100, DAY, START, RESET)).isFalse();
    assertThat(spend.reserve("j", 50, 100, DAY, START, RESET)).isTrue();
    assertThat(others.spendStore().total(DAY, DAY)).isEqualTo(50);
  }

  @Test
  void aLongOutageLosesNoSpendThoughManyThreadsCatchUp() throws Exception {
    server.kill();
    for (int page = 0; page < 120; page++) {
      stores.spendStore().record(DAY, "read", posts(page * 1000, page * 1000 + 1000), null);
    }
    restart();
    assertThat(StoreContract.race(3, i -> stores.spendStore().total(DAY, DAY) == 600_000))
        .isEqualTo(3);
    assertThat(others.spendStore().spend(DAY, DAY).lines())
        .containsExactly(Line.of("read", "post", 120_000, 600_000));
    assertThat(client.scard("app:v1:{spend}:seen:" + DAY)).isEqualTo(100_000 + 1);
  }

  @Test
  void aProcessTakesOverTheLockThatItCouldNotRelease() throws Exception {
    TokenStore.Lock lock = stores.tokenStore().lock("ann", Duration.ZERO);
    client.pexpire("app:v1:token-lock:ann", 3_600_000);
    saveAndKill();
    lock.close();

    restart();
    assertThatThrownBy(() -> others.tokenStore().lock("ann", Duration.ZERO))
        .hasMessageContaining("still locked");
    stores.tokenStore().lock("ann", Duration.ZERO);
    assertThatThrownBy(() -> stores.tokenStore().lock("ann", Duration.ZERO))
        .hasMessageContaining("still locked");
  }

  @Test
  void aWindowThatThisProcessHasSeenHoldsWithoutRedis() {
    learn(stores.rateLimitStore(), "a", 1, RESET);
    server.kill();
    assertThat(stores.rateLimitStore().reserve(A, START)).isEmpty();
    assertThat(stores.rateLimitStore().reserve(A, START)).contains(RESET);
  }

  @Test
  void windowsAreSharedAgainOnceRedisIsBack() throws Exception {
    RateLimitStore limits = stores.rateLimitStore();
    server.kill();
    learn(limits, "a", 9, RESET);
    restart();
    learn(others.rateLimitStore(), "a", 0, RESET);
    while (limits.reserve(A, START).isEmpty()) {
      limits.settle(A, Map.of(), START);
      Thread.sleep(20);
    }
    assertThat(limits.reserve(A, START)).contains(RESET);
  }
}
