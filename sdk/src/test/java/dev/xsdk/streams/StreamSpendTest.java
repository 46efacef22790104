package dev.xsdk.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamMonitor;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tweet costs half a cent. */
class StreamSpendTest extends StreamFixture {
  private XClient withBudget(String dollars) {
    return builder().time(time).budget(Budget.total(new BigDecimal(dollars))).build();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 10_000})
  void aBudgetStopsTheStreamWhileNobodyConsumesAndWhatWasPaidForIsDelivered(int capacity)
      throws Exception {
    play(wire -> wire.accept().tweets(1, 1).line("{").tweets(1, 500).hang());
    try (XClient own = withBudget("0.01")) {
      var stream = own.streams().filtered().open(options().queueCapacity(capacity).build());
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(take(stream, 3)).containsExactly("1", "2", "3");
      assertThatThrownBy(() -> take(stream, 1)).isInstanceOf(BudgetExceededException.class);
      assertThat(own.spend().total()).isEqualByComparingTo("0.015");
    }
  }

  @Test
  void aBudgetStopsAReplayToo() throws Exception {
    play(
        wire -> wire.accept().end(),
        wire -> wire.accept().hang(),
        wire -> wire.accept().tweets(1, 500).hang());
    try (XClient own = withBudget("0.01")) {
      var stream = own.streams().filtered().open(options().recovery(GapRecovery.replay()).build());
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(own.spend().total()).isEqualByComparingTo("0.015");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linesThatCloseDiscardsAreCounted(boolean budgeted) throws Exception {
    play(wire -> wire.accept().tweets(1, 1000).hang());
    try (XClient own = budgeted ? withBudget("100") : client) {
      var stream = own.streams().filtered().open();
      until(() -> stream.stats().queued() == 1002);
      assertThat(take(stream, 1)).containsExactly("1");
      stream.close();
      assertThat(own.spend().total()).isEqualByComparingTo("5");
    }
  }

  /** A store in memory that runs {@code before} ahead of each call. */
  private static SpendStore storeThat(Runnable before) {
    SpendStore memory = SpendStore.inMemory();
    return (SpendStore)
        Proxy.newProxyInstance(
            SpendStore.class.getClassLoader(),
            new Class<?>[] {SpendStore.class},
            (proxy, method, arguments) -> {
              before.run();
              return method.invoke(memory, arguments);
            });
  }

  private XClient withStore(SpendStore store, String dollars) {
    XClient.Builder builder = builder().time(time).spendStore(store);
    return (dollars == null ? builder : builder.budget(Budget.total(new BigDecimal(dollars))))
        .build();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBacklogCostsAFewTripsToTheStoreAndNotOneForEachEvent(boolean budgeted) throws Exception {
    play(wire -> wire.accept().tweets(1, 5000).hang());
    AtomicInteger trips = new AtomicInteger();
    CompletableFuture<Void> backlog = new CompletableFuture<>();
    // Opening the stream under a budget takes the first two.
    SpendStore store =
        storeThat(
            () -> {
              if (trips.incrementAndGet() > 2) {
                backlog.join();
              }
            });
    try (XClient own = withStore(store, budgeted ? "1000" : null)) {
      var stream = own.streams().filtered().open();
      until(() -> stream.stats().queued() == 5002);
      backlog.complete(null);
      assertThat(take(stream, 5000)).hasSize(5000);
      assertThat(trips.get()).isLessThan(25);
      assertThat(own.spend().total()).isEqualByComparingTo("25");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 10_000})
  void timeSpentOnASlowStoreIsInsideTheNextGap(int capacity) throws Exception {
    CompletableFuture<Void> dropped = new CompletableFuture<>();
    play(
        wire -> {
          wire.accept().tweets(1, 2000);
          dropped.complete(null);
        });
    AtomicInteger trips = new AtomicInteger();
    SpendStore slow =
        storeThat(
            () -> {
              // The clock moves only while the reader is waiting, or has read everything.
              if (trips.incrementAndGet() == 3) {
                dropped.join();
                awaitReaderAtRest();
                time.advance(Duration.ofMinutes(5));
              }
            });
    try (XClient own = withStore(slow, "1000000")) {
      var stream = own.streams().filtered().open(options().queueCapacity(capacity).build());
      take(stream, 2000);
      until(() -> !stream.gaps().isEmpty());
      assertThat(stream.gaps().get(0).from()).isBefore(START);
      assertThat(stream.gaps().get(0).to()).isAfterOrEqualTo(START.plusSeconds(300));
    }
  }

  private static void awaitReaderAtRest() {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (Thread.getAllStackTraces().keySet().stream()
        .noneMatch(
            t -> t.getName().endsWith("filtered reader") && t.getState() == Thread.State.WAITING)) {
      // This runs on the stream's billing thread, which the test's timeout does not interrupt.
      assertThat(deadline - System.nanoTime()).as("time left for the reader").isPositive();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void aStalledConsumerCannotKeepTheConnectionOpenPastTheBudget() throws Exception {
    play(wire -> wire.accept().tweets(1, 3000).hang());
    try (XClient own = withBudget("10")) {
      var stream = own.streams().filtered().open(options().queueCapacity(10).build());
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(own.spend().total()).isEqualByComparingTo("10.005");
      assertThat(take(stream, 2001))
          .isEqualTo(IntStream.rangeClosed(1, 2001).mapToObj(Integer::toString).toList());
      assertThatThrownBy(() -> take(stream, 1)).isInstanceOf(BudgetExceededException.class);
      assertThat(heard.gaps)
          .singleElement()
          .extracting(StreamGap::from)
          .isEqualTo(START.minusSeconds(10));
    }
  }

  @Test
  void aReaderThatWaitsReadsOnOnceOthersHaveSpentTheBudget() throws Exception {
    play(wire -> wire.accept().tweets(1, 500).hang());
    SpendStore shared = SpendStore.inMemory();
    try (XClient own = withStore(shared, "1000000")) {
      var stream = own.streams().filtered().open(options().queueCapacity(10).build());
      until(() -> own.spend().total().compareTo(new BigDecimal("0.05")) == 0);
      assertThat(stream.stats().queued()).isEqualTo(12);
      var others = SpendStore.Charge.of("post", "", 1_000_000_000_000L - 100_000);
      shared.record(LocalDate.ofInstant(START, ZoneOffset.UTC), "others", List.of(others), null);
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(own.spend().total()).isEqualByComparingTo("1000000.005");
    }
  }

  @Test
  void droppedLinesUseUpABudget() throws Exception {
    play(wire -> wire.accept().tweets(1, 500).hang());
    try (XClient own = withBudget("1")) {
      var stream =
          own.streams().filtered().open(options().queueCapacity(10).dropWhenFull(true).build());
      until(() -> stream.state() == StreamState.FAILED);
      assertThat(own.spend().total()).isEqualByComparingTo("1.005");
      assertThat(take(stream, 11)).endsWith("10", "201");
      assertThatThrownBy(() -> take(stream, 1)).isInstanceOf(BudgetExceededException.class);
    }
  }

  @Test
  void whateverTheQueueAndTheDropsAStreamStopsAtTheEventThatPassesItsBudget() throws Exception {
    Random random = new Random(15);
    for (int round = 0; round < 25; round++) {
      int affordable = 1 + random.nextInt(2500);
      int capacity = 1 << random.nextInt(13);
      // Each connection repeats some of the last one's tweets, has a bad line, and is dropped.
      for (int sent = 0; sent <= affordable; ) {
        int first = Math.max(1, sent - random.nextInt(50));
        int last = sent + 1 + random.nextInt(1500);
        play(wire -> wire.accept().line("{").tweets(first, last).end());
        sent = last;
      }
      BigDecimal price = new BigDecimal("0.005");
      try (XClient own =
          withBudget(
              price
                  .multiply(BigDecimal.valueOf(affordable))
                  .add(new BigDecimal("0.004"))
                  .toString())) {
        List<Integer> got = new ArrayList<>();
        var stream =
            own.streams().filtered().open(StreamOptions.builder().queueCapacity(capacity).build());
        assertThatThrownBy(
                () -> stream.forEach(event -> got.add(Integer.valueOf(event.tweet().id()))))
            .isInstanceOf(BudgetExceededException.class);
        assertThat(got)
            .as("round " + round)
            .isEqualTo(IntStream.rangeClosed(1, affordable + 1).boxed().toList());
        assertThat(own.spend().total())
            .isEqualByComparingTo(price.multiply(BigDecimal.valueOf(affordable + 1)));
      }
    }
  }

  @Test
  void aMonitorIsToldOfEachStream() {
    List<String> told = new ArrayList<>();
    StreamMonitor monitor =
        (operation, stream) -> told.add(operation.name() + " " + stream.state());
    try (XClient own = builder().listener(monitor).build()) {
      own.streams().filtered().open();
      assertThat(told).containsExactly("streams.filtered CONNECTING");
    }
  }

  @Test
  void droppedLinesAreCountedWithoutABudget() throws Exception {
    play(wire -> wire.accept().tweets(1, 50).hang());
    var stream = open(options().queueCapacity(10).dropWhenFull(true));
    until(() -> stream.stats().dropped() == 40);
    assertThat(client.spend().total()).isEqualByComparingTo("0.2");
  }
}
