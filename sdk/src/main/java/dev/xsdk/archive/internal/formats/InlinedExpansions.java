package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.Includes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Recovers the {@code includes} of a flattened v2 tweet. Tools such as twarc save one tweet a line,
 * with each expanded object copied in beside the id that refers to it.
 */
final class InlinedExpansions {
  private static final List<String> COUNTS =
      List.of(
          "retweet_count",
          "reply_count",
          "like_count",
          "quote_count",
          "bookmark_count",
          "impression_count");

  private InlinedExpansions() {}

  /** The tweet with the author's id and the counts also where v2 has them. */
  static JsonObject withKeysOfV2(JsonObject tweet) {
    JsonObject result = tweet;
    JsonObject author = author(tweet);
    if (tweet.get("author_id") == null && author.containsKey("username")) {
      result =
          author.containsKey("id")
              ? result.with("author_id", author.get("id"))
              : result.with("username", author.get("username"));
    }
    Map<String, Object> counts = new LinkedHashMap<>();
    COUNTS.forEach(key -> tweet.integer(key).ifPresent(count -> counts.put(key, count)));
    return counts.isEmpty() || tweet.get("public_metrics") != null
        ? result
        : result.with("public_metrics", counts);
  }

  static boolean hasAuthor(JsonObject tweet) {
    return author(tweet).containsKey("username");
  }

  static Includes of(JsonObject tweet) {
    if (!tweet.object("includes").isEmpty()) {
      return Includes.fromJsonObject(tweet.object("includes"));
    }
    Map<String, List<JsonObject>> found = new HashMap<>();
    collect(tweet, found);
    return found.isEmpty() ? SavedTweet.NO_INCLUDES : Includes.fromJsonObject(found);
  }

  private static void collect(JsonObject tweet, Map<String, List<JsonObject>> found) {
    JsonObject attachments = tweet.object("attachments");
    addIfItHas("username", author(tweet), found, "users");
    tweet.objects("media").forEach(item -> addIfItHas("media_key", item, found, "media"));
    addIfItHas("username", tweet.object("in_reply_to_user"), found, "users");
    addIfItHas("options", attachments.object("poll"), found, "polls");
    addIfItHas("full_name", tweet.object("geo"), found, "places");
    attachments.objects("media").forEach(item -> addIfItHas("type", item, found, "media"));
    for (JsonObject referenced : tweet.objects("referenced_tweets")) {
      addIfItHas("text", referenced, found, "tweets");
      collect(referenced, found);
    }
  }

  private static JsonObject author(JsonObject tweet) {
    return tweet.object(tweet.object("author").isEmpty() ? "user" : "author");
  }

  /** {@code key} is one that the expanded object has, and a bare reference does not. */
  private static void addIfItHas(
      String key, JsonObject object, Map<String, List<JsonObject>> found, String kind) {
    if (object.containsKey(key)) {
      found.computeIfAbsent(kind, unused -> new ArrayList<>()).add(object);
    }
  }
}
