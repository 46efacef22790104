package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.RateLimitStoreContractTest.learn;
import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static dev.xsdk.it.stores.SpendStoreContractTest.DAY;
import static dev.xsdk.it.stores.SpendStoreContractTest.posts;
import static dev.xsdk.it.stores.SpendStoreContractTest.request;
import static dev.xsdk.it.stores.StoreContract.START;
import static dev.xsdk.it.stores.TokenStoreContractTest.tokens;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.testing.RedisProcess;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.redis.RedisStores;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import redis.clients.jedis.CommandObject;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.executors.CommandExecutor;

/**
 * What only the Redis stores have: their keys, and what a lost response or a dead process leaves.
 */
@Timeout(120)
class RedisTest {
  private static final Duration HOUR = Duration.ofHours(1);
  private static final List<String> A = List.of("a");
  private static final String TOKENS_JSON =
      "{\"version\":1,\"access_token\":\"secret-access-1\",\"refresh_token\":\"secret-refresh-1\",\"expires_at\":\"2026-03-10T12:00:00Z\",\"scopes\":[\"tweet.read\"]}";

  @AutoClose private final RedisServer server = RedisServer.single();
  private final Jedis admin = server.closeLater(server.admin());
  private final UnifiedJedis client = server.client;
  private final Stores stores = server.open();
  private final Stores others = server.open();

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
    stores.stateStore().compareAndSet("k", null, "5% é", HOUR);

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
    lives.put("app:v1:{state}:value:k", HOUR);
    lives.put(admin.keys("app:v1:{state}:receipt:*").iterator().next(), Duration.ofMinutes(5));
    assertThat(admin.get("app:v1:{state}:value:k")).isEqualTo("5%0025 é");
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
    server.age(Duration.ofSeconds(60));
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
  void aNoteThatIsSavedInTheMiddleOfAReplacementDoesNotLoseTheNewTokens() {
    stores.tokenStore().save("ann", tokens(1));
    AtomicBoolean noted = new AtomicBoolean();
    Stores interrupted =
        through(
            command -> {
              Object response = client.executeCommand(command);
              if (!noted.getAndSet(true)) {
                others.tokenStore().save("ann", tokens(1).toBuilder().refusedFor("app").build());
              }
              return response;
            });
    assertThat(interrupted.tokenStore().replace("ann", tokens(1), tokens(2))).isTrue();
    assertThat(stores.tokenStore().load("ann")).contains(tokens(2));
  }

  @Test
  void damagedTokensAreNamedByTheirKeyAndNotQuoted() {
    admin.set("app:v1:tokens:ann", tokens(1).toJson().substring(0, 50));
    assertStoreFails(() -> stores.tokenStore().load("ann"))
        .hasMessageContaining("app:v1:tokens:ann")
        .hasMessageNotContaining("secret-");
  }

  @Test
  void aRedisThatQuotesTheCommandLeaksNoToken() {
    try (RedisServer scriptless = RedisServer.single("--rename-command", "EVALSHA", "")) {
      assertStoreFails(() -> scriptless.open().tokenStore().save("a", tokens(1)))
          .hasMessage("Redis could not save tokens: ERR unknown command `EVALSHA`")
          .hasNoCause();
    }
  }

  /** These keys and values were read from a Redis that release 1.0.0 had written to. */
  @Test
  void theKeysThatTheFirstReleaseWroteStillWork() {
    admin.set("app:v1:tokens:ann%0020b", TOKENS_JSON);
    admin.set("app:v1:token-lock:ann%0020b", "4f1c");
    admin.hset(
        "app:v1:{limits}:window:w",
        Map.of("reset", "1773144840000", "reported", "2", "available", "1"));
    admin.zadd("app:v1:{limits}:pending:w", 1773144900000.0, "9b2e");
    admin.hset("app:v1:{spend}:totals", "20522", "5");
    admin.hset(
        "app:v1:{spend}:lines:2026-03-10",
        Map.of("count tweets.get post", "1", "micros tweets.get post", "5"));
    admin.sadd("app:v1:{spend}:seen:2026-03-10", "post 7");
    admin.hset("app:v1:{spend}:holds", "h", "5 1773144240000");
    admin.set("app:v1:seen:e", "done");
    admin.set("app:v1:seen:f", "held:me");
    admin.set("app:v1:{streams}:holder:s", "me");
    admin.set("app:v1:{streams}:position:s", "2026-03-10T12:00:00Z");

    assertThat(stores.tokenStore().accounts()).containsExactly("ann b");
    assertThatThrownBy(() -> stores.tokenStore().lock("ann b", Duration.ZERO))
        .hasMessageContaining("still locked");
    OAuth2Tokens saved =
        tokens(1).toBuilder().expiresAt(START).scopes(List.of("tweet.read")).build();
    assertThat(stores.tokenStore().replace("ann b", saved, tokens(2))).isTrue();
    assertThat(stores.rateLimitStore().reserve(List.of("w"), START)).isEmpty();
    assertThat(stores.rateLimitStore().reserve(List.of("w"), START))
        .contains(START.plusSeconds(840));
    assertThat(stores.spendStore().reserve("i", 1, 10, DAY, START, START.plus(HOUR))).isFalse();
    assertThat(stores.spendStore().record(DAY, "tweets.get", posts(7, 9), "h")).isEqualTo(5);
    assertThat(stores.spendStore().spend(DAY, DAY).lines())
        .containsExactly(Spend.Line.of("tweets.get", "post", 2, 10));
    assertThat(stores.spendStore().reserve("j", 1, 11, DAY, START, START.plus(HOUR))).isTrue();
    assertThat(stores.seenEvents().claim("e", "a", HOUR)).isEqualTo(SeenEvents.Claim.DONE);
    assertThat(stores.seenEvents().claim("f", "a", HOUR)).isEqualTo(SeenEvents.Claim.IN_PROGRESS);
    assertThat(stores.streamLease().acquire("s", "other", HOUR)).isFalse();
    assertThat(stores.streamLease().position("s")).contains(START);
  }

  @Test
  @Tag("slow")
  void pastAMillionResourcesInADayNewOnesCountOnEachRead() {
    admin.eval(
        "for i = 1, 999998, 2 do redis.call('SADD', KEYS[1], i, i + 1) end",
        1,
        "app:v1:{spend}:seen:" + DAY);
    assertThat(stores.spendStore().record(DAY, "op", posts(0, 5), null)).isEqualTo(25);
    assertThat(stores.spendStore().record(DAY, "op", posts(0, 5), null)).isEqualTo(15);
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
    Stores echo =
        through(
            command -> {
              client.executeCommand(command);
              return client.executeCommand(command);
            });
    echo.tokenStore().save("ann", tokens(1));
    echo.tokenStore().lock("ann", Duration.ZERO);
    assertThat(echo.tokenStore().replace("ann", tokens(1), tokens(2))).isTrue();
    assertThat(echo.seenEvents().claim("e", "a", HOUR)).isEqualTo(SeenEvents.Claim.ACQUIRED);
    assertThat(echo.streamLease().acquire("s", "a", HOUR)).isTrue();
    assertThat(echo.stateStore().compareAndSet("k", null, "v", null)).isTrue();
    assertThat(echo.stateStore().remove("k", "v")).isTrue();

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

  /** Stores whose client has {@code send} run each command. */
  private Stores through(Function<CommandObject<?>, Object> send) {
    CommandExecutor executor =
        new CommandExecutor() {
          @Override
          @SuppressWarnings("unchecked")
          public <T> T executeCommand(CommandObject<T> command) {
            return (T) send.apply(command);
          }

          @Override
          public void close() {}
        };
    RedisClient.Builder redis = RedisClient.builder();
    redis.hostAndPort(RedisProcess.HOST, server.port()).commandExecutor(executor);
    return RedisStores.of(server.closeLater(redis.build()), "app", StoreServer.PATIENT);
  }
}
