package dev.xsdk.codegen.drift;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Requests go out in the tweet vocabulary, so a post name in X's file is no gap where we send its
 * twin. The keys of responses need no table: the spec has {@code x-aliases} for those.
 */
final class Vocabulary {
  private static final Map<String, List<String>> TWEET_NAMES =
      Map.of(
          "post.fields", List.of("tweet.fields"),
          "note_post", List.of("note_tweet"),
          "referenced_posts", List.of("referenced_tweets", "referenced_tweets.id"),
          "edit_history_post_ids", List.of("edit_history_tweet_ids"),
          "pinned_post_id", List.of("pinned_tweet_id"),
          "most_recent_post_id", List.of("most_recent_tweet_id"),
          "post_count", List.of("tweet_count"),
          "affiliation", List.of("affiliation.user_id"));

  private Vocabulary() {}

  /** Whether one of our names is X's, in either vocabulary. */
  static boolean covers(Collection<String> ours, String theirs) {
    return ours.contains(theirs)
        || TWEET_NAMES.getOrDefault(theirs, List.of()).stream().anyMatch(ours::contains);
  }
}
