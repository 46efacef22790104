package dev.xsdk.it.stores;

import dev.xsdk.core.store.Stores;
import dev.xsdk.core.time.VirtualTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a store's tests in memory, on SQLite, on PostgreSQL, on Redis and on a Redis cluster. */
@ParameterizedClass
@EnumSource(Backend.class)
@Timeout(180)
abstract class StoreContract<S> {
  static final Instant START = Instant.parse("2026-03-10T12:00:00Z");

  /** Names that a careless key format would merge, or split between slots. */
  static final List<String> AWKWARD_NAMES =
      List.of(
          "",
          "a",
          "A",
          "a b",
          "a%0020b",
          "{a}",
          "}{",
          "a:b",
          "*",
          "é",
          "?",
          "\ud800",
          "\ud801",
          "a\r\n",
          "a\0",
          "%",
          "'$1\\",
          "\"?1');--{now}",
          "😀",
          "n".repeat(600),
          "n".repeat(601));

  final VirtualTime time = VirtualTime.startingAt(START);

  @Parameter Backend backend;

  /** The store as two instances of an app see it. */
  S one;

  S other;

  private final Function<Stores, S> store;
  private StoreServer server;

  StoreContract(Function<Stores, S> store) {
    this.store = store;
  }

  @BeforeEach
  void open() {
    server = backend == Backend.MEMORY ? null : backend.start();
    one = store.apply(server == null ? Stores.inMemory(time) : server.open());
    other = server == null ? one : store.apply(server.open());
  }

  @AfterEach
  void whatIsLeftExpires() {
    try (StoreServer used = server) {
      if (used != null) {
        used.checkExpiry();
      }
    }
  }

  void pass(Duration duration) {
    time.advance(duration);
    if (server != null) {
      server.age(duration);
    }
  }

  S either(int number) {
    return number % 2 == 0 ? one : other;
  }

  /** How many of these attempts succeed, on eight threads. */
  static int race(int attempts, IntPredicate attempt) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Callable<Boolean>> all =
          IntStream.range(0, attempts)
              .<Callable<Boolean>>mapToObj(i -> () -> attempt.test(i))
              .toList();
      int won = 0;
      for (Future<Boolean> result : threads.invokeAll(all)) {
        won += result.get() ? 1 : 0;
      }
      return won;
    } finally {
      threads.shutdownNow();
    }
  }
}
