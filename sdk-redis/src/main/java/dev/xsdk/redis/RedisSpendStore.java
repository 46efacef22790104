package dev.xsdk.redis;

import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.redis.Backlog.Entry;
import dev.xsdk.redis.Backlog.Item;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Days are counted from 1970 in scripts, and written as dates in keys. */
final class RedisSpendStore implements SpendStore {
  // A month or less is read by its days, since a stream under a budget asks once for each event.
  private static final String TOTAL_OF =
      """
      local function total(from, to)
        local sum = 0
        if to - from <= 31 then
          for day = from, to do sum = sum + (redis.call('HGET', KEYS[1], day) or 0) end
          return sum
        end
        local days = redis.call('HGETALL', KEYS[1])
        for i = 1, #days, 2 do
          local day = tonumber(days[i])
          if day >= from and day <= to then sum = sum + days[i + 1] end
        end
        return sum
      end
      """;
  private static final Script TOTAL =
      new Script("read the spend", TOTAL_OF + "return total(tonumber(ARGV[1]), tonumber(ARGV[2]))");
  private static final Script RESERVE =
      new Script(
          "check the budget",
          TOTAL_OF
              + """
              local hold, micros, limit = ARGV[1], ARGV[2], tonumber(ARGV[3])
              local now, lapse, life = tonumber(ARGV[6]), ARGV[7], ARGV[8]
              local taken = total(tonumber(ARGV[4]), tonumber(ARGV[5]))
              local holds = redis.call('HGETALL', KEYS[2])
              for i = 1, #holds, 2 do
                if holds[i] == hold then return 1 end
                local amount, ends = string.match(holds[i + 1], '(%S+) (%S+)')
                if tonumber(ends) > now then
                  taken = taken + amount
                else
                  redis.call('HDEL', KEYS[2], holds[i])
                end
              end
              if taken + micros > limit then return 0 end
              redis.call('HSET', KEYS[2], hold, micros .. ' ' .. lapse)
              if redis.call('PTTL', KEYS[2]) < tonumber(life) then
                redis.call('PEXPIRE', KEYS[2], life)
              end
              return 1
              """);

  // After its first four, ARGV has a kind, an id, a count and an amount for each item. A receipt
  // is kept only where ids would not already tell a repeat.
  private static final Script RECORD =
      new Script(
          "record spend",
          """
          local totals, holds, lines, seen = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
          local day, operation, hold, receipt = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
          local keptDays, seenDays, mostSeen = 400, 2, 1000000
          if redis.call('SISMEMBER', seen, receipt) == 1 then return 0 end
          local room = mostSeen - redis.call('SCARD', seen)
          local added, changed, needsReceipt = 0, false, false
          for i = 5, #ARGV, 4 do
            local kind, id, isNew = ARGV[i], ARGV[i + 1], true
            if id ~= '' and room > 0 then
              isNew = redis.call('SADD', seen, kind .. ' ' .. id) == 1
              if isNew then room = room - 1 end
            else
              isNew = id == '' or redis.call('SISMEMBER', seen, kind .. ' ' .. id) == 0
              needsReceipt = needsReceipt or isNew
            end
            if isNew then
              local line = operation .. ' ' .. kind
              redis.call('HINCRBY', lines, 'count ' .. line, ARGV[i + 2])
              redis.call('HINCRBY', lines, 'micros ' .. line, ARGV[i + 3])
              added, changed = added + ARGV[i + 3], true
            end
          end
          if changed then
            if needsReceipt then redis.call('SADD', seen, receipt) end
            if redis.call('HEXISTS', totals, day) == 0 then
              for _, old in ipairs(redis.call('HKEYS', totals)) do
                if day - old > keptDays then redis.call('HDEL', totals, old) end
              end
            end
            redis.call('HINCRBY', totals, day, added)
            redis.call('EXPIRE', totals, keptDays * 86400)
            redis.call('EXPIRE', lines, keptDays * 86400)
            redis.call('EXPIRE', seen, seenDays * 86400)
          end
          redis.call('HDEL', holds, hold)
          return added
          """);
  private static final Script DAYS =
      new Script("read the spend", "return redis.call('HKEYS', KEYS[1])");
  private static final Script LINES =
      new Script(
          "read the spend",
          """
          local found = {}
          for _, key in ipairs(KEYS) do
            for _, field in ipairs(redis.call('HKEYS', key)) do
              local line = string.match(field, '^count (.*)')
              if line then
                local sums = redis.call('HMGET', key, field, 'micros ' .. line)
                found[#found + 1] = line .. ' ' .. sums[1] .. ' ' .. sums[2]
              end
            end
          end
          return found
          """);

  /** For instances whose clocks are behind. */
  private static final Duration HOLD_MARGIN = Duration.ofMinutes(1);

  private final Keyspace redis;
  private final String totals;
  private final String holds;
  private final Backlog backlog = new Backlog();
  private final Outage outage = new Outage("spend waits in this process");

  RedisSpendStore(Keyspace redis) {
    this.redis = redis;
    this.totals = redis.key("{spend}:totals");
    this.holds = redis.key("{spend}:holds");
  }

  @Override
  public boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    catchUp();
    return redis.test(
        RESERVE,
        List.of(totals, holds),
        List.of(
            hold,
            Long.toString(micros),
            Long.toString(limit),
            number(from),
            number(LocalDate.ofInstant(now, ZoneOffset.UTC)),
            Keyspace.millis(now),
            Keyspace.millis(expiresAt),
            Keyspace.millis(Duration.between(now, expiresAt).plus(HOLD_MARGIN))));
  }

  /** What must wait for Redis is reported at its full price, since its repeats are not known. */
  @Override
  public long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold) {
    List<Item> items =
        charges.stream().map(each -> new Item(each.kind(), each.id(), 1, each.micros())).toList();
    Entry entry = new Entry(day, operation, items, Objects.requireNonNullElse(hold, ""));
    AtomicLong added = new AtomicLong(entry.micros());
    Runnable step =
        () -> {
          catchUp();
          added.set(send(entry));
        };
    // A hold shows that Redis has just answered, and others may be refused until it ends.
    if ((hold == null && outage.isResting()) || !outage.attempt(step)) {
      backlog.add(entry);
    }
    return added.get();
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    catchUp();
    return redis.number(TOTAL, List.of(totals), List.of(number(from), number(to)));
  }

  @Override
  public Spend spend(LocalDate from, LocalDate to) {
    catchUp();
    List<String> keys =
        strings(DAYS, List.of(totals)).stream()
            .map(number -> LocalDate.ofEpochDay(Long.parseLong(number)))
            .filter(day -> !day.isBefore(from) && !day.isAfter(to))
            .map(this::linesKey)
            .toList();
    return Spend.of(
        keys.isEmpty()
            ? List.of()
            : strings(LINES, keys).stream().map(RedisSpendStore::line).toList());
  }

  private void catchUp() {
    for (Entry entry = backlog.next(); entry != null; entry = backlog.next()) {
      send(entry);
      backlog.sent(entry);
    }
  }

  private long send(Entry entry) {
    List<String> arguments = new ArrayList<>();
    arguments.add(number(entry.day()));
    arguments.add(Keyspace.escape(entry.operation()));
    arguments.add(entry.hold());
    arguments.add(entry.receipt());
    for (Item item : entry.items()) {
      arguments.add(Keyspace.escape(item.kind()));
      arguments.add(Keyspace.escape(item.id()));
      arguments.add(Long.toString(item.count()));
      arguments.add(Long.toString(item.micros()));
    }
    String seen = redis.key("{spend}:seen", entry.day().toString());
    return redis.number(RECORD, List.of(totals, holds, linesKey(entry.day()), seen), arguments);
  }

  private List<String> strings(Script script, List<String> keys) {
    return ((List<?>) redis.run(script, keys, List.of())).stream().map(String::valueOf).toList();
  }

  private String linesKey(LocalDate day) {
    return redis.key("{spend}:lines", day.toString());
  }

  private static Spend.Line line(String text) {
    String[] parts = text.split(" ", -1);
    return Spend.Line.of(
        Keyspace.unescape(parts[0]),
        Keyspace.unescape(parts[1]),
        Long.parseLong(parts[2]),
        Long.parseLong(parts[3]));
  }

  private static String number(LocalDate day) {
    return Long.toString(day.toEpochDay());
  }
}
