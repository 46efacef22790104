package dev.xsdk.core.internal.store;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tokens as JSON on a server. Their locks expire, in case the process that holds one dies. */
public abstract class SharedTokenStore implements TokenStore {
  /** Longer than a refresh's timeout, and shorter than the others' wait for the lock. */
  private static final Duration LOCK_TERM = Duration.ofSeconds(60);

  private final ExpiringValues holders;
  private final StoreExecutor executor;

  /**
   * By account, a holder that may have the lock and will never release it. This process may hold
   * the only copy of the next tokens, so it takes that lock over instead of queueing for it.
   */
  private final Map<String, String> abandoned = new ConcurrentHashMap<>();

  protected SharedTokenStore(ExpiringValues holders, StoreExecutor executor) {
    this.holders = holders;
    this.executor = executor;
  }

  /** The account's JSON, exactly as it is stored. */
  protected abstract Optional<String> read(String account);

  /** Stores tokens, but only if the account's JSON is exactly {@code stored}. */
  protected abstract boolean swap(String account, String stored, OAuth2Tokens next);

  /** Names the account's row or key in an error. */
  protected abstract String locationOf(String account);

  @Override
  public final Optional<OAuth2Tokens> load(String account) {
    return read(Objects.requireNonNull(account, "account")).map(json -> parse(account, json));
  }

  /**
   * Equal tokens can differ in text, when they have other notes or another release wrote them. So
   * this swaps the text that it has read, and starts again if only that text changes meanwhile.
   */
  @Override
  public final boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
    String tried = null;
    while (true) {
      String stored = read(Objects.requireNonNull(account, "account")).orElse(null);
      if (stored == null || stored.equals(tried) || !parse(account, stored).equals(expected)) {
        return false;
      }
      if (swap(account, stored, next)) {
        return true;
      }
      tried = stored;
    }
  }

  private OAuth2Tokens parse(String account, String json) {
    try {
      return OAuth2Tokens.fromJson(json);
    } catch (DecodeException e) {
      String reason = locationOf(account) + " is damaged. " + e.getMessage();
      throw executor.permanentFailure("load tokens", reason);
    }
  }

  @Override
  public final Lock lock(String account, Duration maxWait) throws InterruptedException {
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
          .take(account, holder, abandoned.getOrDefault(account, holder), LOCK_TERM)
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
      executor.log().log(
          Level.WARNING, "The lock of " + account + " is left to expire. " + e.getMessage());
    }
  }
}
