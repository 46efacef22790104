package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.json.JsonObject;
import java.util.List;
import java.util.function.Predicate;

/** The formats of one tweet, told apart by its top-level keys. */
public enum TweetFormat {
  V2,
  V1,
  ACTIVITY_STREAMS;

  private static final List<String> ACTIVITY_KEYS =
      List.of("verb", "postedTime", "twitter_entities", "long_object");
  private static final List<String> V1_KEYS =
      List.of("id_str", "full_text", "extended_tweet", "retweeted_status");
  private static final List<String> V2_KEYS =
      List.of(
          "author_id",
          "edit_history_tweet_ids",
          "edit_history_post_ids",
          "note_tweet",
          "note_post",
          "public_metrics",
          "referenced_tweets",
          "referenced_posts");

  /** Tools add keys such as these to v2 tweets too, and turn their ids into numbers. */
  private static final List<String> V1_HINTS =
      List.of(
          "user",
          "truncated",
          "retweet_count",
          "favorite_count",
          "extended_entities",
          "in_reply_to_status_id");

  /**
   * As {@link #of(Predicate, boolean)}, but if the keys prove no format, the entities and the
   * author decide.
   */
  public static TweetFormat of(JsonObject tweet) {
    Predicate<String> has = key -> tweet.get(key) != null;
    TweetFormat format = of(has, tweet.get("id") instanceof Number);
    if (isProven(has)) {
      return format;
    }
    JsonObject entities = tweet.object("entities");
    if (entities.containsKey("user_mentions") || entities.containsKey("media")) {
      return V1;
    }
    boolean v2 =
        has.test("username")
            || has.test("like_count")
            || tweet.object("user").containsKey("username")
            || tweet.object("author").containsKey("username");
    return v2 ? V2 : format;
  }

  /** Whether there is a key that only X's own tweets have. */
  public static boolean isProven(JsonObject json) {
    return isProven(key -> json.get(key) != null);
  }

  private static boolean isProven(Predicate<String> has) {
    return ACTIVITY_KEYS.stream().anyMatch(has)
        || V1_KEYS.stream().anyMatch(has)
        || V2_KEYS.stream().anyMatch(has);
  }

  /** Whether the keys that one format's model did not know point to another format. */
  static boolean suggestsAnother(JsonObject unknown) {
    return isProven(unknown::containsKey) || V1_HINTS.stream().anyMatch(unknown::containsKey);
  }

  /**
   * The format that a tweet's keys show.
   *
   * @param has whether a key has a value other than null
   */
  public static TweetFormat of(Predicate<String> has, boolean idIsNumber) {
    if (ACTIVITY_KEYS.stream().anyMatch(has)) {
      return ACTIVITY_STREAMS;
    }
    if (V1_KEYS.stream().anyMatch(has)) {
      // Tools copy a v2 tweet's id and text to v1.1's keys, but no v1.1 tweet has these.
      return has.test("text") && has.test("id") && has.test("public_metrics") ? V2 : V1;
    }
    boolean hinted = idIsNumber || V1_HINTS.stream().anyMatch(has);
    return hinted && V2_KEYS.stream().noneMatch(has) ? V1 : V2;
  }
}
