package dev.xsdk.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.events.UnknownEvent;
import dev.xsdk.events.WebhookEvents;
import dev.xsdk.v1.model.V1MessageData;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FakeXExtension.class)
class MessagingTest {
  private static final V1MessageData MENU =
      XJson.read(
          """
          {"text":"Tea & cake?","quick_reply":{"type":"options","options":[{"label":"Yes","metadata":"y"}]}}
          """,
          V1MessageData.class);

  private Inbox inbox;

  @BeforeEach
  void listen(FakeX x) throws IOException {
    inbox = new Inbox(x);
  }

  @AfterEach
  void stop() {
    inbox.stop();
  }

  @Test
  void bothVersionsShareOneConversation(FakeX x, XClient client) {
    FakeUser ann = x.user("ann");
    String conversation =
        client.directMessages().send(ann.id()).text("one").execute().data().dmConversationId();
    client.v1().directMessages().sendText(ann.id(), "two").execute();
    ann.client().directMessages().sendToConversation(conversation).text("three").execute();
    assertThat(
            client.directMessages().eventsWith(ann.id()).maxResults(2).stream()
                .map(event -> event.text().orElseThrow()))
        .containsExactly("three", "two", "one");
    assertThat(client.v1().directMessages().list().count(2).items()).hasSize(3);
    assertThat(x.user("eve").client().directMessages().eventsIn(conversation).items()).isEmpty();
    assertThatThrownBy(
            () ->
                x.user("eve")
                    .client()
                    .directMessages()
                    .sendToConversation(conversation)
                    .text("hi")
                    .execute())
        .isInstanceOf(ForbiddenException.class);
  }

  @Test
  void aWelcomeMessageLeadsToADeliveredQuickReply(FakeX x, XClient client) {
    inbox.subscribe(x);
    FakeUser ann = x.user("ann");
    assertThat(ann.openConversation(x.me())).isEmpty();
    String welcome = client.v1().welcomeMessages().create(MENU).execute().welcomeMessage().id();
    client.v1().welcomeMessages().createRule(welcome).execute();
    assertThat(ann.openConversation(x.me()).orElseThrow().messageCreate().messageData().text())
        .isEqualTo("Tea &amp; cake?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ann.chooseQuickReply(x.me(), "No"))
        .withMessageContaining("[Yes]");

    ann.chooseQuickReply(x.me(), "Yes");
    x.webhooks().awaitDeliveries();
    assertThat(inbox.received).hasSize(1);
    assertThat(inbox.received.get(0).toJson())
        .contains("\"metadata\":\"y\"", "\"welcome_message_id\":\"" + welcome);

    client.v1().welcomeMessages().delete(welcome).execute();
    assertThat(client.v1().welcomeMessages().listRules().items()).isEmpty();
  }

  @Test
  void aMessagePastXsLimitsIsRefused(FakeX x) {
    V1MessageData tooLong =
        XJson.read(MENU.toJson().replace("Yes", "y".repeat(37)), V1MessageData.class);
    assertThatThrownBy(
            () -> x.client().v1().directMessages().send(x.user("ann").id(), tooLong).execute())
        .hasMessageContaining("label");
    assertThat(x.me().messagesWith(x.user("ann"))).isEmpty();
  }

  @Test
  void onlyWhatConcernsASubscriberIsDelivered(FakeX x) {
    inbox.subscribe(x);
    FakeUser ann = x.user("ann");
    ann.post("Nothing to do with the app");
    ann.post("Hello @sample_app");
    String own = x.me().post("Mine");
    ann.like(own);
    ann.follow(x.me());
    x.me().delete(own);
    x.me().sendDirectMessage(ann, "Hi");
    ann.indicateTyping(x.me());
    ann.markRead(x.me());
    x.webhooks().awaitDeliveries();
    assertThat(
            inbox.received.stream()
                .flatMap(body -> body.keySet().stream())
                .filter(key -> key.endsWith("_events")))
        .containsExactly(
            "tweet_create_events",
            "tweet_create_events",
            "favorite_events",
            "follow_events",
            "tweet_delete_events",
            "direct_message_events",
            "direct_message_indicate_typing_events",
            "direct_message_mark_read_events");
    assertThat(inbox.received)
        .allSatisfy(
            body ->
                assertThat(WebhookEvents.parse(body.toJson().getBytes(UTF_8)))
                    .hasSize(1)
                    .noneMatch(UnknownEvent.class::isInstance));
  }

  @Test
  void aRefusedDeliveryIsRetriedThreeTimesOnTheClock(FakeX x) {
    inbox.subscribe(x);
    inbox.status = () -> 500;
    Instant start = x.time().now();
    x.webhooks().deliver("{}");
    x.webhooks().awaitDeliveries();
    assertThat(inbox.received).hasSize(4);
    assertThat(x.webhooks().failedDeliveries()).isEqualTo(1);
    assertThat(x.time().now()).isEqualTo(start.plusSeconds(3 + 27 + 242));
  }

  @Test
  void aWebhookThatFailsTheCrcGetsNothingUntilItPassesAndThenAReplay(FakeX x, XClient client) {
    String id = inbox.subscribe(x);
    assertThatThrownBy(() -> inbox.subscribe(x)).hasMessageContaining("DuplicateUrlFailed");
    inbox.secret = "wrong";
    assertThatThrownBy(() -> client.webhooks().validate(id).execute())
        .hasMessageContaining("CrcValidationFailed");
    inbox.secret = x.auth().consumerSecret();
    Instant start = x.time().now();
    x.user("ann").follow(x.me());
    x.webhooks().awaitDeliveries();
    assertThat(inbox.received).isEmpty();

    client.webhooks().validate(id).execute();
    x.advance(Duration.ofHours(1));
    client.webhooks().replay(id, start, start.plusSeconds(120)).execute();
    x.webhooks().awaitDeliveries();
    assertThat(inbox.received).hasSize(2);
    assertThat(inbox.received.toString()).containsSubsequence("follow_events", "replay_job_status");
  }

  @Test
  void onlyLoopbackAddressesCountAsLoopback() {
    assertThat(List.of("localhost", "127.0.0.1", "127.9.9.9", "[::1]"))
        .allMatch(MessagingTest::isLoopback);
    assertThat(
            List.of(
                "hook.invalid",
                "127.0.0.1.invalid",
                "localhost.invalid",
                "127.0.0.999",
                "192.0.2.1",
                "127.0.0.1@hook.invalid"))
        .noneMatch(MessagingTest::isLoopback);
  }

  private static boolean isLoopback(String host) {
    return Arguments.isLoopback(HttpUrl.get("http://" + host + "/"));
  }
}
