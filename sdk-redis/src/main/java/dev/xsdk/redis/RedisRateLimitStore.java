package dev.xsdk.redis;

import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimitStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Windows in Redis, beside a local store that sees the same calls and so can stand in at once.
 *
 * <p>Pending requests are named rather than counted. Those of a dead process thus lapse even in a
 * busy window, and no instance can settle another's.
 */
final class RedisRateLimitStore implements RateLimitStore {
  /** Well above the longest default timeout, which is an upload's five minutes. */
  private static final String PENDING_LIFE = Keyspace.millis(Duration.ofMinutes(15));

  // KEYS are pairs of a window and its pending requests. ARGV starts with a ticket and the time.
  private static final Script RESERVE =
      new Script(
          "reserve a request",
          """
          local ticket, now, life = ARGV[1], tonumber(ARGV[2]), ARGV[3]
          if redis.call('ZSCORE', KEYS[2], ticket) then return 0 end
          local latest = now
          for i = 1, #KEYS, 2 do
            local window = redis.call('HMGET', KEYS[i], 'reset', 'available')
            if window[1] and tonumber(window[2]) <= 0 then
              latest = math.max(latest, tonumber(window[1]))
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

  // Then ARGV has a reset and a count for each window. A window outlives its reset by a minute,
  // for instances whose clocks are behind.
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
            if isNew then redis.call('PEXPIRE', KEYS[i], reset - now + 60000) end
          end
          return 0
          """);

  /** Lua counts exactly only up to 2^53. */
  private static final long LARGEST_COUNT = 1L << 50;

  private final Keyspace redis;
  private final RateLimitStore local = RateLimitStore.inMemory();
  private final Outage outage = new Outage("this process counts rate limits on its own");

  /** The tickets that Redis has from this process, by their windows, oldest first. */
  private final Map<List<String>, Deque<String>> tickets = new HashMap<>();

  RedisRateLimitStore(Keyspace redis) {
    this.redis = redis;
  }

  @Override
  public Optional<Instant> reserve(List<String> keys, Instant now) {
    if (keys.isEmpty() || outage.isResting()) {
      return local.reserve(keys, now);
    }
    String ticket = UUID.randomUUID().toString();
    List<String> arguments = List.of(ticket, Keyspace.millis(now), PENDING_LIFE);
    AtomicLong spentUntil = new AtomicLong();
    boolean answered =
        outage.attempt(() -> spentUntil.set(redis.number(RESERVE, redisKeys(keys), arguments)));
    if (spentUntil.get() > 0) {
      return Optional.of(Instant.ofEpochMilli(spentUntil.get()));
    }
    // The local store sees only part of the calls, so it decides only when Redis cannot.
    Optional<Instant> spentHere = local.reserve(keys, now);
    if (!answered && spentHere.isPresent()) {
      return spentHere;
    }
    // After a failure too: Redis may have taken the ticket and only its reply been lost.
    keep(keys, ticket);
    return Optional.empty();
  }

  @Override
  public void settle(List<String> keys, Map<String, RateLimit> reports, Instant now) {
    local.settle(keys, reports, now);
    String ticket = oldest(keys);
    if (keys.isEmpty() || (ticket == null && outage.isResting())) {
      return;
    }
    List<String> arguments = new ArrayList<>();
    arguments.add(ticket == null ? "" : ticket);
    arguments.add(Keyspace.millis(now));
    for (String key : keys) {
      RateLimit report = reports.get(key);
      arguments.add(report == null ? "0" : Keyspace.millis(report.resetAt()));
      arguments.add(
          report == null ? "0" : Long.toString(Math.min(LARGEST_COUNT, report.remaining())));
    }
    outage.attempt(() -> redis.run(SETTLE, redisKeys(keys), arguments));
  }

  private synchronized void keep(List<String> keys, String ticket) {
    tickets.computeIfAbsent(List.copyOf(keys), unused -> new ArrayDeque<>()).addLast(ticket);
  }

  private synchronized @Nullable String oldest(List<String> keys) {
    Deque<String> held = tickets.get(keys);
    if (held == null) {
      return null;
    }
    if (held.size() == 1) {
      tickets.remove(keys);
    }
    return held.removeFirst();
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
