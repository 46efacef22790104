package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.testing.TlsGateway;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.v2.model.Tweet;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reads, listings and posts over TLS and each HTTP version, a third of whose requests go wrong. */
@Tag("slow")
class FaultTest {
  private static final long SEED = Long.getLong("xsdk.seed", 1);

  /** A multiple of 5. Most of the time goes on the TLS handshakes that follow each fault. */
  private static final int CALLS = Integer.getInteger("xsdk.calls", 500);

  private enum Outcome {
    POSTED,
    UNKNOWN,
    FAILED
  }

  private final Map<String, Outcome> posts = new ConcurrentHashMap<>();
  private final AtomicInteger reads = new AtomicInteger();
  private final AtomicInteger resumes = new AtomicInteger();

  @ParameterizedTest
  @EnumSource
  @Timeout(600)
  void nothingIsPostedTwiceLostRepeatedOrLeftOpen(TlsGateway.Protocol protocol) throws Exception {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    ExecutorService callers = Executors.newFixedThreadPool(8);
    try (FaultyServer server = new FaultyServer(protocol, SEED)) {
      // These two are rare, so the seed alone might leave one out.
      server.next(FaultyServer.Mishap.STALL);
      server.next(FaultyServer.Mishap.DEAD_PATH);
      List<Thread> ours;
      try (XClient client =
          XClient.builder()
              .baseUrl(server.url())
              .credentials(Credentials.oauth1("key", "secret", "token", "token secret"))
              .time(VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z")))
              .timeout(Duration.ofMillis(500))
              // Eight threads move the one clock, so a short deadline would end calls by chance.
              .retryPolicy(
                  RetryPolicy.builder().maxAttempts(3).deadline(Duration.ofDays(300)).build())
              .build()) {
        List<Future<?>> work = new ArrayList<>();
        for (int i = 0; i < CALLS; i++) {
          int number = i;
          work.add(callers.submit(() -> call(client, number)));
        }
        for (Future<?> done : work) {
          // Anything but an XException comes out here.
          done.get();
        }
        ours =
            Thread.getAllStackTraces().keySet().stream()
                .filter(t -> t.getName().startsWith("x-sdk") && !before.contains(t))
                .toList();
        assertThat(ours).isNotEmpty().allMatch(Thread::isDaemon);
      }
      assertEnd(ours);
      // Left alone, an idle connection lasts 55 seconds.
      assertThat(server.gateway.awaitClosed(Duration.ofSeconds(20)))
          .as("connections left")
          .isZero();

      posts.forEach(
          (text, outcome) ->
              assertThat(server.stored.getOrDefault(text, 0))
                  .as("copies of post %s, which was reported %s", text, outcome)
                  .isBetween(outcome == Outcome.POSTED ? 1 : 0, outcome == Outcome.FAILED ? 0 : 1));
      assertThat(server.mishaps)
          .containsKeys(FaultyServer.Mishap.STALL, FaultyServer.Mishap.DEAD_PATH);
      assertThat(server.mishaps.keySet()).containsAll(FaultyServer.ORDINARY);
      assertThat(posts).hasSize(CALLS * 2 / 5).containsValues(Outcome.POSTED, Outcome.UNKNOWN);
      assertThat(reads).hasPositiveValue();
      assertThat(resumes).hasPositiveValue();
      System.out.printf(
          "%s, seed %d: requests %s; posts %s; %s reads; %s listings resumed%n",
          protocol,
          SEED,
          server.mishaps,
          posts.values().stream().collect(Collectors.groupingBy(o -> o, Collectors.counting())),
          reads,
          resumes);
    } finally {
      callers.shutdownNow();
    }
  }

  private static void assertEnd(List<Thread> threads) throws InterruptedException {
    for (Thread thread : threads) {
      thread.join(40_000);
      assertThat(thread.isAlive()).as("%s is alive", thread).isFalse();
    }
  }

  private void call(XClient client, int number) {
    String id = Integer.toString(number);
    boolean async = number % 2 == 0;
    switch (number % 5) {
      case 0, 1 -> post(client, id, async);
      case 2, 3 -> read(client, id, async);
      default -> list(client, id, async);
    }
  }

  private void post(XClient client, String text, boolean async) {
    var request = client.tweets().post(text);
    try {
      assertThat((async ? join(request.executeAsync()) : request.execute()).data().id())
          .isEqualTo(text);
      posts.put(text, Outcome.POSTED);
    } catch (XException e) {
      posts.put(text, e instanceof OutcomeUnknownException ? Outcome.UNKNOWN : Outcome.FAILED);
    }
  }

  private void read(XClient client, String id, boolean async) {
    var request = client.tweets().get(id);
    try {
      assertThat((async ? join(request.executeAsync()) : request.execute()).data().id())
          .isEqualTo(id);
      reads.incrementAndGet();
    } catch (XException e) {
      assertThat(e).isNotInstanceOf(OutcomeUnknownException.class);
    }
  }

  private void list(XClient client, String query, boolean async) {
    List<String> ids = new ArrayList<>();
    Consumer<Tweet> collect = tweet -> ids.add(tweet.id());
    var search = client.tweets().search(query);
    for (boolean whole = false; !whole; ) {
      try {
        if (async) {
          join(search.items().forEachAsync(collect));
        } else {
          search.items().forEach(collect);
        }
        whole = true;
      } catch (XException e) {
        search = search.resumeFrom(e.checkpoint().orElseThrow());
        resumes.incrementAndGet();
      }
    }
    assertThat(ids)
        .isEqualTo(
            IntStream.range(0, FaultyServer.LISTING_SIZE).mapToObj(Integer::toString).toList());
  }

  private static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof XException failure ? failure : e;
    }
  }
}
