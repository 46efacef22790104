package dev.xsdk.archive;

import dev.xsdk.archive.internal.formats.ForeignFormats;
import dev.xsdk.archive.internal.formats.MisplacedKeys;
import dev.xsdk.archive.internal.formats.TweetFormat;
import dev.xsdk.archive.internal.formats.TweetRepairs;
import dev.xsdk.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The evidence by which a JSON object is taken for a tweet, a notice or a wrapper of tweets. */
final class RecordShapes {
  /** How many objects and strings may lie around a tweet. */
  static final int MAX_WRAPPERS = 6;

  /** Marks what {@code TweetView.toJsonObject()} wrote. */
  static final String VIEW_KEY = "viewVersion";

  private static final Set<String> NOTICE_KEYS =
      Set.of(
          "delete",
          "scrub_geo",
          "limit",
          "status_withheld",
          "user_withheld",
          "disconnect",
          "warning",
          "info",
          "warn",
          "error");

  /** Names, in lower case without punctuation, whose list is meant to be of tweets. */
  private static final Set<String> LIST_NAMES = Set.of("tweets", "statuses", "posts", "data");

  /** Names under which programs and databases keep a tweet or a response. */
  private static final Set<String> WRAPPER_NAMES =
      Set.of(
          "tweet",
          "results",
          "items",
          "timeline",
          "body",
          "response",
          "payload",
          "json",
          "raw",
          "rawjson",
          "source",
          "doc",
          "value",
          "message");

  /** Keys that go with a list of tweets, and whose tweets are only referred to. */
  private static final Set<String> CONTEXT_KEYS =
      Set.of("includes", "users", "user", "meta", "errors", "matching_rules", "__twarc");

  private static final List<String> TEXT_KEYS =
      List.of("text", "full_text", "fullText", "content", "rawContent", "tweet", "tweet_text");

  /** Ids have been this long since 2009. A shorter one could belong to anything. */
  private static final int LONG_ID = 10;

  private RecordShapes() {}

  /** Whether it has a tweet's id and text, which other things may have too. */
  static boolean isTweet(JsonObject json) {
    boolean text =
        Stream.of("text", "full_text").anyMatch(key -> json.get(key) instanceof String)
            || json.get("edit_history_tweet_ids") instanceof List;
    return text && (json.get("id") != null || json.get("id_str") != null);
  }

  static boolean isActivity(JsonObject json) {
    return json.get("verb") instanceof String
        || (json.get("postedTime") instanceof String && json.get("body") instanceof String);
  }

  static boolean isNotice(JsonObject json) {
    List<String> objects =
        json.keySet().stream().filter(key -> !json.object(key).isEmpty()).toList();
    return objects.size() == 1
        && NOTICE_KEYS.contains(objects.get(0))
        && json.keySet().stream().allMatch(key -> json.list(key).isEmpty());
  }

  /** Whether it is a page or a list that says that it has no tweets. */
  static boolean isEmptyList(JsonObject json) {
    boolean saysSo =
        json.object("meta").integer("result_count").filter(count -> count == 0).isPresent()
            || (json.size() == 1 && JsonObject.empty().equals(json.get("meta")))
            || !json.objects("errors").isEmpty()
            || json.keySet().stream()
                .anyMatch(key -> isKnown(key) && List.of().equals(json.get(key)));
    return saysSo
        && json.object("includes").isEmpty()
        && json.object("data").isEmpty()
        && json.object("tweets").isEmpty()
        && json.keySet().stream()
            .allMatch(
                key ->
                    key.equals("errors")
                        || (isKnown(key) ? json.list(key) : json.objects(key)).isEmpty());
  }

  /** Whether it is a response of x.com's GraphQL, or a part of one. */
  static boolean isGraphQl(JsonObject json) {
    return isGraphQlPart(json) || holdsGraphQl(json.object("data"), 0);
  }

  private static boolean isGraphQlPart(JsonObject json) {
    return json.get("instructions") instanceof List
        || (json.containsKey("rest_id")
            && (json.containsKey("legacy") || json.containsKey("__typename")))
        || (json.containsKey("entryId") && json.containsKey("content"))
        || json.containsKey("tweet_results")
        || json.containsKey("tweetResult")
        || json.object("tweet").containsKey("rest_id");
  }

  private static boolean holdsGraphQl(JsonObject json, int depth) {
    return isGraphQlPart(json)
        || (depth < 2 * MAX_WRAPPERS
            && !isTweet(json)
            && json.values().stream()
                .anyMatch(it -> it instanceof JsonObject inner && holdsGraphQl(inner, depth + 1)));
  }

  /** The keys of a wrapper that hold tweets, directly or in further wrappers. */
  static List<String> keysOfTweets(JsonObject json, int depth) {
    // An account or a tweet in an unknown format must not pass for the tweet that it refers to.
    boolean resource =
        ForeignFormats.otherResource(json).isPresent()
            || TEXT_KEYS.stream().anyMatch(key -> isProse(json.get(key)));
    List<String> keys = new ArrayList<>();
    for (String key : depth < MAX_WRAPPERS ? json.keySet() : Set.<String>of()) {
      boolean known = isKnown(key);
      if (CONTEXT_KEYS.contains(key) || (resource && !known)) {
        continue;
      }
      boolean list = LIST_NAMES.contains(MisplacedKeys.plain(key));
      if ((list && !json.objects(key).isEmpty())
          || elements(json.get(key)).stream().anyMatch(it -> holdsTweets(it, known, depth + 1))) {
        keys.add(key);
      }
    }
    return keys;
  }

  /** A value, or the elements of its arrays, with any JSON in strings decoded. */
  static List<@Nullable Object> elements(@Nullable Object value) {
    List<@Nullable Object> all = new ArrayList<>();
    addElements(value, 0, all);
    return all;
  }

  private static void addElements(@Nullable Object value, int depth, List<@Nullable Object> all) {
    Object plain = SavedValues.decodedAgain(value);
    if (plain instanceof List<?> list && depth < MAX_WRAPPERS) {
      list.forEach(element -> addElements(element, depth + 1, all));
    } else {
      all.add(plain);
    }
  }

  private static boolean holdsTweets(@Nullable Object value, boolean expected, int depth) {
    if (!(value instanceof JsonObject json)) {
      return false;
    }
    if (isTweet(json)) {
      String id = json.string("id").orElse("");
      return expected
          || TweetFormat.isProven(json)
          || (id.length() >= LONG_ID && TweetRepairs.isId(id));
    }
    return isActivity(json) || isGraphQl(json) || !keysOfTweets(json, depth).isEmpty();
  }

  private static boolean isKnown(String key) {
    String name = MisplacedKeys.plain(key);
    return LIST_NAMES.contains(name) || WRAPPER_NAMES.contains(name) || TweetRepairs.isId(key);
  }

  private static boolean isProse(@Nullable Object value) {
    return value instanceof String text && !text.startsWith("{");
  }
}
