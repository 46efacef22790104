package dev.xsdk.it.jobs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.XException;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.PostOnceRequest;
import dev.xsdk.tweets.TweetThreadException;
import dev.xsdk.tweets.TweetThreadRequest;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.model.Tweet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Posts whose text comes from a supplier, and posts and threads with files. */
class LateContentTest {
  @AutoClose private final Jobs jobs = new Jobs(FakeX.builder());
  private final FakeX x = jobs.x;
  private final String mention = jobs.mention(1).get(0);
  private int drafts;
  @TempDir private Path folder;

  static Stream<Fault> outages() {
    return Stream.of(Fault.serverError(503), Fault.dropBeforeWrite(), Fault.outOfCredits());
  }

  @ParameterizedTest
  @MethodSource("outages")
  void theFirstDraftIsSentWholeAfterAnOutage(Fault fault) {
    x.failWhen(r -> Optional.of(fault).filter(f -> r.operation().equals("tweets.post")));
    assertThatThrownBy(answer()::execute).isInstanceOf(XException.class);
    x.failWhen(r -> Optional.empty());

    assertThat(answer().execute()).isEqualTo(answer().execute());

    assertThat(drafts).isEqualTo(1);
    assertThat(x.me().tweets()).hasSize(1);
    assertThat(x.requests("tweets.post").stream().map(r -> r.json()).distinct()).hasSize(1);
  }

  @Test
  void aDraftThatCanNeverBePostedIsDropped() {
    TweetsService tweets = jobs.restart().tweets();
    assertThatThrownBy(tweets.postOnce("k", () -> tweets.post("x".repeat(300)))::execute)
        .isInstanceOf(ForbiddenException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(
            tweets.postOnce("k", () -> tweets.post("No duration").pollOptions("a", "b"))::execute);

    assertThat(answer().execute().data().text()).endsWith("Draft 1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aReplyThatRelease110LeftUnconfirmedNeedsNoDraft(boolean wasPosted) {
    String intent = "{\"version\":1,\"content\":\"of another text\",\"sent_after\":%d}";
    jobs.stores
        .stateStore()
        .compareAndSet("post:k", null, intent.formatted(x.time().now().toEpochMilli()), null);
    if (wasPosted) {
      jobs.restart().tweets().post("An old draft").replyTo(mention).execute();
    }

    String id = answer().execute().data().id();

    assertThat(x.me().tweets()).extracting(Tweet::id).containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource({"1, false, 1", "25, false, 2", "1, true, 2"})
  void aFileIsUploadedAgainOnlyIfItHasExpiredOrChanged(int hours, boolean changes, int uploads)
      throws IOException {
    Path file = picture("GIF89a......");
    x.fail("tweets.post", Fault.outOfCredits());
    assertThatThrownBy(withFile(file)::execute).isInstanceOf(XException.class);
    x.advance(Duration.ofHours(hours));
    if (changes) {
      picture("GIF89a.........");
    }

    String id = withFile(file).execute().data().id();
    Files.delete(file);

    assertThat(withFile(file).execute().data().id()).isEqualTo(id);
    assertThat(x.me().tweets().get(0).attachments().orElseThrow().mediaKeys()).hasSize(1);
    assertThat(x.requestCount("media.setMetadata")).isEqualTo(uploads);
    assertThat(x.requestCount("tweets.post")).isEqualTo(2);
  }

  @Test
  void aFileIsUploadedAgainIfXHasForgottenItEarlyAndItsLostPostIsFound() throws IOException {
    Path file = picture("GIF89a......");
    x.fail("tweets.post", Fault.outOfCredits());
    x.fail("tweets.post", Fault.reply(400, "{\"detail\":\"Your media IDs are invalid.\"}"));
    x.fail("tweets.post", Fault.dropAfterWrite());
    assertThatThrownBy(withFile(file)::execute).isInstanceOf(XException.class);

    String id = withFile(file).execute().data().id();

    assertThat(x.me().tweets()).extracting(Tweet::id).containsExactly(id);
    assertThat(x.requestCount("media.setMetadata")).isEqualTo(2);
  }

  @Test
  void aThreadChecksItsFilesFirstAndUploadsEachWhenItsPartIsDue() throws IOException {
    TweetThreadRequest thread = thread("One", "Two", "").attach(2, folder.resolve("cat.gif"));
    assertThatIllegalArgumentException().isThrownBy(thread::execute).withMessageContaining("cat");
    assertThat(x.requests()).isEmpty();
    picture("GIF89a......");
    failSecondPost(Fault.outOfCredits(), 1);
    assertThatThrownBy(thread::execute).isInstanceOf(TweetThreadException.class);
    assertThat(x.requests()).hasSize(2);
    x.advance(Duration.ofDays(2));

    assertThat(thread.execute().ids()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anUnconfirmedPartMayChangeOnlyIfItIsNotOnX(boolean isOnX) {
    failSecondPost(isOnX ? Fault.dropAfterWrite() : Fault.dropBeforeWrite(), 1);
    x.fail("users.tweets", Fault.outOfCredits());
    assertThatThrownBy(thread("One", "Two")::execute).isInstanceOf(TweetThreadException.class);

    if (isOnX) {
      assertThatIllegalArgumentException().isThrownBy(thread("One", "2")::execute);
    } else {
      thread("One", "2").execute();
    }

    assertThat(x.me().tweets()).extracting(Tweet::text).containsExactly("One", isOnX ? "Two" : "2");
  }

  @ParameterizedTest
  @CsvSource({"true, 3, 2", "false, 3, 2", "true, 100, 1"})
  void aThreadPausesWhileXDoesNotSeeItsLastPart(boolean keyed, int refusals, int posted) {
    String unseen = "You attempted to reply to a Tweet that is deleted or not visible to you.";
    failSecondPost(Fault.reply(403, "{\"detail\":\"" + unseen + "\"}"), refusals);
    TweetThreadRequest thread =
        keyed ? thread("One", "Two") : jobs.restart().tweets().postThread(List.of("One", "Two"));
    Instant start = x.time().now();

    thread.executeAsync().exceptionally(failure -> null).join();

    assertThat(x.me().tweets()).hasSize(posted);
    assertThat(Duration.between(start, x.time().now()).toSeconds())
        .isEqualTo(posted == 2 ? 14 : 62);
  }

  private PostOnceRequest answer() {
    TweetsService tweets = jobs.restart().tweets();
    return tweets.postOnce(
        "k",
        () ->
            tweets
                .post("Draft " + ++drafts)
                .replyTo(mention)
                .pollOptions("Yes", "No")
                .pollDurationMinutes(60)
                .bodyParam("made_with_ai", true));
  }

  private PostOnceRequest withFile(Path file) {
    XClient client = jobs.restart();
    return client
        .tweets()
        .postOnce("k", client.tweets().post())
        .attach(file, upload -> upload.altText("A cat"));
  }

  private TweetThreadRequest thread(String... parts) {
    return jobs.restart().tweets().postThread(List.of(parts)).idempotencyKey("t");
  }

  private void failSecondPost(Fault fault, int times) {
    AtomicInteger posts = new AtomicInteger();
    x.failWhen(
        r ->
            Optional.of(fault)
                .filter(f -> r.operation().equals("tweets.post") && posts.incrementAndGet() > 1)
                .filter(f -> posts.get() <= 1 + times));
  }

  private Path picture(String bytes) throws IOException {
    return Files.writeString(folder.resolve("cat.gif"), bytes, US_ASCII);
  }
}
