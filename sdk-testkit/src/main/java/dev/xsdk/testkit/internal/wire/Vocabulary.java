package dev.xsdk.testkit.internal.wire;

import dev.xsdk.core.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * X's {@code post} names. The fake uses the {@code tweet} ones, and translates requests and
 * responses. As at X, only {@code post.fields} changes the response's names; an expansion alone
 * does not.
 */
public final class Vocabulary {
  public static final String POST_FIELDS = "post.fields";
  public static final String TWEET_FIELDS = "tweet.fields";

  private static final Map<String, String> POST_NAMES =
      Map.of(
          "note_tweet", "note_post",
          "referenced_tweets", "referenced_posts",
          "edit_history_tweet_ids", "edit_history_post_ids",
          "pinned_tweet_id", "pinned_post_id",
          "most_recent_tweet_id", "most_recent_post_id",
          "tweets", "posts",
          "retweet_count", "repost_count",
          "tweet_count", "post_count",
          "total_tweet_count", "total_post_count");

  private static final Map<String, String> TWEET_NAMES =
      POST_NAMES.entrySet().stream()
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

  private static final Map<String, String> EXPANSIONS =
      Map.of(
          "referenced_posts", "referenced_tweets.id",
          "affiliation", "affiliation.user_id",
          "username", "author_id");

  private static final Map<String, String> CATEGORIES =
      Map.of(
          "TweetImage", "tweet_image",
          "TweetGif", "tweet_gif",
          "TweetVideo", "tweet_video",
          "AmplifyVideo", "amplify_video",
          "DmImage", "dm_image",
          "DmGif", "dm_gif",
          "DmVideo", "dm_video",
          "Subtitles", "subtitles");

  private Vocabulary() {}

  /** The request in the spec's names. Its URL stays as it was sent. */
  public static ParsedRequest translate(ParsedRequest in) {
    Map<String, String> query = new LinkedHashMap<>();
    for (Map.Entry<String, String> given : in.query().entrySet()) {
      String name = given.getKey().equals(POST_FIELDS) ? TWEET_FIELDS : given.getKey();
      query.merge(name, inTweetNames(name, given.getValue()), (one, other) -> one + "," + other);
    }
    boolean upload = in.isUpload();
    String category = CATEGORIES.get(ResponseJson.text(in.json(), "media_category"));
    return new ParsedRequest(
        in.method(),
        in.url(),
        in.headers(),
        upload ? withCategory(query) : query,
        upload ? withCategory(in.form()) : in.form(),
        upload ? withCategory(in.parts()) : in.parts(),
        upload && category != null ? in.json().with("media_category", category) : in.json(),
        in.body(),
        in.file());
  }

  /** A response, in the vocabulary that its request picked. */
  public static JsonObject answer(ParsedRequest in, JsonObject response) {
    return in.url().queryParameter(POST_FIELDS) != null
            || asked(in, "search_count.fields", "post_count")
        ? inPostNames(response)
        : response;
  }

  /** Whether a list in the query had this item before it was translated. */
  public static boolean asked(ParsedRequest in, String parameter, String item) {
    String list = in.url().queryParameter(parameter);
    return list != null && List.of(list.split(",", -1)).contains(item);
  }

  public static String tweetName(String name) {
    return TWEET_NAMES.getOrDefault(name, name);
  }

  private static String inTweetNames(String parameter, String list) {
    boolean expansions = parameter.equals("expansions");
    // Trends have a post_count of their own.
    if (!expansions && (!parameter.endsWith(".fields") || parameter.endsWith("trend.fields"))) {
      return list;
    }
    return Stream.of(list.split(",", -1))
        .map(name -> expansions ? EXPANSIONS.getOrDefault(name, name) : name)
        .map(Vocabulary::tweetName)
        .collect(Collectors.joining(","));
  }

  private static Map<String, String> withCategory(Map<String, String> fields) {
    Map<String, String> copy = new LinkedHashMap<>(fields);
    copy.computeIfPresent("media_category", (name, value) -> CATEGORIES.getOrDefault(value, value));
    return copy;
  }

  private static JsonObject inPostNames(JsonObject object) {
    Map<String, @Nullable Object> renamed = new LinkedHashMap<>();
    object.forEach((key, value) -> renamed.put(POST_NAMES.getOrDefault(key, key), rename(value)));
    return JsonObject.of(renamed);
  }

  private static @Nullable Object rename(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().map(Vocabulary::rename).toList();
    }
    return value instanceof JsonObject object ? inPostNames(object) : value;
  }
}
