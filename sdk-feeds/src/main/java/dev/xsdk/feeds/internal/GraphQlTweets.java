package dev.xsdk.feeds.internal;

import dev.xsdk.core.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tweets in any GraphQL of x.com by their own shape, whatever path leads to them. */
public final class GraphQlTweets {
  /** The type of a result that has only the opening words of a tweet for subscribers. */
  public static final String PREVIEW = "TweetPreviewDisplay";

  private static final Set<String> STAND_INS = Set.of("TweetTombstone", "TweetUnavailable");
  private static final Pattern OTHER_ITEMS =
      Pattern.compile(
          "Timeline(User|Trend|Topic|TwitterList|Community|Label|Spelling|TweetComposer|\\w*Prompt)");

  private GraphQlTweets() {}

  /** The tweets in the document's order, without those that they quote or repost. */
  public static List<JsonObject> in(JsonObject json) {
    return outermost(json, GraphQlTweets::isTweet);
  }

  public static String id(JsonObject result) {
    JsonObject tweet = isWrapper(result) ? result.object("tweet") : result;
    return tweet.string("rest_id").or(() -> tweet.object("legacy").string("id_str")).orElse("");
  }

  /** Whether a result says that its tweet was deleted or cannot be seen. */
  public static boolean isStandIn(JsonObject result) {
    return result.containsKey("tombstone")
        || result.containsKey("reason")
        || STAND_INS.contains(result.string("__typename").orElse(""));
  }

  /** Whether an entry's type is known to hold something else, such as an account to follow. */
  public static boolean holdsNoTweet(String itemType) {
    return OTHER_ITEMS.matcher(itemType).matches();
  }

  static boolean isTweet(JsonObject json) {
    JsonObject tweet = isWrapper(json) ? json.object("tweet") : json;
    JsonObject legacy = tweet.object("legacy");
    return legacy.containsKey("full_text")
        || legacy.containsKey("text")
        || (PREVIEW.equals(json.get("__typename")) && tweet.containsKey("text"));
  }

  /** A wrapper belongs with its tweet, since it holds X's notices. */
  private static boolean isWrapper(JsonObject json) {
    String type = json.string("__typename").orElse("");
    return type.equals(PREVIEW) || type.equals("TweetWithVisibilityResults");
  }

  /** The objects that pass a test, without looking inside them. */
  static List<JsonObject> outermost(JsonObject json, Predicate<JsonObject> test) {
    List<JsonObject> found = new ArrayList<>();
    collect(json, test, found);
    return found;
  }

  private static void collect(
      @Nullable Object value, Predicate<JsonObject> test, List<JsonObject> found) {
    if (value instanceof List<?> list) {
      list.forEach(element -> collect(element, test, found));
    } else if (value instanceof JsonObject json && test.test(json)) {
      found.add(json);
    } else if (value instanceof JsonObject json) {
      json.values().forEach(member -> collect(member, test, found));
    }
  }
}
