package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XJson;
import dev.xsdk.v1.model.V1Geometry;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1MultiPolygon;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.ActivityChangeReply;
import dev.xsdk.v2.model.CommunityNoteReply;
import dev.xsdk.v2.model.MentionEntity;
import dev.xsdk.v2.model.ReferenceType;
import dev.xsdk.v2.model.ReplySettings;
import dev.xsdk.v2.model.StreamLink;
import dev.xsdk.v2.model.StreamLinkPage;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.v2.model.UploadReply;
import dev.xsdk.v2.model.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which X's responses are known to differ from its own description of them. */
class ReadingTest {
  private static final String TWEET_NAMES =
      """
      {"data": {"id": "2", "edit_history_tweet_ids": ["2"], "note_tweet": {"text": "long"},
         "referenced_tweets": [{"type": "retweeted", "id": "1"}],
         "public_metrics": {"retweet_count": 2}},
       "includes": {"tweets": [{"id": "1", "text": "first"}], "users": [{"id": "7",
         "pinned_tweet_id": "1", "most_recent_tweet_id": "2", "public_metrics": {"tweet_count": 3}}]}}
      """;

  @Test
  void bothVocabulariesReadAsOneValueWhichIsWrittenInTweetNames() {
    String postNames =
        TWEET_NAMES.replace("tweet", "post").replace("\"reposted\"", "\"retweeted\"");
    TweetReply response = XJson.read(postNames, TweetReply.class);

    assertThat(response).isEqualTo(XJson.read(TWEET_NAMES, TweetReply.class));
    assertThat(response.data().publicMetrics().orElseThrow().retweetCount()).contains(2L);
    assertThat(response.data().referencedTweets().get(0).type()).contains(ReferenceType.RETWEETED);
    assertThat(response.includes().tweet("1").map(Tweet::text)).contains("first");
    assertThat(response.includes().user("7").flatMap(User::pinnedTweetId)).contains("1");
    assertThat(Values.tree(XJson.write(response))).isEqualTo(Values.tree(TWEET_NAMES));
  }

  @Test
  void underBothNamesAtOnceTheTweetOneWinsAndTheOtherIsKept() {
    String json = "{\"repost_count\":2,\"retweet_count\":1}";
    TweetMetrics metrics = XJson.read(json, TweetMetrics.class);

    assertThat(metrics.retweetCount()).contains(1L);
    assertThat(Values.tree(XJson.write(metrics))).isEqualTo(Values.tree(json));
  }

  @Test
  void aMistypedKeyIsKeptWhenItsAliasOrTwinGivesTheValue() {
    String counts = "{\"retweet_count\":\"many\",\"repost_count\":2}";
    String ids = "{\"id\":5,\"id_str\":true}";
    TweetMetrics metrics = XJson.read(counts, TweetMetrics.class);
    V1Tweet tweet = XJson.read(ids, V1Tweet.class);

    assertThat(metrics.retweetCount()).contains(2L);
    assertThat(tweet.id()).isEqualTo("5");
    assertThat(Values.tree(XJson.write(metrics))).isEqualTo(Values.tree(counts));
    assertThat(Values.tree(XJson.write(tweet))).isEqualTo(Values.tree(ids));
  }

  @Test
  void anEditReplacesTheMistypedValueThatWasKept() {
    TweetMetrics metrics = XJson.read("{\"like_count\":\"many\"}", TweetMetrics.class);

    assertThat(XJson.write(metrics.toBuilder().likeCount(3L).build()))
        .isEqualTo("{\"like_count\":3}");
  }

  @Test
  void anAbsentListIsEmptyAndAnAbsentCountIsNotZero() {
    TweetPage page = XJson.read("{\"meta\":{\"result_count\":0}}", TweetPage.class);

    assertThat(page.data()).isEmpty();
    assertThat(page.errors()).isEmpty();
    assertThat(page.includes().user("7")).isEmpty();
    assertThat(XJson.read("{}", TweetMetrics.class).likeCount()).isEmpty();
    assertThat(XJson.read("{\"username\":\"sample\"}", MentionEntity.class).id()).isEmpty();
  }

  @Test
  void anAbsentRequiredKeyReadsAsEmptyAndIsNotInventedOnWriting() {
    TweetReply response = XJson.read("{\"data\":null}", TweetReply.class);

    assertThat(response.data().text()).isEmpty();
    assertThat(XJson.write(response)).isEqualTo("{}");
  }

  @Test
  void newKeysAndEnumValuesAreKept() {
    String json = "{\"id\":\"1\",\"reply_settings\":\"brand_new\",\"extra\":{\"a\":[null]}}";
    Tweet tweet = XJson.read(json, Tweet.class);

    assertThat(tweet.replySettings()).contains(ReplySettings.of("brand_new"));
    assertThat(tweet.replySettings().orElseThrow().isKnown()).isFalse();
    assertThat(tweet.unknownFields()).containsOnlyKeys("extra");
    assertThat(XJson.write(tweet)).isEqualTo(json);
  }

  @Test
  void idsKeepEveryDigitAndAnEmptyUrlIsOnlyAString() {
    String numeric = "{\"id\":1900000000000000001,\"url\":\"\"}";
    String rounded = "{\"id\":1900000000000000000,\"id_str\":\"1900000000000000001\"}";

    assertThat(XJson.read(numeric, User.class).id()).isEqualTo("1900000000000000001");
    assertThat(XJson.read(numeric, User.class).url()).contains("");
    assertThat(XJson.read(numeric, V1User.class).id()).isEqualTo("1900000000000000001");
    assertThat(XJson.read(rounded, V1User.class).id()).isEqualTo("1900000000000000001");
  }

  @Test
  void aValueOfAnotherTypeIsCoercedWhereThatIsExact() {
    StreamedTweet line =
        XJson.read(
            """
            {"data": {"edit_controls": {"edits_remaining": "5"}},
             "matching_rules": [{"id": 1377649934414049282, "tag": null}]}
            """,
            StreamedTweet.class);

    assertThat(line.tweet().editControls().orElseThrow().editsRemaining()).contains(5);
    assertThat(line.matchingRules().get(0).id()).isEqualTo("1377649934414049282");
  }

  @Test
  void oneBadValueDoesNotLoseAPage() {
    String json = "{\"data\":[{\"id\":\"1\",\"created_at\":\"soon\"},\"oops\",{\"id\":\"3\"}]}";
    TweetPage page = XJson.read(json, TweetPage.class);

    assertThat(page.data()).extracting(Tweet::id).containsExactly("1", "3");
    assertThat(page.data().get(0).unknownFields().string("created_at")).contains("soon");
    assertThat(XJson.write(page)).isEqualTo(json);
  }

  @Test
  void aResponseWithoutItsDataWrapperStillHasData() {
    String json = "{\"id\":\"5\",\"size\":10}";
    UploadReply response = XJson.read(json, UploadReply.class);

    assertThat(response.data().id()).isEqualTo("5");
    assertThat(XJson.write(response)).isEqualTo(json);
  }

  @Test
  void aResponseThatIsBothWrappedAndNotIsWrittenBackWhole() {
    String json = "{\"data\":{\"id\":\"5\"},\"id\":\"5\"}";

    assertThat(XJson.write(XJson.read(json, UploadReply.class))).isEqualTo(json);
  }

  @Test
  void keysThatAreNotTheWrappedModelsAreNotTakenForIt() {
    UploadReply response = XJson.read("{\"title\":\"Oops\"}", UploadReply.class);

    assertThat(response.data()).isEqualTo(XJson.read("{}", UploadReply.class).data());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'subscription_id':'5'}", "{'subscription':{'subscription_id':'5'}}"})
  void aSubscriptionIsFoundWithOrWithoutItsWrapper(String data) {
    String json = ("{'data':" + data + "}").replace('\'', '"');
    ActivityChangeReply response = XJson.read(json, ActivityChangeReply.class);

    assertThat(response.data().subscription().subscriptionId()).isEqualTo("5");
    assertThat(XJson.write(response)).isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'webhook_id':'5'}]",
        "{'webhook_id':'5'}",
        "{'links':[{'webhook_id':'5'}]}",
        "{'fields':null,'links':[{'webhook_id':'5'},7]}"
      })
  void aListIsFoundBareAloneOrUnderAKey(String data) {
    String json = ("{'data':" + data + "}").replace('\'', '"');
    StreamLinkPage page = XJson.read(json, StreamLinkPage.class);

    assertThat(page.data()).extracting(StreamLink::webhookId).containsExactly("5");
    assertThat(XJson.write(page)).isEqualTo(json);
  }

  @Test
  void anEmptyListUnderAKeyIsEmpty() {
    assertThat(XJson.read("{\"data\":{\"links\":[]}}", StreamLinkPage.class).data()).isEmpty();
  }

  @Test
  void aNewNoteHasItsIdUnderEitherName() {
    assertThat(XJson.read("{\"data\":{\"note_id\":\"5\"}}", CommunityNoteReply.class).data().id())
        .isEqualTo("5");
  }

  @Test
  void facesAndIslandsAreTyped() {
    String photo = "{\"features\":{\"orig\":{\"faces\":[{\"x\":1,\"y\":2,\"w\":3,\"h\":4}]}}}";
    String islands = "{\"type\":\"MultiPolygon\",\"coordinates\":[[[[1.5,2.5]]]]}";

    assertThat(XJson.read(photo, V1Media.class).features().get("orig").faces().get(0).y())
        .contains(2);
    assertThat(XJson.read(islands, V1Geometry.class))
        .isInstanceOfSatisfying(
            V1MultiPolygon.class,
            shape ->
                assertThat(shape.longitudeLatitudePolygons().get(0).get(0).get(0))
                    .containsExactly(1.5, 2.5));
  }
}
