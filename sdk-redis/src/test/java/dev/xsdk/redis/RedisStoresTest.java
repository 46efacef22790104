package dev.xsdk.redis;

import static dev.xsdk.redis.RateLimitStoreContractTest.learn;
import static dev.xsdk.redis.RateLimitStoreContractTest.report;
import static dev.xsdk.redis.SpendStoreContractTest.DAY;
import static dev.xsdk.redis.SpendStoreContractTest.posts;
import static dev.xsdk.redis.SpendStoreContractTest.request;
import static dev.xsdk.redis.StoreContract.START;
import static dev.xsdk.redis.TokenStoreContractTest.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.testing.RedisProcess;
import dev.xsdk.core.webhook.SeenEvents;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import redis.clients.jedis.CommandObject;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.executors.CommandExecutor;

/** What only the Redis stores have: their keys, and what a lost reply or a dead process leaves. */
@Timeout(120)
class RedisStoresTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final List<String> A = List.of("a");

  private final UnifiedJedis client = Servers.Single.CLIENT;
  private final Jedis admin = Servers.admin(Servers.Single.SERVER);
  private final RedisStores stores = RedisStores.of(client, "app");
  private final RedisStores others = RedisStores.of(client, "app");

  @BeforeEach
  void empty() {
    admin.flushAll();
  }

  @AfterEach
  void close() {
    admin.close();
  }

  @Test
  void theKeysOfVersionOneAreAsDocumented() throws Exception {
    stores.tokenStore().save("ann b", tokens(1));
    stores.tokenStore().lock("ann b", Duration.ZERO);
    learn(stores.rateLimitStore(), "w", 5, START.plusSeconds(840));
    stores.rateLimitStore().reserve(List.of("w"), START);
    stores.spendStore().record(DAY, "tweets.get", posts(7, 8), null);
    stores.spendStore().reserve("h", 5, 100, DAY, START, START.plusSeconds(240));
    stores.seenEvents().complete("e", Duration.ofDays(2));
    stores.streamLease().acquire("s", "me", HOUR);
    stores.streamLease().renew("s", "me", HOUR, START);

    Map<String, Duration> lives = new HashMap<>();
    lives.put("app:v1:token-lock:ann%0020b", Duration.ofSeconds(60));
    lives.put("app:v1:{limits}:window:w", Duration.ofMinutes(15));
    lives.put("app:v1:{limits}:pending:w", Duration.ofMinutes(15));
    lives.put("app:v1:{spend}:totals", Duration.ofDays(400));
    lives.put("app:v1:{spend}:lines:2026-03-10", Duration.ofDays(400));
    lives.put("app:v1:{spend}:seen:2026-03-10", Duration.ofDays(2));
    lives.put("app:v1:{spend}:holds", Duration.ofMinutes(5));
    lives.put("app:v1:seen:e", Duration.ofDays(2));
    lives.put("app:v1:{streams}:holder:s", HOUR);
    lives.put("app:v1:{streams}:position:s", Duration.ofDays(30));
    assertThat(admin.dbSize()).isEqualTo(lives.size() + 1);
    lives.forEach(
        (key, life) ->
            assertThat(Duration.ofMillis(admin.pttl(key)))
                .as(key)
                .isBetween(life.minusSeconds(59), life));
    assertThat(admin.get("app:v1:tokens:ann%0020b")).isEqualTo(tokens(1).toJson());
    assertThat(admin.hgetAll("app:v1:{limits}:window:w"))
        .isEqualTo(Map.of("reset", "1773144840000", "reported", "5", "available", "4"));
    assertThat(admin.hgetAll("app:v1:{spend}:totals")).isEqualTo(Map.of("20522", "5"));
    assertThat(admin.hgetAll("app:v1:{spend}:lines:2026-03-10"))
        .isEqualTo(Map.of("count tweets.get post", "1", "micros tweets.get post", "5"));
    assertThat(admin.smembers("app:v1:{spend}:seen:2026-03-10")).containsExactly("post 7");
    assertThat(admin.hget("app:v1:{spend}:holds", "h")).isEqualTo("5 1773144240000");
    assertThat(admin.get("app:v1:seen:e")).isEqualTo("done");
    assertThat(admin.get("app:v1:{streams}:position:s")).isEqualTo("2026-03-10T12:00:00Z");
  }

  @Test
  void twoPrefixesShareNothing() {
    stores.tokenStore().save("ann", tokens(1));
    stores.spendStore().record(DAY, "op", request(5), null);
    RedisStores staging = RedisStores.of(client, "app:staging");
    assertThat(staging.tokenStore().load("ann")).isEmpty();
    assertThat(staging.spendStore().total(DAY, DAY)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "my app", "{app}", "app*", "redis://:hunter2@127.0.0.1"})
  void aBadPrefixIsRefusedWithoutBeingRepeated(String prefix) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RedisStores.of(client, prefix))
        .withMessageStartingWith("prefix must be")
        .withMessageNotContaining("hunter2");
  }

  @Test
  void aPausedHolderNeitherOverwritesNewerTokensNorFreesTheNextLock() throws Exception {
    stores.tokenStore().save("ann", tokens(1));
    TokenStore.Lock paused = stores.tokenStore().lock("ann", Duration.ZERO);
    Servers.age(admin, Duration.ofSeconds(60));
    others.tokenStore().lock("ann", Duration.ZERO);
    others.tokenStore().replace("ann", tokens(1), tokens(3));

    assertThat(stores.tokenStore().replace("ann", tokens(1), tokens(2))).isFalse();
    paused.close();
    assertThat(stores.tokenStore().load("ann")).contains(tokens(3));
    assertThat(admin.exists("app:v1:token-lock:ann")).isTrue();
  }

  @Test
  void tokensThatAnotherReleaseSpeltOtherwiseAreStillReplaced() {
    admin.set("app:v1:tokens:ann", tokens(1).toJson().replace("{", "{ \"later\": 1, "));
    assertThat(stores.tokenStore().replace("ann", tokens(1), tokens(2))).isTrue();
  }

  @Test
  void damagedTokensAreNamedByTheirKeyAndNotQuoted() {
    admin.set("app:v1:tokens:ann", tokens(1).toJson().substring(0, 50));
    assertThatThrownBy(() -> stores.tokenStore().load("ann"))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("app:v1:tokens:ann")
        .hasMessageNotContaining("secret-");
  }

  @Test
  void aRedisThatQuotesTheCommandLeaksNoToken() {
    try (RedisProcess server = Servers.start("--rename-command", "EVALSHA", "");
        RedisClient scriptless = Servers.client(server)) {
      assertThatThrownBy(() -> RedisStores.of(scriptless, "a").tokenStore().save("a", tokens(1)))
          .isInstanceOf(StoreException.class)
          .hasMessage("Redis could not save tokens: ERR unknown command `EVALSHA`")
          .hasNoCause();
    }
  }

  @Test
  void theRequestsOfADeadProcessStopCountingEvenInABusyWindow() {
    Instant reset = START.plus(Duration.ofDays(1));
    learn(stores.rateLimitStore(), "a", 2, reset);
    others.rateLimitStore().reserve(A, START);
    RateLimitStore live = stores.rateLimitStore();
    Instant later = START.plus(Duration.ofMinutes(15));
    live.reserve(A, later);
    live.settle(A, Map.of("a", report(2, reset)), later);
    assertThat(live.reserve(A, later)).isEmpty();
    assertThat(live.reserve(A, later)).isEmpty();
  }

  @Test
  void daysPastTheirRetentionLeaveTheTotals() {
    stores.spendStore().record(DAY.minusDays(401), "op", request(1), null);
    stores.spendStore().record(DAY.minusDays(400), "op", request(10), null);
    stores.spendStore().record(DAY, "op", request(100), null);
    assertThat(stores.spendStore().total(LocalDate.MIN, DAY)).isEqualTo(110);
  }

  @Test
  void aCommandThatJedisSendsTwiceCountsOnce() throws Exception {
    CommandExecutor twice =
        new CommandExecutor() {
          @Override
          public <T> T executeCommand(CommandObject<T> command) {
            client.executeCommand(command);
            return client.executeCommand(command);
          }

          @Override
          public void close() {}
        };
    try (RedisClient repeating =
        RedisClient.builder()
            .hostAndPort(Servers.address(Servers.Single.SERVER))
            .clientConfig(Servers.PATIENT)
            .commandExecutor(twice)
            .build()) {
      RedisStores echo = RedisStores.of(repeating, "app");
      echo.tokenStore().save("ann", tokens(1));
      echo.tokenStore().lock("ann", Duration.ZERO);
      assertThat(echo.tokenStore().replace("ann", tokens(1), tokens(2))).isTrue();
      assertThat(echo.seenEvents().claim("e", "a", HOUR)).isEqualTo(SeenEvents.Claim.ACQUIRED);
      assertThat(echo.streamLease().acquire("s", "a", HOUR)).isTrue();

      SpendStore spend = echo.spendStore();
      assertThat(spend.reserve("h", 100, 100, DAY, START, START.plus(HOUR))).isTrue();
      spend.record(DAY, "op", request(100), "h");
      spend.record(DAY, "op", posts(0, 2), null);
      assertThat(spend.total(DAY, DAY)).isEqualTo(110);

      learn(others.rateLimitStore(), "a", 2, START.plus(HOUR));
      assertThat(others.rateLimitStore().reserve(A, START)).isEmpty();
      assertThat(echo.rateLimitStore().reserve(A, START)).isEmpty();
      echo.rateLimitStore().settle(A, Map.of(), START);
      assertThat(admin.hget("app:v1:{limits}:window:a", "available")).isEqualTo("1");
    }
  }
}
