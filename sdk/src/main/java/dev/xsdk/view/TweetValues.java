package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one tweet holds. A builder or a converter fills it in, and nothing changes it once a {@link
 * TweetView} has it.
 *
 * <p>Tweets that refer to the same tweet share its values, so memory is linear in the source. The
 * references may be of any depth and may form a circle: the view decides how far to follow them.
 */
final class TweetValues implements Cloneable {
  private static final TweetMetrics NO_METRICS = TweetMetrics.builder().build();

  String id = "";
  LazyText text = LazyText.EMPTY;
  boolean truncated;
  List<Media> media = List.of();
  TweetMetrics metrics = NO_METRICS;
  boolean possiblySensitive;
  boolean retweet;
  boolean reply;
  boolean quote;
  boolean quotedUnavailable;
  List<String> editHistoryIds = List.of();
  List<String> withheldCountries = List.of();
  @Nullable String conversationId;
  @Nullable Place place;
  @Nullable Instant createdAt;
  @Nullable String lang;
  @Nullable User author;
  @Nullable String authorId;
  @Nullable Poll poll;
  @Nullable UrlEntity linkPreview;
  @Nullable UrlEntity article;
  @Nullable RichText communityNote;
  @Nullable RichText notice;
  @Nullable TweetValues quoted;
  @Nullable String quotedId;
  @Nullable TweetValues retweeted;
  @Nullable String retweetedId;
  @Nullable TweetValues repliedTo;
  @Nullable String repliedToId;
  @Nullable String repliedToUsername;

  /** Whether it was found by its id, which is the only way that a circle can arise. */
  boolean foundById;

  /** A shallow copy is enough, since every value is immutable. */
  TweetValues copy() {
    try {
      return (TweetValues) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  boolean isRetweet() {
    return retweet || retweeted != null || retweetedId != null;
  }

  boolean isReply() {
    return reply || repliedTo != null || repliedToId != null;
  }

  boolean isQuote() {
    return quote || quotedUnavailable || quoted != null || quotedId != null;
  }

  boolean isTruncated() {
    return truncated || CutTexts.isCut(this);
  }

  /** Some sources name a retweet's original without its text. */
  boolean isPlaceholder() {
    return text.isEmpty() && media.isEmpty() && retweeted == null;
  }

  /** A copy that has only the ids of the tweets that it refers to. */
  TweetValues withoutReferences() {
    TweetValues copy = copy();
    copy.retweet = isRetweet();
    copy.reply = isReply();
    copy.quote = isQuote();
    copy.retweetedId = idOf(retweeted, retweetedId);
    copy.repliedToId = idOf(repliedTo, repliedToId);
    copy.quotedId = idOf(quoted, quotedId);
    copy.retweeted = null;
    copy.repliedTo = null;
    copy.quoted = null;
    return copy;
  }

  static @Nullable String idOf(@Nullable TweetValues tweet, @Nullable String given) {
    return tweet == null || tweet.id.isEmpty() ? given : tweet.id;
  }
}
