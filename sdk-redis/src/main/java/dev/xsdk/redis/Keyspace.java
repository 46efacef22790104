package dev.xsdk.redis;

import dev.xsdk.core.error.StoreException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import okio.ByteString;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisDataException;
import redis.clients.jedis.exceptions.JedisException;
import redis.clients.jedis.exceptions.JedisNoScriptException;

/**
 * The keys under one prefix, and the one way to them. Reads are scripts too, so that a client-side
 * cache cannot answer them with an old value.
 */
final class Keyspace {
  static final System.Logger LOG = System.getLogger("dev.xsdk.redis");

  private static final String VERSION = "v1";
  private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9_.:-]{1,100}");
  private static final int LONGEST_NAME = 512;
  private static final Duration LONGEST_LIFE = Duration.ofDays(3660);

  /** Lua's numbers are doubles, which are exact well past this year. */
  private static final Instant LAST_INSTANT = Instant.parse("9999-01-01T00:00:00Z");

  private static final Script GET =
      new Script("read a value", "return redis.call('GET', KEYS[1]) or ''");
  private static final Script SET_UNLESS_HELD =
      new Script(
          "take a lock",
          """
          local holder = redis.call('GET', KEYS[1])
          if holder and holder ~= ARGV[1] and holder ~= ARGV[2] then return 0 end
          redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[3])
          return 1
          """);
  private static final Script DELETE_IF_HELD =
      new Script(
          "release a lock",
          """
          if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
          return redis.call('DEL', KEYS[1])
          """);

  private final UnifiedJedis redis;
  private final String root;

  Keyspace(UnifiedJedis redis, String prefix) {
    this.redis = Objects.requireNonNull(redis, "redis");
    // The prefix is not repeated: a URL with its password is an easy thing to pass by mistake.
    if (!PREFIX.matcher(Objects.requireNonNull(prefix, "prefix")).matches()) {
      throw new IllegalArgumentException(
          "prefix must be 1 to 100 ASCII letters, digits and _ . : -, such as \"myapp\"");
    }
    this.root = prefix + ":" + VERSION + ":";
  }

  String key(String kind) {
    return root + kind;
  }

  /** The name comes last, where it can neither pose as a kind nor move a hash tag. */
  String key(String kind, String name) {
    return root + kind + ":" + shorten(escape(name));
  }

  /** The key's text; empty if there is no such key. */
  String get(String key) {
    return (String) run(GET, List.of(key), List.of());
  }

  /** Takes a key that is free, or held by {@code holder} or by {@code predecessor}. */
  boolean take(String key, String holder, String predecessor, Duration term) {
    return test(SET_UNLESS_HELD, List.of(key), List.of(holder, predecessor, millis(term)));
  }

  void release(String key, String holder) {
    run(DELETE_IF_HELD, List.of(key), List.of(holder));
  }

  boolean test(Script script, List<String> keys, List<String> arguments) {
    return number(script, keys, arguments) == 1;
  }

  long number(Script script, List<String> keys, List<String> arguments) {
    return (Long) run(script, keys, arguments);
  }

  /** Runs a script, which must not return nil. */
  Object run(Script script, List<String> keys, List<String> arguments) {
    try {
      try {
        return redis.evalsha(script.sha1(), keys, arguments);
      } catch (JedisNoScriptException flushed) {
        // EVAL goes to the node that has the keys, and caches the script there.
        return redis.eval(script.source(), keys, arguments);
      }
    } catch (JedisDataException refused) {
      // "Unknown command" quotes the arguments, which may be tokens, so it cannot be the cause.
      String why = String.valueOf(refused.getMessage()).replaceFirst("(?s),? with args.*", "");
      throw new StoreException("Redis could not " + script.purpose() + ": " + why, null);
    } catch (JedisException e) {
      if (e.getCause() instanceof InterruptedException) {
        // Jedis swallows an interrupt that comes while it waits for a pooled connection.
        Thread.currentThread().interrupt();
      }
      throw new StoreException("Redis could not " + script.purpose() + ": " + e.getMessage(), e);
    }
  }

  /** Printable ASCII with no space, different for every text. UTF-8 would merge lone surrogates. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && c <= '~' && c != '%') {
        escaped.append(c);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }

  static String unescape(String escaped) {
    String[] parts = escaped.split("%", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      text.append((char) HexFormat.fromHexDigits(parts[i], 0, 4)).append(parts[i].substring(4));
    }
    return text.toString();
  }

  /** A time to live that Redis accepts: it refuses zero, and one that overflows its clock. */
  static String millis(Duration life) {
    Duration bounded = life.compareTo(LONGEST_LIFE) > 0 ? LONGEST_LIFE : life;
    return Long.toString(bounded.isNegative() ? 1 : Math.max(1, bounded.toMillis()));
  }

  static String millis(Instant time) {
    Instant bounded = time.isAfter(LAST_INSTANT) ? LAST_INSTANT : time;
    return Long.toString(bounded.isBefore(Instant.EPOCH) ? 0 : bounded.toEpochMilli());
  }

  private static String shorten(String name) {
    return name.length() <= LONGEST_NAME
        ? name
        : "%sha256:" + ByteString.encodeUtf8(name).sha256().hex();
  }
}
