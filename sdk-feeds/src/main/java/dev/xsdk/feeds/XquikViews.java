package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.view.TweetView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Views of Xquik's tweets, which are x.com's with the keys in camel case, and some renamed. */
final class XquikViews {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

  private static final KeyTable TWEET =
      new KeyTable(
          """
      id_str                    = tweet_id | id
      in_reply_to_status_id_str = in_reply_to_tweet_id
      in_reply_to_screen_name   = in_reply_to_username
      quoted_status_id_str      = quoted_tweet.tweet_id | quoted_tweet_id
      retweeted_status_id_str   = retweeted_tweet.tweet_id | retweeted_tweet_id
      edit_control              = edit
      """);

  private static final KeyTable USER =
      new KeyTable(
          """
      screen_name             = username
      name                    = name | username
      profile_image_url_https = profile_picture
      profile_banner_url      = cover_picture
      followers_count         = followers
      friends_count           = following
      """);

  private static final KeyTable MEDIA =
      new KeyTable(
          """
      ext_alt_text = alt_text
      variants     = video_variants
      warned       = adult_content | graphic_violence | other_sensitive_content
      """);

  private static final KeyTable METRICS =
      new KeyTable(
          """
      like_count       = like_count | metrics.likes
      retweet_count    = retweet_count | metrics.retweets
      reply_count      = reply_count | metrics.replies
      quote_count      = quote_count
      bookmark_count   = bookmark_count
      impression_count = view_count
      """);

  private XquikViews() {}

  static TweetView view(XquikTweetEvent event) {
    JsonObject tweet = snakeCase(event.data().toJsonObject());
    // The earlier shape names the author only as the monitored account.
    if (event.data().author().isEmpty() && event.username().isPresent()) {
      String username = FeedViews.withoutSign(event.username().get());
      tweet = tweet.with("author", Map.of("username", username, "id", event.userId().orElse("")));
    }
    // A type such as "tweet.reply" or "post.reply.new" stands for the flag "is_reply".
    String[] type = event.eventType().map(XquikEventType::value).orElse("").split("\\.", -1);
    return view(type.length > 1 ? tweet.with("is_" + type[1], true) : tweet, 1);
  }

  private static TweetView view(JsonObject tweet, int depth) {
    List<JsonObject> media =
        tweet.objects("media").stream().map(it -> MEDIA.apply(it, it)).toList();
    TweetView base = TweetView.of(asV1(tweet, media));
    JsonObject quoted = tweet.object("quoted_tweet");
    boolean gone = quoted.get("tombstone") != null;
    TweetView.Builder view =
        FeedViews.withWholeText(base, tweet.object("note_tweet"), "entities")
            .metrics(TweetMetrics.fromJsonObject(METRICS.apply(tweet)))
            .possiblySensitive(
                base.isPossiblySensitive()
                    || media.stream().anyMatch(it -> it.bool("warned").orElse(false)))
            .retweet(tweet.bool("is_retweet").orElse(false))
            .reply(tweet.bool("is_reply").orElse(false))
            .quote(tweet.bool("is_quote").orElse(false))
            .quotedUnavailable(gone);
    if (depth < FeedViews.MAX_DEPTH) {
      JsonObject original = tweet.object("retweeted_tweet");
      view.quoted(quoted.isEmpty() || gone ? null : view(quoted, depth + 1));
      view.retweeted(original.isEmpty() ? null : view(original, depth + 1));
    }
    return view.build();
  }

  private static V1Tweet asV1(JsonObject tweet, List<JsonObject> media) {
    JsonObject article = tweet.object("article");
    JsonObject cover = JsonObject.empty().with("original_img_url", article.get("cover_media_url"));
    String note = tweet.object("community_note").string("subtitle").orElse("");
    // Xquik has a file's size and variants beside its other keys, where v1.1 nests them.
    List<JsonObject> files =
        media.stream().map(it -> it.with("original_info", it).with("video_info", it)).toList();
    return V1Tweet.fromJsonObject(
        TWEET
            .apply(tweet, tweet)
            // v1.1's text is escaped, and Xquik's is taken as plain.
            .with("text", tweet.string("text").orElse("").replace("&", "&amp;"))
            .with("user", USER.apply(tweet.object("author"), tweet.object("author")))
            .with("extended_entities", Map.of("media", files))
            .with("article", article.with("cover_media", Map.of("media_info", cover)))
            .with("birdwatch_pivot", Map.of("subtitle", Map.of("text", note))));
  }

  /** The object with each key such as {@code fullName} as {@code full_name}, at every level. */
  private static JsonObject snakeCase(JsonObject json) {
    Map<String, @Nullable Object> renamed = new LinkedHashMap<>();
    json.forEach(
        (key, value) ->
            renamed.put(
                CAPITAL.matcher(key).replaceAll("_$0").toLowerCase(Locale.ROOT),
                snakeCaseIn(value)));
    return JsonObject.of(renamed);
  }

  private static @Nullable Object snakeCaseIn(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(XquikViews::snakeCaseIn).toList();
    }
    return value instanceof JsonObject json ? snakeCase(json) : value;
  }
}
