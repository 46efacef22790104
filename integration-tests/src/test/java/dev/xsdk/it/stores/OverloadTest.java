package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.internal.store.StoreExecutor;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.store.Stores;
import dev.xsdk.polling.Poller;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.Tweet;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** More work at once than a store can take. {@code -Dxsdk.pollers=10000} sets the size. */
@Tag("slow")
class OverloadTest {
  private static final int POLLERS = Integer.getInteger("xsdk.pollers", 200);

  @ParameterizedTest
  @EnumSource(names = {"SQLITE", "POSTGRES"})
  void pollersThatAllStartAtOnceEachDeliverTheirTweetOnce(Backend backend) throws Exception {
    Set<Thread> earlier = Thread.getAllStackTraces().keySet();
    try (StoreServer server = backend.start();
        FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start()) {
      Stores stores = server.open(StoreExecutor.DEFAULT_TIMEOUT);
      Budget budget = Budget.perDay(new BigDecimal(100_000));
      try (XClient app = x.clientBuilder().stores(stores).budget(budget).build()) {
        XClient ann = SharedApp.signedIn(x, app, stores, x.user("ann"));
        x.user("bob").post("Tea");
        List<Callable<Long>> polls = new ArrayList<>();
        for (int i = 0; i < POLLERS; i++) {
          Poller<Tweet> poller = ann.poller("p" + i, ann.tweets().search("tea")).withHistory();
          polls.add(() -> poller.poll(tweet -> {}).count());
        }
        assertThat(allAtOnce(backend + ", new tweet", polls)).containsOnly(1L);
        assertThat(allAtOnce(backend + ", idle", polls)).containsOnly(0L);
        assertThat(x.requestCount("tweets.search")).isEqualTo(2L * POLLERS);
        assertThat(Thread.getAllStackTraces().keySet())
            .filteredOn(
                thread -> !earlier.contains(thread) && thread.getName().startsWith("x-sdk-"))
            .hasSizeLessThan(20);
      }
    }
  }

  @Test
  void aWaitInTheQueueIsNoTimeoutWhileTheServerAnswers() throws Exception {
    // Eight threads need 3 seconds for all of these.
    StoreExecutor executor =
        new StoreExecutor("A slow server", System.getLogger("test"), Duration.ofSeconds(2));
    Callable<String> operation =
        () ->
            executor.call(
                "answer",
                false,
                () -> {
                  LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                  return "done";
                });
    assertThat(allAtOnce("Queue", Collections.nCopies(240, operation))).containsOnly("done");
  }

  private static <T> List<T> allAtOnce(String name, List<Callable<T>> jobs) throws Exception {
    ExecutorService threads =
        Runtime.version().feature() < 21
            ? Executors.newCachedThreadPool()
            : (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    try {
      CountDownLatch start = new CountDownLatch(1);
      List<Future<T>> running = new ArrayList<>();
      for (Callable<T> job : jobs) {
        running.add(
            threads.submit(
                () -> {
                  start.await();
                  return job.call();
                }));
      }
      ManagementFactory.getThreadMXBean().resetPeakThreadCount();
      long began = System.nanoTime();
      Duration cpuBefore = cpuTime();
      start.countDown();
      List<T> results = new ArrayList<>();
      for (Future<T> job : running) {
        results.add(job.get());
      }
      System.out.printf(
          "%s: %d jobs, %.1f s, %d ms of CPU, at most %d platform threads%n",
          name,
          jobs.size(),
          (System.nanoTime() - began) / 1e9,
          cpuTime().minus(cpuBefore).toMillis(),
          ManagementFactory.getThreadMXBean().getPeakThreadCount());
      return results;
    } finally {
      threads.shutdownNow();
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
