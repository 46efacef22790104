package dev.xsdk.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.internal.subscriptions.WebhookUrls;
import dev.xsdk.v2.model.ActivityKind;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WebhooksServiceTest {
  private static final String URL = "https://example.com/x";
  private static final String HOOK = "{'id':'9','url':'" + URL + "','valid':true}";
  private static final String LISTED = "{'data':[" + HOOK + "]}";
  private static final String NONE = "{'meta':{'result_count':0}}";
  private static final String SUBSCRIPTION =
      "{'subscription_id':'3','event_type':'dm.received','webhook_id':'9','filter':{'user_id':'1'}}";

  private final MockWebServer server = new MockWebServer();
  private XClient client;

  @BeforeEach
  void start() throws IOException {
    server.start(InetAddress.getLoopbackAddress(), 0);
    client =
        XClient.builder()
            .credentials(Credentials.bearer("app"), Credentials.oauth1("k", "s", "1-t", "ts"))
            .baseUrl("http://127.0.0.1:" + server.getPort())
            .time(VirtualTime.startingAt(Instant.parse("2026-03-02T12:00:30Z")))
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  private void answer(int status, String... bodies) {
    for (String body : bodies) {
      server.enqueue(new MockResponse.Builder().code(status).body(body.replace('\'', '"')).build());
    }
  }

  private void refuse(String reason) {
    answer(400, "{'title':'Invalid Request','errors':[{'message':'" + reason + ": no'}]}");
  }

  private List<String> writes() throws InterruptedException {
    List<String> writes = new ArrayList<>();
    for (int i = server.getRequestCount(); i > 0; i--) {
      RecordedRequest request = server.takeRequest();
      if (!request.getMethod().equals("GET")) {
        writes.add(request.getMethod() + " " + request.getTarget());
      }
    }
    return writes;
  }

  private WebhookEnsureRequest everything() {
    return client
        .webhooks()
        .ensure(URL)
        .accountActivity()
        .activity(ActivityKind.DM_RECEIVED, "1")
        .filteredStream();
  }

  @Test
  void theFirstRunMakesEverything() throws Exception {
    answer(200, NONE, "{'data':" + HOOK + "}");
    answer(404, "{'title':'Not Found'}");
    answer(200, "{'data':{'subscribed':true}}");
    answer(200, "{'data':[" + SUBSCRIPTION.replace("'1'", "'2'") + "]}");
    answer(
        200,
        "{'data':{'subscription':" + SUBSCRIPTION + "}}",
        NONE,
        "{'data':{'provisioned':true}}");
    assertThat(everything().execute().id()).isEqualTo("9");
    assertThat(writes())
        .containsExactly(
            "POST /2/webhooks",
            "POST /2/account_activity/webhooks/9/subscriptions/all",
            "POST /2/activity/subscriptions",
            "POST /2/tweets/search/webhooks/9?tweet.fields=note_tweet");
  }

  @Test
  void aSecondRunWritesNothing() throws Exception {
    answer(200, LISTED, "{'data':{'subscribed':true}}", "{'data':[" + SUBSCRIPTION + "]}");
    answer(200, "{'data':[{'webhook_id':'9'}]}");
    assertThat(everything().execute().id()).isEqualTo("9");
    assertThat(writes()).isEmpty();
  }

  @Test
  void overridesReachEveryCallWhetherSetBeforeOrAfterASubscription() throws Exception {
    answer(200, NONE, "{'data':" + HOOK + "}", "{'data':{'subscribed':true}}", NONE);
    answer(200, "{'data':{'subscription':" + SUBSCRIPTION + "}}", "{'data':[{'webhook_id':'9'}]}");
    var request = client.webhooks().ensure(URL).header("A", "1").accountActivity();
    request = request.activity(ActivityKind.DM_RECEIVED, "1").filteredStream().header("B", "2");
    assertThat(request.executeAsync().join().id()).isEqualTo("9");
    for (int i = 0; i < 6; i++) {
      assertThat(server.takeRequest().getHeaders().names()).contains("A", "B");
    }
  }

  @Test
  void anInvalidWebhookIsChallengedAgainAndMustPass() throws Exception {
    String invalid = LISTED.replace("true", "false");
    answer(200, invalid, "{'data':{'valid':true}}");
    answer(200, invalid, "{'data':{'attempted':true}}", LISTED);
    answer(200, invalid, "{'data':{'attempted':true}}", invalid);
    WebhookEnsureRequest setup = client.webhooks().ensure(URL);
    assertThat(setup.execute().valid()).contains(true);
    assertThat(setup.execute().valid()).contains(true);
    assertThatThrownBy(setup::execute).hasMessageContaining("CrcValidationFailed");
    assertThat(writes()).hasSize(3).containsOnly("PUT /2/webhooks/9");
  }

  @Test
  void losingARaceToAnotherInstanceIsASuccess() {
    answer(200, NONE);
    refuse("DuplicateUrlFailed");
    answer(200, LISTED, "{'data':{'subscribed':false}}");
    refuse("DuplicateSubscriptionFailed");
    assertThat(client.webhooks().ensure(URL).accountActivity().execute().id()).isEqualTo("9");
  }

  @Test
  void aLostResponseIsSettledByLookingAgain() throws Exception {
    answer(200, NONE);
    answer(500, "{}");
    answer(200, LISTED);
    assertThat(client.webhooks().ensure(URL).execute().id()).isEqualTo("9");
    assertThat(writes()).containsExactly("POST /2/webhooks");
  }

  @Test
  void eachOfXsReasonsIsExplained() {
    Map.of(
            "CrcValidationFailed", "Start the receiver first",
            "UrlValidationFailed", "public HTTPS",
            "DuplicateUrlFailed", "spelling",
            "WebhookLimitExceeded", "webhooks().delete",
            "WebhookIdInvalid", "another app",
            "DuplicateSubscriptionFailed", "activity().update",
            "SubscriptionLimitExceeded", "unsubscribe")
        .forEach(
            (reason, advice) -> {
              answer(200, NONE);
              refuse(reason);
              answer(200, NONE);
              assertThatThrownBy(client.webhooks().ensure(URL)::execute)
                  .hasMessageContaining(advice)
                  .hasCauseInstanceOf(ApiException.class)
                  .isInstanceOfSatisfying(
                      WebhookRefusedException.class, e -> assertThat(e.reason()).isEqualTo(reason));
            });
  }

  @Test
  void otherFailuresKeepTheirOwnType() {
    answer(403, "{'title':'Forbidden'}");
    assertThatThrownBy(client.webhooks().ensure(URL)::execute).isInstanceOf(ApiException.class);
  }

  @Test
  void aUrlThatXWouldRefuseIsNeverSentOrRepeated() {
    Map.of(
            "http://example.com/hidden",
            "must use https",
            "https://example.com:443/hidden",
            "port 443",
            "https://example.com/hidden" + "x".repeat(175),
            "201 characters",
            "example.com/hidden",
            "host name",
            "https://example.com/hidden path",
            "malformed",
            "http://127.0.0.1.example.com/hidden",
            "must use https")
        .forEach(
            (url, why) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(() -> client.webhooks().ensure(url))
                    .withMessageContaining(why)
                    .withMessageNotContaining("hidden"));
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void aLoopbackUrlIsOnlyForAClientOnLoopback() {
    assertThat(client.webhooks().ensure("http://localhost:8080/x")).isNotNull();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WebhookUrls.check("https://localhost/x", null))
        .withMessageContaining("cannot reach");
  }

  @Test
  void aReplayMayUseTheWholeWindow() throws Exception {
    answer(200, "{'data':{'job_id':'4'}}");
    client.webhooks().replay("9", at("01T12:01:00"), at("02T11:50:59")).execute();
    assertThat(server.takeRequest().getBody().utf8())
        .contains("\"202603011201\"", "\"202603021150\"");
  }

  @Test
  void aReplayOutsideTheWindowSaysWhatWouldDo() {
    assertReplayRefused("01T12:00:45", "02T11:00:00", "earliest is 2026-03-01T12:01:00Z");
    assertReplayRefused("02T11:30:00", "02T11:40:00", "latest is 2026-03-02T11:29:00Z");
    assertReplayRefused("02T11:00:00", "02T11:51:00", "latest is 2026-03-02T11:50:00Z");
    assertReplayRefused("02T11:00:01", "02T11:00:59", "one whole minute");
  }

  private void assertReplayRefused(String from, String to, String why) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.webhooks().replay("9", at(from), at(to)))
        .withMessageContaining(why);
  }

  private static Instant at(String dayAndTime) {
    return Instant.parse("2026-03-" + dayAndTime + "Z");
  }
}
