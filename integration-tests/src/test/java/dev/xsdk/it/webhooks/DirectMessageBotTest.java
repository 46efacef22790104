package dev.xsdk.it.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.bots.DirectMessageBot;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.store.Stores;
import dev.xsdk.events.DirectMessageEvent;
import dev.xsdk.events.WebhookEnsureRequest;
import dev.xsdk.events.WebhookRefusedException;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v1.V1WelcomeMessagesService;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v2.model.MediaCategory;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bots from registration to reply, with FakeX's real challenges, signed deliveries and retries. */
class DirectMessageBotTest {
  private static final byte[] ONE_PIXEL_GIF =
      Base64.getDecoder().decode("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");

  private final FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start();
  private final XClient client = x.client();
  private final FakeUser guest = x.user("sample_guest");
  private final DirectMessageBot.Builder builder = DirectMessageBot.builder(client, x.me().id());
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private WebhookServer server;

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
    x.close();
  }

  /** Gives the bot every message, its own too, so that it is the bot that must ignore them. */
  private WebhookEnsureRequest serve(String secret) {
    XReceiver receiver =
        XReceiver.builder()
            .consumerSecret(secret)
            .on(DirectMessageEvent.class, builder.build())
            .onFailure((event, failure) -> failures.add(failure))
            .build();
    server = WebhookServer.start(receiver, 0);
    return client.webhooks().ensure(server.url()).accountActivity();
  }

  private String start() {
    return serve(x.auth().consumerSecret()).execute().id();
  }

  private void say(String... texts) {
    for (String text : texts) {
      guest.sendDirectMessage(x.me(), text);
      x.webhooks().awaitDeliveries();
    }
  }

  private List<String> replies() {
    return guest.messagesWith(x.me()).stream()
        .map(V1DirectMessageEvent::messageCreate)
        .filter(message -> message.senderId().equals(x.me().id()))
        .map(message -> message.messageData().text())
        .toList();
  }

  @Test
  void settingUpTwiceRegistersAndSubscribesOnce() {
    WebhookEnsureRequest setup = serve(x.auth().consumerSecret());
    assertThat(setup.execute().id()).isEqualTo(setup.execute().id());
    assertThat(x.requestCount("webhooks.create")).isEqualTo(1);
    assertThat(x.requestCount("accountActivity.subscribe")).isEqualTo(1);
  }

  @Test
  void aReceiverWithTheWrongSecretFailsTheChallenge() {
    assertThatThrownBy(serve("wrong")::execute)
        .isInstanceOf(WebhookRefusedException.class)
        .hasMessageContaining("this app's secret");
  }

  @Test
  void commandsMatchAWholeFirstWordInAnyCase() {
    builder.onCommand("echo", turn -> turn.reply("[" + turn.arguments() + "]"));
    builder.otherwise(turn -> turn.reply("? " + turn.arguments()));
    start();
    say("echo", " /ECHO  two words", "echo\nline", "echoes", "/");
    assertThat(replies()).containsExactly("[]", "[two words]", "[line]", "? echoes", "? /");
  }

  @Test
  void aQuickReplyTakesItsMetadataThenTheLongestPrefixThenItsLabel() {
    builder
        .onQuickReply("a:b:c", turn -> turn.reply("exact"))
        .onQuickReplyPrefix("a:", turn -> turn.reply("short " + turn.arguments()))
        .onQuickReplyPrefix("a:b:", turn -> turn.reply("long " + turn.arguments()))
        .onCommand("pick", turn -> turn.reply("label"));
    start();
    for (String metadata : List.of("a:b:c", "a:b:d", "a:x", "z")) {
      builder.build().send(guest.id(), BotMessage.builder("menu").option("Pick", metadata).build());
      guest.chooseQuickReply(x.me(), "Pick");
      x.webhooks().awaitDeliveries();
    }
    assertThat(replies())
        .filteredOn(text -> !text.equals("menu"))
        .containsExactly("exact", "long d", "short x", "label");
  }

  @Test
  void aBotAnswersOnceEvenIfItsGuestIsSubscribedToo() {
    builder.otherwise(turn -> turn.reply("pong"));
    client.accountActivity().subscribe(start()).credentials(guest.credentials()).execute();
    say("ping");
    x.webhooks().redeliverLast();
    x.webhooks().awaitDeliveries();
    assertThat(replies()).containsExactly("pong");
  }

  @Test
  void aRetriedHandlerSendsOnlyWhatItHasNotSent() {
    AtomicInteger runs = new AtomicInteger();
    builder.otherwise(
        turn -> {
          turn.reply("knock");
          turn.reply("knock");
          if (runs.incrementAndGet() == 1) {
            throw new IOException("The database is down");
          }
          turn.reply("done");
        });
    start();
    say("hi");
    assertThat(replies()).containsExactly("knock", "knock", "done");
    assertThat(runs).hasValue(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReplyWhoseOutcomeIsUnknownIsNotSentAgainButARefusedOneIs(boolean ownStore) {
    if (ownStore) {
      builder.seenEvents(Stores.inMemory(x.time()).seenEvents());
    }
    builder.otherwise(turn -> turn.reply("re " + turn.arguments()));
    start();
    x.fail("directMessages.send", Fault.dropAfterWrite());
    say("one");
    x.fail("directMessages.send", Fault.outOfCredits());
    say("two");
    assertThat(replies()).containsExactly("re one", "re two");
    assertThat(failures).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReplyIsNotRepeatedByTheProcessThatFollowsOneThatDiedSendingIt(boolean ownStore)
      throws Exception {
    List<DirectMessageEvent> delivered = new CopyOnWriteArrayList<>();
    builder.otherwise(turn -> delivered.add(turn.message()));
    start();
    say("refund");
    Stores durable = Stores.inMemory(x.time());
    Function<XClient, DirectMessageBot> newBot =
        own -> {
          DirectMessageBot.Builder bot =
              DirectMessageBot.builder(own, x.me().id()).otherwise(turn -> turn.reply("Refunded"));
          return (ownStore ? bot.seenEvents(durable.seenEvents()) : bot).build();
        };
    OkHttpClient dying =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  chain.proceed(chain.request()).close();
                  throw new InternalError("The process dies here");
                })
            .build();
    try (XClient first = x.clientBuilder().stores(durable).httpClient(dying).build()) {
      assertThatThrownBy(() -> newBot.apply(first).handle(delivered.get(0)))
          .isInstanceOf(InternalError.class);
    }
    x.advance(Duration.ofSeconds(242));
    try (XClient second = x.clientBuilder().stores(durable).build()) {
      newBot.apply(second).handle(delivered.get(0));
    }
    assertThat(replies()).containsExactly("Refunded");
  }

  @Test
  void indicatorsAreSentAndTheirFailureCostsNoReply() {
    builder.otherwise(
        turn -> {
          turn.markRead();
          turn.indicateTyping();
          turn.reply("ok");
        });
    start();
    x.fail("v1.directMessages.markRead", Fault.reply(403, "{\"errors\":[{\"code\":453}]}"));
    say("hi");
    assertThat(replies()).containsExactly("ok");
    assertThat(x.requestCount("v1.directMessages.markRead")).isEqualTo(1);
    assertThat(x.requestCount("v1.directMessages.indicateTyping")).isEqualTo(1);
    assertThat(failures).isEmpty();
  }

  @Test
  void onlyWhatV2CannotCarryGoesThroughV1() {
    DirectMessageBot bot = builder.build();
    String photo =
        client
            .media()
            .uploadOnce(FileContent.of(ONE_PIXEL_GIF), MediaCategory.DM_IMAGE)
            .execute()
            .data()
            .id();
    bot.send(guest.id(), BotMessage.builder("").mediaId(photo).build());
    assertThat(x.requestCount("v1.directMessages.send")).isZero();
    String id =
        bot.send(
            guest.id(), BotMessage.builder("Go").button("Site", "https://example.com").build());
    List<V1DirectMessageEvent> got = guest.messagesWith(x.me());
    assertThat(got.get(0).messageCreate().messageData().attachment()).isPresent();
    assertThat(got.get(1).messageCreate().messageData().ctas()).hasSize(1);
    assertThat(got.get(1).id()).isEqualTo(id);
  }

  @Test
  void theWelcomeMessageReplacesTheDefaultOnceAndThenOnlyItsContent() {
    V1WelcomeMessagesService welcome = client.v1().welcomeMessages();
    String old =
        welcome.create(BotMessage.of("old").toMessageData()).execute().welcomeMessage().id();
    welcome.createRule(old).execute();
    DirectMessageBot bot = builder.build();

    x.fail("v1.welcomeMessages.createRule", Fault.outOfCredits());
    assertThatThrownBy(() -> bot.setWelcomeMessage(BotMessage.of("first")))
        .isInstanceOf(XException.class);
    assertThat(welcome.listRules().items())
        .singleElement()
        .matches(rule -> rule.welcomeMessageId().equals(old));

    assertThat(bot.setWelcomeMessage(BotMessage.of("first")))
        .isEqualTo(bot.setWelcomeMessage(BotMessage.of("second")));
    guest.openConversation(x.me());
    assertThat(replies()).containsExactly("second");
    assertThat(welcome.list().items()).hasSize(2);
    assertThat(welcome.listRules().items()).hasSize(1);
  }

  @Test
  void routesThatCouldNeverRunAreRefused() {
    builder.onCommand("help", turn -> {});
    assertThatIllegalArgumentException().isThrownBy(() -> builder.onCommand("/Help", turn -> {}));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.onCommand("a b", turn -> {}));
    assertThatIllegalArgumentException().isThrownBy(() -> DirectMessageBot.builder(client, "@bot"));
  }
}
