package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.state.StateStore;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A string for each key. Each change leaves a receipt for five minutes: if Jedis sent it again, it
 * would otherwise find its own value and report that another instance had won.
 */
record RedisStateStore(Keyspace redis) implements StateStore {
  /** No stored value equals this, since a {@code %} always starts an escape. */
  private static final String ABSENT = "%";

  private static final Script SWAP =
      new Script(
          "save a job's state",
          """
          local expected, value, life = ARGV[1], ARGV[2], ARGV[3]
          if redis.call('EXISTS', KEYS[2]) == 1 then return 1 end
          if (redis.call('GET', KEYS[1]) or '%') ~= expected then return 0 end
          if value == '%' then
            redis.call('DEL', KEYS[1])
          elseif life == '' then
            redis.call('SET', KEYS[1], value)
          else
            redis.call('SET', KEYS[1], value, 'PX', life)
          end
          redis.call('SET', KEYS[2], '', 'EX', 300)
          return 1
          """);

  @Override
  public Optional<String> get(String key) {
    return redis.get("a job's state", valueKey(key)).map(StoredText::unescape);
  }

  @Override
  public boolean compareAndSet(
      String key, @Nullable String expected, String value, @Nullable Duration lifetime) {
    boolean expired = lifetime != null && lifetime.compareTo(Duration.ZERO) <= 0;
    return swap(
        key,
        expected == null ? ABSENT : StoredText.value(expected),
        expired ? ABSENT : StoredText.value(value),
        lifetime == null ? "" : millis(lifetime));
  }

  @Override
  public boolean remove(String key, String expected) {
    return swap(key, StoredText.value(expected), ABSENT, "");
  }

  private boolean swap(String key, String expected, String value, Object life) {
    String receipt = redis.key("{state}:receipt", UUID.randomUUID().toString());
    Script swap = expected.equals(ABSENT) || life.equals("") ? SWAP : SWAP.urgently();
    return redis.test(swap, List.of(valueKey(key), receipt), List.of(expected, value, life));
  }

  private String valueKey(String key) {
    return redis.key("{state}:value", key);
  }
}
