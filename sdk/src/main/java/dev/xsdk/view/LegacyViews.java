package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.GnipLink;
import dev.xsdk.v1.model.GnipLongObject;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1ExtendedTweet;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.TweetMetrics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Views of v1.1 tweets and Activity Streams activities, which nest what they refer to. */
final class LegacyViews {
  private LegacyViews() {}

  static TweetView view(V1Tweet tweet, int depth) {
    V1ExtendedTweet extended =
        tweet.extendedTweet().filter(whole -> !whole.fullText().isEmpty()).orElse(null);
    TweetView.Builder view =
        extended != null
            ? start(
                extended.fullText(),
                extended.displayTextRange(),
                extended.entities(),
                extended.extendedEntities())
            : start(
                tweet.fullText().or(tweet::text).orElse(""),
                tweet.displayTextRange(),
                tweet.entities(),
                tweet.extendedEntities());
    if (depth + 1 < TweetView.MAX_DEPTH) {
      tweet.retweetedStatus().ifPresent(original -> view.retweeted(view(original, depth + 1)));
      tweet.quotedStatus().ifPresent(quoted -> view.quoted(view(quoted, depth + 1)));
    }
    return view.id(tweet.id())
        .createdAt(tweet.createdAt().orElse(null))
        .lang(tweet.lang().orElse(null))
        .authorId(tweet.user().map(V1User::id).orElse(null))
        // With trim_user, X sends only the id.
        .author(
            tweet
                .user()
                .filter(user -> !user.screenName().isEmpty())
                .map(LegacyModels::user)
                .orElse(null))
        .poll(
            Stream.of(tweet.extendedTweet().flatMap(V1ExtendedTweet::entities), tweet.entities())
                .flatMap(Optional::stream)
                .flatMap(entities -> entities.polls().stream())
                .findFirst()
                .map(LegacyModels::poll)
                .orElse(null))
        .metrics(
            TweetMetrics.builder()
                .retweetCount(tweet.retweetCount())
                .likeCount(tweet.favoriteCount())
                .replyCount(tweet.replyCount())
                .quoteCount(tweet.quoteCount())
                .build())
        .possiblySensitive(tweet.possiblySensitive().orElse(false))
        .retweetedId(tweet.retweetedStatus().map(V1Tweet::id).orElse(null))
        .quotedId(
            tweet.quotedStatusId().or(() -> tweet.quotedStatus().map(V1Tweet::id)).orElse(null))
        .repliedToId(tweet.inReplyToStatusId().orElse(null))
        .build();
  }

  static TweetView view(GnipActivity activity, int depth) {
    GnipLongObject whole =
        activity.longObject().filter(object -> !object.body().isEmpty()).orElse(null);
    TweetView.Builder view =
        whole != null
            ? start(
                whole.body(), whole.displayTextRange(), whole.entities(), whole.extendedEntities())
            : start(
                activity.body().orElse(""),
                activity.displayTextRange(),
                activity.entities(),
                activity.extendedEntities());
    Optional<GnipActivity> shared =
        activity.object().filter(GnipActivity.class::isInstance).map(GnipActivity.class::cast);
    if (depth + 1 < TweetView.MAX_DEPTH) {
      shared.ifPresent(original -> view.retweeted(view(original, depth + 1)));
      activity.quotedStatus().ifPresent(quoted -> view.quoted(view(quoted, depth + 1)));
    }
    return view.id(LegacyModels.id(activity.id()))
        .createdAt(activity.postedTime().orElse(null))
        .lang(activity.lang().orElse(null))
        .author(activity.actor().map(LegacyModels::user).orElse(null))
        .metrics(
            TweetMetrics.builder()
                .retweetCount(activity.retweetCount())
                .likeCount(activity.favoritesCount())
                .build())
        .retweetedId(shared.map(original -> LegacyModels.id(original.id())).orElse(null))
        .quotedId(activity.quotedStatus().map(quoted -> LegacyModels.id(quoted.id())).orElse(null))
        .repliedToId(
            activity.inReplyTo().flatMap(GnipLink::link).map(LegacyModels::id).orElse(null))
        .build();
  }

  private static TweetView.Builder start(
      String text,
      List<Integer> range,
      Optional<V1Entities> entities,
      Optional<V1Entities> extended) {
    RichText.Builder content = RichTexts.builder(text, entities.orElse(null));
    // The plain entities hold only the first item, and call it a photo whatever it is.
    List<V1Media> media = extended.map(V1Entities::media).orElse(List.of());
    RichTexts.addMedia(content, media);
    if (media.isEmpty()) {
      media = entities.map(V1Entities::media).orElse(List.of());
    }
    return TweetView.builder()
        .content(RichTexts.tweet(content, range))
        .media(media.stream().map(LegacyModels::media).toList());
  }
}
