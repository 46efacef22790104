package dev.xsdk.view.internal;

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
  private static final List<String> V1_HINTS = List.of("user", "truncated", "retweet_count");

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
      return V1;
    }
    boolean hinted = idIsNumber || V1_HINTS.stream().anyMatch(has);
    return hinted && V2_KEYS.stream().noneMatch(has) ? V1 : V2;
  }
}
