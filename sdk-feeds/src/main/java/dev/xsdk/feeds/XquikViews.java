package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.feeds.xquik.model.XquikEventType;
import dev.xsdk.feeds.xquik.model.XquikMedia;
import dev.xsdk.feeds.xquik.model.XquikMetrics;
import dev.xsdk.feeds.xquik.model.XquikTweet;
import dev.xsdk.feeds.xquik.model.XquikTweetEvent;
import dev.xsdk.feeds.xquik.model.XquikUser;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1Place;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetView;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Views of Xquik's tweets, which are x.com's with the keys renamed. */
final class XquikViews {
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]");

  private XquikViews() {}

  static TweetView view(XquikTweetEvent event) {
    TweetView tweet = view(event.data(), 1);
    XquikEventType type = event.eventType().orElse(XquikEventType.TWEET_NEW);
    TweetView.Builder view = tweet.toBuilder();
    if (type.equals(XquikEventType.TWEET_RETWEET)) {
      view.retweet(true);
    } else if (type.equals(XquikEventType.TWEET_REPLY)
        || type.equals(XquikEventType.POST_REPLY_NEW)) {
      view.reply(true);
    } else if (type.equals(XquikEventType.TWEET_QUOTE)
        || type.equals(XquikEventType.POST_QUOTE_NEW)) {
      view.quote(true);
    }
    // The earlier shape names the author only as the monitored account.
    if (event.data().author().isEmpty()) {
      view.author(event.username().flatMap(FeedViews::named).orElse(null));
      view.authorId(event.userId().orElse(null));
    }
    return view.build();
  }

  private static TweetView view(XquikTweet tweet, int depth) {
    Optional<XquikMetrics> earlier = tweet.metrics();
    TweetView.Builder view =
        TweetView.of(asV1(tweet)).toBuilder()
            .metrics(
                TweetMetrics.builder()
                    .likeCount(tweet.likeCount().or(() -> earlier.flatMap(XquikMetrics::likes)))
                    .retweetCount(
                        tweet.retweetCount().or(() -> earlier.flatMap(XquikMetrics::retweets)))
                    .replyCount(tweet.replyCount().or(() -> earlier.flatMap(XquikMetrics::replies)))
                    .quoteCount(tweet.quoteCount())
                    .impressionCount(tweet.viewCount())
                    .bookmarkCount(tweet.bookmarkCount())
                    .build())
            .conversationId(tweet.conversationId().orElse(null))
            .retweet(tweet.isRetweet().orElse(false))
            .reply(tweet.isReply().orElse(false))
            .quote(tweet.isQuote().orElse(false))
            .quotedId(idOf(tweet.quotedTweet()).or(tweet::quotedTweetId).orElse(null))
            .retweetedId(idOf(tweet.retweetedTweet()).or(tweet::retweetedTweetId).orElse(null));
    boolean gone =
        tweet.quotedTweet().filter(it -> it.unknownFields().get("tombstone") != null).isPresent();
    view.quotedUnavailable(gone);
    if (depth < FeedViews.MAX_DEPTH) {
      tweet
          .quotedTweet()
          .filter(it -> !gone)
          .ifPresent(quoted -> view.quoted(view(quoted, depth + 1)));
      tweet.retweetedTweet().ifPresent(original -> view.retweeted(view(original, depth + 1)));
    }
    wholeText(tweet).ifPresent(view::content);
    return view.build();
  }

  private static Optional<String> idOf(Optional<XquikTweet> tweet) {
    return tweet.map(XquikTweet::tweetId).filter(id -> !id.isEmpty());
  }

  private static Optional<RichText> wholeText(XquikTweet tweet) {
    JsonObject note = orEmpty(tweet.noteTweet());
    V1Entities entities =
        note.containsKey("entities") ? V1Entities.fromJsonObject(note.object("entities")) : null;
    String answered = tweet.inReplyToUsername().orElse(null);
    return note.string("text")
        .filter(text -> !text.isEmpty())
        .map(text -> RichTexts.builder(text, entities).replyingTo(answered).build());
  }

  private static V1Tweet asV1(XquikTweet tweet) {
    return V1Tweet.builder()
        .id(tweet.tweetId())
        .createdAt(tweet.createdAt())
        // v1.1's text is escaped, and Xquik's is taken as plain.
        .fullText(tweet.text().orElse("").replace("&", "&amp;"))
        .displayTextRange(tweet.displayTextRange())
        .entities(tweet.entities())
        .extendedEntities(
            V1Entities.builder()
                .media(tweet.media().stream().map(XquikViews::asV1).toList())
                .build())
        .lang(tweet.lang())
        .user(tweet.author().map(XquikViews::asV1))
        .inReplyToStatusId(tweet.inReplyToTweetId())
        .inReplyToScreenName(tweet.inReplyToUsername())
        .place(tweet.place().map(place -> V1Place.fromJsonObject(snakeCase(place))))
        .possiblySensitive(tweet.possiblySensitive())
        .unknownFields(websiteFields(tweet))
        .build();
  }

  /** The card, the Article, the Community Note and the edits, under x.com's keys. */
  private static JsonObject websiteFields(XquikTweet tweet) {
    JsonObject article = snakeCase(orEmpty(tweet.article()));
    JsonObject cover = JsonObject.empty().with("original_img_url", article.get("cover_media_url"));
    String note = orEmpty(tweet.communityNote()).string("subtitle").orElse("");
    return JsonObject.empty()
        .with("card", snakeCase(orEmpty(tweet.card())))
        .with("article", article.with("cover_media", Map.of("media_info", cover)))
        .with("birdwatch_pivot", Map.of("subtitle", Map.of("text", note)))
        .with("edit_control", snakeCase(orEmpty(tweet.edit())));
  }

  private static V1User asV1(XquikUser user) {
    return V1User.fromJsonObject(snakeCase(user.toJsonObject())).toBuilder()
        .screenName(user.username())
        .name(user.name().orElse(user.username()))
        .profileImageUrlHttps(user.profilePicture())
        .profileBannerUrl(user.coverPicture())
        .followersCount(user.followers())
        .friendsCount(user.following())
        .build();
  }

  private static V1Media asV1(XquikMedia media) {
    JsonObject json = snakeCase(media.toJsonObject());
    boolean warned =
        Stream.of(media.adultContent(), media.graphicViolence(), media.otherSensitiveContent())
            .anyMatch(warning -> warning.orElse(false));
    List<JsonObject> variants = media.videoVariants().stream().map(XquikViews::snakeCase).toList();
    return V1Media.fromJsonObject(
        json.with("ext_alt_text", json.get("alt_text"))
            .with("original_info", json)
            .with("video_info", json.with("variants", variants))
            .with("sensitive_media_warning", Map.of("other", warned)));
  }

  /** The object with keys such as {@code fullName} as {@code full_name}, at its top level only. */
  private static JsonObject snakeCase(JsonObject json) {
    Map<String, @Nullable Object> renamed = new LinkedHashMap<>();
    json.forEach(
        (key, value) ->
            renamed.put(CAPITAL.matcher(key).replaceAll("_$0").toLowerCase(Locale.ROOT), value));
    return JsonObject.of(renamed);
  }

  private static JsonObject orEmpty(Optional<JsonObject> json) {
    return json.orElse(JsonObject.empty());
  }
}
