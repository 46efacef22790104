package dev.xsdk.it.redis;

import static dev.xsdk.it.redis.SharedApp.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.testing.RedisProcess;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import redis.clients.jedis.Jedis;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.args.ClientPauseMode;

/**
 * What a client, a receiver and a stream do when their Redis is killed or hangs, and afterwards.
 */
@Timeout(120)
class RedisDownTest {
  private static final int PATIENT = 60_000;

  @AutoClose private final RedisProcess server = SharedApp.startRedis();
  @AutoClose private final RedisClient redis = SharedApp.connect(server.port(), PATIENT);

  @AutoClose
  private final FakeX x = FakeX.builder().withoutSamples().keepAlive(Duration.ofMillis(50)).start();

  private final RedisStores stores = RedisStores.of(redis, "app");
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  void aTokenIsNotRefreshedWithoutRedis() throws Exception {
    stores.tokenStore().save("ann", SharedApp.expiredTokens(x));
    try (OAuth2Flow flow = flow();
        XClient client = user(flow);
        XClient late = user(flow)) {
      client.users().me().execute();
      saveAndKill();
      client.users().me().execute();
      assertThatThrownBy(() -> late.users().me().execute()).isInstanceOf(StoreException.class);
      x.advance(Duration.ofHours(3));
      assertThatThrownBy(() -> client.users().me().execute())
          .isInstanceOf(StoreException.class)
          .hasMessageStartingWith("Redis could not");
      assertThat(x.requestCount("oauth2.token")).isOne();

      restart();
      client.users().me().execute();
      assertThat(x.requestCount("oauth2.token")).isEqualTo(2);
    }
  }

  @Test
  void tokensIssuedAsRedisDiesAreSavedWhenItIsBack() throws Exception {
    stores.tokenStore().save("ann", SharedApp.expiredTokens(x));
    killRedisAtTheNextRequest();
    try (OAuth2Flow flow = flow();
        XClient client = user(flow);
        XClient other = user(flow)) {
      assertThatThrownBy(() -> client.users().me().execute())
          .isInstanceOf(StoreException.class)
          .hasMessageContaining("could not be saved");
      restart();
      client.users().me().execute();
      other.users().me().execute();
      assertThat(x.requestCount("oauth2.token")).isOne();
    }
  }

  @Test
  void aBudgetRefusesCallsAndLaterCountsTheOneThatWasUnderWay() throws Exception {
    killRedisAtTheNextRequest();
    try (XClient client = thrifty("0.03")) {
      client.tweets().post("Under way").execute();
      assertThatThrownBy(() -> client.tweets().post("Refused").execute())
          .isInstanceOf(StoreException.class);
      assertThat(x.requestCount("tweets.post")).isOne();

      restart();
      assertThat(client.spend().total()).isEqualByComparingTo("0.015");
      client.tweets().post("Second").execute();
      assertThatThrownBy(() -> client.tweets().post("Third").execute())
          .isInstanceOf(BudgetExceededException.class);
    }
  }

  @Test
  void withoutABudgetCallsGoOnAndAreCountedLater() throws Exception {
    server.kill();
    try (XClient client = x.clientBuilder().spendStore(stores.spendStore()).build()) {
      client.tweets().post("One").execute();
      client.tweets().post("Two").execute();
      restart();
      assertThat(client.spend().total()).isEqualByComparingTo("0.03");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void rateLimitsFallBackToWhatThisProcessHasSeen(boolean hangs) {
    String id = x.user("ann").post("Hello");
    x.rateLimit("tweets.get", 5, Duration.ofHours(1));
    try (RedisClient hasty = SharedApp.connect(server.port(), hangs ? 300 : PATIENT);
        XClient client =
            x.clientBuilder()
                .rateLimitStore(RedisStores.of(hasty, "app").rateLimitStore())
                .rateLimitPolicy(RateLimitPolicy.failFast())
                .build()) {
      client.tweets().get(id).execute();
      if (hangs) {
        hang();
      } else {
        server.kill();
      }
      for (int call = 0; call < 4; call++) {
        client.tweets().get(id).execute();
      }
      assertThatThrownBy(() -> client.tweets().get(id).execute())
          .isInstanceOf(RateLimitException.class);
      assertThat(x.requestCount("tweets.get")).isEqualTo(5);
    }
  }

  @Test
  void theReceiverAnswers503AndHandlesTheRetry() throws Exception {
    XReceiver receiver =
        XReceiver.builder()
            .consumerSecret(x.auth().consumerSecret())
            .seenEvents(stores.seenEvents())
            .onDirectMessage(message -> heard.add(message.id()))
            .build();
    try (WebhookServer webhook = WebhookServer.start(receiver, 0)) {
      assertThat(SharedApp.deliver(x, webhook.url(), 1)).isEqualTo(200);
      saveAndKill();
      assertThat(SharedApp.deliver(x, webhook.url(), 2)).isEqualTo(503);
      assertThat(heard).containsExactly("1");

      restart();
      assertThat(SharedApp.deliver(x, webhook.url(), 1)).isEqualTo(200);
      assertThat(SharedApp.deliver(x, webhook.url(), 2)).isEqualTo(200);
      assertThat(heard).containsExactly("1", "2");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theHolderOfAStreamDisconnectsAndComesBackWithAGap(boolean redisKeepsItsData)
      throws Exception {
    try (StreamHandle stream = listen(x.client(), leased(stores))) {
      until(() -> stream.state() == StreamState.CONNECTED);
      Instant lost = x.time().now();
      if (redisKeepsItsData) {
        saveAndKill();
      } else {
        server.kill();
      }
      until(() -> stream.state() == StreamState.STANDBY && x.streams().openConnections() == 0);

      x.advance(Duration.ofMinutes(2));
      restart();
      hearATweet();
      assertGap(stream, lost);
    }
  }

  @Test
  void anInstanceThatStoodByReportsTheGapEvenIfRedisForgotThePosition() throws Exception {
    Instant lost = x.time().now();
    stores.streamLease().acquire("filtered", "dead", Duration.ofHours(1));
    stores.streamLease().renew("filtered", "dead", Duration.ofHours(1), lost);
    try (StreamHandle stream = listen(x.client(), leased(stores))) {
      until(() -> scriptsRun() > 10);
      assertThat(stream.state()).isEqualTo(StreamState.STANDBY);
      x.advance(Duration.ofMinutes(2));
      restart();
      hearATweet();
      assertGap(stream, lost);
    }
  }

  @Test
  void theHolderDisconnectsEvenWhileItsRenewalHangs() throws Exception {
    try (RedisClient endless = SharedApp.connect(server.port(), 0);
        StreamHandle stream = listen(x.client(), leased(RedisStores.of(endless, "app")))) {
      until(() -> stream.state() == StreamState.CONNECTED);
      Instant lost = x.time().now();
      hang();
      until(() -> stream.state() == StreamState.STANDBY && x.streams().openConnections() == 0);

      x.advance(Duration.ofMinutes(2));
      try (Jedis admin = admin()) {
        admin.clientUnpause();
      }
      hearATweet();
      assertGap(stream, lost);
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
      saveAndKill();
      String paidFor = x.user("ann").post("news");
      until(() -> heard.contains(paidFor) && stream.state() != StreamState.CONNECTED);
      until(() -> x.streams().openConnections() == 0);
      assertThat(stream.state()).isNotEqualTo(StreamState.FAILED);

      restart();
      hearATweet();
      assertThat(stream.gaps()).hasSize(1);
      assertThat(stream.gaps().get(0).reason()).contains("Redis could not");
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

  private static StreamOptions leased(RedisStores stores) {
    return StreamOptions.builder()
        .lease(stores.streamLease(), "filtered")
        .leaseTerm(Duration.ofMillis(1500))
        .build();
  }

  private StreamHandle listen(XClient client, StreamOptions options) {
    x.streams().addRule("news");
    return client.streams().filtered().listen(options, event -> heard.add(event.tweet().id()));
  }

  /** Posts until one arrives, since a loaded machine may lose the lease once more. */
  private void hearATweet() throws InterruptedException {
    int before = heard.size();
    while (heard.size() == before) {
      until(() -> x.streams().openConnections() == 1);
      x.user("ann").post("news " + System.nanoTime());
      until(() -> heard.size() > before || x.streams().openConnections() == 0);
    }
  }

  private static void assertGap(StreamHandle stream, Instant lost) {
    assertThat(stream.gaps())
        .anySatisfy(
            gap -> {
              assertThat(gap.from()).isBeforeOrEqualTo(lost);
              assertThat(gap.to()).isAfterOrEqualTo(lost.plusSeconds(120));
            });
  }

  private void killRedisAtTheNextRequest() {
    x.failWhen(
        request -> {
          if (heard.isEmpty()) {
            heard.add(request.operation());
            saveAndKill();
          }
          return Optional.empty();
        });
  }

  private void saveAndKill() {
    try (Jedis admin = admin()) {
      admin.save();
    }
    server.kill();
  }

  /** Redis takes connections and runs no script. */
  private void hang() {
    try (Jedis admin = admin()) {
      admin.clientPause(600_000, ClientPauseMode.WRITE);
    }
  }

  private void restart() throws IOException {
    server.restart();
    redis.getPool().clear();
  }

  private Jedis admin() {
    return new Jedis(RedisProcess.HOST, server.port(), PATIENT);
  }

  private long scriptsRun() {
    try (Jedis admin = admin()) {
      return Long.parseLong(
          admin.info("commandstats").replaceFirst("(?s).*cmdstat_evalsha:calls=(\\d+).*", "$1"));
    }
  }
}
