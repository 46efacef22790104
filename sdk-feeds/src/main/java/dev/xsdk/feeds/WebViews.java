package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.internal.GraphQlTweets;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.view.TweetView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Views of x.com's tweets, which are v1.1 tweets with parts moved out. */
final class WebViews {
  /** X's mobile apps get the author's key in the singular. */
  private static final KeyTable TWEET =
      new KeyTable(
          """
      id_str = rest_id
      author = core.user_results.result | core.user_result.result
      note   = note_tweet.note_tweet_results.result
      """);

  private static final KeyTable USER =
      new KeyTable(
          """
      id_str                  = rest_id
      name                    = core.name
      screen_name             = core.screen_name
      created_at              = core.created_at
      description             = profile_bio.description
      entities                = profile_bio.entities
      location                = location.location
      url                     = website.url
      profile_image_url_https = avatar.image_url
      profile_banner_url      = banner.image_url
      followers_count         = relationship_counts.followers
      friends_count           = relationship_counts.following
      statuses_count          = tweet_counts.tweets
      media_count             = tweet_counts.media_tweets
      favourites_count        = action_counts.favorites_count
      protected               = privacy.protected
      verified                = verification.verified | is_blue_verified
      verified_type           = verification.verified_type
      is_blue_verified        = is_blue_verified
      """);

  private static final KeyTable METRICS =
      new KeyTable(
          """
      bookmark_count   = bookmark_count
      impression_count = views.count | view_count.count
      """);

  private WebViews() {}

  static Optional<TweetView> view(JsonObject result, int depth) {
    JsonObject tweet = result.containsKey("tweet") ? result.object("tweet") : result;
    // The preview of a subscribers' tweet has the keys of "legacy" at its own level.
    boolean preview = GraphQlTweets.PREVIEW.equals(result.get("__typename"));
    if (depth > FeedViews.MAX_DEPTH || tweet.get(preview ? "text" : "legacy") == null) {
      return Optional.empty();
    }
    // A wrapper holds X's notice and its warning about the media.
    Map<String, @Nullable Object> all = new LinkedHashMap<>(result);
    all.putAll(tweet);
    all.putAll(tweet.object("legacy"));
    all.keySet()
        .removeAll(
            Set.of("tweet", "legacy", "core", "quoted_status_result", "retweeted_status_result"));
    JsonObject json = TWEET.apply(tweet, JsonObject.of(all));
    if (json.get("author") instanceof JsonObject author) {
      json = json.with("user", USER.apply(author, author.object("legacy")));
    }
    TweetView base = TweetView.of(V1Tweet.fromJsonObject(json));
    JsonObject quoted = tweet.object("quoted_status_result").object("result");
    JsonObject original = tweet.object("legacy").object("retweeted_status_result");
    TweetView.Builder view =
        FeedViews.withWholeText(base, json.object("note"), "entity_set")
            .metrics(
                TweetMetrics.fromJsonObject(METRICS.apply(json, base.metrics().toJsonObject())))
            .retweet(tweet.object("legacy").get("retweeted_status_result") != null)
            // x.com leaves a quoted tweet's result empty if it is gone, or puts a stand-in there.
            .quotedUnavailable(
                tweet.get("quoted_status_result") != null
                    && (quoted.isEmpty() || GraphQlTweets.isStandIn(quoted)));
    view(quoted, depth + 1).ifPresent(view::quoted);
    view(original.object("result"), depth + 1).ifPresent(view::retweeted);
    return Optional.of((preview ? view.truncated(true) : view).build());
  }
}
