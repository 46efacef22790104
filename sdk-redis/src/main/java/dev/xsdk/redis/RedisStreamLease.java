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
  private final ExpiringKeys holders;

  RedisStreamLease(Keyspace redis) {
    this.redis = redis;
    this.holders = new ExpiringKeys(redis, "{streams}:holder", "a stream's lease");
  }

  @Override
  public boolean acquire(String name, String holder, Duration term) {
    return holders.take(name, holder, holder, term).equals(holder);
  }

  @Override
  public boolean renew(String name, String holder, Duration term, Instant position) {
    return redis.test(
        RENEW.urgently(),
        List.of(holders.key(name), positionKey(name)),
        List.of(holder, millis(term), position.toString(), POSITION_LIFE));
  }

  @Override
  public void release(String name, String holder) {
    holders.remove(name, holder);
  }

  @Override
  public Optional<Instant> position(String name) {
    try {
      return redis.get("a stream's position", positionKey(name)).map(Instant::parse);
    } catch (DateTimeParseException e) {
      throw new StoreException("The Redis key " + positionKey(name) + " holds no time.", e);
    }
  }

  private String positionKey(String name) {
    return redis.key("{streams}:position", name);
  }
}
