package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.internal.store.ExpiringValues;
import java.time.Duration;
import java.util.List;

/**
 * A string for each name of one kind.
 *
 * @param what completes "Redis could not save ..."
 */
record ExpiringKeys(Keyspace redis, String kind, String what) implements ExpiringValues {
  private static final Script TAKE =
      new Script(
          "take",
          """
          local stored = redis.call('GET', KEYS[1])
          if stored and stored ~= ARGV[1] and stored ~= ARGV[2] then return {stored} end
          redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[3])
          return {}
          """);
  private static final Script PUT =
      new Script("save", "redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2]) return 1");
  private static final Script REMOVE =
      new Script(
          "remove",
          """
          if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
          return redis.call('DEL', KEYS[1])
          """);

  String key(String name) {
    return redis.key(kind, name);
  }

  @Override
  public String take(String name, String value, String predecessor, Duration term) {
    Script take = TAKE.of(what).urgently();
    return redis.strings(take, key(name), value, predecessor, millis(term)).findAny().orElse(value);
  }

  @Override
  public void put(String name, String value, Duration term) {
    redis.run(PUT.of(what), List.of(key(name)), List.of(value, millis(term)));
  }

  @Override
  public boolean remove(String name, String expected) {
    return redis.test(REMOVE.of(what), List.of(key(name)), List.of(expected));
  }
}
