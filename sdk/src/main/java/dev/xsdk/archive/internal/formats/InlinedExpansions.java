package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.Includes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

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

  private final List<JsonObject> users = new ArrayList<>();
  private final List<JsonObject> tweets = new ArrayList<>();
  private final List<JsonObject> media = new ArrayList<>();
  private final List<JsonObject> polls = new ArrayList<>();
  private final List<JsonObject> places = new ArrayList<>();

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
    InlinedExpansions found = new InlinedExpansions();
    found.collect(tweet);
    if (Stream.of(found.users, found.tweets, found.media, found.polls, found.places)
        .allMatch(List::isEmpty)) {
      return SavedTweet.NO_INCLUDES;
    }
    return Includes.fromJsonObject(
        Map.of(
            "users", found.users,
            "tweets", found.tweets,
            "media", found.media,
            "polls", found.polls,
            "places", found.places));
  }

  private void collect(JsonObject tweet) {
    JsonObject attachments = tweet.object("attachments");
    addIfExpanded(users, author(tweet), "username");
    tweet.objects("media").forEach(item -> addIfExpanded(media, item, "media_key"));
    addIfExpanded(users, tweet.object("in_reply_to_user"), "username");
    addIfExpanded(polls, attachments.object("poll"), "options");
    addIfExpanded(places, tweet.object("geo"), "full_name");
    attachments.objects("media").forEach(item -> addIfExpanded(media, item, "type"));
    for (JsonObject referenced : tweet.objects("referenced_tweets")) {
      addIfExpanded(tweets, referenced, "text");
      collect(referenced);
    }
  }

  private static JsonObject author(JsonObject tweet) {
    return tweet.object(tweet.object("author").isEmpty() ? "user" : "author");
  }

  private static void addIfExpanded(List<JsonObject> kind, JsonObject object, String telltale) {
    if (object.containsKey(telltale)) {
      kind.add(object);
    }
  }
}
