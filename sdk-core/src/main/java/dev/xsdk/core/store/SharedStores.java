package dev.xsdk.core.store;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.internal.store.BufferedSpendStore;
import dev.xsdk.core.internal.store.FallbackRateLimitStore;
import dev.xsdk.core.internal.store.SharedSpend;
import dev.xsdk.core.internal.store.SharedWindows;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.webhook.SeenEvents;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Stores in a database that processes share: {@code JdbcStores} or {@code RedisStores}. Only the
 * SDK extends this class.
 *
 * @since 1.2.0
 */
public abstract class SharedStores implements Stores, AutoCloseable {
  private final TokenStore tokens;
  private final FallbackRateLimitStore rateLimits;
  private final BufferedSpendStore spend;
  private final SeenEvents seen;
  private final StreamLease lease;
  private final StateStore state;
  private final Runnable disconnect;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** For the SDK's stores. */
  protected SharedStores(
      StoreExecutor executor,
      TokenStore tokens,
      SharedWindows windows,
      SharedSpend spend,
      SeenEvents seen,
      StreamLease lease,
      StateStore state,
      Runnable disconnect) {
    this.tokens = tokens;
    this.rateLimits = new FallbackRateLimitStore(windows, executor);
    this.spend = new BufferedSpendStore(spend, executor);
    this.seen = seen;
    this.lease = lease;
    this.state = state;
    this.disconnect = disconnect;
  }

  /**
   * Users' OAuth 2 tokens, which never expire and are not encrypted. A lock expires after 60
   * seconds. While the database is down, no token is loaded or renewed.
   */
  @Override
  public TokenStore tokenStore() {
    return tokens;
  }

  /**
   * Rate-limit windows. While the database is down, this process goes by the responses that it has
   * had itself, and no call fails for it.
   */
  @Override
  public RateLimitStore rateLimitStore() {
    return rateLimits;
  }

  /**
   * Spend, which SQL keeps for good and Redis for 400 days. While the database is down, a call
   * under a budget is refused. Charges that it could not take wait in this process, and are added
   * when it next answers.
   */
  @Override
  public SpendStore spendStore() {
    return spend;
  }

  /** Events that have been handled. While the database is down, a receiver answers 503. */
  @Override
  public SeenEvents seenEvents() {
    return seen;
  }

  /**
   * Leases on streams, whose positions are kept for 30 days. While the database is down, the holder
   * disconnects and nobody takes over.
   */
  @Override
  public StreamLease streamLease() {
    return lease;
  }

  /** Pollers' positions and the posts that were sent. Its keys expire by the database's clock. */
  @Override
  public StateStore stateStore() {
    return state;
  }

  /**
   * Tries once more to record any spend that an outage held back, waits for the operations under
   * way, and closes any SQLite file. Later operations fail. Closing again does nothing.
   */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      spend.flush();
      rateLimits.flush();
      disconnect.run();
    }
  }
}
