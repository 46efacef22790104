package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.SharedApp.assertStoreFails;
import static dev.xsdk.it.stores.SharedApp.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeX;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a client, a receiver and a stream do when their store fails or hangs, and afterwards. */
@Timeout(120)
abstract class OutageContract {
  private static final Duration HASTY = Duration.ofMillis(300);

  @AutoClose private final StoreServer server;

  @AutoClose
  private final FakeX x = FakeX.builder().withoutSamples().keepAlive(Duration.ofMillis(50)).start();

  private final Stores stores;
  private final List<String> received = new CopyOnWriteArrayList<>();

  OutageContract(StoreServer server) {
    this.server = server;
    this.stores = server.open();
  }

  /** The drivers here have no timeouts, so a wait that the stores did not bound would never end. */
  @Test
  void aStoreThatHangsFailsEveryWaitingCallAndServesTheNextOnceItIsBack() throws Exception {
    String id = x.user("ann").post("Hello");
    Budget budget = Budget.perDay(BigDecimal.TEN);
    try (XClient client = x.clientBuilder().stores(server.open(HASTY)).budget(budget).build()) {
      server.hang();
      List<FutureTask<?>> calls = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        FutureTask<?> call = new FutureTask<>(() -> client.tweets().get(id).execute());
        calls.add(call);
        new Thread(call).start();
      }
      for (FutureTask<?> call : calls) {
        assertThatThrownBy(call::get).hasCauseInstanceOf(StoreException.class);
      }
      assertThat(x.requestCount("tweets.get")).isZero();

      server.recover();
      until(() -> succeeds(() -> client.tweets().get(id).execute()));
    }
  }

  @Test
  void anInterruptEndsTheWaitForAStoreThatHangsButNotForOneThatIsWell() {
    Stores endless = server.open(Duration.ofDays(1));
    server.hang();
    Thread.currentThread().interrupt();
    assertStoreFails(() -> endless.stateStore().compareAndSet("k", null, "v", null))
        .hasMessageContaining("interrupted");
    assertThat(Thread.interrupted()).isTrue();
    server.recover();
    Thread.currentThread().interrupt();
    while (!succeeds(() -> endless.seenEvents().complete("e", Duration.ofHours(1)))) {
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void withoutABudgetOnlyTheFirstCallWaitsForAStoreThatHangs() throws Exception {
    Stores hasty = server.open(HASTY);
    try (XClient client = x.clientBuilder().stores(hasty).build()) {
      server.hang();
      // If each call waited for the store, these would take longer than the test may.
      String id = x.user("ann").post("Hello");
      for (int call = 0; call < 200; call++) {
        client.tweets().get(id).execute();
      }
      server.recover();
      until(() -> succeeds(client::spend));
      assertThat(stores.spendStore().total(LocalDate.EPOCH, LocalDate.MAX)).isEqualTo(5_000);
    }
  }

  private static boolean succeeds(Runnable step) {
    try {
      step.run();
      return true;
    } catch (StoreException e) {
      return false;
    }
  }

  @Test
  void aTokenIsNotRefreshedWithoutTheStore() throws Exception {
    stores.tokenStore().save("ann", SharedApp.expiredTokens(x));
    try (OAuth2Flow flow = flow();
        XClient client = user(flow);
        XClient late = user(flow)) {
      client.users().me().execute();
      server.fail();
      client.users().me().execute();
      assertStoreFails(() -> late.users().me().execute());
      x.advance(Duration.ofHours(3));
      assertStoreFails(() -> client.users().me().execute()).hasMessageContaining(" could not ");
      assertThat(x.requestCount("oauth2.token")).isOne();

      server.recover();
      client.users().me().execute();
      assertThat(x.requestCount("oauth2.token")).isEqualTo(2);
    }
  }

  @Test
  void tokensIssuedAsTheStoreFailsAreSavedWhenItIsBack() throws Exception {
    stores.tokenStore().save("ann", SharedApp.expiredTokens(x));
    failTheStoreAtTheNextRequest();
    try (OAuth2Flow flow = flow();
        XClient client = user(flow);
        XClient other = user(flow)) {
      assertStoreFails(() -> client.users().me().execute())
          .hasMessageContaining("could not be saved");
      server.recover();
      client.users().me().execute();
      other.users().me().execute();
      assertThat(x.requestCount("oauth2.token")).isOne();
    }
  }

  @Test
  void aBudgetRefusesCallsAndLaterCountsTheOneThatWasUnderWay() throws Exception {
    failTheStoreAtTheNextRequest();
    try (XClient client = thrifty("0.03")) {
      client.tweets().post("Under way").execute();
      assertStoreFails(() -> client.tweets().post("Refused").execute());
      assertThat(x.requestCount("tweets.post")).isOne();

      server.recover();
      assertThat(client.spend().total()).isEqualByComparingTo("0.015");
      client.tweets().post("Second").execute();
      assertThatThrownBy(() -> client.tweets().post("Third").execute())
          .isInstanceOf(BudgetExceededException.class);
    }
  }

  @Test
  void withoutABudgetCallsGoOnAndAreCountedLater() throws Exception {
    server.fail();
    try (XClient client = x.clientBuilder().spendStore(stores.spendStore()).build()) {
      client.tweets().post("One").execute();
      client.tweets().post("Two").execute();
      server.recover();
      assertThat(client.spend().total()).isEqualByComparingTo("0.03");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rateLimitsFallBackToWhatThisProcessHasSeen(boolean hangs) {
    String id = x.user("ann").post("Hello");
    x.rateLimit("tweets.get", 5, Duration.ofHours(1));
    try (XClient client =
        x.clientBuilder()
            .rateLimitStore(server.open(hangs ? HASTY : StoreServer.PATIENT).rateLimitStore())
            .rateLimitPolicy(RateLimitPolicy.failFast())
            .build()) {
      client.tweets().get(id).execute();
      if (hangs) {
        server.hang();
      } else {
        server.fail();
      }
      for (int call = 0; call < 4; call++) {
        client.tweets().get(id).execute();
      }
      assertThatThrownBy(() -> client.tweets().get(id).execute())
          .isInstanceOf(RateLimitException.class);
      assertThat(x.requestCount("tweets.get")).isEqualTo(5);
      server.recover();
    }
  }

  @Test
  void theReceiverAnswers503AndHandlesTheRetry() throws Exception {
    XReceiver receiver =
        XReceiver.builder()
            .consumerSecret(x.auth().consumerSecret())
            .seenEvents(stores.seenEvents())
            .onDirectMessage(message -> received.add(message.id()))
            .build();
    try (WebhookServer webhook = WebhookServer.start(receiver, 0)) {
      assertThat(SharedApp.deliver(x, webhook.url(), 1)).isEqualTo(200);
      server.fail();
      assertThat(SharedApp.deliver(x, webhook.url(), 2)).isEqualTo(503);
      assertThat(received).containsExactly("1");

      server.recover();
      assertThat(SharedApp.deliver(x, webhook.url(), 1)).isEqualTo(200);
      assertThat(SharedApp.deliver(x, webhook.url(), 2)).isEqualTo(200);
      assertThat(received).containsExactly("1", "2");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theHolderOfAStreamDisconnectsAndComesBackWithAGap(boolean storeKeepsItsData)
      throws Exception {
    try (StreamHandle stream = listen(x.client(), leased(stores.streamLease()))) {
      until(() -> stream.state() == StreamState.CONNECTED);
      Instant lost = x.time().now();
      if (!storeKeepsItsData) {
        server.forgetStreams();
      }
      server.fail();
      until(() -> stream.state() == StreamState.STANDBY && x.streams().openConnections() == 0);
      assertResumesWithAGap(stream, lost, server::recover);
    }
  }

  @Test
  void anInstanceThatStoodByReportsTheGapEvenIfTheStoreForgotThePosition() throws Exception {
    Instant lost = x.time().now();
    stores.streamLease().acquire("filtered", "dead", Duration.ofHours(1));
    stores.streamLease().renew("filtered", "dead", Duration.ofHours(1), lost);
    AtomicInteger asked = new AtomicInteger();
    StreamLease counted =
        (StreamLease)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {StreamLease.class},
                (proxy, method, arguments) -> {
                  asked.incrementAndGet();
                  return method.invoke(stores.streamLease(), arguments);
                });
    try (StreamHandle stream = listen(x.client(), leased(counted))) {
      until(() -> asked.get() > 4);
      assertThat(stream.state()).isEqualTo(StreamState.STANDBY);
      assertResumesWithAGap(stream, lost, server::forgetStreams);
    }
  }

  @Test
  void theHolderDisconnectsEvenWhileItsRenewalHangs() throws Exception {
    StreamLease endless = server.open(Duration.ofDays(1)).streamLease();
    try (StreamHandle stream = listen(x.client(), leased(endless))) {
      until(() -> stream.state() == StreamState.CONNECTED);
      Instant lost = x.time().now();
      server.hang();
      until(() -> stream.state() == StreamState.STANDBY && x.streams().openConnections() == 0);
      assertResumesWithAGap(stream, lost, server::recover);
    }
  }

  @Test
  void aStreamUnderABudgetDisconnectsAndComesBackWithAGap() throws Exception {
    try (XClient client =
            x.clientBuilder()
                .time(TimeSource.system())
                .spendStore(stores.spendStore())
                .budget(Budget.since(LocalDate.EPOCH, BigDecimal.TEN))
                .build();
        StreamHandle stream = listen(client, StreamOptions.standard())) {
      x.streams().awaitConnections(1);
      server.fail();
      String paidFor = x.user("ann").post("news");
      until(() -> received.contains(paidFor) && stream.state() != StreamState.CONNECTED);
      until(() -> x.streams().openConnections() == 0);
      assertThat(stream.state()).isNotEqualTo(StreamState.FAILED);

      server.recover();
      receiveATweet();
      assertThat(stream.gaps()).hasSize(1);
      assertThat(stream.gaps().get(0).reason()).contains(" could not ");
      assertThat(client.spend().total()).isEqualByComparingTo("0.01");
    }
  }

  private OAuth2Flow flow() {
    return OAuth2Flow.builder(x.auth().publicClientId())
        .baseUrl(x.baseUrl())
        .time(x.time())
        .build();
  }

  private XClient user(OAuth2Flow flow) {
    return x.clientBuilder().credentials(flow.credentials(stores.tokenStore(), "ann")).build();
  }

  private XClient thrifty(String dollars) {
    return x.clientBuilder()
        .spendStore(stores.spendStore())
        .budget(Budget.since(LocalDate.EPOCH, new BigDecimal(dollars)))
        .build();
  }

  private static StreamOptions leased(StreamLease lease) {
    return StreamOptions.builder()
        .lease(lease, "filtered")
        .leaseTerm(Duration.ofMillis(1500))
        .build();
  }

  private StreamHandle listen(XClient client, StreamOptions options) {
    x.streams().addRule("news");
    return client.streams().filtered().listen(options, event -> received.add(event.tweet().id()));
  }

  /** Posts until one arrives, since a loaded machine may lose the lease once more. */
  private void receiveATweet() throws InterruptedException {
    int before = received.size();
    while (received.size() == before) {
      until(() -> x.streams().openConnections() == 1);
      x.user("ann").post("news " + System.nanoTime());
      until(() -> received.size() > before || x.streams().openConnections() == 0);
    }
  }

  /** Ends an outage of two minutes. */
  private void assertResumesWithAGap(StreamHandle stream, Instant lost, Runnable endOutage)
      throws InterruptedException {
    x.advance(Duration.ofMinutes(2));
    endOutage.run();
    receiveATweet();
    assertThat(stream.gaps())
        .anySatisfy(
            gap -> {
              assertThat(gap.from()).isBeforeOrEqualTo(lost);
              assertThat(gap.to()).isAfterOrEqualTo(lost.plusSeconds(120));
            });
  }

  private void failTheStoreAtTheNextRequest() {
    x.failWhen(
        request -> {
          if (received.isEmpty()) {
            received.add(request.operation());
            server.fail();
          }
          return Optional.empty();
        });
  }
}
