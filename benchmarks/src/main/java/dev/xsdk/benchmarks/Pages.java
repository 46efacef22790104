package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The search pages that the benchmarks read: recorded ones where the corpus is at hand. */
final class Pages {
  private static final String FOLDER = System.getProperty("xsdk.shared", "");

  private Pages() {}

  static boolean areRecorded() {
    return !FOLDER.isEmpty();
  }

  static JsonObject v2() {
    JsonObject page =
        areRecorded()
            ? recorded("v2/DocNow-twarc-csv.jsonl", "DocNow-twarc-csv/2sets#2")
            : madeUpV2();
    JsonObject includes = page.object("includes");
    return page.with("data", withEditHistory(page.objects("data")))
        .with("includes", includes.with("tweets", withEditHistory(includes.objects("tweets"))));
  }

  static JsonObject v1() {
    return areRecorded()
        ? recorded("v1.1/bear-python-twitter.jsonl", "bear-python-twitter/get_search_raw")
        : madeUpV1();
  }

  static byte[] bytes(JsonObject json) {
    return json.toJson().getBytes(UTF_8);
  }

  /** X's own SDK refuses a tweet without it. */
  private static List<JsonObject> withEditHistory(List<JsonObject> tweets) {
    return tweets.stream()
        .map(
            tweet ->
                tweet.with("edit_history_tweet_ids", List.of(tweet.string("id").orElseThrow())))
        .toList();
  }

  private static JsonObject recorded(String file, String id) {
    try (Stream<String> lines = Files.lines(Path.of(FOLDER, "corpus", file))) {
      return lines
          .filter(line -> line.contains('"' + id + '"'))
          .map(JsonObject::parse)
          .map(line -> JsonObject.parse(line.string("body").orElseThrow()))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonObject madeUpV2() {
    return JsonObject.empty()
        .with(
            "data",
            hundred(
                """
            {"id":"15000000000000000NN","author_id":"70NN","created_at":"2026-03-01T14:00:00.000Z","lang":"en",
             "text":"Sample NN about #java with @sample_NN 😀 https://t.co/abcdefghNN and more words to fill it",
             "public_metrics":{"retweet_count":1NN,"reply_count":2,"like_count":3NN,"quote_count":0},
             "entities":{"hashtags":[{"start":16,"end":21,"tag":"java"}],
              "mentions":[{"start":27,"end":37,"username":"sample_NN","id":"70NN"}],
              "urls":[{"start":40,"end":63,"url":"https://t.co/abcdefghNN","expanded_url":"https://example.com/NN","display_url":"example.com/NN"}]}}
            """))
        .with(
            "includes",
            JsonObject.empty()
                .with(
                    "users",
                    hundred(
                        """
            {"id":"70NN","name":"Sample NN","username":"sample_NN","created_at":"2020-01-01T00:00:00.000Z",
             "description":"A sample account, number NN.","verified":false,"protected":false,
             "public_metrics":{"followers_count":10NN,"following_count":2NN,"tweet_count":30NN,"listed_count":1}}
            """)))
        .with("meta", JsonObject.empty().with("result_count", 100));
  }

  private static JsonObject madeUpV1() {
    return JsonObject.empty()
        .with(
            "statuses",
            hundred(
                """
        {"id":15000000000000000NN,"id_str":"15000000000000000NN","created_at":"Sun Mar 01 14:00:00 +0000 2026",
         "text":"Sample NN about #java","truncated":false,"retweet_count":1NN,"favorite_count":3,"lang":"en",
         "entities":{"hashtags":[{"text":"java","indices":[16,21]}],"symbols":[],"urls":[],"user_mentions":[]},
         "user":{"id":70NN,"id_str":"70NN","name":"Sample NN","screen_name":"sample_NN","followers_count":10NN,
          "description":"A sample account, number NN.","created_at":"Wed Jan 01 00:00:00 +0000 2020"}}
        """));
  }

  private static List<JsonObject> hundred(String template) {
    return IntStream.range(100, 200)
        .mapToObj(n -> JsonObject.parse(template.replace("NN", Integer.toString(n).substring(1))))
        .toList();
  }
}
