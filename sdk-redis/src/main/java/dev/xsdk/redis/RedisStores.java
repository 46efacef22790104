package dev.xsdk.redis;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.internal.store.BufferedSpendStore;
import dev.xsdk.core.internal.store.FallbackRateLimitStore;
import dev.xsdk.core.internal.store.SharedSeenEvents;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.webhook.SeenEvents;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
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
public final class RedisStores implements Stores, AutoCloseable {
  private final StoreExecutor executor;
  private final Keyspace keyspace;
  private final TokenStore tokens;
  private final FallbackRateLimitStore rateLimits;
  private final BufferedSpendStore spend;
  private final SeenEvents seen;
  private final StreamLease lease;
  private final StateStore state;
  private final AtomicBoolean closed = new AtomicBoolean();

  private RedisStores(UnifiedJedis redis, String prefix, Duration timeout) {
    this.executor = new StoreExecutor("Redis", System.getLogger("dev.xsdk.redis"), timeout);
    this.keyspace = new Keyspace(redis, prefix, executor);
    this.tokens = new RedisTokenStore(keyspace, executor);
    this.rateLimits = new FallbackRateLimitStore(new RedisWindows(keyspace), executor);
    this.spend = new BufferedSpendStore(new RedisSpend(keyspace), executor);
    this.seen = new SharedSeenEvents(new ExpiringKeys(keyspace, "seen", "an event's claim"));
    this.lease = new RedisStreamLease(keyspace);
    this.state = new RedisStateStore(keyspace);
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
    return new RedisStores(redis, prefix, timeout);
  }

  /**
   * Users' OAuth 2 tokens, which never expire and are not encrypted. A lock expires after 60
   * seconds. While Redis is down, no token is loaded or renewed.
   */
  @Override
  public TokenStore tokenStore() {
    return tokens;
  }

  /**
   * Rate-limit windows. While Redis is down, this process goes by the responses that it has had
   * itself, and no call fails for it.
   */
  @Override
  public RateLimitStore rateLimitStore() {
    return rateLimits;
  }

  /**
   * Spend, kept for 400 days. While Redis is down, a call under a budget is refused. Charges that
   * Redis could not take wait in this process, and are added when the store next reaches it.
   */
  @Override
  public SpendStore spendStore() {
    return spend;
  }

  /** Webhook events that have been handled. While Redis is down, a receiver answers 503. */
  @Override
  public SeenEvents seenEvents() {
    return seen;
  }

  /**
   * Leases on streams, whose positions are kept for 30 days. While Redis is down, the holder
   * disconnects and nobody takes over.
   */
  @Override
  public StreamLease streamLease() {
    return lease;
  }

  /** Pollers' positions and the posts that were sent. Its keys expire by Redis's clock. */
  @Override
  public StateStore stateStore() {
    return state;
  }

  /**
   * Tries once more to record any spend that an outage held back, and waits for the operations
   * under way. Later operations fail. Closing again does nothing.
   *
   * @since 1.2.0
   */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      spend.flush();
      rateLimits.flush();
      executor.close();
    }
  }

  @Override
  public String toString() {
    return "RedisStores[" + keyspace.key("*") + "]";
  }
}
