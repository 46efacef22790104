package dev.xsdk.redis;

import static dev.xsdk.core.internal.store.StoredText.word;
import static dev.xsdk.core.internal.store.StoredTimes.millis;

import dev.xsdk.core.internal.store.SharedSpend;
import dev.xsdk.core.internal.store.SpendEntry;
import dev.xsdk.core.internal.store.StoredText;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore.Hold;
import dev.xsdk.core.spend.SpendStore.Limit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Totals and lines for the whole app, and the same again for each account in keys that release
 * 1.1.0 does not read. Days are counted from 1970 in scripts, and written as dates in keys.
 */
record RedisSpend(Keyspace redis) implements SharedSpend {
  // A month or less is read by its days, since a stream under a budget asks many times a second.
  private static final String TOTAL_OF =
      """
      local function total(totals, from, to)
        from, to = tonumber(from), tonumber(to)
        local sum = 0
        if to - from <= 31 then
          for day = from, to do sum = sum + (redis.call('HGET', totals, day) or 0) end
          return sum
        end
        local days = redis.call('HGETALL', totals)
        for i = 1, #days, 2 do
          local day = tonumber(days[i])
          if day >= from and day <= to then sum = sum + days[i + 1] end
        end
        return sum
      end
      """;
  private static final Script TOTAL =
      new Script("read the spend", TOTAL_OF + "return total(KEYS[1], ARGV[1], ARGV[2])");

  // After its first seven, ARGV has for each limit an account, an amount and a first day, and KEYS
  // has that account's totals. Release 1.1.0 reads only the first two words of a hold.
  private static final Script RESERVE =
      new Script(
          "check the budget",
          TOTAL_OF
              + """
              local hold, micros, today, now, expiry, life, account = unpack(ARGV, 1, 7)
              local holds, held = KEYS[1], {[''] = 0, [account] = 0}
              local all = redis.call('HGETALL', holds)
              for i = 1, #all, 2 do
                if all[i] == hold then return 1 end
                local amount, ends, owner = string.match(all[i + 1], '(%S+) (%S+) ?(%S*)')
                if tonumber(ends) > tonumber(now) then
                  held[''] = held[''] + amount
                  if owner ~= '' and owner == account then held[owner] = held[owner] + amount end
                else
                  redis.call('HDEL', holds, all[i])
                end
              end
              for i = 2, #KEYS do
                local owner, limit, from = unpack(ARGV, 3 * i + 2, 3 * i + 4)
                if total(KEYS[i], from, today) + held[owner] + micros > tonumber(limit) then return 0 end
              end
              local value = micros .. ' ' .. expiry
              redis.call('HSET', holds, hold, account == '' and value or value .. ' ' .. account)
              if redis.call('PTTL', holds) < tonumber(life) then redis.call('PEXPIRE', holds, life) end
              return 1
              """);

  // After its first four, ARGV has for each group an account, a kind, a price, the count of charges
  // with no id, the count of resources, and those. After its first five, KEYS has each group's
  // account's totals and lines. A receipt is kept only where ids would not tell a repeat.
  private static final Script RECORD =
      new Script(
          "record spend",
          """
          local holds, seen, accounts = KEYS[3], KEYS[4], KEYS[5]
          local day, operation, hold, receipt = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
          local keptDays, seenDays, mostSeen = 400, 2, 1000000
          local function add(totals, lines, line, count, micros)
            if redis.call('HEXISTS', totals, day) == 0 then
              for _, old in ipairs(redis.call('HKEYS', totals)) do
                if day - old > keptDays then redis.call('HDEL', totals, old) end
              end
            end
            redis.call('HINCRBY', totals, day, micros)
            redis.call('HINCRBY', lines, 'count ' .. line, count)
            redis.call('HINCRBY', lines, 'micros ' .. line, micros)
            redis.call('EXPIRE', totals, keptDays * 86400)
            redis.call('EXPIRE', lines, keptDays * 86400)
          end
          if redis.call('SISMEMBER', seen, receipt) == 1 then return 0 end
          local room = mostSeen - redis.call('SCARD', seen)
          local added, changed, needsReceipt = 0, false, false
          local at, key = 5, 4
          while at <= #ARGV do
            local account, line, price = ARGV[at], operation .. ' ' .. ARGV[at + 1], ARGV[at + 2]
            local count, last = tonumber(ARGV[at + 3]), at + 4 + ARGV[at + 4]
            needsReceipt = needsReceipt or count > 0
            at, key = at + 5, key + 2
            while at <= last do
              if room > 0 then
                local upTo = math.min(last, at + math.min(room, 1000) - 1)
                local new = redis.call('SADD', seen, unpack(ARGV, at, upTo))
                count, room, at = count + new, room - new, upTo + 1
              else
                if redis.call('SISMEMBER', seen, ARGV[at]) == 0 then
                  count, needsReceipt = count + 1, true
                end
                at = at + 1
              end
            end
            if count > 0 then
              add(KEYS[1], KEYS[2], line, count, count * price)
              if account ~= '' then
                add(KEYS[key], KEYS[key + 1], line, count, count * price)
                redis.call('SADD', accounts, account)
                redis.call('EXPIRE', accounts, keptDays * 86400)
              end
              added, changed = added + count * price, true
            end
          end
          if changed then
            if needsReceipt then redis.call('SADD', seen, receipt) end
            redis.call('EXPIRE', seen, seenDays * 86400)
          end
          redis.call('HDEL', holds, hold)
          return added
          """);
  private static final Script ACCOUNTS =
      new Script("read the spend", "return redis.call('SMEMBERS', KEYS[1])");
  private static final Script DAYS =
      new Script("read the spend", "return redis.call('HKEYS', KEYS[1])");

  // It gives a list of lines for each key.
  private static final Script LINES =
      new Script(
          "read the spend",
          """
          local found = {}
          for i, key in ipairs(KEYS) do
            found[i] = {}
            for _, field in ipairs(redis.call('HKEYS', key)) do
              local line = string.match(field, '^count (.*)')
              if line then
                local sums = redis.call('HMGET', key, field, 'micros ' .. line)
                table.insert(found[i], line .. ' ' .. sums[1] .. ' ' .. sums[2])
              end
            end
          end
          return found
          """);

  /** Redis serves nobody else while a script runs, so a long report is read in parts. */
  private static final int KEYS_AT_ONCE = 500;

  private static final String HOLDS = "{spend}:holds";

  @Override
  public boolean reserve(Hold hold) {
    List<String> keys = new ArrayList<>(List.of(redis.key(HOLDS)));
    List<Object> arguments = new ArrayList<>(List.of(hold.name(), hold.micros()));
    Collections.addAll(arguments, hold.today().toEpochDay(), millis(hold.now()));
    Collections.addAll(arguments, millis(hold.expiresAt()), millis(SharedSpend.lifeOf(hold)));
    arguments.add(word(hold.account()));
    for (Limit limit : hold.limits()) {
      keys.add(totalsKey(limit.account()));
      Collections.addAll(
          arguments, word(limit.account()), limit.micros(), limit.from().toEpochDay());
    }
    return redis.test(RESERVE, keys, arguments);
  }

  @Override
  public long add(SpendEntry entry) {
    LocalDate day = entry.day();
    List<String> keys =
        new ArrayList<>(List.of(totalsKey(""), linesKey("", day), redis.key(HOLDS)));
    Collections.addAll(
        keys, redis.key("{spend}:seen:" + day), redis.key("{spend}:accounts:" + day));
    List<Object> arguments = new ArrayList<>(List.of(day.toEpochDay(), word(entry.operation())));
    Collections.addAll(arguments, entry.hold(), entry.receipt());
    for (SpendEntry.Group group : entry.groups()) {
      String kind = word(group.kind());
      Collections.addAll(keys, totalsKey(group.account()), linesKey(group.account(), day));
      Collections.addAll(arguments, word(group.account()), kind, group.price());
      Collections.addAll(arguments, group.withoutId(), group.ids().size());
      group.ids().forEach(id -> arguments.add(kind + " " + word(id)));
    }
    return redis.number(RECORD, keys, arguments);
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    return redis.number(TOTAL, List.of(totalsKey("")), List.of(from.toEpochDay(), to.toEpochDay()));
  }

  @Override
  public Spend spend(String account, LocalDate from, LocalDate to) {
    List<String> keys =
        days(account, from, to).stream().map(day -> linesKey(account, day)).toList();
    return Spend.of(lines(keys).stream().flatMap(List::stream).toList());
  }

  @Override
  public Map<String, List<Spend.Line>> linesByAccount(LocalDate from, LocalDate to) {
    Map<String, List<Spend.Line>> found = new HashMap<>();
    for (LocalDate day : days("", from, to)) {
      List<String> accounts =
          redis
              .strings(ACCOUNTS, redis.key("{spend}:accounts:" + day))
              .map(StoredText::unescape)
              .toList();
      List<List<Spend.Line>> lines =
          lines(accounts.stream().map(one -> linesKey(one, day)).toList());
      for (int i = 0; i < accounts.size(); i++) {
        found.computeIfAbsent(accounts.get(i), unused -> new ArrayList<>()).addAll(lines.get(i));
      }
    }
    return found;
  }

  /** The days of a range that have any spend. */
  private List<LocalDate> days(String account, LocalDate from, LocalDate to) {
    return redis
        .strings(DAYS, totalsKey(account))
        .map(number -> LocalDate.ofEpochDay(Long.parseLong(number)))
        .filter(day -> !day.isBefore(from) && !day.isAfter(to))
        .toList();
  }

  /** The lines of each key. */
  private List<List<Spend.Line>> lines(List<String> keys) {
    List<List<Spend.Line>> lines = new ArrayList<>();
    for (int from = 0; from < keys.size(); from += KEYS_AT_ONCE) {
      List<String> some = keys.subList(from, Math.min(keys.size(), from + KEYS_AT_ONCE));
      for (Object ofKey : (List<?>) redis.run(LINES, some, List.of())) {
        lines.add(((List<?>) ofKey).stream().map(text -> line(text.toString())).toList());
      }
    }
    return lines;
  }

  private String totalsKey(String account) {
    return keyOf("{spend}:totals", account);
  }

  private String linesKey(String account, LocalDate day) {
    return keyOf("{spend}:lines:" + day, account);
  }

  private String keyOf(String kind, String account) {
    return account.isEmpty() ? redis.key(kind) : redis.key(kind, account);
  }

  private static Spend.Line line(String text) {
    String[] parts = text.split(" ", -1);
    return Spend.Line.of(
        StoredText.unescape(parts[0]),
        StoredText.unescape(parts[1]),
        Long.parseLong(parts[2]),
        Long.parseLong(parts[3]));
  }
}
