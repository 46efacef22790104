package dev.xsdk.archive.internal.formats;

import dev.xsdk.archive.internal.formats.MisplacedKeys.Part;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.Attachments;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.ReferenceType;
import dev.xsdk.v2.model.ReferencedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetMetrics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A v2 or v1.1 tweet that some tool may have changed on its way to a file, repaired and checked so
 * that a view of it lacks nothing that the file has.
 *
 * @param model a {@link Tweet} or a {@link V1Tweet}
 * @param includes what a v2 tweet refers to
 * @param usesIncludesOfPage whether those came from outside the tweet
 */
public record SavedTweet(Model model, Includes includes, boolean usesIncludesOfPage) {
  public static final Includes NO_INCLUDES = Includes.builder().build();

  /**
   * Reads a tweet. With {@link #NO_INCLUDES}, a v2 tweet is joined with the objects inside it.
   *
   * @throws DecodeException with a clause that names the cause, if a view would be wrong
   */
  public static SavedTweet read(JsonObject saved, Includes includes) {
    JsonObject json = TweetRepairs.apply(saved);
    if (TweetFormat.of(json) == TweetFormat.V1) {
      V1Tweet tweet = V1Tweet.fromJsonObject(json);
      JsonObject unread = tweet.unknownFields().with("user", json.get("user"));
      check(json, tweet.id(), unread, (part, value) -> lacks(tweet, part, value));
      return new SavedTweet(tweet, NO_INCLUDES, false);
    }
    JsonObject flat = InlinedExpansions.withKeysOfV2(json);
    Tweet tweet = Tweet.fromJsonObject(flat);
    boolean ofPage =
        !includes.equals(NO_INCLUDES)
            && (hasAuthor(tweet, includes) || !InlinedExpansions.hasAuthor(flat));
    Includes joined = ofPage ? includes : InlinedExpansions.of(flat);
    check(json, tweet.id(), tweet.unknownFields(), (part, it) -> lacks(tweet, joined, part, it));
    return new SavedTweet(tweet, joined, ofPage);
  }

  public String id() {
    return model instanceof V1Tweet old ? old.id() : ((Tweet) model).id();
  }

  /** Whether a tweet is as X sent it, so that {@link #read} would change and refuse nothing. */
  public static boolean isAsSent(Tweet tweet) {
    if (!TweetRepairs.isId(tweet.id())
        || !isIdOrAbsent(tweet.authorId())
        || (tweet.text().isEmpty() && tweet.editHistoryTweetIds().isEmpty())
        || isChanged(tweet.unknownFields())
        || isChanged(tweet.attachments())
        || isChanged(tweet.entities())) {
      return false;
    }
    for (ReferencedTweet reference : tweet.referencedTweets()) {
      if (!reference.unknownFields().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** As {@link #isAsSent(Tweet)}. */
  public static boolean isAsSent(V1Tweet tweet) {
    V1User user = tweet.user().orElse(null);
    return TweetRepairs.isId(tweet.id())
        && (tweet.text().isPresent() || tweet.fullText().isPresent())
        && isIdOrAbsent(tweet.inReplyToStatusId())
        && isIdOrAbsent(tweet.quotedStatusId())
        && !isChanged(tweet.unknownFields())
        && (user == null
            || (TweetRepairs.isId(user.id())
                && !user.unknownFields().containsKey("created_at")
                && (!user.screenName().isEmpty() || user.unknownFields().isEmpty())))
        && tweet.retweetedStatus().map(SavedTweet::isAsSent).orElse(true)
        && tweet.quotedStatus().map(SavedTweet::isAsSent).orElse(true);
  }

  /** The v1.1 media that an embed, or the python-twitter library, lists under a key of its own. */
  public static List<JsonObject> mediaBesideEntities(JsonObject unknown) {
    List<JsonObject> media =
        unknown.objects(unknown.containsKey("mediaDetails") ? "mediaDetails" : "media");
    boolean known =
        media.stream()
            .allMatch(it -> it.containsKey("media_url_https") || it.containsKey("media_url"));
    return known ? media : List.of();
  }

  private static boolean isIdOrAbsent(Optional<String> id) {
    return id.isEmpty() || TweetRepairs.isId(id.get());
  }

  private static boolean isChanged(Optional<? extends Model> part) {
    return part.isPresent() && !part.get().unknownFields().isEmpty();
  }

  private static boolean isChanged(JsonObject unknown) {
    return !unknown.isEmpty()
        && (MisplacedKeys.areAmong(unknown.keySet())
            || TweetFormat.suggestsAnother(unknown)
            || ForeignFormats.otherResource(unknown.with("text", "")).isPresent());
  }

  private static void check(
      JsonObject json, String id, JsonObject unread, BiPredicate<Part, Object> isMissing) {
    // Among X's own keys, a count or a date that a program added is no reason to refuse.
    boolean ofX = TweetFormat.isProven(json);
    String misplaced =
        MisplacedKeys.find(
            unread,
            (part, value) ->
                switch (part) {
                  case ID -> !id.equals(value.toString());
                  case LIKES, TIME -> !ofX && isMissing.test(part, value);
                  default -> isMissing.test(part, value);
                });
    if (misplaced != null) {
      throw new DecodeException(
          "the record seems to be "
              + ForeignFormats.tool(json).orElse("a tweet in some tool's own format")
              + ": "
              + misplaced
              + ", in a form that none of X's formats has.",
          null);
    }
    if (id.isEmpty()) {
      throw new DecodeException(
          "the tweet has no id under \"id\" or \"id_str\". It is "
              + ForeignFormats.describe(json)
              + ".",
          null);
    }
  }

  private static boolean lacks(V1Tweet tweet, Part part, Object value) {
    JsonObject more = tweet.unknownFields();
    boolean named = !tweet.user().map(V1User::screenName).orElse("").isEmpty();
    boolean identified =
        !tweet.user().map(V1User::id).orElse("").isEmpty()
            || more.string("user_id_str").or(() -> more.string("user_id")).isPresent();
    return switch (part) {
      case AUTHOR -> !named && isMoreThanAnId(value, identified);
      case AUTHOR_ID -> !identified;
      case MEDIA ->
          mediaBesideEntities(more).isEmpty()
              && !hasPicture(tweet.extendedEntities())
              && !hasPicture(tweet.entities())
              && tweet.extendedTweet().isEmpty();
      case WHOLE_TEXT -> isLonger(value, tweet.fullText().or(tweet::text).orElse(""));
      case REPLY -> tweet.inReplyToStatusId().isEmpty();
      case QUOTE ->
          tweet.quotedStatusId().isEmpty()
              && tweet.quotedStatus().isEmpty()
              && !more.object("quoted_tweet").containsKey("id_str");
      case RETWEET ->
          tweet.retweetedStatus().isEmpty() && more.string("retweeted_status_id").isEmpty();
      case TIME -> tweet.createdAt().isEmpty() && isUndated(tweet.id());
      case LIKES -> tweet.favoriteCount().isEmpty();
      case ID -> false;
    };
  }

  private static boolean lacks(Tweet tweet, Includes includes, Part part, Object value) {
    return switch (part) {
      case AUTHOR ->
          !hasAuthor(tweet, includes) && isMoreThanAnId(value, tweet.authorId().isPresent());
      case AUTHOR_ID -> tweet.authorId().isEmpty();
      case MEDIA ->
          tweet.attachments().map(Attachments::mediaKeys).orElse(List.of()).stream()
              .noneMatch(key -> includes.media(key).isPresent());
      case WHOLE_TEXT -> tweet.noteTweet().isEmpty() && isLonger(value, tweet.text());
      case REPLY -> !refersTo(tweet, ReferenceType.REPLIED_TO);
      case QUOTE -> !refersTo(tweet, ReferenceType.QUOTED);
      case RETWEET -> !refersTo(tweet, ReferenceType.RETWEETED);
      case TIME -> tweet.createdAt().isEmpty() && isUndated(tweet.id());
      case LIKES -> tweet.publicMetrics().flatMap(TweetMetrics::likeCount).isEmpty();
      case ID -> false;
    };
  }

  private static boolean hasAuthor(Tweet tweet, Includes includes) {
    return tweet.username().isPresent() || tweet.authorId().flatMap(includes::user).isPresent();
  }

  private static boolean isMoreThanAnId(Object author, boolean idIsRead) {
    return !idIsRead
        || !(author instanceof JsonObject account)
        || MisplacedKeys.namesAnAccount(account);
  }

  private static boolean hasPicture(Optional<V1Entities> entities) {
    return entities.map(V1Entities::media).orElse(List.of()).stream()
        .anyMatch(media -> media.mediaUrlHttps().or(media::mediaUrl).isPresent());
  }

  private static boolean isLonger(@Nullable Object value, String text) {
    Object other = value instanceof JsonObject object ? object.get("text") : value;
    return other instanceof String whole && whole.length() > text.length();
  }

  private static boolean isUndated(String id) {
    return Snowflake.time(id).isEmpty();
  }

  private static boolean refersTo(Tweet tweet, ReferenceType type) {
    return tweet.referencedTweets().stream().anyMatch(it -> it.type().equals(Optional.of(type)));
  }
}
