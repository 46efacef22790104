package dev.xsdk.redis;

import dev.xsdk.core.internal.store.SharedSeenEvents;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.store.SharedStores;
import java.time.Duration;
import redis.clients.jedis.UnifiedJedis;

/**
 * Every store of the SDK, on Redis. Instances that use one Redis and one prefix act as one app.
 *
 * <pre>{@code
 * RedisStores stores = RedisStores.of(redisClient, "myapp");
 * XClient client =
 *     XClient.builder()
 *         .credentials(flow.credentials(stores.tokenStore(), "ann"))
 *         .stores(stores)
 *         .budget(Budget.perDay(new BigDecimal("5.00")))
 *         .build();
 * }</pre>
 *
 * <p>Make one for each process, and close it after the clients that use it and before the Jedis
 * client, which stays yours to close. It is thread-safe. Operations run on up to eight daemon
 * threads, which end when idle. One that fails, or has no answer in 5 seconds, throws {@link
 * dev.xsdk.core.error.StoreException}; it may have taken effect all the same.
 */
public final class RedisStores extends SharedStores {
  private final Keyspace keyspace;

  private RedisStores(Keyspace keyspace, StoreExecutor executor) {
    super(
        executor,
        new RedisTokenStore(keyspace, executor),
        new RedisWindows(keyspace),
        new RedisSpend(keyspace),
        new SharedSeenEvents(new ExpiringKeys(keyspace, "seen", "an event's claim")),
        new RedisStreamLease(keyspace),
        new RedisStateStore(keyspace),
        executor::close);
    this.keyspace = keyspace;
  }

  /**
   * The stores under a prefix. This sends nothing to Redis.
   *
   * @param redis a pooled client, such as {@code RedisClient} or {@code RedisClusterClient}
   * @param prefix starts every key: 1 to 100 ASCII letters, digits and {@code _ . : -}
   * @throws IllegalArgumentException if the prefix is anything else
   */
  public static RedisStores of(UnifiedJedis redis, String prefix) {
    return of(redis, prefix, StoreExecutor.DEFAULT_TIMEOUT);
  }

  /**
   * As {@link #of(UnifiedJedis, String)}, with another limit than 5 seconds on the wait for each
   * operation. The limit includes the wait for a pooled connection, but not the time in the stores'
   * own queue while Redis answers others. Jedis's own timeouts apply too.
   *
   * @throws IllegalArgumentException unless the timeout is from 10 ms to a day
   * @since 1.1.0
   */
  public static RedisStores of(UnifiedJedis redis, String prefix, Duration timeout) {
    StoreExecutor executor =
        new StoreExecutor("Redis", System.getLogger("dev.xsdk.redis"), timeout);
    return new RedisStores(new Keyspace(redis, prefix, executor), executor);
  }

  @Override
  public String toString() {
    return "RedisStores[" + keyspace.key("*") + "]";
  }
}
