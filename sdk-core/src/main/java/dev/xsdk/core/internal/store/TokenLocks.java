package dev.xsdk.core.internal.store;

import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The locks of a {@link TokenStore} on a server, which expire in case their process dies. */
public final class TokenLocks {
  /** Longer than a refresh's timeout, and shorter than the others' wait for the lock. */
  private static final Duration TERM = Duration.ofSeconds(60);

  private final ExpiringValues holders;
  private final System.Logger log;

  /**
   * By account, a holder that may have the lock and will never release it. This process may hold
   * the only copy of the next tokens, so it takes that lock over instead of queueing for it.
   */
  private final Map<String, String> abandoned = new ConcurrentHashMap<>();

  public TokenLocks(ExpiringValues holders, System.Logger log) {
    this.holders = holders;
    this.log = log;
  }

  public TokenStore.Lock lock(String account, Duration maxWait) throws InterruptedException {
    String holder = UUID.randomUUID().toString();
    long start = System.nanoTime();
    while (!take(account, holder)) {
      long left = Math.max(0, TimeUnit.NANOSECONDS.convert(maxWait)) - (System.nanoTime() - start);
      if (left <= 0) {
        throw new StoreException(
            "The tokens of " + account + " were still locked after " + maxWait + ".", null);
      }
      long pause = TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextLong(20, 60));
      TimeUnit.NANOSECONDS.sleep(Math.min(left, pause));
    }
    abandoned.remove(account);
    AtomicBoolean closed = new AtomicBoolean();
    return () -> {
      if (!closed.getAndSet(true)) {
        unlock(account, holder);
      }
    };
  }

  private boolean take(String account, String holder) {
    try {
      return holders
          .take(account, holder, abandoned.getOrDefault(account, holder), TERM)
          .equals(holder);
    } catch (StoreException e) {
      abandoned.putIfAbsent(account, holder);
      throw e;
    }
  }

  /** A failure here must not fail a call whose tokens were renewed and saved. */
  private void unlock(String account, String holder) {
    try {
      holders.remove(account, holder);
    } catch (StoreException e) {
      abandoned.put(account, holder);
      log.log(Level.WARNING, "The lock of " + account + " is left to expire. " + e.getMessage());
    }
  }
}
