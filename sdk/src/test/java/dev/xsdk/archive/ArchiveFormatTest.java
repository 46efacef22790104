package dev.xsdk.archive;

import static dev.xsdk.archive.ArchiveFormat.ACTIVITY_STREAMS;
import static dev.xsdk.archive.ArchiveFormat.NOTICE;
import static dev.xsdk.archive.ArchiveFormat.V1;
import static dev.xsdk.archive.ArchiveFormat.V2;
import static dev.xsdk.archive.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.xsdk.archive.Samples.Outcome;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1DeleteNotice;
import dev.xsdk.v1.model.V1SearchPage;
import dev.xsdk.v1.model.V1StreamMessage;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1TweetMap;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveFormatTest {
  private static final String NEW = "{'id':'1','text':'a'}";
  private static final String OLD = "{'id':1,'id_str':'1','full_text':'a'}";
  private static final String GNIP =
      "{'id':'tag:search.twitter.com,2005:1','verb':'post','body':'a'}";

  static Stream<Arguments> records() {
    return Stream.of(
        arguments(NEW, V2, Tweet.class, "1"),
        arguments("{'data':" + NEW + "}", V2, TweetReply.class, "1"),
        arguments("{'data':" + NEW + ",'matching_rules':[]}", V2, StreamedTweet.class, "1"),
        arguments(
            "{'meta':{},'data':[" + NEW + ",{'id':'2','text':'b'}]}", V2, TweetPage.class, "12"),
        arguments("{'meta':{'result_count':0}}", V2, TweetPage.class, ""),
        arguments("{'errors':[{'title':'operational-disconnect'}]}", V2, TweetPage.class, ""),
        arguments(OLD, V1, V1Tweet.class, "1"),
        arguments("{'id':1,'text':'from before id_str','user':{}}", V1, V1Tweet.class, "1"),
        arguments("{'statuses':[" + OLD + "]}", V1, V1SearchPage.class, "1"),
        arguments("{'id':{'1':" + OLD + ",'2':null}}", V1, V1TweetMap.class, "1"),
        arguments("{'results':[" + OLD + "],'next':'x'}", V1, JsonObject.class, "1"),
        arguments("window.YTD.tweets.part0 = [{'tweet':" + OLD + "}]", V1, V1Tweet.class, "1"),
        arguments(GNIP.replace("post", "POST"), ACTIVITY_STREAMS, GnipActivity.class, "1"),
        arguments(GNIP, ACTIVITY_STREAMS, GnipActivity.class, "1"),
        arguments("{'results':[" + GNIP + "]}", ACTIVITY_STREAMS, JsonObject.class, "1"),
        arguments(
            "{'verb':'delete','object':{'id':'x:1'}}", ACTIVITY_STREAMS, GnipActivity.class, ""),
        arguments("{'delete':{'status':{'id':1}}}", NOTICE, V1DeleteNotice.class, ""),
        arguments(
            "{'info':{'message':'Replay Request Completed'}}", NOTICE, V1StreamMessage.class, ""));
  }

  @ParameterizedTest
  @MethodSource("records")
  void eachRecordsFormatIsDetected(String json, ArchiveFormat format, Class<?> model, String ids) {
    Outcome outcome = read(json.replace('\'', '"'));
    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.records()).extracting(ArchiveRecord::format).containsExactly(format);
    assertThat(outcome.records().get(0).value()).isInstanceOf(model);
    assertThat(String.join("", outcome.ids())).isEqualTo(ids);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'data':[{'id':'1','name':'Ann','username':'ann'}]}",
        "{'data':[{'id':'1','text':'private','event_type':'MessageCreate'}]}",
        "{'id_str':'1','screen_name':'ann','status':" + OLD + "}",
        "{'results':[{'timePeriod':'201701010000','count':3}]}",
        "{'tweet':{'likes':3}}"
      })
  void whatIsNotATweetIsNeverPassedOffAsOne(String json) {
    Outcome outcome = read(json.replace('\'', '"'));
    assertThat(outcome.records()).isEmpty();
    assertThat(outcome.faults()).singleElement().asString().contains("neither a tweet");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {"data":[{"id":"2","text":"RT @ann: who…","referenced_tweets":[{"type":"retweeted","id":"1"}]}],
         "includes":{"tweets":[{"id":"1","text":"whole","author_id":"7"}],
                     "users":[{"id":"7","name":"Ann","username":"ann"}]}}""",
        """
        {"id":"2","text":"RT @ann: who…","referenced_tweets":[{"type":"retweeted","id":"1",
         "text":"whole","author_id":"7","author":{"id":"7","name":"Ann","username":"ann"}}]}"""
      })
  void aV2TweetIsJoinedWithItsExpansionsWhetherIncludedOrFlattened(String json) {
    TweetView view = read(json).records().get(0).tweets().get(0);
    assertThat(view.text()).endsWith("whole");
    assertThat(view.retweeted().orElseThrow().author().orElseThrow().username()).isEqualTo("ann");
    assertThat(TweetView.parse(json)).isEqualTo(view);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'id':1,'text':'a','author_id':7}",
        "{'id':'1','text':'a','author_id':'7','user':{'name':'Ann'},'retweet_count':2}",
        "{'id':'1','text':'a','author_id':'7','id_str':null}",
        "{'id':1,'text':'a','user':{'id':7}}"
      })
  void anArchiveAndAViewAgreeOnTheFormatOfATweetThatAToolHasChanged(String record) {
    String json = record.replace('\'', '"');
    TweetView view = read(json).records().get(0).tweets().get(0);
    assertThat(view.authorId()).contains("7");
    assertThat(TweetView.parse(json)).isEqualTo(view);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04 05:06:07.000Z",
        "2021-03-04 06:06:07+01:00",
        "2021-03-04T05:06:07.000+0000",
        "2021-03-04 05:06:07 +0000"
      })
  void aDateThatAnotherToolRespelledIsRead(String date) {
    Outcome outcome = read("{\"id\":\"1\",\"text\":\"a\",\"created_at\":\"" + date + "\"}");
    assertThat(outcome.records().get(0).tweets().get(0).createdAt())
        .contains(Instant.parse("2021-03-04T05:06:07Z"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "-Infinity", "+1", "/* one */ 1"})
  void jsonOfALooserDialectIsRefusedWithoutAdviceAboutJackson(String value) {
    Outcome outcome = read("{\"id\":\"1\",\"text\":\"a\",\"score\":" + value + "}");
    assertThat(outcome.faults().get(0))
        .hasMessageContaining("malformed")
        .hasMessageNotContaining("Feature");
  }

  @Test
  void anIdKeepsEveryDigit() {
    assertThat(read("{\"id\":1900000000000000001,\"text\":\"a\",\"user\":{}}").ids())
        .containsExactly("1900000000000000001");
  }
}
