package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.internal.XanguardAlerts;
import dev.xsdk.feeds.web.model.WebTweet;
import dev.xsdk.feeds.xanguard.model.XanguardAccount;
import dev.xsdk.feeds.xanguard.model.XanguardAlert;
import dev.xsdk.feeds.xanguard.model.XanguardAlertData;
import dev.xsdk.feeds.xanguard.model.XanguardMetadata;
import dev.xsdk.feeds.xanguard.model.XanguardMetrics;
import dev.xsdk.feeds.xanguard.model.XanguardTweet;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserMetrics;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetView;
import java.util.Optional;

/**
 * Turns the tweet of any feed into a {@link TweetView}, so that one renderer or handler serves all
 * sources. What a source leaves out is empty in the view.
 *
 * <pre>{@code
 * for (XanguardAlert alert : xanguard.alerts().open()) {
 *   save(TweetHtml.standard().renderCard(FeedViews.of(alert)));
 * }
 * }</pre>
 */
public final class FeedViews {
  /** How many tweets of a chain a view holds, as for X's own formats. */
  static final int MAX_DEPTH = 16;

  private FeedViews() {}

  /** An Xquik tweet. In the earlier shape a retweet has no text, only its original's id. */
  public static TweetView of(XquikTweetEvent event) {
    return XquikViews.view(event);
  }

  /** The tweet of a Xanguard alert. Its id is empty if the alert has neither an id nor a URL. */
  public static TweetView of(XanguardAlert alert) {
    Optional<XanguardTweet> tweet = alert.tweet();
    Optional<XanguardAlertData> brief = alert.data();
    Optional<XanguardMetrics> counts = tweet.flatMap(XanguardTweet::metrics);
    return TweetView.builder()
        .id(XanguardAlerts.tweetId(alert).orElse(null))
        .text(
            tweet.map(XanguardTweet::text).or(() -> brief.map(XanguardAlertData::text)).orElse(""))
        .createdAt(tweet.flatMap(XanguardTweet::createdAt).orElse(null))
        .lang(alert.metadata().flatMap(XanguardMetadata::language).orElse(null))
        .author(
            alert
                .account()
                .map(FeedViews::author)
                .or(() -> brief.flatMap(data -> named(data.handle())))
                .orElse(null))
        .metrics(
            TweetMetrics.builder()
                .likeCount(counts.flatMap(XanguardMetrics::favoriteCount))
                .retweetCount(counts.flatMap(XanguardMetrics::retweetCount))
                .replyCount(counts.flatMap(XanguardMetrics::replyCount))
                .build())
        .reply(brief.flatMap(XanguardAlertData::isReply).orElse(false))
        .quote(brief.flatMap(XanguardAlertData::isQuote).orElse(false))
        .build();
  }

  /** A 1322 tweet at any stage, with up to 16 tweets of its chain. */
  public static TweetView of(Feed1322Tweet tweet) {
    return Feed1322Views.view(tweet, 1);
  }

  /** A tweet of x.com; empty for a tombstone or another stand-in. */
  public static Optional<TweetView> of(WebTweet tweet) {
    return WebViews.view(tweet.toJsonObject(), 1);
  }

  /** The view with a long tweet's whole text, which x.com's formats keep apart, unescaped. */
  static TweetView.Builder withWholeText(TweetView tweet, JsonObject note, String entitiesKey) {
    String text = note.string("text").orElse("");
    if (text.isEmpty()) {
      return tweet.toBuilder();
    }
    V1Entities entities =
        note.get(entitiesKey) instanceof JsonObject json ? V1Entities.fromJsonObject(json) : null;
    RichText content =
        RichTexts.builder(text, entities)
            .replyingTo(tweet.repliedToUsername().orElse(null))
            .build();
    return tweet.toBuilder().content(content).truncated(false);
  }

  static String withoutSign(String handle) {
    return handle.startsWith("@") ? handle.substring(1) : handle;
  }

  private static User author(XanguardAccount account) {
    return User.builder()
        .username(account.username())
        .name(account.displayName().orElse(account.username()))
        .verified(account.verified())
        .publicMetrics(UserMetrics.builder().followersCount(account.followerCount()).build())
        .build();
  }

  private static Optional<User> named(String handle) {
    String username = withoutSign(handle);
    return username.isEmpty()
        ? Optional.empty()
        : Optional.of(User.builder().username(username).name(username).build());
  }
}
