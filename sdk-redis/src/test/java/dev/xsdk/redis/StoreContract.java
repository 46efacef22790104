package dev.xsdk.redis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.RedisProcess;
import dev.xsdk.core.time.VirtualTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.UnifiedJedis;

/**
 * Runs a store's tests in memory, on Redis and on a Redis cluster. On Redis each test starts with
 * an empty script cache, and ends with a check of the keys that it left.
 */
@ParameterizedClass
@EnumSource(StoreContract.Backend.class)
@Timeout(120)
abstract class StoreContract<S> {
  enum Backend {
    MEMORY,
    REDIS,
    CLUSTER
  }

  static final Instant START = Instant.parse("2026-03-10T12:00:00Z");

  /** Names that a careless key format would merge, or split between slots. */
  static final List<String> AWKWARD_NAMES =
      List.of(
          "",
          "a",
          "A",
          "a b",
          "a%0020b",
          "{a}",
          "}{",
          "a:b",
          "*",
          "é",
          "?",
          "\ud800",
          "\ud801",
          "a\r\n",
          "n".repeat(600),
          "n".repeat(601));

  final VirtualTime time = VirtualTime.startingAt(START);

  @Parameter Backend backend;

  /** The store as two instances of an app see it. */
  S one;

  S other;

  private final Function<VirtualTime, S> inMemory;
  private final Function<RedisStores, S> onRedis;
  private Jedis admin;

  StoreContract(Function<VirtualTime, S> inMemory, Function<RedisStores, S> onRedis) {
    this.inMemory = inMemory;
    this.onRedis = onRedis;
  }

  @BeforeEach
  void open() {
    if (backend == Backend.MEMORY) {
      one = inMemory.apply(time);
      other = one;
      return;
    }
    boolean single = backend == Backend.REDIS;
    RedisProcess server = single ? Servers.Single.SERVER : Servers.Cluster.SERVER;
    UnifiedJedis client = single ? Servers.Single.CLIENT : Servers.Cluster.CLIENT;
    admin = Servers.admin(server);
    admin.flushAll();
    admin.scriptFlush();
    one = onRedis.apply(RedisStores.of(client, "app"));
    other = onRedis.apply(RedisStores.of(client, "app"));
  }

  @AfterEach
  void everyKeyIsPrefixedAndVersionedAndAllButTokensExpire() {
    if (admin == null) {
      return;
    }
    try (Jedis redis = admin) {
      for (String key : redis.keys("*")) {
        assertThat(key).matches("app:v1:[!-~]{1,540}");
        assertThat(redis.pttl(key) == -1).as(key).isEqualTo(key.startsWith("app:v1:tokens:"));
      }
    }
  }

  void pass(Duration duration) {
    time.advance(duration);
    if (admin != null) {
      Servers.age(admin, duration);
    }
  }

  S either(int number) {
    return number % 2 == 0 ? one : other;
  }

  /** How many of these attempts succeed, on eight threads. */
  static int race(int attempts, IntPredicate attempt) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Callable<Boolean>> all =
          IntStream.range(0, attempts)
              .<Callable<Boolean>>mapToObj(i -> () -> attempt.test(i))
              .toList();
      int won = 0;
      for (Future<Boolean> result : threads.invokeAll(all)) {
        won += result.get() ? 1 : 0;
      }
      return won;
    } finally {
      threads.shutdownNow();
    }
  }
}
