package dev.xsdk.view;

import dev.xsdk.archive.internal.formats.SavedTweet;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.GnipEnrichments;
import dev.xsdk.v1.model.GnipLink;
import dev.xsdk.v1.model.GnipLongObject;
import dev.xsdk.v1.model.V1EditHistory;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1ExtendedTweet;
import dev.xsdk.v1.model.V1Media;
import dev.xsdk.v1.model.V1Place;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1Url;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.UrlEntity;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts v1.1 tweets and Activity Streams activities, which nest what they refer to. The JSON of
 * X's embeds is a v1.1 tweet with a few keys of its own.
 */
final class LegacyTweetConverter {
  private LegacyTweetConverter() {}

  /** {@code depth} is 1 for the outermost tweet. */
  static TweetValues convert(V1Tweet tweet, int depth) {
    JsonObject more = tweet.unknownFields();
    V1ExtendedTweet extended =
        tweet.extendedTweet().filter(whole -> !whole.fullText().isEmpty()).orElse(null);
    String text =
        extended != null ? extended.fullText() : tweet.fullText().or(tweet::text).orElse("");
    Optional<V1Entities> entities = extended != null ? extended.entities() : tweet.entities();
    String answered = tweet.inReplyToScreenName().orElse(null);
    TweetValues values =
        extended != null
            ? start(
                text, extended.displayTextRange(), answered, entities, extended.extendedEntities())
            : start(
                text,
                tweet.displayTextRange(),
                answered,
                entities,
                tweet.extendedEntities().or(() -> embeddedMedia(more)));
    values.id = tweet.id();
    // An embed names a long post's whole text, and does not hold it.
    values.truncated =
        (extended == null && tweet.fullText().isEmpty() && tweet.truncated().orElse(false))
            || !more.object("note_tweet").isEmpty();
    values.createdAt = tweet.createdAt().orElse(null);
    values.lang = tweet.lang().orElse(null);
    Optional<V1User> user = tweet.user();
    values.authorId = firstId(user.map(V1User::id), more, "user_id_str", "user_id");
    // With trim_user, X sends only the id.
    values.author =
        user.filter(it -> !it.screenName().isEmpty()).map(LegacyModelConverter::user).orElse(null);
    values.poll = poll(entities, tweet.entities());
    values.metrics =
        TweetMetrics.builder()
            .retweetCount(tweet.retweetCount())
            .likeCount(tweet.favoriteCount())
            .replyCount(tweet.replyCount().or(() -> more.integer("conversation_count")))
            .quoteCount(tweet.quoteCount())
            .build();
    values.possiblySensitive |= tweet.possiblySensitive().orElse(false);
    values.editHistoryIds = tweet.editHistory().map(V1EditHistory::editTweetIds).orElse(List.of());
    values.conversationId =
        more.string("conversation_id_str").or(() -> more.string("conversation_id")).orElse(null);
    // x.com writes an empty object where a tweet has no place.
    Optional<V1Place> place = tweet.place().filter(it -> !it.id().isEmpty());
    values.place = place.map(LegacyModelConverter::place).orElse(null);
    values.withheldCountries = tweet.withheldInCountries();
    // An account's export names no authors, and marks a retweet only by how its text starts.
    values.retweet = values.authorId == null && values.author == null && text.startsWith("RT @");
    link(tweet, depth, values);
    if (!more.isEmpty()) {
      WebsiteFieldReader.read(more, entities.map(V1Entities::urls).orElse(List.of()), values);
    }
    return values;
  }

  static TweetValues convert(GnipActivity activity, int depth) {
    GnipLongObject whole =
        activity.longObject().filter(object -> !object.body().isEmpty()).orElse(null);
    Optional<String> parent = activity.inReplyTo().flatMap(GnipLink::link);
    String answered = parent.flatMap(XUrls::username).orElse(null);
    TweetValues values =
        whole != null
            ? start(
                whole.body(),
                whole.displayTextRange(),
                answered,
                whole.entities(),
                whole.extendedEntities())
            : start(
                activity.body().orElse(""),
                activity.displayTextRange(),
                answered,
                activity.entities(),
                activity.extendedEntities());
    Optional<GnipActivity> shared =
        activity.object().filter(GnipActivity.class::isInstance).map(GnipActivity.class::cast);
    if (depth < TweetView.MAX_DEPTH) {
      values.retweeted = nestedActivity(shared, depth);
      values.quoted = nestedActivity(activity.quotedStatus(), depth);
    }
    values.id = LegacyModelConverter.id(activity.id());
    values.createdAt = activity.postedTime().orElse(null);
    values.lang = activity.lang().orElse(null);
    values.author = activity.actor().map(LegacyModelConverter::user).orElse(null);
    values.metrics =
        TweetMetrics.builder()
            .retweetCount(activity.retweetCount())
            .likeCount(activity.favoritesCount())
            .build();
    values.editHistoryIds =
        activity.editHistory().map(V1EditHistory::editTweetIds).orElse(List.of());
    values.poll =
        poll(Optional.ofNullable(whole).flatMap(GnipLongObject::entities), activity.entities());
    values.place = activity.location().map(LegacyModelConverter::place).orElse(null);
    values.retweetedId = idIn(shared.map(GnipActivity::id));
    values.quotedId = idIn(activity.quotedStatus().map(GnipActivity::id));
    values.repliedToId = idIn(parent);
    if (values.linkPreview == null) {
      // Gnip lists the links of a retweet's original here, and also those of a quoted tweet.
      String shown = new TweetView(values, null).text();
      values.linkPreview =
          LinkPreviews.among(
              activity.gnip().map(GnipEnrichments::urls).orElse(List.of()).stream()
                  .filter(link -> shown.contains(link.url()))
                  .map(LegacyModelConverter::link)
                  .toList());
    }
    return values;
  }

  /** A long tweet has two sets of entities, and its poll may be in either. */
  private static @Nullable Poll poll(Optional<V1Entities> ofWhole, Optional<V1Entities> ofStart) {
    return Stream.of(ofWhole, ofStart)
        .flatMap(found -> found.map(V1Entities::polls).orElse(List.of()).stream())
        .findFirst()
        .map(LegacyModelConverter::poll)
        .orElse(null);
  }

  /** The id of a nested object, or else the one that flat layouts keep under an undeclared key. */
  private static @Nullable String firstId(
      Optional<String> nested, JsonObject more, String key, String numberKey) {
    return nested
        .filter(id -> !id.isEmpty())
        .or(() -> more.string(key))
        .or(() -> more.string(numberKey))
        .filter(id -> !id.isEmpty())
        .orElse(null);
  }

  private static @Nullable String idIn(Optional<String> uri) {
    return uri.map(LegacyModelConverter::id).filter(id -> !id.isEmpty()).orElse(null);
  }

  private static @Nullable TweetValues nestedActivity(Optional<GnipActivity> activity, int depth) {
    return activity.map(it -> convert(it, depth + 1)).filter(it -> !it.id.isEmpty()).orElse(null);
  }

  private static void link(V1Tweet tweet, int depth, TweetValues values) {
    JsonObject more = tweet.unknownFields();
    Optional<V1Tweet> quoted = tweet.quotedStatus().or(() -> embedded(more, "quoted_tweet"));
    values.retweetedId =
        firstId(
            tweet.retweetedStatus().map(V1Tweet::id),
            more,
            "retweeted_status_id_str",
            "retweeted_status_id");
    Optional<String> quotedId = tweet.quotedStatusId().or(() -> quoted.map(V1Tweet::id));
    values.quotedId = quotedId.filter(id -> !id.isEmpty()).orElse(null);
    values.repliedToId = tweet.inReplyToStatusId().orElse(null);
    values.quote = tweet.isQuoteStatus().orElse(false) && tweet.retweetedStatus().isEmpty();
    values.quotedUnavailable = depth == 1 && lacksQuoted(tweet);
    if (depth < TweetView.MAX_DEPTH) {
      values.retweeted = nested(tweet.retweetedStatus(), depth);
      values.quoted = nested(quoted, depth);
      values.repliedTo = nested(embedded(more, "parent"), depth);
    }
    if (depth == 1 && values.retweeted != null) {
      values.retweeted.quotedUnavailable = lacksQuoted(tweet.retweetedStatus().orElseThrow());
    }
  }

  /**
   * Whether X left out a quoted tweet because it is gone. X also leaves it out of a tweet that is
   * itself quoted, of a retweet, and of the layouts that do not nest the author either.
   */
  private static boolean lacksQuoted(V1Tweet tweet) {
    return tweet.isQuoteStatus().orElse(false)
        && tweet.quotedStatusId().isPresent()
        && tweet.quotedStatus().isEmpty()
        && tweet.retweetedStatus().isEmpty()
        && tweet.user().isPresent();
  }

  private static @Nullable TweetValues nested(Optional<V1Tweet> tweet, int depth) {
    return tweet.filter(it -> !it.id().isEmpty()).map(it -> convert(it, depth + 1)).orElse(null);
  }

  private static Optional<V1Tweet> embedded(JsonObject more, String key) {
    return Optional.of(more.object(key))
        .filter(tweet -> tweet.containsKey("id_str"))
        .map(V1Tweet::fromJsonObject);
  }

  private static Optional<V1Entities> embeddedMedia(JsonObject more) {
    return Optional.of(SavedTweet.mediaBesideEntities(more))
        .filter(media -> !media.isEmpty())
        .map(media -> V1Entities.fromJsonObject(JsonObject.empty().with("media", media)));
  }

  private static TweetValues start(
      String text,
      List<Integer> range,
      @Nullable String answered,
      Optional<V1Entities> entities,
      Optional<V1Entities> extended) {
    // The plain entities hold only the first item, and call it a photo whatever it is.
    List<V1Media> all = extended.map(V1Entities::media).orElse(List.of());
    List<V1Media> media = all.isEmpty() ? entities.map(V1Entities::media).orElse(List.of()) : all;
    TweetValues values = new TweetValues();
    values.text =
        LazyText.of(
            text,
            () -> {
              RichText.Builder content = RichTexts.builder(text, entities.orElse(null));
              RichTexts.addMedia(content, all);
              return RichTexts.tweet(content, range, answered);
            });
    if (!media.isEmpty()) {
      values.media = media.stream().map(LegacyModelConverter::media).toList();
      values.possiblySensitive = media.stream().anyMatch(LegacyModelConverter::hasWarning);
    }
    for (V1Url link : entities.map(V1Entities::urls).orElse(List.of())) {
      if (link.unwound().isPresent()) {
        UrlEntity preview = LinkPreviews.among(List.of(LegacyModelConverter.link(link)));
        values.linkPreview = preview != null ? preview : values.linkPreview;
      }
    }
    values.repliedToUsername = answered;
    return values;
  }
}
