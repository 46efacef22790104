package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.Fault;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Bots from subscription to answer, with FakeX's signed deliveries and retries. */
class ChatBotTest extends FakeConversation {
  private final ChatBot.Builder bot = ChatBot.builder(chat);
  private final List<ChatActivity> deliveries = new CopyOnWriteArrayList<>();
  private WebhookServer server;

  @AfterEach
  void stop() {
    if (server != null) {
      server.close();
    }
  }

  private void serve(WebhookHandler<ChatActivity> handler) {
    XReceiver receiver =
        x.client()
            .events()
            .receiver()
            .clientSecret(x.auth().clientSecret())
            .consumerSecret(x.auth().consumerSecret())
            .onActivity(ChatActivity.class, handler)
            .build();
    server = WebhookServer.start(receiver, 0);
    x.client().webhooks().ensure(server.url()).events(me.id(), EventFamily.MESSAGES).execute();
  }

  private void echoDeliveries() throws Exception {
    ChatBot echo = bot.otherwise(turn -> turn.reply(turn.arguments())).build();
    for (ChatActivity delivery : List.copyOf(deliveries)) {
      echo.handle(delivery);
    }
  }

  private ChatMessage say(String text) {
    ChatMessage message = annsApp.send(me, text);
    x.webhooks().awaitDeliveries();
    return message;
  }

  @Test
  void commandsQuickRepliesEditsAndReactionsTakeTheirRoutes() {
    BotMessage menu = BotMessage.builder("Menu").option("Order", "order:17").build();
    serve(
        bot.onCommand("echo", turn -> turn.reply("You said: " + turn.arguments()))
            .onQuickReplyPrefix("order:", turn -> turn.reply("Order " + turn.arguments()))
            .onReaction(turn -> turn.reply("Thanks for " + turn.arguments()))
            .otherwise(turn -> turn.reply(menu))
            .build());
    ChatMessage typo = say("ecko hi");
    annsApp.chooseQuickReply(me, "Order");
    annsApp.edit(typo, "/ECHO hi");
    annsApp.react(typo, "👍");
    x.webhooks().awaitDeliveries();
    assertThat(receivedTexts())
        .containsExactly("Menu", "Order 17", "You said: hi", "Thanks for 👍");
    assertThat(skipped).isEmpty();
  }

  @Test
  void aBotRunsOnTheStreamToo() throws Exception {
    CompletableFuture<String> answered = new CompletableFuture<>();
    bot.otherwise(turn -> answered.complete(turn.reply("pong").id()));
    x.client().events().ensure(me.id(), EventFamily.MESSAGES).execute();
    XReceiver receiver =
        x.client()
            .events()
            .receiver()
            .streamOnly()
            .onActivity(ChatActivity.class, bot.build())
            .build();
    try (StreamHandle unused = x.client().streams().activity().listen(receiver)) {
      x.streams().awaitConnections(1);
      annsApp.send(me, "ping");
      assertThat(answered.get(60, TimeUnit.SECONDS)).isEqualTo(received().get(0).id());
    }
  }

  @Test
  void aStrangersRequestIsMarkedAcceptedAndGreetedOnceInPrivate() {
    List<ChatMessage> seen = new CopyOnWriteArrayList<>();
    serve(bot.greeting("Welcome").otherwise(turn -> seen.add(turn.message())).build());
    annsApp.sendRequest(me, "hello");
    x.webhooks().awaitDeliveries();
    x.advance(Duration.ofDays(90));
    say("again");
    assertThat(seen)
        .map(one -> one.isMessageRequest() + " " + one.isEncrypted())
        .containsExactly("true false", "false true");
    assertThat(annsApp.hasPendingRequest(me)).isFalse();
    assertThat(received())
        .singleElement()
        .matches(one -> one.isEncrypted() && one.text().equals("Welcome"));
    assertThat(chat.accept(ann.id())).isFalse();
  }

  @Test
  void aRefusedGreetingCostsNoMessageAndIsTriedWithTheNext() throws Exception {
    serve(deliveries::add);
    say("one");
    say("two");
    x.fail("chat.send", Fault.reply(403, "{\"detail\":\"No\"}"));
    bot.greeting("Welcome");
    echoDeliveries();
    assertThat(receivedTexts()).containsExactly("one", "Welcome", "two");
  }

  @Test
  void aPartOfARequestThatCrossesTheFirstAnswerIsAnsweredButAForgedOneIsNot() throws Exception {
    serve(deliveries::add);
    for (String part : List.of("one", "two", "not in the history")) {
      ChatMessage sent = annsApp.sendRequest(me, part);
      x.webhooks().awaitDeliveries();
      if (part.startsWith("not")) {
        annsApp.delete(sent);
      }
    }
    echoDeliveries();
    assertThat(receivedTexts()).containsExactly("one", "two");
    assertThat(skipped).hasSize(1);
  }

  @Test
  void whatWasHandledLiveIsNeitherAnsweredNorReadAgainByCatchingUp() {
    say("before");
    ChatBot echo = bot.otherwise(turn -> turn.reply(turn.arguments())).build();
    echo.catchUp();
    serve(echo);
    say("one");
    echo.catchUp();
    assertThat(x.requestCount("chat.events")).isZero();
    assertThat(receivedTexts()).containsExactly("one");
  }

  @Test
  void aRequestThatGoesUnansweredStaysPending() {
    serve(bot.onCommand("accept", turn -> turn.accept()).build());
    annsApp.sendRequest(me, "spam");
    x.webhooks().awaitDeliveries();
    assertThat(annsApp.hasPendingRequest(me)).isTrue();
    annsApp.sendRequest(me, "accept");
    x.webhooks().awaitDeliveries();
    assertThat(annsApp.hasPendingRequest(me)).isFalse();
  }

  @Test
  void aRetriedHandlerSendsOnlyWhatItHasNotSent() {
    AtomicInteger runs = new AtomicInteger();
    serve(
        bot.otherwise(
                turn -> {
                  turn.reply("Hm");
                  turn.reply("Hm");
                  if (runs.incrementAndGet() == 1) {
                    throw new IllegalStateException("The database is down");
                  }
                  turn.reply("Done");
                })
            .build());
    say("go");
    assertThat(receivedTexts()).containsExactly("Hm", "Hm", "Done");
    assertThat(x.requestCount("chat.send")).isEqualTo(3);
  }

  @Test
  void aRefusedAnswerIsLeftToXsRedelivery() {
    serve(bot.otherwise(turn -> turn.reply("Hi")).build());
    x.fail("chat.send", Fault.reply(403, "{\"detail\":\"No\"}"));
    say("hello");

    assertThat(receivedTexts()).containsExactly("Hi");
    assertThat(skipped).isEmpty();
  }

  /** The store fails from each of its uses in turn, and is back for the next call. */
  @Test
  @Tag("slow")
  void aStoreOutageAtAnyPointOfCatchingUpLosesAndRepeatsNothing() {
    Stores durable = Stores.inMemory(x.time());
    AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
    Stores stores =
        watched(
            durable,
            arguments -> {
              if (left.getAndDecrement() <= 0) {
                throw new StoreException("The store is down", null);
              }
            });
    Runnable catchUp =
        () -> {
          try (XClient client = x.clientBuilder().stores(stores).build()) {
            ChatBot.builder(builder(client).userId(me.id()).build())
                .otherwise(turn -> turn.reply(turn.arguments()))
                .build()
                .catchUp();
          }
        };
    catchUp.run();
    List<String> texts = new ArrayList<>();
    boolean failed = true;
    while (failed) {
      texts.add("m" + texts.size());
      annsApp.send(me, texts.get(texts.size() - 1));
      left.set(texts.size());
      Throwable failure = catchThrowable(catchUp::run);
      assertThat(failure).matches(e -> e == null || e instanceof StoreException);
      failed = left.getAndSet(Integer.MAX_VALUE) < 0;
      x.advance(Duration.ofMinutes(1));
      catchUp.run();
      assertThat(receivedTexts()).isEqualTo(texts);
    }
    assertThat(texts).hasSizeGreaterThan(10);
    assertThat(x.requestCount("chat.send")).isEqualTo(texts.size());
  }

  @Test
  void aFailedIndicatorCostsNoReplyAndOtherAccountsEventsAreIgnored() {
    x.fail("chat.indicateTyping", Fault.serverError(503));
    serve(
        bot.otherwise(
                turn -> {
                  turn.indicateTyping();
                  turn.markRead();
                  turn.reply("Hi");
                })
            .build());
    FakeUser bob = x.user("bob");
    x.client()
        .webhooks()
        .ensure(server.url())
        .events(bob.id(), EventFamily.MESSAGES)
        .credentials(bob.credentials(), Credentials.bearer(x.auth().bearerToken()))
        .execute();
    annsApp.send(bob, "not for the bot");
    assertThat(annsApp.isRead(say("hello"))).isTrue();
    assertThat(receivedTexts()).containsExactly("Hi");
    assertThat(skipped).isEmpty();
  }

  /** The process dies at each use of the store in turn, and a new one gets X's retry. */
  @Test
  void aCrashAtAnyPointLeavesExactlyOneGreetingAndOneReply() throws Exception {
    serve(deliveries::add);
    Stores durable = Stores.inMemory(x.time());
    List<String> stored = new ArrayList<>();
    boolean crashed = true;
    int point = 0;
    for (; crashed; point++) {
      FakeUser user = x.user("user" + point);
      user.chat().send(me, "refund please");
      x.webhooks().awaitDeliveries();
      ChatActivity delivery =
          deliveries.stream()
              .filter(one -> one.chatEvent().senderId().orElseThrow().equals(user.id()))
              .findFirst()
              .orElseThrow();
      long sends = x.requestCount("chat.send");
      crashed = !survives(dyingAfter(point, durable, stored), delivery);
      x.advance(Duration.ofSeconds(242));
      assertThat(survives(durable, delivery)).isTrue();
      assertThat(user.chat().messagesWith(me))
          .map(ChatMessage::text)
          .containsExactly("refund please", "Welcome", "Refunded");
      assertThat(x.requestCount("chat.send") - sends)
          .as("sends after a crash at %s", point)
          .isEqualTo(2);
    }
    assertThat(point).isGreaterThan(10);
    assertThat(String.join(" ", stored))
        .contains("chat:sent:")
        .doesNotContainIgnoringCase("refund");
  }

  private boolean survives(Stores stores, ChatActivity delivery) throws Exception {
    try (XClient client = x.clientBuilder().stores(stores).build()) {
      ChatBot.builder(builder(client).userId(me.id()).build())
          .greeting("Welcome")
          .otherwise(turn -> turn.reply("Refunded"))
          .build()
          .handle(delivery);
      return true;
    } catch (Crash e) {
      return false;
    }
  }

  private static final class Crash extends Error {
    private static final long serialVersionUID = 1L;
  }

  private static Stores dyingAfter(int uses, Stores durable, List<String> stored) {
    AtomicInteger left = new AtomicInteger(uses);
    return watched(
        durable,
        arguments -> {
          if (left.getAndDecrement() <= 0) {
            throw new Crash();
          }
          stored.add(Arrays.toString(arguments));
        });
  }

  private static Stores watched(Stores durable, Consumer<Object[]> beforeEachUse) {
    StateStore watched =
        proxy(
            StateStore.class,
            (self, method, arguments) -> {
              beforeEachUse.accept(arguments);
              return method.invoke(durable.stateStore(), arguments);
            });
    return proxy(
        Stores.class,
        (self, method, arguments) ->
            method.getName().equals("stateStore") ? watched : method.invoke(durable, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
