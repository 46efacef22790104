package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.stream.StreamLease;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** Terms run by Redis's clock, so the instances' clocks need not agree on them. */
final class RedisStreamLease implements StreamLease {
  private static final long POSITION_LIFE = millis(Duration.ofDays(30));

  private static final Script RENEW =
      new Script(
          "renew a stream's lease",
          """
          if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
          redis.call('SET', KEYS[2], ARGV[3], 'PX', ARGV[4])
          redis.call('PEXPIRE', KEYS[1], ARGV[2])
          return 1
          """);

  private final Keyspace redis;

  RedisStreamLease(Keyspace redis) {
    this.redis = redis;
  }

  @Override
  public boolean acquire(String name, String holder, Duration term) {
    return redis.take(holderKey(name), holder, holder, term);
  }

  @Override
  public boolean renew(String name, String holder, Duration term, Instant position) {
    return redis.test(
        RENEW,
        List.of(holderKey(name), positionKey(name)),
        List.of(holder, millis(term), position.toString(), POSITION_LIFE));
  }

  @Override
  public void release(String name, String holder) {
    redis.release(holderKey(name), holder);
  }

  @Override
  public Optional<Instant> position(String name) {
    String stored = redis.get(positionKey(name));
    try {
      return stored.isEmpty() ? Optional.empty() : Optional.of(Instant.parse(stored));
    } catch (DateTimeParseException e) {
      throw new StoreException("The Redis key " + positionKey(name) + " holds no time.", e);
    }
  }

  private String holderKey(String name) {
    return redis.key("{streams}:holder", name);
  }

  private String positionKey(String name) {
    return redis.key("{streams}:position", name);
  }
}
