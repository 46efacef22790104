package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.MediaCategory;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.ProcessingState;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FakeXExtension.class)
class PostingTest {
  private static final byte[] PNG = HexFormat.of().parseHex("89504e470d0a1a0a0000");

  @Test
  void aPostCanBeReadAnsweredAndDeleted(FakeX x, XClient client) {
    String id = client.tweets().post("First").execute().data().id();
    String answer =
        x.user("ann").client().tweets().post("Second").replyTo(id).execute().data().id();
    assertThat(x.user("ann").tweets().get(0).conversationId()).contains(id);
    assertThat(client.users().mentions(x.me().id()).stream().map(Tweet::id))
        .containsExactly(answer);
    assertThatThrownBy(() -> client.tweets().delete(answer).execute())
        .isInstanceOf(ForbiddenException.class);

    client.tweets().delete(id).execute();
    assertThatThrownBy(() -> client.tweets().get(id).execute())
        .isInstanceOf(NotFoundException.class);
    TweetPage batch = client.tweets().lookup(List.of(id, answer)).execute();
    assertThat(batch.data()).extracting(Tweet::id).containsExactly(answer);
    assertThat(batch.errors()).extracting(Problem::resourceId).containsExactly(Optional.of(id));
  }

  @Test
  void whatXWouldNotPostIsRefused(FakeX x, XClient client) throws IOException {
    client.tweets().post("Once").execute();
    client.tweets().post("x".repeat(256) + " https://example.com/" + "y".repeat(99)).execute();
    assertThatThrownBy(() -> client.tweets().post("Once").execute())
        .hasMessageContaining("duplicate");
    assertThatThrownBy(() -> client.tweets().post("猫".repeat(141)).execute())
        .hasMessageContaining("too long");
    assertThatThrownBy(() -> client.tweets().post("Hi").replyTo("5").execute())
        .hasMessageContaining("deleted");
    assertThat(Wire.user(x, x.me()).post("/2/tweets", "{'text':'a','status':'b'}").body())
        .contains("$.status");
    assertThat(Wire.user(x, x.me()).post("/2/tweets", "{'text':").status()).isEqualTo(400);
  }

  @Test
  void likesFollowsAndRetweetsShowEverywhere(FakeX x, XClient client) {
    FakeUser ann = x.user("ann");
    String me = x.me().id();
    String id = ann.post("Like me");
    client.tweets().like(me, id).execute();
    client.tweets().retweet(me, id).execute();
    client.users().follow(me, ann.id()).execute();

    assertThat(ann.tweets().get(0).publicMetrics().orElseThrow().likeCount()).contains(1L);
    assertThat(client.tweets().likedBy(id).stream().map(User::id)).containsExactly(me);
    assertThat(client.tweets().retweetedBy(id).stream().map(User::id)).containsExactly(me);
    assertThat(client.users().followers(ann.id()).stream().map(User::id)).containsExactly(me);
    assertThat(client.users().homeTimeline(me).stream().map(Tweet::id)).contains(id);

    client.tweets().unlike(me, id).execute();
    client.tweets().unretweet(me, id).execute();
    client.users().unfollow(me, ann.id()).execute();
    assertThat(client.users().likedTweets(me).stream().map(Tweet::id)).doesNotContain(id);
    assertThat(client.users().homeTimeline(me).stream().map(Tweet::text))
        .noneMatch(text -> text.contains("Like me"));
    assertThatThrownBy(() -> client.tweets().like(ann.id(), id).execute())
        .hasMessageContaining("authenticating user");
  }

  @Test
  void followersComeInPages(FakeX x) {
    FakeUser star = x.user("star");
    IntStream.range(0, 25).forEach(i -> x.user("fan" + i).follow(star));
    assertThat(x.client().users().followers(star.id()).maxResults(10).stream().map(User::username))
        .hasSize(25)
        .startsWith("fan24")
        .doesNotHaveDuplicates();
    assertThat(x.requestCount("users.followers")).isEqualTo(3);
  }

  @Test
  void unfollowingWhilePagingMeetsEveryoneOnce(FakeX x) {
    FakeUser fan = x.user("fan");
    IntStream.range(0, 7).forEach(i -> fan.follow(x.user("star" + i)));
    XClient client = fan.client();
    List<String> met = new ArrayList<>();
    for (User star : client.users().following(fan.id()).maxResults(2).items()) {
      met.add(star.username());
      if (met.size() % 2 == 0) {
        client.users().unfollow(fan.id(), star.id()).execute();
      }
    }
    assertThat(met).hasSize(7).doesNotHaveDuplicates();
  }

  @Test
  void anImageKeepsItsAltTextOnTheTweet(FakeX x, XClient client) {
    String media =
        client
            .media()
            .uploadOnce(FileContent.of(PNG), MediaCategory.TWEET_IMAGE)
            .execute()
            .data()
            .id();
    client.media().setMetadata(media).altText("A dot").execute();
    String id = client.tweets().post("Look").mediaIds(List.of(media)).execute().data().id();
    TweetReply reply = client.tweets().get(id).select(TweetView.FIELDS).execute();
    assertThat(reply.includes().mediaItems().get(0).altText()).contains("A dot");
    assertThat(x.uploads().get(0).mediaType()).isEqualTo("image/png");
    assertThatThrownBy(() -> client.media().uploadStatus(media).execute())
        .isInstanceOf(BadRequestException.class);
  }

  @Test
  void aVideoCannotBePostedUntilItIsWholeAndProcessed(FakeX x, XClient client) {
    String media = client.media().initializeUpload("video/mp4", 20).execute().data().id();
    client.media().appendUpload(media, 0, FileContent.of(PNG)).execute();
    client.media().appendUpload(media, 0, FileContent.of(PNG)).execute();
    assertThatThrownBy(() -> client.media().finalizeUpload(media).execute())
        .hasMessageContaining("do not add up");
    client.media().appendUpload(media, 1, FileContent.of(PNG)).execute();
    assertThat(
            client
                .media()
                .finalizeUpload(media)
                .execute()
                .data()
                .processingInfo()
                .orElseThrow()
                .state())
        .contains(ProcessingState.PENDING);

    var post = client.tweets().post("Watch").mediaIds(List.of(media));
    assertThatThrownBy(post::execute).hasMessageContaining("not processed");
    x.advance(Duration.ofSeconds(3));
    post.execute();
    assertThat(x.uploads().get(0).segmentSizes()).containsExactly(10L, 10L);
  }

  @Test
  void theOlderUploadCommandsWorkAndProcessingCanFail(FakeX x, XClient client) {
    var media = client.v1().media();
    x.failNextProcessing("Bad codec");
    String id = media.initializeUpload("video/mp4", 10).execute().mediaId();
    media.appendUpload(id, 0, FileContent.of(PNG)).execute();
    media.finalizeUpload(id).execute();
    media.setMetadata(id, "A clip").execute();
    x.advance(Duration.ofSeconds(3));
    assertThat(media.uploadStatus(id).execute().toJson()).contains("failed", "Bad codec");
    assertThat(media.uploadOnce(FileContent.of(PNG)).execute().size()).contains(10L);
    assertThat(x.requests().stream().map(ReceivedRequest::operation))
        .startsWith(
            "v1.media.initializeUpload", "v1.media.appendUpload", "v1.media.finalizeUpload");
  }

  @Test
  void aComplianceJobReportsWhatIsGoneAndItsStorageRefusesCredentials(FakeX x) throws IOException {
    String kept = x.me().post("Stays");
    JsonObject job = Wire.app(x).post("/2/compliance/jobs", "{'type':'tweets'}").data();
    String storage = text(job, "upload_url").substring(x.baseUrl().length());
    Wire anonymous = new Wire(x, "");
    assertThat(Wire.app(x).send("PUT", storage, "5").status()).isEqualTo(403);
    assertThat(anonymous.send("PUT", storage, kept + "\n5\n").status()).isEqualTo(200);
    x.advance(Duration.ofSeconds(5));
    assertThat(Wire.app(x).get("/2/compliance/jobs/" + text(job, "id")).data())
        .containsEntry("status", "complete");
    assertThat(anonymous.get(storage).json())
        .containsEntry("id", "5")
        .containsEntry("reason", "deleted");
  }

  @Test
  void theOldestTweetsAreForgottenPastTheLimit() {
    try (FakeX x = FakeX.builder().withoutSamples().maxTweets(2).start()) {
      List.of("a", "b", "c").forEach(x.me()::post);
      assertThat(x.me().tweets()).extracting(Tweet::text).containsExactly("b", "c");
    }
  }
}
