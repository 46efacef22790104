package dev.xsdk.it.uploads;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.TweetThread;
import dev.xsdk.tweets.TweetThreadException;
import dev.xsdk.tweets.TweetThreadRequest;
import dev.xsdk.v2.model.Tweet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadPostingTest extends Fixture {
  private final TweetThreadRequest three =
      client.tweets().postThread(List.of("one", "two", "three"));

  @Test
  void eachPartRepliesToTheOneBefore() {
    String root = x.user("other").post("Tell me more");
    String photo = client.media().upload(file(PNG, 20)).execute().id();

    TweetThread thread =
        client
            .tweets()
            .postThread(List.of("one", "", "three"))
            .replyTo(root)
            .part(1, post -> post.mediaIds(photo))
            .executeAsync()
            .join();

    assertThat(parents()).containsExactly(root, thread.id(), thread.ids().get(1));
    assertThat(x.requests("tweets.post").get(1).json().object("media").list("media_ids"))
        .containsExactly(photo);
  }

  @Test
  void aLongTextIsSplitAndLosesNoWord() {
    String text = IntStream.range(0, 150).mapToObj(i -> "word" + i).collect(joining(" "));
    TweetThreadRequest request = client.tweets().postThread(text);

    assertThat(request.execute().parts()).hasSize(4).isEqualTo(request.parts());
    assertThat(
            x.requests("tweets.post").stream()
                .map(r -> r.json().string("text").orElseThrow())
                .collect(joining(" ")))
        .isEqualTo(text);
    assertThat(request.maxLength(25_000).parts()).containsExactly(text);
  }

  @Test
  void aBadPartStopsTheThreadBeforeItsFirstPost() {
    refused(List.of("one", "字".repeat(141)), "Part 2 of 2 has a weighted length of 282");
    refused(List.of("one", " "), "Part 2 of 2 is blank");
    refused(List.of("one", "two", "one"), "Part 3 of 3 is the same as part 1");
    refused(List.of("one", "a\uFEFF"), "forbids");
    refused(List.of("one", "a\uD83D"), "surrogate");
    refused(List.of(), "has 0");
    refused(Collections.nCopies(251, "a"), "1 to 250");
    assertThatIllegalArgumentException().isThrownBy(three.part(3, post -> post)::execute);
    assertThatIllegalArgumentException()
        .isThrownBy(three.part(2, post -> post.pollOptions("only"))::execute);
    assertThatIllegalArgumentException()
        .isThrownBy(three.part(2, post -> post.pollOptions("No", "duration"))::execute);
    assertThatIllegalArgumentException()
        .isThrownBy(three.resumeFrom(List.of("1", "2", "3", "4"))::execute);
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aRefusedPartSaysWhatIsUpAndCanBeResumed() {
    TweetThreadException e = failAtTwo(Fault.outOfCredits());

    assertThat(e.postedIds()).containsExactly(x.me().tweets().get(0).id());
    assertThat(e.isOutcomeUnknown()).isFalse();
    assertThat(e)
        .hasCauseInstanceOf(OutOfCreditsException.class)
        .hasMessageContainingAll(
            "1 of 3 parts up", e.postedIds().get(0), "Part 2 was not posted", "resumeFrom");
    assertWhole(three.resumeFrom(e.postedIds()).execute());
  }

  @Test
  void aPartThatMayBeUpIsNotSentAgain() {
    TweetThreadException e = failAtTwo(Fault.dropAfterWrite());

    assertThat(e.isOutcomeUnknown()).isTrue();
    assertThat(e).hasMessageContaining("Part 2 may be up too");
    assertThat(x.requestCount("tweets.post")).isEqualTo(2);
    List<String> ids = new ArrayList<>(e.postedIds());
    x.me().tweets().stream().filter(t -> t.text().equals("two")).forEach(t -> ids.add(t.id()));
    assertWhole(three.resumeFrom(ids).execute());
  }

  @Test
  void aListenerThatThrowsLosesNoId() {
    TweetThreadException e =
        catchThrowableOfType(
            TweetThreadException.class,
            three.onPosted(
                    ids -> {
                      throw new IllegalStateException("disk full");
                    })
                ::execute);

    assertThat(e).hasMessageContainingAll("listener", "disk full");
    assertWhole(three.resumeFrom(e.postedIds()).execute());
  }

  @Test
  void closingTheClientSaysWhatIsUp() {
    XClient own = open(x.clientBuilder());

    assertThatThrownBy(
            own.tweets().postThread(List.of("a", "b")).onPosted(ids -> own.close()).executeAsync()
                ::join)
        .cause()
        .hasCauseInstanceOf(CallCancelledException.class)
        .isInstanceOfSatisfying(
            TweetThreadException.class, e -> assertThat(e.postedIds()).hasSize(1));
  }

  @Test
  void cancellingPostsNoMore() throws Exception {
    CompletableFuture<Thread> inListener = new CompletableFuture<>();
    CompletableFuture<Void> cancelled = new CompletableFuture<>();
    CompletableFuture<TweetThread> future =
        three
            .onPosted(
                ids -> {
                  inListener.complete(Thread.currentThread());
                  cancelled.join();
                })
            .executeAsync();
    Thread worker = inListener.get();

    future.cancel(true);
    cancelled.complete(null);
    worker.join();

    assertThat(x.requestCount("tweets.post")).isEqualTo(1);
  }

  private TweetThreadException failAtTwo(Fault fault) {
    AtomicBoolean done = new AtomicBoolean();
    x.failWhen(
        r ->
            Optional.of(fault)
                .filter(f -> "two".equals(r.json().get("text")) && !done.getAndSet(true)));
    return catchThrowableOfType(TweetThreadException.class, three::execute);
  }

  private void assertWhole(TweetThread thread) {
    assertThat(x.me().tweets())
        .extracting(Tweet::id)
        .containsExactlyInAnyOrderElementsOf(thread.ids())
        .hasSize(3);
    assertThat(parents().stream().distinct()).containsExactly("", thread.id(), thread.ids().get(1));
  }

  private List<String> parents() {
    return x.requests("tweets.post").stream()
        .map(r -> r.json().object("reply").string("in_reply_to_tweet_id").orElse(""))
        .toList();
  }

  private void refused(List<String> parts, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(client.tweets().postThread(parts)::execute)
        .withMessageContaining(cause);
  }
}
