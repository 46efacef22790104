package dev.xsdk.examples.planner;

import static dev.xsdk.examples.planner.Fixtures.until;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/** Two instances of the app on one PostgreSQL, one of which is killed in the middle of posting. */
@Tag("slow")
@Timeout(600)
class KilledInstanceTest {
  private static final int ACCOUNTS = 1000;
  private static final int THREADS = 8;

  private final FakeX x =
      FakeX.builder().withoutSamples().withoutRateLimits().time(TimeSource.system()).start();
  private final String url = PostgresProcess.newSchema();
  private final DataSource pool = PostgresProcess.pool(url);
  private final JdbcClient jdbc = JdbcClient.create(pool);
  private final List<Integer> ports = new ArrayList<>();
  private final List<Process> instances = new ArrayList<>();

  @AfterEach
  void stop() throws Exception {
    instances.forEach(instance -> instance.destroyForcibly().onExit().join());
    ((AutoCloseable) pool).close();
    x.close();
  }

  @Test
  void everyPostOfAThousandAccountsGoesOutOnce() throws Exception {
    List<FakeUser> customers =
        IntStream.range(0, ACCOUNTS).mapToObj(i -> x.user("customer" + i)).toList();
    new ResourceDatabasePopulator(new ClassPathResource("schema.sql")).execute(pool);
    // X stores the first posts but holds back its responses, until more threads wait for one than
    // a single instance has. Whichever is then killed has posts out that it has not recorded.
    AtomicInteger posts = new AtomicInteger();
    CountDownLatch bothArePosting = new CountDownLatch(THREADS + 1);
    x.failWhen(
        request -> {
          boolean held =
              request.operation().equals("tweets.post") && posts.incrementAndGet() <= 2 * THREADS;
          if (held) {
            bothArePosting.countDown();
          }
          return Optional.of(Fault.latency(Duration.ofSeconds(8))).filter(fault -> held);
        });
    Process victim = start("victim");
    start("survivor");
    connect(customers);
    until(() -> ports.stream().allMatch(KilledInstanceTest::isListening));
    schedule(customers);

    bothArePosting.await();
    victim.destroyForcibly().waitFor();
    until(() -> count("scheduled_tasks") == 0);

    assertThat(count("posts WHERE status = 'POSTED'")).isEqualTo(ACCOUNTS);
    assertThat(x.requestCount("users.tweets")).as("searches for the victim's posts").isPositive();
    assertThat(posts).as("requests to post").hasValue(ACCOUNTS);
    for (FakeUser customer : customers) {
      assertThat(customer.tweets()).as("%s", customer).hasSize(1);
    }
  }

  private void connect(List<FakeUser> customers) {
    try (JdbcStores stores = JdbcStores.postgres(pool)) {
      for (FakeUser customer : customers) {
        String token = x.auth().issueTokens(customer).accessToken();
        stores.tokenStore().save(customer.id(), OAuth2Tokens.builder(token).build());
      }
    }
  }

  /**
   * The posts that are due first, which the kill interrupts, have a picture. X would hide a repeat
   * of plain text by refusing it.
   */
  private void schedule(List<FakeUser> customers) throws IOException {
    byte[] picture = Fixtures.picture(2);
    Instant first = Instant.now().minusSeconds(ACCOUNTS);
    List<SchedulableInstance<?>> tasks = new ArrayList<>();
    for (FakeUser customer : customers) {
      Instant due = first.plusSeconds(tasks.size());
      byte[] attached = tasks.size() < 6 * THREADS ? picture : new byte[0];
      new Database(jdbc).addPost(customer.id(), customer.id(), "We open today", attached, due);
      tasks.add(PlannerApp.PUBLISH.instance(customer.id()).scheduledTo(due));
    }
    SchedulerClient.Builder.create(pool)
        .jdbcCustomization(PlannerApp.DIALECT)
        .build()
        .scheduleBatch(tasks.stream());
  }

  private Process start(String name) throws IOException {
    ports.add(Fixtures.freePort());
    String[] arguments =
        Demo.arguments(
            x,
            ports.get(ports.size() - 1),
            "--spring.datasource.url=" + url,
            "--x.events.stream=false",
            "--x.events.subscribe-accounts=",
            "--spring.sql.init.mode=never",
            "--db-scheduler.heartbeat-interval=2s",
            "--db-scheduler.scheduler-name=" + name,
            "--db-scheduler.threads=" + THREADS);
    ProcessBuilder builder = ChildJvms.small("-Xmx192m", PlannerApp.class.getName());
    builder.command().addAll(List.of(arguments));
    Process instance = builder.redirectOutput(Path.of("target", name + ".log").toFile()).start();
    instances.add(instance);
    return instance;
  }

  private static boolean isListening(int port) {
    try (Socket unused = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return true;
    } catch (IOException notYet) {
      return false;
    }
  }

  private int count(String rows) {
    assertThat(instances.get(1).isAlive()).as("the survivor; see target/survivor.log").isTrue();
    return jdbc.sql("SELECT count(*) FROM " + rows).query(Integer.class).single();
  }
}
