package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.StoreServer.PATIENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.testkit.FakeX;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What work costs on the wire, with stored tokens, an overall budget and one for each account. */
@ParameterizedClass
@EnumSource(names = {"POSTGRES", "REDIS"})
class RoundTripsTest {
  private static final Budget BUDGET = Budget.perDay(BigDecimal.TEN);
  private static final Duration HOUR = Duration.ofHours(1);

  @Parameter Backend backend;
  @AutoClose private final FakeX x = FakeX.builder().withoutSamples().start();
  @AutoClose private StoreServer server;
  private final AtomicInteger names = new AtomicInteger();
  private TcpRelay relay;
  private Stores stores;

  @BeforeEach
  void openThroughARelay() throws SQLException {
    server = backend.start();
    if (backend == Backend.REDIS) {
      relay = server.closeLater(new TcpRelay(Integer.parseInt(server.address())));
      stores = RedisStores.of(server.closeLater(RedisServer.client(relay.port())), "app", PATIENT);
    } else {
      relay = server.closeLater(new TcpRelay(PostgresProcess.port()));
      String url = server.address().replace(":" + PostgresProcess.port(), ":" + relay.port());
      // A real pool adds a round trip of its own, to test a connection that has been idle.
      Connection only = server.closeLater(DriverManager.getConnection(url));
      JdbcStores.Builder settings = JdbcStores.builder().timeout(PATIENT);
      stores = server.closeLater(settings.postgres(PostgresServer.lending(only, sql -> sql)));
    }
  }

  /** The first run may load a script, and any may overlap the clearing that follows opening. */
  private int roundTrips(Runnable work) {
    int least = Integer.MAX_VALUE;
    for (int run = 0; run < 3; run++) {
      int before = relay.roundTrips();
      work.run();
      least = Math.min(least, relay.roundTrips() - before);
    }
    return least;
  }

  private String newName() {
    return "name " + names.incrementAndGet();
  }

  @Test
  void aCallTakesFiveAndAnIdlePollNine() {
    try (XClient app =
        x.clientBuilder().stores(stores).budget(BUDGET).budgetPerAccount(BUDGET).build()) {
      XClient ann = SharedApp.signedIn(x, app, stores, x.user("ann"));
      String id = x.user("bob").post("Tea");
      assertThat(roundTrips(() -> ann.tweets().get(id).execute())).isEqualTo(5);
      assertThat(roundTrips(() -> ann.tweets().search("tea").pages().iterator().next()))
          .isEqualTo(5);
      assertThat(roundTrips(() -> ann.tweets().post(newName()).execute())).isEqualTo(5);
      var poller = ann.poller("idle", ann.tweets().search("coffee"));
      poller.poll(tweet -> {});
      assertThat(roundTrips(() -> poller.poll(tweet -> {}))).isEqualTo(9);
      assertThat(app.spendByAccount(LocalDate.EPOCH, LocalDate.MAX)).hasSize(1);
    }
  }

  @Test
  void eachOperationOnStateEventsAndLeasesTakesOne() {
    StateStore state = stores.stateStore();
    state.compareAndSet("k", null, "v", HOUR);
    stores.streamLease().acquire("s", "me", HOUR);
    assertThat(
            new Runnable[] {
              () -> state.get("k"),
              () -> state.compareAndSet(newName(), null, "v", HOUR),
              () -> state.compareAndSet("k", "v", "v", null),
              () -> state.remove(newName(), "v"),
              () -> stores.seenEvents().claim(newName(), "me", HOUR),
              () -> stores.seenEvents().complete(newName(), HOUR),
              () -> stores.streamLease().renew("s", "me", HOUR, Instant.EPOCH)
            })
        .extracting(this::roundTrips)
        .containsOnly(1);
  }
}
