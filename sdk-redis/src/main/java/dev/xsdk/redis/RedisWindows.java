package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.internal.store.SharedWindows;
import dev.xsdk.core.ratelimit.RateLimit;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A hash for each window, and a sorted set of its tickets by when they expire. */
record RedisWindows(Keyspace redis) implements SharedWindows {
  // KEYS are pairs of a window and its pending requests. ARGV starts with a ticket and the time.
  private static final Script RESERVE =
      new Script(
          "reserve a request",
          """
          local ticket, now, life = ARGV[1], tonumber(ARGV[2]), ARGV[3]
          if redis.call('ZSCORE', KEYS[2], ticket) then return 0 end
          local latest = now
          for i = 1, #KEYS, 2 do
            redis.call('ZREMRANGEBYSCORE', KEYS[i + 1], '-inf', now)
            local window = redis.call('HMGET', KEYS[i], 'reset', 'reported', 'available')
            if window[1] then
              local unclaimed = window[2] - redis.call('ZCARD', KEYS[i + 1])
              local available = math.max(tonumber(window[3]), unclaimed)
              redis.call('HSET', KEYS[i], 'available', available)
              if available <= 0 then latest = math.max(latest, tonumber(window[1])) end
            end
          end
          if latest > now then return latest end
          for i = 1, #KEYS, 2 do
            redis.call('ZADD', KEYS[i + 1], now + life, ticket)
            redis.call('PEXPIRE', KEYS[i + 1], life)
            if redis.call('EXISTS', KEYS[i]) == 1 then
              redis.call('HINCRBY', KEYS[i], 'available', -1)
            end
          end
          return 0
          """);

  // Then ARGV has a reset and a count for each window, and last the margin after a reset.
  private static final Script SETTLE =
      new Script(
          "record a rate limit",
          """
          local ticket, now = ARGV[1], tonumber(ARGV[2])
          for i = 1, #KEYS, 2 do
            redis.call('ZREM', KEYS[i + 1], ticket)
            redis.call('ZREMRANGEBYSCORE', KEYS[i + 1], '-inf', now)
            local pending = redis.call('ZCARD', KEYS[i + 1])
            local window = redis.call('HMGET', KEYS[i], 'reset', 'reported', 'available')
            local reset = tonumber(window[1]) or 0
            local reported, available = tonumber(window[2]), tonumber(window[3])
            local newReset, count = tonumber(ARGV[i + 2]), tonumber(ARGV[i + 3])
            local isNew = newReset > now and newReset > reset
            if isNew then
              reset, reported, available = newReset, count, count - pending
            elseif newReset > now and newReset == reset then
              reported = math.min(reported, count)
              available = math.min(available, reported)
            end
            if reported then
              redis.call('HSET', KEYS[i], 'reset', reset, 'reported', reported,
                'available', math.max(available, reported - pending))
            end
            if isNew then redis.call('PEXPIRE', KEYS[i], reset - now + ARGV[#ARGV]) end
          end
          return 0
          """);

  /** Lua counts exactly only up to 2^53. */
  private static final long LARGEST_COUNT = 1L << 50;

  @Override
  public Optional<Instant> reserve(List<String> keys, String ticket, Instant now) {
    List<Object> arguments = List.of(ticket, millis(now), millis(TICKET_LIFE));
    long spentUntil = redis.number(RESERVE, redisKeys(keys), arguments);
    return spentUntil > 0 ? Optional.of(Instant.ofEpochMilli(spentUntil)) : Optional.empty();
  }

  @Override
  public void settle(
      List<String> keys, String ticket, Map<String, RateLimit> reports, Instant now) {
    List<Object> arguments = new ArrayList<>(List.of(ticket, millis(now)));
    for (String key : keys) {
      RateLimit report = reports.get(key);
      arguments.add(report == null ? 0 : millis(report.resetAt()));
      arguments.add(report == null ? 0 : Math.min(LARGEST_COUNT, report.remaining()));
    }
    arguments.add(millis(RESET_MARGIN));
    redis.run(SETTLE, redisKeys(keys), arguments);
  }

  /** One call spans a user's windows and the app's, so all windows share a cluster slot. */
  private List<String> redisKeys(List<String> keys) {
    List<String> all = new ArrayList<>();
    for (String key : keys) {
      all.add(redis.key("{limits}:window", key));
      all.add(redis.key("{limits}:pending", key));
    }
    return all;
  }
}
