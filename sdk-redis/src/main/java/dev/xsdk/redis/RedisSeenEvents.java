package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.webhook.SeenEvents;
import java.time.Duration;
import java.util.List;

/** One key for each event, which holds {@code done} or {@code held:OWNER}. */
final class RedisSeenEvents implements SeenEvents {
  private static final Script CLAIM =
      new Script(
          "claim an event",
          """
          local state = redis.call('GET', KEYS[1])
          if state == 'done' then return 'DONE' end
          if state and state ~= ARGV[1] then return 'IN_PROGRESS' end
          redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
          return 'ACQUIRED'
          """);
  private static final Script COMPLETE =
      new Script("complete an event", "redis.call('SET', KEYS[1], 'done', 'PX', ARGV[1]) return 1");

  private final Keyspace redis;

  RedisSeenEvents(Keyspace redis) {
    this.redis = redis;
  }

  @Override
  public Claim claim(String key, String owner, Duration lease) {
    List<Object> arguments = List.of(held(owner), millis(lease));
    return Claim.valueOf((String) redis.run(CLAIM, List.of(key(key)), arguments));
  }

  @Override
  public void complete(String key, Duration retention) {
    redis.run(COMPLETE, List.of(key(key)), List.of(millis(retention)));
  }

  @Override
  public void release(String key, String owner) {
    redis.release(key(key), held(owner));
  }

  private String key(String event) {
    return redis.key("seen", event);
  }

  private static String held(String owner) {
    return "held:" + owner;
  }
}
