package dev.xsdk.redis;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.StoreException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

final class RedisTokenStore implements TokenStore {
  /** Longer than a refresh's timeout, and shorter than the others' wait for the lock. */
  private static final Duration LOCK_TERM = Duration.ofSeconds(60);

  private static final Script SAVE =
      new Script("save tokens", "redis.call('SET', KEYS[1], ARGV[1]) return 1");
  private static final Script DELETE =
      new Script("delete tokens", "return redis.call('DEL', KEYS[1])");
  private static final Script REPLACE =
      new Script(
          "replace tokens",
          """
          local stored = redis.call('GET', KEYS[1])
          if stored ~= ARGV[1] and stored ~= ARGV[2] then return 0 end
          redis.call('SET', KEYS[1], ARGV[2])
          return 1
          """);

  private final Keyspace redis;

  /**
   * By account, the holder of a lock that could not be released. This process may hold the only
   * copy of the next tokens, so it takes that lock over instead of queueing with the others.
   */
  private final Map<String, String> abandoned = new ConcurrentHashMap<>();

  RedisTokenStore(Keyspace redis) {
    this.redis = redis;
  }

  @Override
  public Optional<OAuth2Tokens> load(String account) {
    return parse(account, redis.get(key(account)));
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    redis.run(SAVE, List.of(key(account)), List.of(tokens.toJson()));
  }

  @Override
  public boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
    // Another release may spell equal tokens otherwise, so the swap is on the text as it is stored.
    String stored = redis.get(key(account));
    return parse(account, stored).equals(Optional.of(expected))
        && redis.test(REPLACE, List.of(key(account)), List.of(stored, next.toJson()));
  }

  @Override
  public void delete(String account) {
    redis.run(DELETE, List.of(key(account)), List.of());
  }

  @Override
  public Lock lock(String account, Duration maxWait) throws InterruptedException {
    String key = redis.key("token-lock", account);
    String holder = UUID.randomUUID().toString();
    long start = System.nanoTime();
    while (!redis.take(key, holder, abandoned.getOrDefault(account, holder), LOCK_TERM)) {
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
        unlock(account, key, holder);
      }
    };
  }

  /** A failure here must not fail a call whose tokens were renewed and saved. */
  private void unlock(String account, String key, String holder) {
    try {
      redis.release(key, holder);
    } catch (StoreException e) {
      abandoned.put(account, holder);
      Keyspace.LOG.log(Level.WARNING, key + " is left to lapse. " + e.getMessage());
    }
  }

  private Optional<OAuth2Tokens> parse(String account, String stored) {
    try {
      return stored.isEmpty() ? Optional.empty() : Optional.of(OAuth2Tokens.fromJson(stored));
    } catch (DecodeException e) {
      throw new StoreException("The Redis key " + key(account) + ": " + e.getMessage(), e);
    }
  }

  private String key(String account) {
    return redis.key("tokens", Objects.requireNonNull(account, "account"));
  }
}
