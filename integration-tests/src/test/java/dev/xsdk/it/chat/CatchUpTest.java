package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatTurn;
import dev.xsdk.chat.SkippedEvent;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.FakeChat;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bot that was away. Each call is made by a new one, as after a restart. */
class CatchUpTest extends FakeConversation {
  private final List<String> handled = new ArrayList<>();
  private final Set<String> failing = new HashSet<>();
  private final FakeChat bobsApp = x.user("bob").chat();

  private ChatBot.Builder bot(XClient client) {
    return ChatBot.builder(builder(client).userId(me.id()).build())
        .onCommand("refund", turn -> answer(turn, "Refunded " + turn.arguments()))
        .otherwise(turn -> answer(turn, "re " + turn.arguments()));
  }

  private void answer(ChatTurn turn, String text) throws IOException {
    if (failing.contains(turn.message().text())) {
      throw new IOException("The database is down");
    }
    turn.reply(text);
    handled.add(turn.message().text());
  }

  private void catchUp() {
    bot(x.client()).build().catchUp();
  }

  @Test
  void itStartsFromNowThenHandlesWhatIsMissedOldestFirstAndThenReadsNothing() {
    x.user("cat").chat().send(me, "long before");
    x.advance(Duration.ofHours(1));
    annsApp.send(me, "just before");
    bobsApp.sendRequest(me, "an earlier request");
    catchUp();
    assertThat(x.requestCount("chat.events")).isZero();

    annsApp.send(me, "one");
    x.user("cat").chat().send(me, "two");
    bobsApp.sendRequest(me, "three");
    annsApp.rotateKey(me);
    annsApp.send(me, "four");
    x.advance(Duration.ofDays(3));
    catchUp();
    long reads = x.requestCount("chat.events");
    catchUp();
    assertThat(handled).containsExactly("one", "two", "three", "four");
    assertThat(x.requestCount("chat.events")).isEqualTo(reads);
    assertThat(skipped).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "3, false", "-3, false"})
  void ifTheFirstCallFailsTheBotStillStartsFromThen(int clockAheadHours, boolean onTheStream) {
    annsApp.send(me, "long before");
    x.advance(Duration.ofHours(4));
    VirtualTime clock =
        VirtualTime.startingAt(x.time().now().plus(Duration.ofHours(clockAheadHours)));
    AtomicBoolean down = new AtomicBoolean(true);
    // A running bot would wait out a 503.
    Fault fault = onTheStream ? Fault.reply(400, "{}") : Fault.serverError(503);
    x.failWhen(request -> Optional.of(fault).filter(one -> down.get()));
    try (XClient client = x.clientBuilder().time(clock).retryPolicy(RetryPolicy.none()).build()) {
      // It is not given its user id, and cannot learn it now.
      ChatBot first = ChatBot.builder(builder(client).build()).build();
      for (String text : List.of("one", "two")) {
        assertThatThrownBy(onTheStream ? first::run : first::catchUp)
            .isInstanceOf(XException.class);
        annsApp.send(me, text);
        x.advance(Duration.ofMinutes(20));
        clock.advance(Duration.ofMinutes(20));
      }
      down.set(false);
      bot(client).build().catchUp();
    }
    assertThat(handled).containsExactly("one", "two");
  }

  @Test
  void everyPartOfARequestIsAnsweredAfterOneGreetingThoughTheFirstAnswerEncrypts() {
    catchUp();
    List<String> parts = IntStream.range(0, 7).mapToObj(i -> "part " + i).toList();
    parts.forEach(part -> annsApp.sendSpamRequest(me, part));
    bobsApp.sendRequest(me, "plain");
    bobsApp.send(me, "encrypted");
    failing.add("part 3");
    assertThatThrownBy(bot(x.client()).greeting("Welcome").build()::catchUp)
        .hasCauseInstanceOf(IOException.class);
    annsApp.sendRequest(me, "plaintext after encryption");
    failing.clear();
    bot(x.client()).greeting("Welcome").build().catchUp();
    assertThat(handled)
        .containsSubsequence(parts)
        .containsSubsequence("plain", "encrypted")
        .hasSize(9);
    assertThat(receivedTexts()).hasSize(8).startsWith("Welcome", "re part 0");
    assertThat(skipped).map(SkippedEvent::reason).containsExactly(SkippedEvent.Reason.UNENCRYPTED);
  }

  @Test
  void aMessageThatKeepsFailingHoldsUpOnlyItsConversationAndNotForLong() {
    catchUp();
    annsApp.send(me, "poison");
    annsApp.send(me, "later");
    bobsApp.send(me, "other");
    failing.add("poison");
    for (List<String> expected :
        List.of(List.of("other"), List.of("other"), List.of("other", "later"))) {
      assertThatThrownBy(this::catchUp).hasCauseInstanceOf(IOException.class);
      assertThat(handled).isEqualTo(expected);
    }
    x.advance(Duration.ofHours(25));
    catchUp();
    catchUp();
    assertThat(skipped)
        .map(SkippedEvent::reason)
        .containsExactly(SkippedEvent.Reason.HANDLER_FAILED);
  }

  @Test
  void aBotPaysNeitherForItsOwnAnswersNorAgainForAMessageThatItRetries() {
    annsApp.send(me, "before");
    ChatBot bot = bot(x.client()).build();
    bot.catchUp();
    annsApp.send(me, "one");
    annsApp.send(me, "two");
    failing.add("two");
    for (int i = 0; i < 5; i++) {
      assertThatThrownBy(bot::catchUp).hasCauseInstanceOf(IOException.class);
    }
    failing.clear();
    bot.catchUp();
    catchUp();

    assertThat(receivedTexts()).containsExactly("re one", "re two");
    assertThat(x.requestCount("chat.events")).isOne();
  }

  @Test
  void aHandlersOwnXExceptionIsRetried() {
    catchUp();
    annsApp.send(me, "fail");
    ChatBot broken =
        bot(x.client())
            .onCommand(
                "fail",
                turn -> {
                  throw new XException("Not now");
                })
            .build();
    assertThatThrownBy(broken::catchUp).hasMessage("Not now");
    catchUp();

    assertThat(handled).containsExactly("fail");
    assertThat(skipped).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "403, No, , two",
    "429, Wait, TEMPORARY, two one",
    "401, Unauthorized, ACCOUNT, one two",
    "402, Pay, APP, one two"
  })
  void aRefusedAnswerIsDroppedRetriedOrStopsTheBotByItsKind(
      int status, String detail, FailureKind kind, String order) {
    catchUp();
    annsApp.send(me, "one");
    bobsApp.send(me, "two");
    AtomicBoolean refusing = new AtomicBoolean(true);
    x.failWhen(
        request ->
            Optional.of(Fault.reply(status, "{\"detail\":\"" + detail + "\"}"))
                .filter(
                    fault ->
                        refusing.get()
                            && request.operation().equals("chat.send")
                            && request.path().contains(ann.id())));
    if (kind != null) {
      assertThatThrownBy(this::catchUp).hasFieldOrPropertyWithValue("failureKind", kind);
      refusing.set(false);
    }
    catchUp();
    catchUp();
    assertThat(String.join(" ", handled)).isEqualTo(order);
    assertThat(skipped).hasSize(kind == null ? 1 : 0);
  }

  @Test
  void aSmallBudgetIsSpentOnAnswersAndTheRestWaitsForTheNextDay() {
    try (XClient client = x.clientBuilder().budget(Budget.perDay(new BigDecimal("0.30"))).build()) {
      bot(client).build().catchUp();
      IntStream.range(0, 10).forEach(i -> x.user("user" + i).chat().send(me, "m" + i));
      assertThatThrownBy(bot(client).build()::catchUp).isInstanceOf(BudgetExceededException.class);
      assertThat(handled).hasSizeBetween(6, 9);
      x.advance(Duration.ofDays(1));
      // The budget may end again once all are answered, while the bot reads past its answers.
      Throwable unused = catchThrowable(bot(client).build()::catchUp);
    }
    assertThat(handled).hasSize(10).doesNotHaveDuplicates();
  }

  @Test
  void anEditNeverRepeatsARouteAndHasItsOwnIfOneIsGiven() {
    catchUp();
    ChatMessage typo = annsApp.send(me, "refnd 5");
    annsApp.edit(typo, "refund 5");
    annsApp.edit(typo, "refund 50");
    annsApp.edit(typo, "refnd 500");
    catchUp();
    assertThat(receivedTexts()).containsExactly("re refnd 5", "Refunded 5");

    annsApp.edit(typo, "refund 6");
    ChatMessage unseen = annsApp.send(me, "refund 7");
    annsApp.edit(unseen, "refund 8");
    annsApp.delete(unseen);
    bot(x.client())
        .onEdit(turn -> turn.reply("Edited: " + turn.arguments()))
        .onDeletion(turn -> turn.reply("Deleted " + turn.message().deletedSequenceIds()))
        .build()
        .catchUp();
    assertThat(receivedTexts().stream().skip(2))
        .containsExactly("Edited: refund 6", "Refunded 8", "Deleted [" + unseen.sequenceId() + "]");
  }

  @Test
  void anAnswerDisappearsWithItsConversationOrWithTheMessageThatItQuotes() {
    catchUp();
    annsApp.setLifetime(me.id(), Duration.ofMinutes(5));
    annsApp.send(me, "brief");
    annsApp.setLifetime(me.id(), Duration.ofDays(1));
    ChatMessage brief = newest();
    catchUp();
    chat.reply(brief, "quote").execute();
    chat.send(ann.id(), "no quote").execute();
    assertThat(received())
        .map(one -> one.lifetime().orElseThrow().toMinutes())
        .containsExactly(5L, 5L, 1440L);
  }

  @Test
  @Timeout(60)
  void aRunningBotCatchesUpAtTheStartAfterAGapAndAfterItsOwnFailure() throws Exception {
    BlockingQueue<String> answered = new LinkedBlockingQueue<>();
    AtomicBoolean fails = new AtomicBoolean(true);
    AtomicBoolean streamIsDown = new AtomicBoolean();
    x.failWhen(
        request ->
            Optional.of(Fault.serverError(503))
                .filter(fault -> streamIsDown.get() && request.path().endsWith("/stream")));
    CompletableFuture<Void> running;
    try (XClient client = x.clientBuilder().build()) {
      ChatBot bot =
          ChatBot.builder(builder(client).build())
              .otherwise(
                  turn -> {
                    if (turn.arguments().equals("fails once") && fails.getAndSet(false)) {
                      throw new IOException("The database is down");
                    }
                    if (!turn.arguments().equals("thanks")) {
                      turn.reply("ok");
                    }
                    turn.markRead();
                    answered.add(turn.arguments());
                  })
              .build();
      bot.catchUp();
      annsApp.send(me, "while down");
      running = CompletableFuture.runAsync(bot::run, work -> new Thread(work).start());
      assertThat(answered.take()).isEqualTo("while down");
      x.streams().awaitConnections(1);
      annsApp.send(me, "fails once");
      annsApp.send(me, "next");
      assertThat(List.of(answered.take(), answered.take())).containsExactly("fails once", "next");

      streamIsDown.set(true);
      x.streams().disconnect();
      annsApp.send(me, "in the gap");
      streamIsDown.set(false);
      assertThat(answered.take()).isEqualTo("in the gap");

      // Once the stream has settled, it moves the position past receipts too, and nothing is read.
      x.streams().awaitConnections(1);
      long reads;
      do {
        reads = x.requestCount("chat.events");
        x.advance(Duration.ofMinutes(6));
        for (int i = 0; i < 3; i++) {
          annsApp.send(me, "thanks");
          answered.take();
        }
      } while (x.requestCount("chat.events") > reads);
    }
    running.get();
    assertThat(received()).hasSize(4);
    assertThat(skipped).isEmpty();
  }
}
