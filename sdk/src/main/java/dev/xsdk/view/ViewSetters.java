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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The setters of {@link TweetView.Builder}, which callers and Javadoc see as its own. */
abstract class ViewSetters {
  final TweetValues values;

  ViewSetters(TweetValues values) {
    this.values = values;
  }

  abstract TweetView.Builder self();

  /** The tweet's id. */
  public TweetView.Builder id(@Nullable String id) {
    values.id = Objects.requireNonNullElse(id, "");
    return self();
  }

  /** An unescaped text, whose entities are found by scanning it. */
  public TweetView.Builder text(String text) {
    return content(RichText.scan(text));
  }

  /** A text from {@link RichText#builder}, for a source that escapes it or reports entities. */
  public TweetView.Builder content(RichText content) {
    values.text = LazyText.of(Objects.requireNonNull(content, "content"));
    return self();
  }

  /** Whether the source has only the start of the text. */
  public TweetView.Builder truncated(boolean truncated) {
    values.truncated = truncated;
    return self();
  }

  /** The photos, videos and GIFs. */
  public TweetView.Builder media(List<Media> media) {
    values.media = List.copyOf(media);
    return self();
  }

  /** The counts. */
  public TweetView.Builder metrics(TweetMetrics metrics) {
    values.metrics = Objects.requireNonNull(metrics, "metrics");
    return self();
  }

  /** Whether a card should hide the media until it is asked for. */
  public TweetView.Builder possiblySensitive(boolean possiblySensitive) {
    values.possiblySensitive = possiblySensitive;
    return self();
  }

  /** When it was posted. */
  public TweetView.Builder createdAt(@Nullable Instant createdAt) {
    values.createdAt = createdAt;
    return self();
  }

  /** The language, as a BCP 47 tag. */
  public TweetView.Builder lang(@Nullable String lang) {
    values.lang = lang;
    return self();
  }

  /** Who posted it. */
  public TweetView.Builder author(@Nullable User author) {
    values.author = author;
    return self();
  }

  /** The author's id, where the author is not at hand. */
  public TweetView.Builder authorId(@Nullable String authorId) {
    values.authorId = authorId;
    return self();
  }

  /** The poll. */
  public TweetView.Builder poll(@Nullable Poll poll) {
    values.poll = poll;
    return self();
  }

  /** The link to preview, with a title. */
  public TweetView.Builder linkPreview(@Nullable UrlEntity linkPreview) {
    values.linkPreview = linkPreview;
    return self();
  }

  /** The Article that it publishes, as a link with a title. */
  public TweetView.Builder article(@Nullable UrlEntity article) {
    values.article = article;
    return self();
  }

  /** The Community Note under it. */
  public TweetView.Builder communityNote(@Nullable RichText communityNote) {
    values.communityNote = communityNote;
    return self();
  }

  /**
   * X's notice that it broke the rules.
   *
   * @since 1.2.0
   */
  public TweetView.Builder notice(@Nullable RichText notice) {
    values.notice = notice;
    return self();
  }

  /** The ids of its versions, oldest first. */
  public TweetView.Builder editHistoryIds(List<String> editHistoryIds) {
    values.editHistoryIds = List.copyOf(editHistoryIds);
    return self();
  }

  /**
   * The id of the tweet that began its conversation.
   *
   * @since 1.2.0
   */
  public TweetView.Builder conversationId(@Nullable String conversationId) {
    values.conversationId = conversationId;
    return self();
  }

  /**
   * The place that it is tagged with.
   *
   * @since 1.2.0
   */
  public TweetView.Builder place(@Nullable Place place) {
    values.place = place;
    return self();
  }

  /**
   * The two-letter codes of the countries where it must not be shown.
   *
   * @since 1.2.0
   */
  public TweetView.Builder withheldCountries(List<String> withheldCountries) {
    values.withheldCountries = List.copyOf(withheldCountries);
    return self();
  }

  /**
   * Marks it as a retweet, where the original is not known.
   *
   * @since 1.2.0
   */
  public TweetView.Builder retweet(boolean retweet) {
    values.retweet = retweet;
    return self();
  }

  /**
   * Marks it as a reply, where the answered tweet is not known.
   *
   * @since 1.2.0
   */
  public TweetView.Builder reply(boolean reply) {
    values.reply = reply;
    return self();
  }

  /**
   * Marks it as a quote, where the quoted tweet is not known.
   *
   * @since 1.2.0
   */
  public TweetView.Builder quote(boolean quote) {
    values.quote = quote;
    return self();
  }

  /**
   * Whether the tweet that it quotes was deleted or cannot be seen.
   *
   * @since 1.2.0
   */
  public TweetView.Builder quotedUnavailable(boolean quotedUnavailable) {
    values.quotedUnavailable = quotedUnavailable;
    return self();
  }

  /** The tweet that it quotes. */
  public TweetView.Builder quoted(@Nullable TweetView quoted) {
    values.quoted = quoted == null ? null : quoted.values;
    return self();
  }

  /** The quoted tweet's id, where that tweet is not at hand. */
  public TweetView.Builder quotedId(@Nullable String quotedId) {
    values.quotedId = quotedId;
    return self();
  }

  /** A retweet's original, whose text and media the view then gives. */
  public TweetView.Builder retweeted(@Nullable TweetView retweeted) {
    values.retweeted = retweeted == null ? null : retweeted.values;
    return self();
  }

  /** The original's id, where that tweet is not at hand. */
  public TweetView.Builder retweetedId(@Nullable String retweetedId) {
    values.retweetedId = retweetedId;
    return self();
  }

  /** The tweet that it answers. */
  public TweetView.Builder repliedTo(@Nullable TweetView repliedTo) {
    values.repliedTo = repliedTo == null ? null : repliedTo.values;
    return self();
  }

  /** The answered tweet's id, where that tweet is not at hand. */
  public TweetView.Builder repliedToId(@Nullable String repliedToId) {
    values.repliedToId = repliedToId;
    return self();
  }

  /** The user name of the account that it answers. */
  public TweetView.Builder repliedToUsername(@Nullable String repliedToUsername) {
    values.repliedToUsername = repliedToUsername;
    return self();
  }
}
