package dev.xsdk.feeds;

import static dev.xsdk.feeds.Heard.ids;
import static dev.xsdk.feeds.Vendor.KEY;
import static dev.xsdk.feeds.Vendor.alert;
import static dev.xsdk.feeds.Vendor.json;
import static dev.xsdk.feeds.Vendor.sending;
import static dev.xsdk.feeds.Vendor.socket;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.EventSource;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.feeds.feed1322.Feed1322Client;
import dev.xsdk.feeds.feed1322.model.Feed1322Event;
import dev.xsdk.feeds.feed1322.model.Feed1322Tier;
import dev.xsdk.feeds.xanguard.XanguardClient;
import dev.xsdk.feeds.xanguard.XanguardReceiver;
import dev.xsdk.feeds.xanguard.model.XanguardAddOn;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class SocketTest {
  private final Vendor vendor = new Vendor();
  private final Heard heard = new Heard();
  private final XanguardClient client = vendor.xanguard().build();

  @AfterEach
  void close() {
    client.close();
    vendor.close();
  }

  private Iterator<XanguardAlert> open(StreamOptions.Builder options) {
    return client.alerts().open(options.build()).iterator();
  }

  @Test
  void theKeyTravelsInAHeaderAndOtherFramesAndRepeatsAreSkipped() throws Exception {
    vendor.server.enqueue(sending("{'type':'welcome'}", alert(1), alert(1), alert(2)));

    assertThat(ids(open(heard.options()), 2)).containsExactly("1", "2");

    RecordedRequest upgrade = vendor.server.takeRequest();
    assertThat(upgrade.getTarget()).isEqualTo("/v1/ws");
    assertThat(upgrade.getHeaders().get("Authorization")).isEqualTo("Bearer " + KEY);
    assertThat(upgrade.getHeaders().get("Sec-WebSocket-Extensions")).isNull();
    assertThat(heard.errors).isEmpty();
  }

  @Test
  void theBuildersHeadersGoWithTheUpgrade() throws Exception {
    vendor.server.enqueue(sending(alert(1)));
    try (XanguardClient own = vendor.xanguard().header("X-Team", "sample").build()) {
      assertThat(ids(own.alerts().open().iterator(), 1)).containsExactly("1");
    }

    RecordedRequest upgrade = vendor.server.takeRequest();
    assertThat(upgrade.getHeaders().get("X-Team")).isEqualTo("sample");
    assertThat(upgrade.getHeaders().get("User-Agent")).startsWith("x-sdk");
  }

  @Test
  void aListenerGetsTheAlertsEvenAfterItThrows() throws Exception {
    vendor.server.enqueue(sending(alert(1), alert(2)));
    BlockingQueue<String> got = new LinkedBlockingQueue<>();
    StreamListener<XanguardAlert> listener =
        alert -> {
          got.add(FeedViews.of(alert).id());
          throw new IllegalStateException("sample failure");
        };

    client.alerts().listen(listener);

    assertThat(List.of(got.take(), got.take())).containsExactly("1", "2");
  }

  @Test
  void aSubscriberGetsWhatItAsksForAndCompletesWhenTheClientCloses() throws Exception {
    vendor.server.enqueue(sending(alert(1), alert(2), alert(3)));
    BlockingQueue<String> got = new LinkedBlockingQueue<>();
    CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    client
        .alerts()
        .publisher()
        .subscribe(
            new Flow.Subscriber<XanguardAlert>() {
              @Override
              public void onSubscribe(Flow.Subscription given) {
                subscription.complete(given);
              }

              @Override
              public void onNext(XanguardAlert alert) {
                got.add(FeedViews.of(alert).id());
              }

              @Override
              public void onError(Throwable error) {
                got.add(error.toString());
              }

              @Override
              public void onComplete() {
                got.add("complete");
              }
            });

    subscription.get().request(2);
    assertThat(List.of(got.take(), got.take())).containsExactly("1", "2");
    client.close();
    assertThat(got.take()).isEqualTo("complete");
  }

  @Test
  void aMalformedOrOversizedFrameOrATweetWithoutAnIdIsReportedAndCostsOnlyItself() {
    String long1 = "{'type':'alert','pad':'" + "x".repeat(500) + "'}";
    vendor.server.enqueue(sending("{'type':", "[1]", "", long1, alert("x"), alert(1)));

    assertThat(ids(open(heard.options().maxLineBytes(200)), 1)).containsExactly("1");

    assertThat(heard.errors).hasSize(5).allMatch(DecodeException.class::isInstance);
    assertThat(vendor.server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aClosedSocketIsOpenedAgainAfterASecondWithAGapAndNoRepeats() {
    vendor.server.enqueue(
        socket(
            socket -> {
              socket.send(json(alert(1)));
              socket.close(1012, "restarting for " + KEY);
            }));
    vendor.server.enqueue(sending(alert(1), alert(2)));
    Instant start = vendor.time.now();

    assertThat(ids(open(heard.options()), 2)).containsExactly("1", "2");

    assertThat(vendor.time.waits()).containsExactly(Duration.ofSeconds(1));
    assertThat(heard.gaps).hasSize(1);
    StreamGap gap = heard.gaps.get(0);
    assertThat(gap.from()).isBeforeOrEqualTo(start);
    assertThat(gap.to()).isAfterOrEqualTo(start.plusSeconds(1));
    assertThat(gap.reason()).contains("1012", "restarting").doesNotContain(KEY);
  }

  @Test
  void waitsDoubleFromOneSecondToThirty() {
    for (int status : new int[] {503, 500, 429, 504, 502, 200, 503}) {
      vendor.reply(status, "{}");
    }
    vendor.server.enqueue(sending(alert(1)));

    assertThat(ids(open(heard.options()), 1)).containsExactly("1");

    assertThat(vendor.time.waits().stream().map(Duration::toSeconds))
        .containsExactly(1L, 2L, 4L, 8L, 16L, 30L, 30L);
    assertThat(heard.caps).hasValue(1);
  }

  @Test
  void aLongerWaitThatTheVendorAsksForIsKept() {
    vendor.server.enqueue(
        new MockResponse.Builder().code(429).addHeader("Retry-After", "90").build());
    vendor.server.enqueue(sending(alert(1)));

    assertThat(ids(open(heard.options()), 1)).containsExactly("1");

    assertThat(vendor.time.waits()).containsExactly(Duration.ofSeconds(90));
  }

  @Test
  void aHalfOpenSocketIsFoundByItsUnansweredPing() {
    vendor.halfOpen(alert(1));
    // On a loaded machine a healthy socket may miss a pong too.
    IntStream.range(0, 20).forEach(i -> vendor.server.enqueue(sending(alert(1), alert(2))));

    Iterator<XanguardAlert> alerts = open(heard.options().idleTimeout(Duration.ofMillis(600)));

    assertThat(ids(alerts, 2)).containsExactly("1", "2");
    assertThat(heard.gaps.get(0).reason()).contains("pong");
  }

  @Test
  void aRefusedKeyEndsTheStreamWithoutShowingIt() {
    vendor.reply(401, "{'error':'bad key " + KEY + "'}");

    assertThatThrownBy(() -> client.alerts().open())
        .isInstanceOf(AuthenticationException.class)
        .hasMessageContaining("Xanguard")
        .hasMessageNotContaining(KEY);
    assertThat(vendor.server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aVendorsUnpaidBillIsNotExplainedAsXs() {
    vendor.reply(402, "{'error':'plan expired'}");
    vendor.reply(402, "{'error':'plan expired'}");

    assertThatThrownBy(() -> client.alerts().open())
        .hasMessageContaining("plan expired")
        .hasMessageNotContaining("X's");
    assertThatThrownBy(() -> client.settings().update().contractsOnly(true).execute())
        .hasMessageContaining("plan expired")
        .hasMessageNotContaining("X's");
  }

  @Test
  void aRedirectIsNotFollowedWithTheKey() {
    vendor.server.enqueue(
        new MockResponse.Builder().code(302).addHeader("Location", "/elsewhere").build());

    assertThatThrownBy(() -> client.alerts().open()).hasMessageContaining("302");
    assertThat(vendor.server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aSmallQueueHoldsTheSenderBackAndLosesNothing() {
    List<String> sent = IntStream.range(0, 2000).mapToObj(String::valueOf).toList();
    vendor.server.enqueue(sending(sent.stream().map(Vendor::alert).toArray(String[]::new)));

    assertThat(ids(open(heard.options().queueCapacity(2)), sent.size())).isEqualTo(sent);
    assertThat(heard.gaps).isEmpty();
  }

  @Test
  void closingFreesAReaderThatWaitsOnAFullQueue() throws Exception {
    vendor.server.enqueue(
        sending(IntStream.range(0, 100).mapToObj(Vendor::alert).toArray(String[]::new)));
    OkHttpClient http = new OkHttpClient();
    CountDownLatch idle = new CountDownLatch(1);
    http.dispatcher().setIdleCallback(idle::countDown);
    try (XanguardClient own = vendor.xanguard().httpClient(http).build()) {
      var stream = own.alerts().open(heard.options().queueCapacity(1).build());
      stream.iterator().next();

      stream.close();

      assertThat(idle.await(60, TimeUnit.SECONDS)).isTrue();
    } finally {
      http.dispatcher().executorService().shutdown();
    }
  }

  @Test
  void recoveryIsRefusedSinceNoFeedSendsAgain() {
    assertThatThrownBy(() -> open(heard.options().recovery(GapRecovery.backfill())))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("recovery");
  }

  @Test
  void anAddOnSocketGivesItsFramesUntyped() throws Exception {
    vendor.server.enqueue(sending("{'op':7,'d':{'bio':'new'}}"));

    JsonObject frame = client.addOn(XanguardAddOn.TRENDING).open().iterator().next();

    assertThat(frame.object("d").string("bio")).contains("new");
    assertThat(vendor.next()).isEqualTo("GET /v1/trending/ws");
    assertThatThrownBy(() -> client.addOn(XanguardAddOn.of("../x?y=")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aTweetIsTakenFromTheSocketOrTheWebhookWhicheverIsFirst() {
    SeenEvents seen = SeenEvents.inMemory(100, vendor.time);
    List<String> hooked = new ArrayList<>();
    vendor.server.enqueue(sending(alert(1), alert(2)));
    try (XanguardClient sharing = vendor.xanguard().seenEvents(seen).build();
        XanguardReceiver receiver =
            XanguardReceiver.builder()
                .secret(ReceiverTest.SECRET)
                .seenEvents(seen)
                .onAlert(alert -> hooked.add(FeedViews.of(alert).id()))
                .build()) {
      ReceiverTest.postBare(receiver, "{'tweet':{'id':'1'}}");

      assertThat(ids(sharing.alerts().open().iterator(), 1)).containsExactly("2");

      assertThat(ReceiverTest.postBare(receiver, "{'tweet':{'id':'2'}}")).isEqualTo(200);
      assertThat(hooked).containsExactly("1");
    }
  }

  @Test
  void aHybridPlanReadsBothSocketsWithTheirOwnKeysAndDropsWhatBothCarry() {
    vendor.server.setDispatcher(
        new mockwebserver3.Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            String who = request.getTarget() + " " + request.getHeaders().get("Authorization");
            return sending(
                "{'id':'a','type':'tweet.mini.update','source':'mini','tweet':{'id':'1'}}",
                "{'id':'a','type':'tweet.full','source':'full','tweet':{'id':'1'}}",
                "{'type':'new.kind','source':'" + who + "'}");
          }
        });
    try (Feed1322Client feed =
        Feed1322Client.builder()
            .apiKey(Feed1322Tier.NORMAL, "key-n")
            .apiKey(Feed1322Tier.ULTIMATE, "key-u")
            .baseUrl(vendor.url())
            .build()) {
      Iterator<Feed1322Event> events = feed.events().open().iterator();

      assertThat(Stream.generate(() -> events.next().source().orElseThrow()).limit(4))
          .containsExactlyInAnyOrder(
              "mini", "full", "/ws/normal Bearer key-n", "/ws/ultimate Bearer key-u");
    }
  }

  @Test
  void theDefaultHostsAreTheVendors() {
    List<String> asked = new CopyOnWriteArrayList<>();
    // Answers in place of the network, so nothing is resolved or connected to.
    OkHttpClient offline =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  asked.add(chain.request().url().toString());
                  return new okhttp3.Response.Builder()
                      .request(chain.request())
                      .protocol(okhttp3.Protocol.HTTP_1_1)
                      .code(403)
                      .message("")
                      .build();
                })
            .build();
    try (XanguardClient xanguard =
            XanguardClient.builder().apiKey(KEY).httpClient(offline).build();
        Feed1322Client feed =
            Feed1322Client.builder()
                .apiKey(Feed1322Tier.NORMAL, KEY)
                .apiKey(Feed1322Tier.ULTIMATE, KEY)
                .httpClient(offline)
                .build()) {
      for (EventSource<?> source :
          List.of(
              xanguard.alerts(),
              feed.events(Feed1322Tier.NORMAL),
              feed.events(Feed1322Tier.ULTIMATE))) {
        assertThatThrownBy(source::open).isInstanceOf(ForbiddenException.class);
      }
    } finally {
      offline.dispatcher().executorService().shutdown();
    }

    assertThat(asked)
        .containsExactly(
            "https://api.xanguard.tech/v1/ws",
            "https://ws.normal.1322.io/ws/normal",
            "https://ws.ultimate.1322.io/ws/ultimate");
  }
}
