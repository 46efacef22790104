package dev.xsdk.it.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyBot;
import dev.xsdk.bots.ReplyTurn;
import dev.xsdk.bots.SkippedMention;
import dev.xsdk.bots.SkippedMention.Reason;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.events.WebhookEvents;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each poll is made by a new bot on a new client, as after a restart. */
class ReplyBotTest {
  private static final String LOCKED = "{\"detail\":\"Your account is temporarily locked.\"}";

  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder().withOAuth2());
  private final FakeX x = jobs.x;
  private final FakeUser ann = jobs.ann;
  private final FakeUser bob = x.user("bob");
  private final AtomicInteger drafts = new AtomicInteger();
  private final List<SkippedMention> skipped = new CopyOnWriteArrayList<>();
  private final List<RuntimeException> failures = new CopyOnWriteArrayList<>();
  private WebhookHandler<ReplyTurn> handler =
      turn -> turn.reply("Draft " + drafts.incrementAndGet());

  @BeforeEach
  void start() {
    jobs.mention(1);
    assertThat(poll()).as("the first poll starts from now").isZero();
  }

  @Test
  void editsAndOwnTweetsGetNoAnswerAndCommandsAreRouted() {
    String first = ann.post("@sample_app is teh shop open?");
    bob.post("@ann @sample_app /Echo a & b");
    x.me().post("I am @sample_app");
    bob.retweet(first);
    poll();
    ann.edit(first, "@sample_app is the shop open?");
    poll();

    assertThat(x.me().tweets())
        .map(Tweet::text)
        .containsExactly("I am @sample_app", "Draft 1", "You said: a &amp; b");
    assertThat(skipped).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "hello @sample_app, @ann @sample_app nice one,    false",
    "hello @sample_app, @ann what say you @sample_app, true",
    "hello @sample_app, @ann @sample_app @sample_app?, true",
    "hello @sample_app, @sample_app what say you,      true",
    "hello all,         @ann @sample_app explain this, true"
  })
  void aHandleThatAReplyInheritedIsNoMention(String above, String reply, boolean isAnswered) {
    String id = bob.reply(ann.post(above), reply);
    poll();
    assertThat(answered().contains(id)).isEqualTo(isAnswered);
  }

  @ParameterizedTest
  @CsvSource({"17, 0", "5, 1"})
  void xsDisplayRangeTellsAnInheritedHandleWithoutAnotherRead(int typedFrom, int handled) {
    handler = turn -> {};
    String page =
        """
        {"data":[{"id":"9000000000000000000","text":"@ann @sample_app hm","author_id":"7","conversation_id":"20",
         "in_reply_to_user_id":"8","referenced_tweets":[{"type":"replied_to","id":"20"}],"display_text_range":[%d,19],
         "entities":{"mentions":[{"start":0,"end":4,"username":"ann"},{"start":5,"end":16,"username":"sample_app"}]}}]}
        """;
    x.fail("users.mentions", Fault.reply(200, page.formatted(typedFrom)));

    assertThat(poll()).isEqualTo(handled);
    assertThat(x.requestCount("tweets.get")).isZero();
  }

  @Test
  void anotherBotGetsTenAnswersInOneConversation() {
    ann.post("@sample_app hello");
    while (poll() > 0) {
      ann.reply(x.me().tweets().get(drafts.get() - 1).id(), "@sample_app I see");
    }
    bob.reply(x.me().tweets().get(0).id(), "@sample_app me too");
    poll();

    assertThat(answered()).hasSize(11);
    assertThat(skipped).map(SkippedMention::reason).containsExactly(Reason.TOO_MANY_ANSWERS);
  }

  @ParameterizedTest
  @CsvSource({
    "STOP!, true",
    "please stop replying to me, true",
    "Don't tag me again, true",
    "stop the war, false"
  })
  void aUserWhoSaysStopIsRememberedUntilTheySayStart(String text, boolean stops) {
    ann.post("@sample_app " + text);
    poll();
    jobs.mention(1);
    poll();
    assertThat(answered()).hasSize(stops ? 0 : 2);
    assertThat(bot(jobs.restart()).isOptedOut(ann.id())).isEqualTo(stops);

    String start = ann.post("@sample_app start");
    poll();
    assertThat(answered()).endsWith(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"403|" + LOCKED, "403|<html>Blocked</html>", "402|{}", "503|{}"})
  void aSpellOfRefusalsIsWaitedOutAndTheFirstDraftIsSent(int status, String body) {
    AtomicBoolean down = new AtomicBoolean(true);
    x.failWhen(
        sent ->
            Optional.of(Fault.reply(status, body))
                .filter(f -> down.get() && sent.operation().equals("tweets.post")));
    List<String> ids = jobs.mention(2);
    for (int i = 0; i < 7; i++) {
      assertThat(poll()).isZero();
    }
    assertThat(drafts).hasValueLessThanOrEqualTo(2);
    down.set(false);

    assertThat(poll()).isEqualTo(2);
    assertThat(answered()).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(x.me().tweets()).map(Tweet::text).contains("Draft 1");
    assertThat(skipped).isEmpty();
    assertThat(failures).hasSizeGreaterThanOrEqualTo(7);
  }

  @Test
  void aSignedOutAccountEndsThePollAndLosesNothingThoughTheHandlerCatchesIt() {
    List<String> ids = jobs.mention(1);
    x.fail("tweets.post", Fault.reply(401, "{}"));
    WebhookHandler<ReplyTurn> answer = handler;
    handler = turn -> assertThatThrownBy(() -> answer.handle(turn)).isNotNull();
    assertThatThrownBy(this::poll).isInstanceOf(AuthenticationException.class);
    handler = answer;

    assertThat(poll()).isEqualTo(1);
    assertThat(answered()).isEqualTo(ids);
  }

  @Test
  void aMentionThatCanNeverBeAnsweredIsSkippedAndReported() {
    List<String> ids = jobs.mention(2);
    handler =
        turn -> {
          if (turn.mention().id().equals(ids.get(0))) {
            ann.delete(ids.get(0));
          }
          turn.reply("Hello");
        };
    poll();
    poll();

    assertThat(answered()).containsExactly(ids.get(1));
    assertThat(skipped).singleElement().asString().contains(ids.get(0), "REFUSED", "deleted");
  }

  @Test
  void aMentionWhoseHandlerKeepsThrowingIsSetAsideAndCanBeRetried() {
    List<String> ids = jobs.mention(3);
    WebhookHandler<ReplyTurn> answer = handler;
    handler =
        turn -> {
          if (!turn.mention().id().equals(ids.get(2))) {
            throw new IOException("The model is down");
          }
          answer.handle(turn);
        };
    assertThat(poll()).isEqualTo(1);
    ReplyBot bot = bot(jobs.restart());
    assertThatThrownBy(() -> bot.discard(ids.get(1))).hasMessageContaining("is not set aside");
    for (int i = 0; i < 6; i++) {
      poll();
    }
    assertThat(bot.setAside()).map(SkippedMention::tweetId).isEqualTo(ids.subList(0, 2));
    assertThat(skipped).hasSize(2).allMatch(mention -> mention.message().contains("model is down"));
    assertThatThrownBy(() -> bot.retry(ids.get(0))).hasCauseInstanceOf(IOException.class);

    handler = answer;
    assertThat(bot.retry(ids.get(0))).isTrue();
    bot.discard(ids.get(1));

    assertThat(answered()).containsExactly(ids.get(2), ids.get(0));
    assertThat(bot.setAside()).isEmpty();
  }

  @Test
  void theConversationIsFetchedOnlyWhenItIsAskedFor() {
    String parent = bob.reply(ann.post("Root"), "Middle");
    ann.reply(parent, "@sample_app hello");
    poll();
    assertThat(x.requestCount("tweets.get") + x.requestCount("tweets.lookup")).isZero();
    List<TweetView> above = new ArrayList<>();
    handler = turn -> above.addAll(turn.conversation(10).tweets());
    ann.reply(parent, "@sample_app sum up");
    poll();

    assertThat(above).map(TweetView::text).containsExactly("Root", "Middle", "@sample_app sum up");
  }

  @Test
  void aDollarADayAnswersEveryMentionInTheEnd() {
    List<String> ids = jobs.mention(100);
    for (int day = 0; day < 3; day++, x.advance(Duration.ofDays(1))) {
      bot(jobs.restart(builder -> builder.budget(Budget.perDay(BigDecimal.ONE)))).poll();
      assertThat(answered()).hasSizeGreaterThanOrEqualTo(30 * (day + 1));
    }
    assertThat(answered()).isEqualTo(ids);
  }

  @Test
  void aReceiverAndAPollGiveOneAnswerAndALockThatOutlastsXsRetriesLosesNothing() {
    XClient client = jobs.restart();
    XReceiver receiver =
        client
            .events()
            .receiver()
            .clientSecret(x.auth().clientSecret())
            .onMention(bot(client))
            .onFailure((event, e) -> {})
            .build();
    try (WebhookServer server = WebhookServer.start(receiver, 0)) {
      client.webhooks().ensure(server.url()).events(x.me().id(), EventFamily.MENTIONS).execute();
      x.me().setLocked(true);
      List<String> ids = jobs.mention(1);
      x.webhooks().awaitDeliveries();
      x.me().setLocked(false);
      ids.addAll(jobs.mention(1));
      x.webhooks().awaitDeliveries();
      assertThat(answered()).containsExactlyInAnyOrderElementsOf(ids);
      ann.edit(ids.get(0), "@sample_app hello?");
      x.webhooks().awaitDeliveries();

      assertThat(poll()).isZero();
      assertThat(drafts).hasValue(2);
    }
  }

  @Test
  void aHandlerThatThrowsAnErrorDoesNotStopTheBot() {
    List<String> ids = jobs.mention(2);
    handler =
        turn -> {
          if (turn.mention().id().equals(ids.get(0))) {
            throw new NoClassDefFoundError("a plug-in");
          }
          turn.reply("Hello");
        };

    assertThat(poll()).isEqualTo(1);
    assertThat(failures).singleElement().asString().contains("a plug-in");
  }

  @Test
  void aDraftThatXRefusesForAnOlderVersionIsWrittenAgainForTheEdit() {
    String first = jobs.mention(1).get(0);
    x.fail("tweets.post", Fault.outOfCredits());
    poll();
    String edit = ann.edit(first, "@sample_app a better question");
    x.failWhen(
        sent ->
            Optional.of(Fault.reply(403, "{\"detail\":\"This tweet has been edited.\"}"))
                .filter(
                    f ->
                        sent.operation().equals("tweets.post")
                            && sent.json().toJson().contains(first)));
    poll();
    poll();

    assertThat(answered()).containsExactly(edit);
    assertThat(skipped).isEmpty();
  }

  @Test
  void anEventThatNamesNoAuthorAndNoEarlierVersionIsJudgedByItsTweet() {
    String first = jobs.mention(1).get(0);
    poll();
    ReplyBot bot = bot(jobs.restart());

    for (String id : List.of(x.me().post("I am @sample_app"), ann.edit(first, "@sample_app hm"))) {
      String event =
          """
          {"data":{"event_uuid":"%1$s","event_type":"post.mention.create","filter":{"user_id":"%2$s"},
           "payload":{"id":"%1$s","text":"@sample_app"}}}""";
      byte[] body = event.formatted(id, x.me().id()).getBytes(UTF_8);
      bot.handle((TweetEvent) WebhookEvents.parse(body).get(0));
    }

    assertThat(x.requestCount("tweets.get")).isEqualTo(2);
    assertThat(answered()).containsExactly(first);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStoreThatFailsAtAnyStepLosesNothingAndRepeatsNothing(boolean writeTakesEffect) {
    FailingStore store = new FailingStore();
    ReplyBot bot = bot(jobs.restart(builder -> builder.stores(jobs.storesWith(store))));
    bot.poll();
    List<String> ids = new ArrayList<>();
    AtomicInteger left = new AtomicInteger();
    do {
      ids.addAll(jobs.mention(1));
      left.set(ids.size());
      store.losesAnswerTo = value -> writeTakesEffect && left.decrementAndGet() == 0;
      store.refuses = () -> !writeTakesEffect && left.decrementAndGet() == 0;
      bot.poll();
      store.losesAnswerTo = value -> false;
      store.refuses = () -> false;
      bot.poll();
      assertThat(answered()).as("after a failure at step %s", ids.size()).isEqualTo(ids);
    } while (left.get() <= 0);

    assertThat(ids).hasSizeGreaterThan(10);
    assertThat(x.requestCount("tweets.post")).isEqualTo(ids.size());
    assertThat(skipped).isEmpty();
  }

  private int poll() {
    return bot(jobs.restart()).poll();
  }

  private ReplyBot bot(XClient client) {
    return ReplyBot.builder(client)
        .onCommand("echo", turn -> turn.reply("You said: " + turn.arguments()))
        .otherwise(turn -> handler.handle(turn))
        .onSkip(skipped::add)
        .onFailure(failures::add)
        .build();
  }

  /** The ids of the tweets that the bot has answered, in the order of its answers. */
  private List<String> answered() {
    return x.me().tweets().stream()
        .flatMap(tweet -> tweet.referencedTweets().stream())
        .map(reference -> reference.id())
        .toList();
  }
}
