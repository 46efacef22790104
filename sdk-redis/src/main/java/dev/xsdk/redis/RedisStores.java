package dev.xsdk.redis;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.webhook.SeenEvents;
import redis.clients.jedis.UnifiedJedis;

/**
 * Every store of the SDK, on Redis. Instances that use one Redis and one prefix act as one app.
 *
 * <pre>{@code
 * RedisStores stores = RedisStores.of(RedisClient.create("127.0.0.1", 6379), "myapp");
 * XClient client =
 *     XClient.builder()
 *         .credentials(flow.credentials(stores.tokenStore(), "ann"))
 *         .rateLimitStore(stores.rateLimitStore())
 *         .spendStore(stores.spendStore())
 *         .budget(Budget.perDay(new BigDecimal("5.00")))
 *         .build();
 * }</pre>
 *
 * <p>Make one for each process. It is thread-safe and starts no thread. The Jedis client stays
 * yours to close, and its timeouts bound every wait for Redis. A failure is a {@link
 * dev.xsdk.core.error.StoreException}.
 */
public final class RedisStores {
  private final Keyspace keyspace;
  private final TokenStore tokens;
  private final RateLimitStore rateLimits;
  private final SpendStore spend;
  private final SeenEvents seen;
  private final StreamLease lease;

  private RedisStores(Keyspace keyspace) {
    this.keyspace = keyspace;
    this.tokens = new RedisTokenStore(keyspace);
    this.rateLimits = new RedisRateLimitStore(keyspace);
    this.spend = new RedisSpendStore(keyspace);
    this.seen = new RedisSeenEvents(keyspace);
    this.lease = new RedisStreamLease(keyspace);
  }

  /**
   * The stores under a prefix. This sends nothing to Redis.
   *
   * @param redis a pooled client, such as {@code RedisClient} or {@code RedisClusterClient}
   * @param prefix starts every key: 1 to 100 ASCII letters, digits and {@code _ . : -}
   * @throws IllegalArgumentException if the prefix is anything else
   */
  public static RedisStores of(UnifiedJedis redis, String prefix) {
    return new RedisStores(new Keyspace(redis, prefix));
  }

  /**
   * Users' OAuth 2 tokens, which never expire and are not encrypted. A lock lapses after 60
   * seconds. While Redis is down, no token is loaded or renewed.
   */
  public TokenStore tokenStore() {
    return tokens;
  }

  /**
   * Rate-limit windows. While Redis is down, this process goes by the replies that it has had
   * itself, and no call fails for it.
   */
  public RateLimitStore rateLimitStore() {
    return rateLimits;
  }

  /**
   * Spend, kept for 400 days. While Redis is down, a call under a budget is refused. Charges that
   * Redis could not take wait in this process, and are added when the store next reaches it.
   */
  public SpendStore spendStore() {
    return spend;
  }

  /** Webhook events that have been handled. While Redis is down, a receiver answers 503. */
  public SeenEvents seenEvents() {
    return seen;
  }

  /**
   * Leases on streams, whose positions are kept for 30 days. While Redis is down, the holder
   * disconnects and nobody takes over.
   */
  public StreamLease streamLease() {
    return lease;
  }

  @Override
  public String toString() {
    return "RedisStores[" + keyspace.key("*") + "]";
  }
}
