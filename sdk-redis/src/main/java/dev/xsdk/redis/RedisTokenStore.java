package dev.xsdk.redis;

import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.store.SharedTokenStore;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

final class RedisTokenStore extends SharedTokenStore {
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

  RedisTokenStore(Keyspace redis, StoreExecutor executor) {
    super(new ExpiringKeys(redis, "token-lock", "a lock"), executor);
    this.redis = redis;
  }

  @Override
  protected Optional<String> read(String account) {
    return redis.get("tokens", key(account));
  }

  @Override
  public void save(String account, OAuth2Tokens tokens) {
    redis.run(SAVE, List.of(key(account)), List.of(toJson(account, tokens)));
  }

  @Override
  protected boolean swap(String account, String stored, OAuth2Tokens next) {
    return redis.test(REPLACE, List.of(key(account)), List.of(stored, toJson(account, next)));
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
  protected String locationOf(String account) {
    return "the key " + key(account);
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

  private String key(String account) {
    return redis.key("tokens", Objects.requireNonNull(account, "account"));
  }
}
