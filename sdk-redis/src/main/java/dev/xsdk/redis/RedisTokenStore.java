package dev.xsdk.redis;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.internal.store.TokenLocks;
import dev.xsdk.core.json.JsonObject;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

final class RedisTokenStore implements TokenStore {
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
  private final TokenLocks locks;

  RedisTokenStore(Keyspace redis) {
    this.redis = redis;
    this.locks = new TokenLocks(new ExpiringKeys(redis, "token-lock", "a lock"), Keyspace.LOG);
  }

  @Override
  public Optional<OAuth2Tokens> load(String account) {
    return redis.get("tokens", key(account)).map(stored -> parse(account, stored));
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    redis.run(SAVE, List.of(key(account)), List.of(toJson(account, tokens)));
  }

  @Override
  public boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
    // Another release may spell equal tokens otherwise, so the swap is on the text as it is stored.
    String stored = redis.get("tokens", key(account)).orElse(null);
    return stored != null
        && parse(account, stored).equals(expected)
        && redis.test(REPLACE, List.of(key(account)), List.of(stored, toJson(account, next)));
  }

  @Override
  public void delete(String account) {
    redis.run(DELETE, List.of(key(account)), List.of());
  }

  @Override
  public List<String> accounts() {
    Set<String> accounts = new TreeSet<>();
    for (String name : redis.names("tokens")) {
      if (StoredText.isDigest(name)) {
        longName(name).ifPresent(accounts::add);
      } else {
        accounts.add(StoredText.unescape(name));
      }
    }
    return List.copyOf(accounts);
  }

  @Override
  public Lock lock(String account, Duration maxWait) throws InterruptedException {
    return locks.lock(account, maxWait);
  }

  /** A long name is only a digest in its key, so it is kept beside the tokens. */
  private static String toJson(String account, OAuth2Tokens tokens) {
    return StoredText.isDigest(StoredText.name(account))
        ? JsonObject.parse(tokens.toJsonWithNotes())
            .with("account", StoredText.word(account))
            .toJson()
        : tokens.toJsonWithNotes();
  }

  /** Empty for tokens that release 1.0.0 saved, which kept no name. */
  private Optional<String> longName(String digest) {
    try {
      String stored = redis.get("tokens", redis.key("tokens:" + digest)).orElse("{}");
      return JsonObject.parse(stored).string("account").map(StoredText::unescape);
    } catch (DecodeException damaged) {
      return Optional.empty();
    }
  }

  private OAuth2Tokens parse(String account, String stored) {
    try {
      return OAuth2Tokens.fromJson(stored);
    } catch (DecodeException e) {
      throw new StoreException(
          FailureKind.APP, "The Redis key " + key(account) + ": " + e.getMessage(), e);
    }
  }

  private String key(String account) {
    return redis.key("tokens", Objects.requireNonNull(account, "account"));
  }
}
