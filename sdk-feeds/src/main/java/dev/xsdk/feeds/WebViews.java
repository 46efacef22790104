package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.web.model.WebBio;
import dev.xsdk.feeds.web.model.WebCard;
import dev.xsdk.feeds.web.model.WebCardValue;
import dev.xsdk.feeds.web.model.WebImage;
import dev.xsdk.feeds.web.model.WebLegacyCard;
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
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Views of x.com's tweets, which are v1.1 tweets with parts moved out. */
final class WebViews {
  private static final Pattern COUNT = Pattern.compile("[0-9]{1,18}");

  private WebViews() {}

  static Optional<TweetView> view(WebTweet result, int depth) {
    WebTweet tweet = result.tweet().orElse(result);
    return tweet.legacy().map(legacy -> view(tweet, legacy, depth));
  }

  private static TweetView view(WebTweet tweet, WebLegacyTweet legacy, int depth) {
    TweetView base = TweetView.of(asV1(tweet, legacy));
    TweetView.Builder view =
        base.toBuilder()
            .authorId(base.authorId().filter(id -> !id.isEmpty()).or(legacy::userId).orElse(null))
            .poll(tweet.card().flatMap(WebCard::legacy).flatMap(WebViews::poll).orElse(null))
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
        .map(note -> RichTexts.builder(note.text(), note.entitySet().orElse(null)).build())
        .ifPresent(view::content);
    nested(tweet.quotedStatusResult(), depth)
        .ifPresent(quoted -> view.quoted(quoted).quotedId(quoted.id()));
    nested(legacy.retweetedStatusResult(), depth)
        .ifPresent(original -> view.retweeted(original).retweetedId(original.id()));
    return view.build();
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
                .flatMap(WebTweetCore::userResults)
                .flatMap(WebUserResult::result)
                .map(WebViews::asV1))
        .inReplyToStatusId(legacy.inReplyToStatusId())
        .quotedStatusId(legacy.quotedStatusId())
        .retweetCount(legacy.retweetCount())
        .favoriteCount(legacy.favoriteCount())
        .replyCount(legacy.replyCount())
        .quoteCount(legacy.quoteCount())
        .possiblySensitive(legacy.possiblySensitive())
        .build();
  }

  private static V1User asV1(WebUser user) {
    V1User old = user.legacy().orElseGet(() -> V1User.builder().build());
    Optional<WebUserCore> core = user.core();
    Optional<WebRelationshipCounts> counts = user.relationshipCounts();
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
        .verified(
            Stream.of(
                    user.isBlueVerified(),
                    user.verification().flatMap(WebVerification::verified),
                    old.verified())
                .flatMap(Optional::stream)
                .reduce(Boolean::logicalOr))
        .build();
  }

  private static Optional<String> image(Optional<WebImage> image) {
    return image.flatMap(WebImage::imageUrl).filter(url -> !url.isEmpty());
  }

  private static Optional<Poll> poll(WebLegacyCard card) {
    Map<String, String> values = new HashMap<>();
    for (WebCardValue each : card.bindingValues()) {
      each.value()
          .flatMap(value -> value.string("string_value"))
          .ifPresent(value -> values.put(each.key(), value));
    }
    List<PollOption> options = new ArrayList<>();
    for (int n = 1; values.containsKey("choice" + n + "_label"); n++) {
      options.add(
          PollOption.builder()
              .position(n)
              .label(values.getOrDefault("choice" + n + "_label", ""))
              .votes(count(values.getOrDefault("choice" + n + "_count", "")))
              .build());
    }
    if (options.isEmpty()) {
      return Optional.empty();
    }
    // The model's reader takes the time and the number from their strings, or leaves them out.
    values.keySet().retainAll(Set.of("end_datetime_utc", "duration_minutes"));
    Poll times =
        Poll.fromJsonObject(
            JsonObject.of(values).with("end_datetime", values.get("end_datetime_utc")));
    return Optional.of(
        Poll.builder()
            .options(options)
            .endDatetime(times.endDatetime())
            .durationMinutes(times.durationMinutes())
            .build());
  }

  private static Optional<Long> count(String digits) {
    return Optional.of(digits).filter(COUNT.asMatchPredicate()).map(Long::valueOf);
  }
}
