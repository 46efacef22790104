package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.Operations;
import dev.xsdk.core.Operation;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Holds the fake's replies against payloads recorded from X, without the SDK's models between. */
@ExtendWith(FakeXExtension.class)
class ShapeTest {
  private static final String TWEET_FIELDS =
      "tweet.fields=attachments,author_id,conversation_id,created_at,edit_controls,entities,in_reply_to_user_id,lang,"
          + "note_tweet,possibly_sensitive,public_metrics,referenced_tweets,reply_settings"
          + "&user.fields=created_at,description,profile_image_url,protected,public_metrics,verified,verified_type";
  private static final String EVERYTHING =
      TWEET_FIELDS
          + "&expansions=author_id,attachments.media_keys,attachments.poll_ids,referenced_tweets.id"
          + "&media.fields=alt_text,height,url,width&poll.fields=duration_minutes,end_datetime,voting_status";

  /** The starts of the keys that X documents, and that the recordings lack or predate. */
  private static final List<String> UNRECORDED =
      List.of(
          "Tweet.note_tweet",
          "V1Entities.symbols[]",
          "delivery.favorite_events[].created_at: string",
          "delivery.favorite_events[].id: string",
          "delivery.favorite_events[].timestamp_ms: number",
          "delivery.user_has_blocked: string",
          "stream-line.matching_rules[].id: string",
          "stream-line.matching_rules[].tag: string",
          "tweets.retweet.data.rest_id: string",
          "error.errors[].parameters.colour"); // The name of the parameter that this test gets

  // wrong.

  private final Outline fake = new Outline();

  @Test
  void repliesAndDeliveriesHaveTheShapeOfRecordedOnes(FakeX x) throws IOException {
    Outline real = new Outline();
    for (String family : List.of("v2", "v1.1", "webhook")) {
      try (Stream<Path> files = Files.list(SharedData.path("corpus/" + family))) {
        for (Path file : files.toList()) {
          Files.readAllLines(file).forEach(line -> record(real, JsonObject.parse(line)));
        }
      }
    }
    exercise(x);
    assertThat(fake.size()).isGreaterThan(300);
    assertThat(fake.inventedAgainst(real))
        .allMatch(key -> UNRECORDED.stream().anyMatch(key::startsWith));
    // No recorded search is a last page.
    assertThat(fake.missingAgainst(real)).containsExactly("tweets.search.meta.next_token");
  }

  @Test
  void theComparisonNoticesAWrongTypeAnExtraKeyAndAMissingOne() {
    Outline real = new Outline();
    IntStream.range(0, 5)
        .forEach(i -> real.add("reply", obj("id", "1", "text", "a", "lang", "en")));
    fake.add("reply", obj("id", 1, "text", "a", "colour", "red"));
    assertThat(fake.inventedAgainst(real))
        .containsExactly("Tweet.colour: string", "Tweet.id: number");
    assertThat(fake.missingAgainst(real)).containsExactly("Tweet.lang");
  }

  private static void record(Outline real, JsonObject line) {
    String body = text(line, "body");
    if (body.isBlank() || !body.stripLeading().matches("(?s)[\\[{].*")) {
      return;
    }
    String place =
        line.string("kind")
            .orElseGet(
                () ->
                    place(
                        text(line, "method"),
                        text(line, "path"),
                        line.integer("status").orElse(200L)));
    real.add(place, Json.parse(body.getBytes(UTF_8)));
  }

  private static String place(String method, String path, long status) {
    String name = Operations.find(method, path).map(Operation::name).orElse(path);
    return status >= 400 ? "error" : name;
  }

  private void exercise(FakeX x) throws IOException {
    Inbox inbox = new Inbox(x);
    try {
      inbox.subscribe(x);
      exerciseV2(x);
      FakeUser ann = x.user("ann");
      String own = x.me().post("Mine #tag $TAG https://example.com");
      ann.reply(own, "@sample_app yes");
      ann.quote(own, "Look");
      ann.retweet(own);
      ann.like(own);
      ann.follow(x.me());
      x.me().delete(own);
      x.me().sendDirectMessage(ann, "Hi");
      ann.indicateTyping(x.me());
      ann.markRead(x.me());
      x.webhooks().awaitDeliveries();
      inbox.received.forEach(body -> fake.add("delivery", body));
    } finally {
      inbox.stop();
    }
  }

  private void exerciseV2(FakeX x) throws IOException {
    Wire app = Wire.app(x);
    Wire me = Wire.user(x, x.me());
    String self = "/2/users/" + x.me().id();
    String other = x.user("sample_dev").id();
    String tweet = x.user("sample_dev").post("Hello @sample_app");
    try (okhttp3.Response stream = app.open("GET", "/2/tweets/search/stream?" + EVERYTHING, null)) {
      fake.add("stream-line", JsonObject.parse(stream.body().source().readUtf8LineStrict()));
    }
    call(me, "POST", "/2/tweets", "{'text':'Hello'}");
    call(me, "POST", self + "/likes", "{'tweet_id':'" + tweet + "'}");
    call(me, "POST", self + "/retweets", "{'tweet_id':'" + tweet + "'}");
    call(me, "POST", self + "/bookmarks", "{'tweet_id':'" + tweet + "'}");
    call(me, "POST", self + "/following", "{'target_user_id':'" + other + "'}");
    call(me, "POST", "/2/dm_conversations/with/" + other + "/messages", "{'text':'Hi'}");
    call(me, "POST", "/2/media/upload/initialize", "{'media_type':'image/png','total_bytes':5}");
    for (String target :
        List.of(
            "/2/tweets/search/recent?query=java&max_results=100&" + EVERYTHING,
            "/2/tweets/search/recent?query=java",
            "/2/tweets/search/recent?query=java&colour=red",
            "/2/tweets/counts/recent?query=java",
            "/2/tweets/" + tweet + "?" + EVERYTHING,
            "/2/tweets?ids=5," + tweet,
            "/2/tweets/" + tweet + "/liking_users",
            "/2/tweets/" + tweet + "/retweeted_by",
            "/2/users/me?" + TWEET_FIELDS,
            "/2/users/by?usernames=sample_dev",
            "/2/users/" + other + "/tweets",
            self + "/mentions",
            self + "/followers?max_results=1",
            self + "/liked_tweets",
            self + "/bookmarks",
            self + "/timelines/reverse_chronological",
            "/2/dm_events?dm_event.fields=created_at,sender_id,dm_conversation_id")) {
      call(me, "GET", target, null);
    }
    call(me, "DELETE", self + "/likes/" + tweet, null);
    call(me, "DELETE", self + "/following/" + other, null);
    call(me, "DELETE", "/2/tweets/" + x.me().post("Gone"), null);
    call(app, "POST", "/2/tweets/search/stream/rules", "{'delete':{'values':['java']}}");
  }

  private void call(Wire wire, String method, String target, String body) throws IOException {
    Wire.Answer answer = wire.send(method, target, body);
    assertThat(answer.status() < 300)
        .as("%s: %s", target, answer.body())
        .isEqualTo(!target.contains("colour"));
    fake.add(place(method, target, answer.status()), answer.json());
  }
}
