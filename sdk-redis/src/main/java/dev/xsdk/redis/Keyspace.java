package dev.xsdk.redis;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.internal.store.StoredText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import redis.clients.jedis.ScanIteration;
import redis.clients.jedis.UnifiedJedis;
import redis.clients.jedis.exceptions.JedisDataException;
import redis.clients.jedis.exceptions.JedisException;
import redis.clients.jedis.exceptions.JedisNoScriptException;

/**
 * The keys under one prefix, and the one way to them. Reads are scripts too, so that a client-side
 * cache cannot answer them with an old value.
 */
final class Keyspace {
  private static final String VERSION = "v1";
  private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9_.:-]{1,100}");

  private static final Script GET =
      new Script("read", "return {redis.call('GET', KEYS[1]) or nil}");

  private final UnifiedJedis redis;
  private final StoreExecutor executor;
  private final String root;

  Keyspace(UnifiedJedis redis, String prefix, StoreExecutor executor) {
    this.executor = executor;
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
    return root + kind + ":" + StoredText.name(name);
  }

  /** The key's text. {@code what} completes "Redis could not read ...". */
  Optional<String> get(String what, String key) {
    return strings(GET.of(what), key).findAny();
  }

  /** Runs a script on one key, which must return a list. */
  Stream<String> strings(Script script, String key, Object... arguments) {
    return ((List<?>) run(script, List.of(key), List.of(arguments))).stream().map(String::valueOf);
  }

  boolean test(Script script, List<String> keys, List<?> arguments) {
    return number(script, keys, arguments) == 1;
  }

  long number(Script script, List<String> keys, List<?> arguments) {
    return (Long) run(script, keys, arguments);
  }

  /** Runs a script, which must not return nil. */
  Object run(Script script, List<String> keys, List<?> arguments) {
    List<String> words = arguments.stream().map(String::valueOf).toList();
    return call(
        script.purpose(),
        script.urgent(),
        () -> {
          try {
            return redis.evalsha(script.sha1(), keys, words);
          } catch (JedisNoScriptException flushed) {
            // EVAL goes to the node that has the keys, and caches the script there.
            return redis.eval(script.source(), keys, words);
          }
        });
  }

  /** The stored names of a kind's keys, on every node. A name may come more than once. */
  List<String> names(String kind) {
    String start = key(kind, "");
    ScanIteration scan = call("list keys", false, () -> redis.scanIteration(1000, start + "*"));
    List<String> names = new ArrayList<>();
    while (!scan.isIterationCompleted()) {
      call("list keys", false, scan::nextBatchList)
          .forEach(key -> names.add(key.substring(start.length())));
    }
    return names;
  }

  private <T> T call(String purpose, boolean urgent, Supplier<T> command) {
    return executor.call(purpose, urgent, () -> translate(purpose, command));
  }

  private <T> T translate(String purpose, Supplier<T> command) {
    try {
      return command.get();
    } catch (JedisDataException refused) {
      // "Unknown command" quotes the arguments, which may be tokens, so it cannot be the cause.
      String why = String.valueOf(refused.getMessage()).replaceFirst("(?s),? with args.*", "");
      throw executor.failure(purpose, why);
    } catch (JedisException e) {
      if (e.getCause() instanceof InterruptedException) {
        // Jedis swallows an interrupt that comes while it waits for a pooled connection.
        Thread.currentThread().interrupt();
      }
      throw new StoreException("Redis could not " + purpose + ": " + e.getMessage(), e);
    }
  }
}
