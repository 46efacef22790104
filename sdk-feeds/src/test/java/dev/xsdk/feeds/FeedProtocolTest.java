package dev.xsdk.feeds;

import static dev.xsdk.feeds.Vendor.KEY;
import static dev.xsdk.feeds.Vendor.json;
import static dev.xsdk.feeds.Vendor.sending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.feeds.feed1322.Feed1322Client;
import dev.xsdk.feeds.feed1322.model.Feed1322Event;
import dev.xsdk.feeds.feed1322.model.Feed1322Tier;
import dev.xsdk.feeds.xanguard.XanguardClient;
import dev.xsdk.feeds.xanguard.model.XanguardAddOn;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What one vendor's socket does and the others do not. */
class FeedProtocolTest {
  private static final String LOGIN = "{'op':2,'d':'" + KEY + "'}";
  private static final String HEARTBEAT = "{'op':1}";
  private static final String READY = "{'op':4}";
  private static final String EVENT = "{'op':0,'d':{'event':'twitter.post.new'}}";

  private final Vendor vendor = new Vendor();
  private final Heard heard = new Heard();
  private final XanguardClient xanguard = vendor.xanguard().build();

  @AfterEach
  void close() {
    xanguard.close();
    vendor.close();
  }

  /** Says hello, and then sends only the answers to exactly these frames. */
  private void realtime(Map<String, List<String>> answers) {
    WebSocketListener server =
        new WebSocketListener() {
          @Override
          public void onOpen(WebSocket socket, Response response) {
            socket.send(json("{'op':10,'d':{'heartbeat_interval':50}}"));
          }

          @Override
          public void onMessage(WebSocket socket, String frame) {
            answers
                .getOrDefault(frame.replace('"', '\''), List.of())
                .forEach(it -> socket.send(json(it)));
          }
        };
    vendor.server.enqueue(new MockResponse.Builder().webSocketUpgrade(server).build());
  }

  private Iterator<JsonObject> open(StreamOptions.Builder options) {
    return xanguard.addOn(XanguardAddOn.PROFILE_CHANGES).open(options.build()).iterator();
  }

  @Test
  void theRealtimeSocketLogsInOnEachConnectionSendsHeartbeatsAndDeliversOnlyEvents() {
    realtime(Map.of(LOGIN, List.of("{'op':3,'d':'Too many authenticated connections'}")));
    realtime(Map.of(LOGIN, List.of(READY, "{'op':3,'d':'Session expired'}")));
    realtime(Map.of(LOGIN, List.of(READY), HEARTBEAT, List.of("{'op':11}", EVENT)));

    assertThat(Stream.generate(open(heard.options())::next).limit(3))
        .containsOnly(Vendor.object(EVENT));

    assertThat(vendor.time.waits()).containsExactly(Duration.ofSeconds(1), Duration.ofSeconds(2));
    assertThat(heard.gaps).anyMatch(gap -> gap.reason().contains("Session expired"));
  }

  @Test
  void aRefusedLoginEndsTheStreamWithoutShowingTheKey() {
    realtime(Map.of(LOGIN, List.of("{'op':3,'d':'Invalid API key " + KEY + "'}")));

    assertThatThrownBy(() -> open(heard.options()))
        .isInstanceOf(AuthenticationException.class)
        .hasMessageContainingAll("Xanguard", "Invalid API key")
        .hasMessageNotContaining(KEY);
  }

  @Test
  void aServerThatAnswersPingsButNoHeartbeatIsLeft() {
    realtime(Map.of(LOGIN, List.of(READY)));
    // On a loaded machine a healthy socket may miss a pong too.
    IntStream.range(0, 20).forEach(i -> realtime(Map.of(LOGIN, List.of(READY, EVENT))));

    assertThat(open(heard.options().idleTimeout(Duration.ofMillis(400))).next())
        .isEqualTo(Vendor.object(EVENT));
    assertThat(heard.causes.get(0)).containsAnyOf("did not answer", "pong");
  }

  @Test
  void aStageOf1322AfterItsTweetsDeletionIsDroppedAndOneWithoutAnIdIsReported() {
    vendor.server.enqueue(
        sending(
            "{'id':'a','type':'tweet.mini.update','tweet':{'id':'1'}}",
            "{'id':'b','type':'tweet.deleted','tweet':{'id':'1'}}",
            "{'id':'late','type':'tweet.full','tweet':{'id':'1'}}",
            "{'id':'unreadable','type':'tweet.full','tweet':{'rest_id':'2'}}",
            "{'id':'c','type':'tweet.full','tweet':{'id':'2'}}"));
    try (Feed1322Client feed =
        Feed1322Client.builder().apiKey(Feed1322Tier.NORMAL, KEY).baseUrl(vendor.url()).build()) {
      Iterator<Feed1322Event> events = feed.events().open(heard.options().build()).iterator();

      assertThat(Stream.generate(() -> events.next().id().orElseThrow()).limit(3))
          .containsExactly("a", "b", "c");
      assertThat(heard.errors).singleElement().asString().contains("no readable id");
    }
  }
}
