package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.internal.GraphQlTweets;
import dev.xsdk.feeds.web.model.WebBio;
import dev.xsdk.feeds.web.model.WebImage;
import dev.xsdk.feeds.web.model.WebLegacyTweet;
import dev.xsdk.feeds.web.model.WebNoteResult;
import dev.xsdk.feeds.web.model.WebNoteTweet;
import dev.xsdk.feeds.web.model.WebRelationshipCounts;
import dev.xsdk.feeds.web.model.WebTweet;
import dev.xsdk.feeds.web.model.WebTweetCore;
import dev.xsdk.feeds.web.model.WebTweetResult;
import dev.xsdk.feeds.web.model.WebUser;
import dev.xsdk.feeds.web.model.WebUserCore;
import dev.xsdk.feeds.web.model.WebUserResult;
import dev.xsdk.feeds.web.model.WebVerification;
import dev.xsdk.feeds.web.model.WebViewCount;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Views of x.com's tweets, which are v1.1 tweets with parts moved out. */
final class WebViews {
  private static final Pattern COUNT = Pattern.compile("[0-9]{1,18}");

  private WebViews() {}

  static Optional<TweetView> view(WebTweet result, int depth) {
    WebTweet inner = result.tweet().orElse(result);
    // The preview of a subscribers' tweet has the keys of "legacy" at its own level.
    if (result.typeName().orElse("").equals(GraphQlTweets.PREVIEW) && inner.legacy().isEmpty()) {
      JsonObject keys = inner.unknownFields();
      WebTweet tweet =
          inner.toBuilder().views(WebViewCount.fromJsonObject(keys.object("view_count"))).build();
      return Optional.of(WebLegacyTweet.fromJsonObject(keys))
          .filter(preview -> preview.text().isPresent())
          .map(preview -> view(tweet, preview, depth).toBuilder().truncated(true).build());
    }
    // The wrapper holds X's notice and its warning about the media.
    Map<String, @Nullable Object> keys = new LinkedHashMap<>(result.unknownFields());
    keys.putAll(inner.unknownFields());
    WebTweet tweet = inner.toBuilder().unknownFields(JsonObject.of(keys)).build();
    return tweet.legacy().map(legacy -> view(tweet, legacy, depth));
  }

  private static TweetView view(WebTweet tweet, WebLegacyTweet legacy, int depth) {
    TweetView base = TweetView.of(asV1(tweet, legacy));
    TweetView.Builder view =
        base.toBuilder()
            .authorId(base.authorId().filter(id -> !id.isEmpty()).or(legacy::userId).orElse(null))
            .conversationId(legacy.conversationId().orElse(null))
            .retweet(legacy.retweetedStatusResult().isPresent())
            .quote(legacy.isQuoteStatus().orElse(false))
            .quotedUnavailable(tweet.quotedStatusResult().filter(WebViews::isGone).isPresent())
            .metrics(
                base.metrics().toBuilder()
                    .bookmarkCount(legacy.bookmarkCount())
                    .impressionCount(
                        tweet.views().flatMap(WebViewCount::count).flatMap(WebViews::count))
                    .build());
    tweet
        .noteTweet()
        .flatMap(WebNoteTweet::noteTweetResults)
        .flatMap(WebNoteResult::result)
        .filter(note -> !note.text().isEmpty())
        .map(note -> RichTexts.builder(note.text(), note.entitySet().orElse(null)))
        .map(content -> content.replyingTo(legacy.inReplyToScreenName().orElse(null)).build())
        .ifPresent(content -> view.content(content).truncated(false));
    nested(tweet.quotedStatusResult(), depth)
        .ifPresent(quoted -> view.quoted(quoted).quotedId(quoted.id()));
    nested(legacy.retweetedStatusResult(), depth)
        .ifPresent(original -> view.retweeted(original).retweetedId(original.id()));
    return view.build();
  }

  /** x.com leaves the result out, or puts a stand-in there. A bare id is a tweet that exists. */
  private static boolean isGone(WebTweetResult wrapper) {
    return wrapper.result().map(GraphQlTweets::isStandIn).orElse(true);
  }

  private static Optional<TweetView> nested(Optional<WebTweetResult> wrapper, int depth) {
    return wrapper
        .filter(unused -> depth < FeedViews.MAX_DEPTH)
        .flatMap(WebTweetResult::result)
        .flatMap(tweet -> view(tweet, depth + 1));
  }

  private static V1Tweet asV1(WebTweet tweet, WebLegacyTweet legacy) {
    return V1Tweet.builder()
        .id(tweet.id().orElse(legacy.id()))
        .createdAt(legacy.createdAt())
        .fullText(legacy.fullText().or(legacy::text))
        .displayTextRange(legacy.displayTextRange())
        .entities(legacy.entities())
        .extendedEntities(legacy.extendedEntities())
        .lang(legacy.lang())
        .user(
            tweet
                .core()
                .flatMap(WebViews::author)
                .map(WebViews::asV1)
                .or(legacy::user)
                .or(
                    () ->
                        Optional.of(tweet.unknownFields().object("user"))
                            .map(V1User::fromJsonObject)))
        .inReplyToScreenName(legacy.inReplyToScreenName())
        .inReplyToStatusId(legacy.inReplyToStatusId())
        .quotedStatusId(legacy.quotedStatusId())
        .retweetCount(legacy.retweetCount())
        .favoriteCount(legacy.favoriteCount())
        .replyCount(legacy.replyCount())
        .quoteCount(legacy.quoteCount())
        .place(legacy.place())
        .withheldInCountries(legacy.withheldInCountries())
        .possiblySensitive(legacy.possiblySensitive())
        // A view reads the card, the Article, the Community Note and the edits from these keys.
        .unknownFields(tweet.unknownFields().with("card", tweet.card().orElse(null)))
        .build();
  }

  /** X's mobile apps get the key in the singular. */
  private static Optional<WebUser> author(WebTweetCore core) {
    return core.userResults()
        .orElseGet(() -> WebUserResult.fromJsonObject(core.unknownFields().object("user_result")))
        .result();
  }

  private static V1User asV1(WebUser user) {
    V1User old = user.legacy().orElseGet(() -> V1User.builder().build());
    Optional<WebUserCore> core = user.core();
    Optional<WebRelationshipCounts> counts = user.relationshipCounts();
    JsonObject more = user.unknownFields();
    JsonObject tweets = more.object("tweet_counts");
    // The model's reader also takes a count that some tool saved as a string or a decimal.
    V1User moved =
        V1User.fromJsonObject(
            JsonObject.empty()
                .with("statuses_count", tweets.get("tweets"))
                .with("favourites_count", more.object("action_counts").get("favorites_count")));
    return old.toBuilder()
        .id(user.id().orElse(old.id()))
        .name(core.flatMap(WebUserCore::name).orElse(old.name()))
        .screenName(core.flatMap(WebUserCore::screenName).orElse(old.screenName()))
        .createdAt(core.flatMap(WebUserCore::createdAt).or(old::createdAt))
        .description(user.profileBio().flatMap(WebBio::description).or(old::description))
        .entities(user.profileBio().flatMap(WebBio::entities).or(old::entities))
        .profileImageUrlHttps(image(user.avatar()).or(old::profileImageUrlHttps))
        .profileBannerUrl(image(user.banner()).or(old::profileBannerUrl))
        .followersCount(counts.flatMap(WebRelationshipCounts::followers).or(old::followersCount))
        .friendsCount(counts.flatMap(WebRelationshipCounts::following).or(old::friendsCount))
        .statusesCount(moved.statusesCount().or(old::statusesCount))
        .favouritesCount(moved.favouritesCount().or(old::favouritesCount))
        .location(more.object("location").string("location").or(old::location))
        .url(more.object("website").string("url").filter(url -> !url.isEmpty()).or(old::url))
        .isProtected(more.object("privacy").bool("protected").or(old::isProtected))
        .verified(
            Stream.of(
                    user.isBlueVerified(),
                    user.verification().flatMap(WebVerification::verified),
                    old.verified())
                .flatMap(Optional::stream)
                .reduce(Boolean::logicalOr))
        .verifiedType(
            user.verification().flatMap(WebVerification::verifiedType).or(old::verifiedType))
        .unknownFields(
            old.unknownFields()
                .with("is_blue_verified", user.isBlueVerified().orElse(false))
                .with(
                    "media_count",
                    tweets.getOrDefault("media_tweets", old.unknownFields().get("media_count"))))
        .build();
  }

  private static Optional<String> image(Optional<WebImage> image) {
    return image.flatMap(WebImage::imageUrl).filter(url -> !url.isEmpty());
  }

  private static Optional<Long> count(String digits) {
    return Optional.of(digits).filter(COUNT.asMatchPredicate()).map(Long::valueOf);
  }
}
