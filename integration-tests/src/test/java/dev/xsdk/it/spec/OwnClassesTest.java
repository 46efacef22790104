package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetReply;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The caller's own classes and Jackson's trees, wherever the SDK takes or gives JSON. */
class OwnClassesTest {
  private static final String TWEET =
      """
      {"id":"1","text":"é 😀\\ud83d","label":{"size":3,"new":1},"exact":0.10000000000000000550}""";

  enum Mood {
    CALM
  }

  record Saved(Tweet tweet, Instant at, LocalDate day, Optional<List<Label>> labels, Mood mood) {}

  record Label(int size) {}

  record Post(String text, Reply reply) {}

  record Reply(@JsonProperty("in_reply_to_tweet_id") String to) {}

  record Posted(Map<String, Object> data) {}

  record Node(List<Node> children) {}

  private final Tweet tweet = XJson.read(TWEET, Tweet.class);

  @Test
  void aClassThatHoldsModelsTimesAndOptionalsReadsBackEqual() {
    Instant at = Instant.parse("2026-12-20T01:02:03.123456789Z");
    Saved saved =
        new Saved(
            tweet, at, LocalDate.of(2027, 1, 31), Optional.of(List.of(new Label(2))), Mood.CALM);

    String json = XJson.write(saved);

    assertThat(json).contains(TWEET, "\"" + at + "\"", "\"2027-01-31\"", "[{\"size\":2}]");
    assertThat(XJson.read(json, Saved.class)).isEqualTo(saved);
    assertThat(XJson.readList(XJson.write(List.of(saved)), Saved.class)).containsExactly(saved);
  }

  @Test
  void absentAndUnknownKeysAndXsSpellingOfTimesAreTaken() {
    Saved saved = XJson.read("{\"at\":\"Wed Oct 10 20:19:24 +0000 2018\",\"new\":[]}", Saved.class);

    assertThat(saved.at()).isEqualTo("2018-10-10T20:19:24Z");
    assertThat(saved.labels()).isEmpty();
  }

  @Test
  void aModelGoesToATreeAndBackWithEveryDigit() throws Exception {
    JsonNode tree = XJson.toTree(tweet);

    assertThat(tree.get("label")).isEqualTo(new ObjectMapper().readTree("{\"size\":3,\"new\":1}"));
    assertThat(tree.get("exact").decimalValue())
        .isEqualTo(new BigDecimal("0.10000000000000000550"));
    assertThat(XJson.fromTree(tree, Tweet.class)).isEqualTo(tweet);
    assertThat(XJson.fromTree(tree.get("label"), Label.class)).isEqualTo(new Label(3));
  }

  @Test
  void unknownFieldsAreReadAndSetAsOwnClasses() {
    JsonObject unknown = tweet.unknownFields();

    assertThat(unknown.get("label", Label.class)).hasValue(new Label(3));
    assertThat(unknown.get("absent", Label.class)).isEmpty();
    assertThat(unknown.object("label").as(Label.class)).isEqualTo(new Label(3));
    assertThat(
            tweet.toBuilder().unknownFields(unknown.with("label", new Label(4))).build().toJson())
        .contains("\"label\":{\"size\":4}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"labels":[{"size":"big"}]}        | OwnClassesTest$Saved at /labels/0/size
          {"labels":[{"size":1.5}]}          | at /labels/0/size
          {"labels":[{"size":3000000000}]}   | at /labels/0/size
          {"at":"yesterday"}                 | not in ISO 8601 form
          {"at":{"a":1}}                     | at /at
          []                                 | does not fit
          null                               | it is null
          {} {}                              | followed by more JSON
          {"at":                             | cut short
          <html>                             | got HTML
          """)
  void jsonThatDoesNotFitSaysWhere(String json, String cause) {
    assertThatThrownBy(() -> XJson.read(json, Saved.class))
        .isInstanceOf(DecodeException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theLimitsHoldForOwnClassesTreesAndPlainObjects() {
    String deep = "{\"children\":[".repeat(50_000) + "]}".repeat(50_000);
    String wide = "{\"children\":[" + "{},".repeat(250_000) + "{}]}";
    for (Class<?> type : List.of(Node.class, JsonNode.class, JsonObject.class)) {
      assertThatThrownBy(() -> XJson.read(deep, type)).hasMessageContaining("deeper than 200");
      assertThatThrownBy(() -> XJson.read(wide, type)).hasMessageContaining("250000 objects");
    }
  }

  @Test
  void aClassThatJacksonCannotHandleIsTheCallersFault() {
    Node circle = new Node(new ArrayList<>());
    circle.children().add(circle);

    for (Object value : List.of(new Object(), circle)) {
      assertThatThrownBy(() -> XJson.write(value))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("has no JSON form");
    }
    assertThatThrownBy(() -> XJson.read("{}", Runnable.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("java.lang.Runnable");
  }

  @Test
  void callsSendAndReceiveOwnClasses() {
    try (FakeX x = FakeX.builder().withoutSamples().start()) {
      XClient client = x.client();
      Posted first =
          client.raw("POST", "/2/tweets").body(new Post("One", null)).as(Posted.class).execute();
      String id = (String) first.data().get("id");
      client.tweets().post("Two").bodyParam("reply", new Reply(id)).execute();

      assertThat(x.requests("tweets.post"))
          .map(request -> request.json().toJson())
          .containsExactly(
              "{\"text\":\"One\"}",
              "{\"text\":\"Two\",\"reply\":{\"in_reply_to_tweet_id\":\"" + id + "\"}}");
      assertThat(client.raw("GET", "/2/tweets/" + id).as(TweetReply.class).execute().data().text())
          .isEqualTo("One");
      assertThat(client.spend().byOperation()).containsKeys("tweets.post", "tweets.get");
    }
  }

  @Test
  void aResponseThatDoesNotFitIsNeverAskedForAgain() {
    record Wrong(int data) {}
    try (FakeX x = FakeX.builder().withoutSamples().start()) {
      var post = x.client().raw("POST", "/2/tweets");

      assertThatThrownBy(post.body(new Post("One", null)).as(Wrong.class)::execute)
          .isInstanceOf(OutcomeUnknownException.class)
          .hasMessageContaining("at /data");
      assertThatThrownBy(post.body(new Post("Two", null)).as(Runnable.class)::execute)
          .isInstanceOf(OutcomeUnknownException.class);
      assertThatThrownBy(x.client().raw("GET", "/2/users/me").as(Wrong.class)::execute)
          .isInstanceOf(DecodeException.class);
      assertThatThrownBy(() -> post.body(List.of())).hasMessageContaining("must be a JSON object");
      assertThat(x.requests()).hasSize(3);
    }
  }
}
