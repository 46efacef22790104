package dev.xsdk.feeds.internal;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.internal.GraphQlReader;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.FeedViews;
import dev.xsdk.feeds.web.model.WebTweet;
import dev.xsdk.view.TweetView;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets {@code Archive} read x.com's GraphQL: each tweet of a record once, in the file's order. */
public final class GraphQlArchiveReader implements GraphQlReader {
  private static final System.Logger LOG = System.getLogger(Archive.class.getName());

  @Override
  public List<TweetView> tweets(JsonObject json) {
    Map<String, TweetView> byId = new LinkedHashMap<>();
    for (JsonObject tweet :
        GraphQlTweets.outermost(json, it -> GraphQlTweets.isTweet(it) || is(it, "Tweet"))) {
      // A timeline may name a tweet by its id alone.
      if (GraphQlTweets.isTweet(tweet) || tweet.size() > 2) {
        byId.putIfAbsent(GraphQlTweets.id(tweet), view(tweet));
      }
    }
    if (byId.isEmpty()) {
      checkEmptyTimeline(json);
    }
    checkEntries(json);
    return List.copyOf(byId.values());
  }

  private static TweetView view(JsonObject json) {
    TweetView tweet = FeedViews.of(WebTweet.fromJsonObject(json)).orElse(null);
    if (tweet == null || !GraphQlTweets.isTweet(json)) {
      throw refused("a tweet whose text is not under \"legacy\"");
    }
    if (!TweetIds.isReadable(tweet.id())) {
      throw refused("a tweet without an id");
    }
    if (tweet.author().isEmpty() && has(json.object("core"), "screen_name")) {
      throw refused("a tweet whose author is not under \"user_results\"");
    }
    return tweet;
  }

  /** An entry that should hold a tweet is refused. One of an unknown type may hold none. */
  private static void checkEntries(JsonObject json) {
    for (JsonObject item :
        GraphQlTweets.outermost(
            json, it -> it.containsKey("itemType") || it.containsKey("tweet_results"))) {
      JsonObject result = item.object("tweet_results").object("result");
      String type = item.string("itemType").orElse("TimelineTweet");
      if (!GraphQlTweets.in(item).isEmpty()) {
        continue;
      }
      if (!result.isEmpty() && !is(result, "Tweet") && !GraphQlTweets.isStandIn(result)) {
        throw refused(
            "a tweet of a type that is not known, "
                + ErrorBodies.oneLine(result.string("__typename").orElse("without a name")));
      }
      if (!GraphQlTweets.holdsNoTweet(type)
          && !type.matches("Timeline(Tweet|Tombstone|TimelineCursor)")) {
        LOG.log(
            Level.WARNING,
            "Skipped an entry of a timeline with the unknown type " + ErrorBodies.oneLine(type));
      }
    }
  }

  /** The last page of a timeline has only cursors. Anything else without a tweet is a mistake. */
  private static void checkEmptyTimeline(JsonObject json) {
    if (has(json, "screen_name")) {
      throw refused("accounts, and no tweet");
    }
    if (has(json, "full_text") || has(json, "tweet")) {
      throw refused("tweets in a layout that is not known");
    }
    if (!has(json, "instructions")) {
      boolean gone = has(json, "tombstone") || has(json, "reason");
      throw refused(
          gone ? "only a tweet that was deleted or is hidden" : "no timeline and no tweet");
    }
  }

  private static boolean is(JsonObject json, String type) {
    return type.equals(json.get("__typename"));
  }

  private static boolean has(JsonObject json, String key) {
    return !GraphQlTweets.outermost(json, it -> it.containsKey(key)).isEmpty();
  }

  private static DecodeException refused(String content) {
    return new DecodeException("the record is x.com's GraphQL, and holds " + content + ".", null);
  }
}
