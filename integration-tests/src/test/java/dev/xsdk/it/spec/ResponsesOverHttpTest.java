package dev.xsdk.it.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.testing.MockServers;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.User;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.HttpUrl;
import okio.Buffer;
import okio.BufferedSink;
import okio.GzipSink;
import okio.Okio;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponsesOverHttpTest {
  private static final int FIRST_DELETED = 1_000;

  private final List<HttpUrl> asked = new CopyOnWriteArrayList<>();
  private volatile Function<HttpUrl, MockResponse> answer = ResponsesOverHttpTest::lookUp;
  private XClient client;
  private MockWebServer server;

  @BeforeEach
  void start() {
    server =
        MockServers.answering(
            request -> {
              asked.add(request.getUrl());
              return answer.apply(request.getUrl());
            });
    client =
        XClient.builder()
            .credentials(Credentials.oauth1("key", "secret", "token", "secret"))
            .baseUrl(server.url("/").toString())
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLookupOfOver100IdsIsSplitAndItsDataIncludesAndErrorsAreMerged(boolean async) {
    // The second request finds half of its tweets, and the third has only errors.
    List<String> ids = ids(FIRST_DELETED - 150, FIRST_DELETED + 100);
    var lookup = client.tweets().lookup(ids).expansions(TweetExpansion.AUTHOR_ID);

    TweetPage page = async ? lookup.executeAsync().join() : lookup.execute();

    assertThat(asked).extracting(url -> idsOf(url).size()).containsExactly(100, 100, 50);
    assertThat(asked).allMatch(url -> "author_id".equals(url.queryParameter("expansions")));
    assertThat(page.data()).extracting(Tweet::id).isEqualTo(ids.subList(0, 150));
    assertThat(page.errors().stream().map(Problem::resourceId).map(id -> id.orElseThrow()))
        .containsExactlyElementsOf(ids.subList(150, 250));
    assertThat(page.includes().users())
        .extracting(User::id)
        .containsExactly("7", "author-850", "author-950");
    assertThat(page.includes().user("author-950")).isPresent();
  }

  @Test
  void theCountOfAMergedLookupIsThatOfAllItsParts() {
    assertThat(client.tweets().lookup(ids(0, 130)).execute().meta().resultCount()).contains(130);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[{'id':'1'},'odd']", "'odd'", "{'id':'1','odd':1}"})
  void aMergedLookupWritesBackWhatDidNotFitInOnePart(String data) {
    String odd = "{'data':" + data + ",'includes':{'users':[{'id':'7','url':null},'stray']}}";
    answerInTwoParts(odd, "{'data':[{'id':'100'}],'includes':{'users':[{'id':'7'},{'id':'8'}]}}");

    TweetPage page = client.tweets().lookup(ids(0, 101)).execute();

    assertThat(page.data()).extracting(Tweet::id).endsWith("100");
    assertThat(page.includes().users()).extracting(User::id).containsExactly("7", "8");
    assertThat(XJson.write(page)).contains("\"odd\"", "\"stray\"", "\"100\"", "\"8\"");
  }

  @Test
  @SuppressWarnings("deprecation")
  void soDoesOneWhoseResponsesAreBareArrays() {
    answerInTwoParts("[{'id_str':'1'},'odd']", "[{'id_str':'100'}]");

    List<?> tweets = client.v1().statuses().lookup(ids(0, 101)).execute();

    assertThat(tweets).hasSize(2);
    assertThat(XJson.write(tweets)).contains("\"1\"", "\"odd\"", "\"100\"");
  }

  private void answerInTwoParts(String first, String second) {
    answer =
        url ->
            new MockResponse.Builder()
                .body((asked.size() == 1 ? first : second).replace('\'', '"'))
                .build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "th-TH-u-ca-buddhist-nu-thai", "tr-TR"})
  void datesAreSentReadAndWrittenAlikeInAnyDefaultLocale(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      answer = url -> new MockResponse.Builder().body("{\"meta\":{\"result_count\":0}}").build();
      Instant start = OffsetDateTime.parse("2026-03-01T15:00:00.123+01:00").toInstant();
      client.users().tweets("7").startTime(start).execute();
      V1Tweet tweet =
          XJson.read("{\"created_at\":\"Sun Mar 01 15:00:00 +0100 2026\"}", V1Tweet.class);

      assertThat(asked.get(0).queryParameter("start_time")).isEqualTo("2026-03-01T14:00:00Z");
      assertThat(XJson.write(tweet)).contains("Sun Mar 01 14:00:00 +0000 2026");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void exactly100IdsTakeOneRequest() {
    assertThat(client.tweets().lookup(ids(0, 100)).execute().data()).hasSize(100);
    assertThat(asked).hasSize(1);
  }

  @Test
  void fieldsAreAskedForInTweetNamesAndUnlistedOnesCanBeSent() {
    client
        .tweets()
        .lookup(List.of("1"))
        .tweetFields(TweetField.NOTE_TWEET, TweetField.of("brand_new"))
        .execute();

    assertThat(asked.get(0).queryParameter("tweet.fields")).isEqualTo("note_tweet,brand_new");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"<html>Sign in</html> | HTML", "{\"data\":{\"id\" | cut short", "OK | malformed"})
  void aSuccessThatIsNotJsonIsAClearError(String body, String cause) {
    answer = url -> new MockResponse.Builder().body(body).build();

    assertThatThrownBy(() -> client.tweets().get("1").execute())
        .isInstanceOf(XException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aWriteWhoseResponseHasNoIdStillSucceeds() {
    answer =
        url ->
            new MockResponse.Builder()
                .body("{\"data\":{\"post_id\":\"5\",\"expires_at\":60}}")
                .build();
    FileContent chunk = FileContent.of(new byte[] {1});

    assertThat(client.articles().publish("4").execute().data().tweetId()).isEqualTo("5");
    assertThat(client.media().appendUpload("4", 0, chunk).execute().data().expiresAt())
        .contains(Instant.ofEpochSecond(60));
  }

  @Test
  void aSmallResponseThatInflatesPastTheLimitIsRefused() throws IOException {
    Buffer packed = new Buffer();
    try (BufferedSink gzip = Okio.buffer(new GzipSink(packed))) {
      String spaces = " ".repeat(1 << 20);
      for (int i = 0; i < 33; i++) {
        gzip.writeUtf8(spaces);
      }
    }
    answer =
        url ->
            new MockResponse.Builder()
                .addHeader("Content-Encoding", "gzip")
                .body(packed.copy())
                .build();

    assertThatThrownBy(() -> client.tweets().get("1").execute())
        .isInstanceOf(XException.class)
        .hasMessageContaining("32 MiB");
  }

  private static MockResponse lookUp(HttpUrl url) {
    List<String> ids = idsOf(url);
    List<String> found = ids.stream().filter(id -> Integer.parseInt(id) < FIRST_DELETED).toList();
    List<?> errors = ids.stream().skip(found.size()).map(id -> Map.of("resource_id", id)).toList();
    Map<String, ?> response =
        found.isEmpty()
            ? Map.of("errors", errors)
            : Map.of(
                "data",
                found.stream().map(id -> Map.of("id", id)).toList(),
                "includes",
                Map.of("users", List.of(Map.of("id", "7"), Map.of("id", "author-" + ids.get(0)))),
                "errors",
                errors,
                "meta",
                Map.of("result_count", found.size()));
    return new MockResponse.Builder().body(XJson.write(response)).build();
  }

  private static List<String> idsOf(HttpUrl url) {
    return List.of(url.queryParameter("ids").split(",", -1));
  }

  private static List<String> ids(int from, int to) {
    return IntStream.range(from, to).mapToObj(Integer::toString).toList();
  }
}
