package dev.xsdk.it.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.events.XReceiver;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Two receivers with one store, on the JDK's server and on Jetty, and a sender that acts like X.
 */
@Tag("slow")
class ExactlyOnceTest {
  private static final int EVENTS = 10_000;
  private static final int DELIVERIES = 20_000;
  private static final int CONNECTIONS = 64;
  private static final int[] SECONDS_BEFORE_EACH_TRY = {0, 3, 27, 242};

  private final Random random = new Random(6);
  private final VirtualTime time = VirtualTime.startingAt(Instant.EPOCH);
  private final SeenEvents store = SeenEvents.inMemory(EVENTS, time);
  private final AtomicIntegerArray failuresLeft = new AtomicIntegerArray(EVENTS);
  private final AtomicIntegerArray running = new AtomicIntegerArray(EVENTS);
  private final AtomicIntegerArray successes = new AtomicIntegerArray(EVENTS);
  private final AtomicInteger overlaps = new AtomicInteger();
  private final AtomicInteger acknowledgedTooSoon = new AtomicInteger();
  private final Map<Integer, Integer> statuses = new ConcurrentHashMap<>();

  @Test
  void twentyThousandDeliveriesWithDuplicatesAndFailuresHandleEachEventOnce() throws Exception {
    // X tries four times, so a handler that failed a fourth time would lose its event by design.
    int failures = 0;
    for (int event = 0; event < EVENTS; event++) {
      while (failuresLeft.get(event) < 3 && random.nextInt(4) == 0) {
        failuresLeft.incrementAndGet(event);
        failures++;
      }
    }
    // Sorted, so that the copies of an event are in flight together.
    List<Integer> pending =
        IntStream.range(0, DELIVERIES)
            .map(i -> i < EVENTS ? i : random.nextInt(EVENTS))
            .sorted()
            .boxed()
            .toList();

    ExecutorService connections = Executors.newFixedThreadPool(CONNECTIONS);
    try (Host.Running jdk = Host.JDK.start(receiver());
        Host.Running jetty = Host.JETTY.start(receiver());
        Sender x = new Sender()) {
      for (int seconds : SECONDS_BEFORE_EACH_TRY) {
        time.advance(Duration.ofSeconds(seconds));
        pending = sendAll(connections, x, pending, List.of(jdk.url(), jetty.url()));
      }
    } finally {
      connections.shutdownNow();
    }

    System.out.println("Answers by status: " + statuses);
    assertThat(IntStream.range(0, EVENTS).filter(event -> successes.get(event) != 1)).isEmpty();
    assertThat(overlaps).hasValue(0);
    assertThat(acknowledgedTooSoon).hasValue(0);
    assertThat(statuses).containsOnlyKeys(200, 500, 503).containsEntry(500, failures);
  }

  /** Gives the deliveries that X would try again. */
  private List<Integer> sendAll(
      ExecutorService connections, Sender x, List<Integer> events, List<String> urls)
      throws Exception {
    List<Callable<Boolean>> tries = new ArrayList<>();
    for (int event : events) {
      String url = urls.get(random.nextInt(urls.size()));
      tries.add(
          () -> {
            int status = x.deliver(url, Sender.message(Integer.toString(event), "hi"));
            statuses.merge(status, 1, Integer::sum);
            if (status == 200 && successes.get(event) == 0) {
              acknowledgedTooSoon.incrementAndGet();
            }
            return status == 200;
          });
    }
    List<Future<Boolean>> accepted = connections.invokeAll(tries);
    List<Integer> again = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      if (!accepted.get(i).get()) {
        again.add(events.get(i));
      }
    }
    return again;
  }

  private XReceiver receiver() {
    return XReceiver.builder()
        .consumerSecret(Sender.SECRET)
        .seenEvents(store)
        .onFailure((event, failure) -> {})
        .onDirectMessage(this::handle)
        .build();
  }

  private void handle(DirectMessageEvent message) throws IOException, InterruptedException {
    int event = Integer.parseInt(message.id());
    if (running.incrementAndGet(event) > 1) {
      overlaps.incrementAndGet();
    }
    try {
      Thread.sleep(2); // Work, during which a copy can arrive.
      if (failuresLeft.getAndDecrement(event) > 0) {
        throw new IOException("A planned failure");
      }
      successes.incrementAndGet(event);
    } finally {
      running.decrementAndGet(event);
    }
  }
}
