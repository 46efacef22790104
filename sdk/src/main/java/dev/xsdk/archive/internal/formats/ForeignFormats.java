package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.json.JsonObject;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names what a JSON object seems to be, when it is not a tweet in a format that can be read. */
public final class ForeignFormats {
  private static final int KEYS_SHOWN = 8;

  private ForeignFormats() {}

  /** A noun phrase, such as {@code an account}. */
  public static String describe(JsonObject json) {
    boolean tweet =
        json.keySet().stream()
                .map(MisplacedKeys::plain)
                .anyMatch(name -> name.matches("(tweet|status)id"))
            && Stream.of("text", "content", "tweet")
                .anyMatch(key -> json.get(key) instanceof String);
    String kind = tweet ? "a tweet in some tool's own format, with " : "an object with ";
    if (!has(json, "text", "full_text")
        && has(json, "author_id", "retweet_count", "favorite_count", "edit_history_tweet_ids")) {
      kind = "a tweet without a text, with ";
    } else if (has(json, "text", "full_text") && !has(json, "id", "id_str") && !tweet) {
      kind = "a text without an id, with ";
    }
    return tool(json)
        .or(() -> otherResource(json))
        .orElse(json.isEmpty() ? "an empty object" : kind + keys(json));
  }

  /** The tweet formats of scrapers and resellers. */
  static Optional<String> tool(JsonObject json) {
    String type = json.string("_type").orElse("");
    if (type.startsWith("snscrape") || has(json, "rawContent", "renderedContent")) {
      return Optional.of("a record of snscrape or twscrape");
    }
    if (json.object("author").containsKey("userName")) {
      return Optional.of("a tweet from twitterapi.io or an Apify scraper");
    }
    if (json.get("tweet") instanceof String && has(json, "likes_count", "nlikes")) {
      return Optional.of("a tweet from Twint");
    }
    if (has(json, "permanentUrl", "PermanentURL")) {
      return Optional.of("a tweet from twitter-scraper");
    }
    if (has(json, "from_user")) {
      return Optional.of("a result of the Search API that X closed in 2013");
    }
    return Optional.empty();
  }

  /** What X or another network sends that has an id, and often a text, but is no tweet. */
  public static Optional<String> otherResource(JsonObject json) {
    boolean text = has(json, "text", "full_text");
    if (has(json, "message_create", "dm_conversation_id", "sender_screen_name", "dmConversation")
        || (text && has(json, "event_type", "recipient_id"))) {
      return Optional.of("a Direct Message");
    }
    if (!text
        && has(json, "screen_name", "username")
        && has(json, "name", "followers_count", "status")) {
      return Optional.of("an account");
    }
    if (has(json, "tweet_count", "timePeriod") && !text && !has(json, "tweets", "data")) {
      return Optional.of("a count of tweets");
    }
    if (has(json, "title") && has(json, "detail")) {
      return Optional.of("an error from X's API");
    }
    if (has(json, "html") && has(json, "author_url")) {
      return Optional.of("an oEmbed response, which has only HTML");
    }
    if (json.string("__typename").filter("TweetTombstone"::equals).isPresent()) {
      return Optional.of("the placeholder of a tweet that was deleted or is hidden");
    }
    return Optional.empty();
  }

  private static String keys(JsonObject json) {
    return (json.size() == 1 ? "the key " : "the keys ")
        + json.keySet().stream()
            .limit(KEYS_SHOWN)
            .map(MisplacedKeys::quoted)
            .collect(Collectors.joining(", "))
        + (json.size() > KEYS_SHOWN ? " and more" : "");
  }

  private static boolean has(JsonObject json, String... anyOf) {
    return Stream.of(anyOf).anyMatch(key -> json.get(key) != null);
  }
}
