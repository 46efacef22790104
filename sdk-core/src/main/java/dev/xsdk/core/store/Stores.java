package dev.xsdk.core.store;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.webhook.SeenEvents;

/**
 * Every store that the SDK uses, in one place. {@code JdbcStores} keeps them in SQLite or
 * PostgreSQL, and {@code RedisStores} in Redis. Each method gives the same store every time.
 *
 * <pre>{@code
 * JdbcStores stores = JdbcStores.sqlite(Path.of("bot.db"));
 * XClient client = XClient.builder().credentialsFromEnv().stores(stores).build();
 * }</pre>
 *
 * @since 1.1.0
 */
public interface Stores {
  /** New stores that last as long as the process. Clients in one JVM can share them. */
  static Stores inMemory() {
    return inMemory(TimeSource.system());
  }

  /** As {@link #inMemory()}, with entries that expire by the given clock. */
  static Stores inMemory(TimeSource time) {
    return new MemoryStores(time);
  }

  /** Users' OAuth 2 tokens. */
  TokenStore tokenStore();

  /** What is left of each rate-limit window. */
  RateLimitStore rateLimitStore();

  /** The estimated spend of each day. */
  SpendStore spendStore();

  /** The events that have been handled. */
  SeenEvents seenEvents();

  /** Which instance holds each stream. */
  StreamLease streamLease();

  /** Pollers' positions, and the posts and messages that have been sent. */
  StateStore stateStore();
}
