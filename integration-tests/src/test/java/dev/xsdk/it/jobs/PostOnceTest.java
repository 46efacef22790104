package dev.xsdk.it.jobs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.tweets.TweetThreadException;
import dev.xsdk.tweets.TweetThreadRequest;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetReply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PostOnceTest {
  private static final String TEXT = "Tea & toast <3 https://example.com/menu?day=1&cup=2";

  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final FakeX x = jobs.x;

  @Test
  void aRepeatOfTheKeyGivesTheFirstResultWithoutCallingX() {
    TweetReply first = once("k", TEXT).execute();

    assertThat(once("k", TEXT).execute()).isEqualTo(first);
    assertThat(x.requests()).hasSize(1);
  }

  @Test
  void theSameKeyWithOtherContentIsAnError() {
    String id = once("k", TEXT).execute().data().id();
    XClient client = jobs.restart();

    assertThatThrownBy(once("k", "Coffee")::execute)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("\"k\" was used for other content");
    assertThatThrownBy(
            client.tweets().postOnce("k", client.tweets().post(TEXT).replyTo(id))::execute)
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(postedIds()).containsExactly(id);
  }

  static Stream<Fault> faultsAfterTheWrite() {
    return Stream.of(
        Fault.dropAfterWrite(), Fault.serverErrorAfterWrite(503), Fault.truncatedReply());
  }

  @ParameterizedTest
  @MethodSource("faultsAfterTheWrite")
  void aPostThatIsOnXIsFoundThoughTheTimelineLags(Fault fault) {
    x.timelineLag(Duration.ofSeconds(50));
    x.fail("tweets.post", fault);

    String id = once("k", TEXT).execute().data().id();

    assertThat(postedIds()).containsExactly(id);
    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  @Test
  void aPostIsSentAgainOnlyAfterTheLagHasPassed() {
    x.fail("tweets.post", Fault.dropBeforeWrite());

    String id = once("k", TEXT).timelineLag(Duration.ofSeconds(90)).execute().data().id();

    assertThat(postedIds()).containsExactly(id);
    assertThat(x.requests("tweets.post").get(1).receivedAt())
        .isEqualTo(x.requests("tweets.post").get(0).receivedAt().plusSeconds(90));
  }

  @Test
  void aTimelineThatCannotBeReadLeavesTheMatterForALaterProcess() {
    x.fail("tweets.post", Fault.dropAfterWrite());
    x.fail("users.tweets", Fault.outOfCredits());
    assertThatThrownBy(once("k", TEXT)::execute)
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("timeline could not be read");
    List<String> first = postedIds();
    x.advance(Duration.ofDays(3));
    IntStream.range(0, 130).forEach(i -> x.me().post("Later " + i));

    assertThat(once("k", TEXT).execute().data().id()).isEqualTo(first.get(0));
    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "60, false"})
  void anEditedTweetBlocksTheKeyOnlyIfItIsFromTheTimeOfTheSend(int minutesLater, boolean blocks) {
    x.fail("tweets.post", Fault.dropBeforeWrite());
    x.fail("users.tweets", Fault.outOfCredits());
    assertThatThrownBy(once("k", TEXT)::execute).isInstanceOf(OutcomeUnknownException.class);
    x.advance(Duration.ofMinutes(minutesLater));
    x.me().edit(x.me().post("Helo"), "Hello");

    if (blocks) {
      assertThatThrownBy(once("k", TEXT)::execute).hasMessageContaining("has been edited");
    } else {
      assertThat(once("k", TEXT).execute().data().id()).isIn(postedIds());
    }
  }

  @Test
  void aDuplicateRefusalOfTheSecondSendStartsAnotherSearch() {
    x.timelineLag(Duration.ofSeconds(100));
    x.fail("tweets.post", Fault.dropAfterWrite());

    String id = once("k", TEXT).execute().data().id();

    assertThat(postedIds()).containsExactly(id);
  }

  @Test
  void threeLostSendsEndInAnExceptionAndTheKeyStillWorks() {
    x.fail("tweets.post", 3, Fault.dropBeforeWrite());

    assertThatThrownBy(once("k", TEXT)::execute)
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("safe to repeat");
    assertThat(postedIds()).isEmpty();
    assertThat(List.of(once("k", TEXT).execute().data().id())).isEqualTo(postedIds());
  }

  @Test
  void aRefusalFreesTheKey() {
    assertThatThrownBy(once("k", "x".repeat(300))::execute).isInstanceOf(ForbiddenException.class);

    assertThat(List.of(once("k", "Shorter").execute().data().id())).isEqualTo(postedIds());
    assertThat(x.requestCount("users.tweets")).isZero();
  }

  @Test
  void aRefusedSecondSendDoesNotForgetTheFirst() {
    x.timelineLag(Duration.ofSeconds(100));
    x.fail("tweets.post", Fault.dropAfterWrite());
    x.fail("tweets.post", Fault.outOfCredits());
    assertThatThrownBy(once("k", TEXT)::execute).isInstanceOf(OutOfCreditsException.class);
    x.advance(Duration.ofDays(2));

    assertThat(List.of(once("k", TEXT).execute().data().id())).isEqualTo(postedIds());
    assertThat(x.requestCount("tweets.post")).isEqualTo(2);
  }

  @Test
  void aResponseWithoutAnIdIsNoResult() {
    x.fail("tweets.post", Fault.reply(201, "{\"data\":{\"text\":\"Tea\"}}"));

    assertThat(List.of(once("k", "Tea").execute().data().id())).isEqualTo(postedIds());
  }

  @Test
  void errorsUnderAStatusOfSuccessFreeTheKeyOnlyAfterASearch() {
    x.fail("tweets.post", Fault.reply(200, "{\"errors\":[{\"title\":\"Odd\"}]}"));

    assertThatThrownBy(once("k", TEXT)::execute).isInstanceOf(ApiException.class);
    assertThat(x.requestCount("users.tweets")).isPositive();
    assertThat(List.of(once("k", "Other").execute().data().id())).isEqualTo(postedIds());
  }

  @Test
  void aTimelineResponseThatIsNoListingDoesNotShowThatThePostIsAbsent() {
    x.fail("tweets.post", Fault.dropAfterWrite());
    x.stub("users.tweets", 200, "{}");

    assertThatThrownBy(once("k", TEXT)::execute).isInstanceOf(OutcomeUnknownException.class);
    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  @Test
  void aWriteWhoseAnswerTheStoreLostDoesNotStopThePost() {
    FailingStore store = new FailingStore();
    store.losesAnswerTo = value -> value.contains("ended_by");
    XClient client = jobs.restart(builder -> builder.stores(jobs.storesWith(store)));
    x.fail("tweets.post", Fault.dropBeforeWrite());

    TweetReply reply = client.tweets().postOnce("k", client.tweets().post(TEXT)).execute();

    assertThat(postedIds()).containsExactly(reply.data().id());
  }

  @Test
  void theSameWordsUnderAnotherTweetAreNotTakenForThePost() {
    List<String> asked = jobs.mention(2);
    XClient client = jobs.restart();
    client.tweets().post("Thanks").replyTo(asked.get(0)).execute();
    x.fail("tweets.post", Fault.dropBeforeWrite());

    client.tweets().postOnce("k", client.tweets().post("Thanks").replyTo(asked.get(1))).execute();

    assertThat(postedIds()).hasSize(2);
  }

  @Test
  void aPhotoAndAQuoteAreFoundAndAnotherKeysPhotoIsNot() {
    XClient client = jobs.restart();
    byte[] gif = "GIF89a......".getBytes(US_ASCII);
    List<Fault> faults =
        List.of(Fault.dropAfterWrite(), Fault.dropBeforeWrite(), Fault.dropAfterWrite());
    String quoted = jobs.mention(1).get(0);
    for (int i = 0; i < faults.size(); i++) {
      String photo = client.media().upload(gif).execute().id();
      TweetsPostRequest post = client.tweets().post(i == 2 ? "" : "Look").mediaIds(photo);
      x.fail("tweets.post", faults.get(i));

      String id = client.tweets().postOnce("k" + i, post.quote(quoted)).execute().data().id();

      assertThat(postedIds()).hasSize(i + 1).endsWith(id);
    }
  }

  @Test
  void aPostThatNoTimelineListsIsNeverSentAgain() {
    XClient client = jobs.restart();
    x.fail("tweets.post", Fault.dropBeforeWrite());

    assertThatThrownBy(
            client.tweets().postOnce("k", client.tweets().post("Ad").nullcast(true))::execute)
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("nullcast");
    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  @Test
  void callersThatRaceOnAKeyAllGetTheOneTweet() {
    x.fail("tweets.post", Fault.latency(Duration.ofMillis(300)));
    List<PostOnceRequest> requests = IntStream.range(0, 8).mapToObj(i -> once("k", TEXT)).toList();

    List<CompletableFuture<TweetReply>> calls =
        requests.stream().map(PostOnceRequest::executeAsync).toList();

    List<String> ids = calls.stream().map(call -> call.join().data().id()).distinct().toList();
    assertThat(ids).hasSize(1).isEqualTo(postedIds());
    assertThat(x.requests()).hasSize(1);
  }

  @Test
  void aThreadWithAKeyGoesOnWhereItStopped() {
    List<String> parts = List.of("One", "Two & more", "Three", "Four");
    x.failWhen(
        request ->
            switch (request.json().string("text").orElse("")) {
              case "Two & more" -> Optional.of(Fault.dropAfterWrite());
              case "Four" -> Optional.of(Fault.outOfCredits());
              default -> Optional.empty();
            });
    assertThatThrownBy(thread(parts)::execute)
        .isInstanceOf(TweetThreadException.class)
        .hasMessageContaining("3 of 4 parts up")
        .hasMessageContaining("same key");
    x.failWhen(request -> Optional.empty());

    assertThatThrownBy(thread(List.of("One", "Two & more", "3", "Four"))::execute)
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(thread(parts.subList(0, 2))::execute)
        .isInstanceOf(IllegalArgumentException.class);
    List<String> changed = List.of("One", "Two & more", "Three", "4");
    assertThat(thread(changed).execute().ids()).hasSize(4).isEqualTo(postedIds());
    assertThat(thread(changed).execute().ids()).isEqualTo(postedIds());
    assertThat(x.requestCount("tweets.post")).isEqualTo(5);
  }

  @Test
  void aPlainPostWithAnUnknownOutcomeCanBeLookedUp() {
    XClient client = jobs.restart();
    TweetsPostRequest post = client.tweets().post(TEXT);
    Instant before = x.time().now();
    x.timelineLag(Duration.ofSeconds(20));
    x.fail("tweets.post", Fault.dropBeforeWrite());
    x.fail("tweets.post", Fault.dropAfterWrite());

    assertThatThrownBy(post::execute).isInstanceOf(OutcomeUnknownException.class);
    assertThat(client.tweets().findPost(post, before).execute()).isEmpty();
    assertThatThrownBy(post::execute).isInstanceOf(OutcomeUnknownException.class);
    assertThat(client.tweets().findPost(post, before).execute().map(Tweet::id))
        .contains(postedIds().get(0));
  }

  @Test
  void anIntentInVersionOneIsSettled() {
    String id = x.me().post("Hello");
    String intent =
        "{\"version\":1,\"content\":\"ef73ae6a8b47cd3601ab3fad1fb8099e\",\"sent_after\":%d}";
    jobs.stores
        .stateStore()
        .compareAndSet("post:k", null, intent.formatted(x.time().now().toEpochMilli()), null);

    assertThat(once("k", "Hello").execute().data().id()).isEqualTo(id);
  }

  private PostOnceRequest once(String key, String text) {
    XClient client = jobs.restart();
    return client.tweets().postOnce(key, client.tweets().post(text));
  }

  private TweetThreadRequest thread(List<String> parts) {
    return jobs.restart().tweets().postThread(parts).idempotencyKey("t");
  }

  private List<String> postedIds() {
    return x.me().tweets().stream().map(Tweet::id).toList();
  }
}
