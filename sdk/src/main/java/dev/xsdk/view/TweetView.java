package dev.xsdk.view;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v1.model.GnipActivity;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaField;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollField;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserField;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tweet with its whole text, author, media and the tweets that it refers to, the same for every
 * format. Accounts, media, polls and counts are given as v2 models whatever the source.
 *
 * <pre>{@code
 * for (TweetView tweet : client.tweets().search("java").select(TweetView.FIELDS).items(TweetView::of)) {
 *   System.out.println(tweet.author().map(User::username).orElse("?") + ": " + tweet.text());
 * }
 * }</pre>
 *
 * <p>A retweet has its own id, time, author and counts, and its original's text, language, media,
 * poll and quote. References are followed 16 deep and never in a circle; past that only their ids
 * remain. Making a view sends no request and, {@link #parse} aside, does not throw on odd data.
 */
public final class TweetView {
  /**
   * The fields and expansions that a view shows, for a request's {@code select}. Nothing asks for
   * them unless you do, because X bills the accounts and tweets that expansions bring.
   */
  public static final FieldSelection FIELDS =
      FieldSelection.of(
          TweetField.ATTACHMENTS,
          TweetField.AUTHOR_ID,
          TweetField.CREATED_AT,
          TweetField.DISPLAY_TEXT_RANGE,
          TweetField.ENTITIES,
          TweetField.LANG,
          TweetField.NOTE_TWEET,
          TweetField.POSSIBLY_SENSITIVE,
          TweetField.PUBLIC_METRICS,
          TweetField.REFERENCED_TWEETS,
          TweetExpansion.AUTHOR_ID,
          TweetExpansion.ATTACHMENTS_MEDIA_KEYS,
          TweetExpansion.ATTACHMENTS_POLL_IDS,
          TweetExpansion.REFERENCED_TWEETS_ID,
          TweetExpansion.REFERENCED_TWEETS_ID_AUTHOR_ID,
          TweetExpansion.REFERENCED_TWEETS_ID_ATTACHMENTS_MEDIA_KEYS,
          UserField.PROFILE_IMAGE_URL,
          MediaField.ALT_TEXT,
          MediaField.DURATION_MS,
          MediaField.HEIGHT,
          MediaField.PREVIEW_IMAGE_URL,
          MediaField.URL,
          MediaField.VARIANTS,
          MediaField.WIDTH,
          PollField.END_DATETIME,
          PollField.VOTING_STATUS);

  static final int MAX_DEPTH = 16;

  // A private copy, never changed, so that each property is declared once.
  private final Builder values;
  private final int depth;

  private TweetView(Builder builder) {
    values = builder.copy();
    values.quoted = cut(values.quoted, MAX_DEPTH - 1);
    values.retweeted = cut(values.retweeted, MAX_DEPTH - 1);
    values.repliedTo = cut(values.repliedTo, MAX_DEPTH - 1);
    depth =
        1
            + Math.max(
                depth(values.quoted), Math.max(depth(values.retweeted), depth(values.repliedTo)));
  }

  /** A v2 tweet, joined with the includes of the reply or page that it came in. */
  public static TweetView of(Tweet tweet, Envelope reply) {
    return of(tweet, reply.includes());
  }

  /** A v2 tweet, joined with includes. */
  public static TweetView of(Tweet tweet, Includes includes) {
    return new V2Views(includes).view(tweet);
  }

  /** A v2 tweet alone: it has the ids of its author and references, and no media or poll. */
  public static TweetView of(Tweet tweet) {
    return of(tweet, Includes.builder().build());
  }

  /** The tweet of a v2 stream's event. */
  public static TweetView of(StreamedTweet event) {
    return of(event.tweet(), event.includes());
  }

  /** A v1.1 or enriched tweet. */
  public static TweetView of(V1Tweet tweet) {
    return LegacyViews.view(tweet, 0);
  }

  /** An Activity Streams activity. */
  public static TweetView of(GnipActivity activity) {
    return LegacyViews.view(activity, 0);
  }

  /**
   * Reads one v2, v1.1 or Activity Streams tweet, or a whole v2 reply that holds one tweet.
   *
   * @throws DecodeException if the text is not JSON, or does not hold exactly one tweet
   */
  public static TweetView parse(String json) {
    return Formats.read(JsonObject.parse(json));
  }

  /** Starts a view of a tweet from some other source. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this view. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** The tweet's id. It is empty only if the source gave none. */
  public String id() {
    return values.id;
  }

  /** The whole text, unescaped: a long post's in full, and a retweet's original. */
  public String text() {
    return content().text();
  }

  /** The whole text with its segments, annotations and display range. */
  public RichText content() {
    return retweeted()
        .filter(tweet -> !tweet.isEmpty())
        .map(TweetView::content)
        .orElse(values.content);
  }

  /** The hashtags, cashtags, mentions and links of {@link #text()}. */
  public List<TextSegment> entities() {
    return content().entities();
  }

  /** The entities and the plain text between them. Joined, they are {@link #text()}. */
  public List<TextSegment> segments() {
    return content().segments();
  }

  /** When the tweet was posted: as the source said, or else as its id tells. */
  public Optional<Instant> createdAt() {
    return Optional.ofNullable(values.createdAt).or(() -> Snowflake.time(values.id));
  }

  /** The text's language, as a BCP 47 tag. */
  public Optional<String> lang() {
    return retweeted().flatMap(TweetView::lang).or(() -> Optional.ofNullable(values.lang));
  }

  /** Who posted it, or for a retweet who retweeted it. */
  public Optional<User> author() {
    return Optional.ofNullable(values.author);
  }

  /** The author's id, which may be known when the author is not. */
  public Optional<String> authorId() {
    return idOf(author().map(User::id), values.authorId);
  }

  /** The photos, videos and GIFs. {@link MediaUrls} picks their URLs. */
  public List<Media> media() {
    return retweeted().map(TweetView::media).filter(media -> !media.isEmpty()).orElse(values.media);
  }

  /** The poll. Only v2 reports its votes. */
  public Optional<Poll> poll() {
    return retweeted().flatMap(TweetView::poll).or(() -> Optional.ofNullable(values.poll));
  }

  /** The public counts. One that the source did not give is empty, not 0. */
  public TweetMetrics metrics() {
    return values.metrics;
  }

  /** Whether X marked the tweet's media or links as possibly sensitive. */
  public boolean isPossiblySensitive() {
    return values.possiblySensitive
        || retweeted().filter(TweetView::isPossiblySensitive).isPresent();
  }

  /** The tweet's address on x.com. Without an id it is the author's page, or X's own. */
  public String permalink() {
    String username = author().map(User::username).orElse("");
    if (values.id.isEmpty()) {
      return XUrls.profile(username);
    }
    return username.isEmpty() ? XUrls.tweet(values.id) : XUrls.tweet(username, values.id);
  }

  /** The tweet that this one quotes, if the source included it. */
  public Optional<TweetView> quoted() {
    return retweeted().flatMap(TweetView::quoted).or(() -> Optional.ofNullable(values.quoted));
  }

  /** The id of the tweet that this one quotes. */
  public Optional<String> quotedId() {
    return idOf(
        quoted().map(TweetView::id),
        retweeted().flatMap(TweetView::quotedId).orElse(values.quotedId));
  }

  /** The original of a retweet, if the source included it. Without it the text may be cut. */
  public Optional<TweetView> retweeted() {
    return Optional.ofNullable(values.retweeted);
  }

  /** The id of a retweet's original. */
  public Optional<String> retweetedId() {
    return idOf(retweeted().map(TweetView::id), values.retweetedId);
  }

  /** The tweet that this one answers, if the source included it. */
  public Optional<TweetView> repliedTo() {
    return Optional.ofNullable(values.repliedTo);
  }

  /** The id of the tweet that this one answers. */
  public Optional<String> repliedToId() {
    return idOf(repliedTo().map(TweetView::id), values.repliedToId);
  }

  /** Some sources name a retweet's original without its text. */
  private boolean isEmpty() {
    return values.content.text().isEmpty() && values.media.isEmpty() && values.retweeted == null;
  }

  private static Optional<String> idOf(Optional<String> ofObject, @Nullable String given) {
    return ofObject.filter(id -> !id.isEmpty()).or(() -> Optional.ofNullable(given));
  }

  private static int depth(@Nullable TweetView view) {
    return view == null ? 0 : view.depth;
  }

  /** The view with only ids in place of the references deeper than {@code levels}. */
  private static @Nullable TweetView cut(@Nullable TweetView view, int levels) {
    if (view == null || view.depth <= levels) {
      return view;
    }
    return levels == 0
        ? null
        : view.toBuilder()
            .quotedId(view.quotedId().orElse(null))
            .retweetedId(view.retweetedId().orElse(null))
            .repliedToId(view.repliedToId().orElse(null))
            .quoted(cut(view.values.quoted, levels - 1))
            .retweeted(cut(view.values.retweeted, levels - 1))
            .repliedTo(cut(view.values.repliedTo, levels - 1))
            .build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TweetView that && values.all().equals(that.values.all());
  }

  @Override
  public int hashCode() {
    return Objects.hash(values.id, values.content);
  }

  @Override
  public String toString() {
    return "TweetView{id="
        + id()
        + author().map(user -> ", author=@" + user.username()).orElse("")
        + ", text="
        + text()
        + "}";
  }

  /**
   * Makes a view from any source. Everything is optional, and null means absent.
   *
   * <pre>{@code
   * TweetView view = TweetView.builder().id("20").text("Hello #java").build();
   * }</pre>
   */
  public static final class Builder {
    private String id = "";
    private RichText content = RichText.scan("");
    private List<Media> media = List.of();
    private TweetMetrics metrics = TweetMetrics.builder().build();
    private boolean possiblySensitive;
    private @Nullable Instant createdAt;
    private @Nullable String lang;
    private @Nullable User author;
    private @Nullable String authorId;
    private @Nullable Poll poll;
    private @Nullable TweetView quoted;
    private @Nullable String quotedId;
    private @Nullable TweetView retweeted;
    private @Nullable String retweetedId;
    private @Nullable TweetView repliedTo;
    private @Nullable String repliedToId;

    private Builder() {}

    /** The tweet's id. */
    public Builder id(@Nullable String id) {
      this.id = Objects.requireNonNullElse(id, "");
      return this;
    }

    /** An unescaped text, whose entities are found by scanning it. */
    public Builder text(String text) {
      return content(RichText.scan(text));
    }

    /** A text from {@link RichText#builder}, for a source that escapes it or reports entities. */
    public Builder content(RichText content) {
      this.content = Objects.requireNonNull(content, "content");
      return this;
    }

    /** The photos, videos and GIFs. */
    public Builder media(List<Media> media) {
      this.media = List.copyOf(media);
      return this;
    }

    /** The counts. */
    public Builder metrics(TweetMetrics metrics) {
      this.metrics = Objects.requireNonNull(metrics, "metrics");
      return this;
    }

    /** Whether a card should hide the media until it is asked for. */
    public Builder possiblySensitive(boolean possiblySensitive) {
      this.possiblySensitive = possiblySensitive;
      return this;
    }

    /** When it was posted. */
    public Builder createdAt(@Nullable Instant createdAt) {
      this.createdAt = createdAt;
      return this;
    }

    /** The language, as a BCP 47 tag. */
    public Builder lang(@Nullable String lang) {
      this.lang = lang;
      return this;
    }

    /** Who posted it. */
    public Builder author(@Nullable User author) {
      this.author = author;
      return this;
    }

    /** The author's id, where the author is not at hand. */
    public Builder authorId(@Nullable String authorId) {
      this.authorId = authorId;
      return this;
    }

    /** The poll. */
    public Builder poll(@Nullable Poll poll) {
      this.poll = poll;
      return this;
    }

    /** The tweet that it quotes. */
    public Builder quoted(@Nullable TweetView quoted) {
      this.quoted = quoted;
      return this;
    }

    /** The quoted tweet's id, where that tweet is not at hand. */
    public Builder quotedId(@Nullable String quotedId) {
      this.quotedId = quotedId;
      return this;
    }

    /** A retweet's original, whose text and media the view then gives. */
    public Builder retweeted(@Nullable TweetView retweeted) {
      this.retweeted = retweeted;
      return this;
    }

    /** The original's id, where that tweet is not at hand. */
    public Builder retweetedId(@Nullable String retweetedId) {
      this.retweetedId = retweetedId;
      return this;
    }

    /** The tweet that it answers. */
    public Builder repliedTo(@Nullable TweetView repliedTo) {
      this.repliedTo = repliedTo;
      return this;
    }

    /** The answered tweet's id, where that tweet is not at hand. */
    public Builder repliedToId(@Nullable String repliedToId) {
      this.repliedToId = repliedToId;
      return this;
    }

    /** The view. */
    public TweetView build() {
      return new TweetView(this);
    }

    private Builder copy() {
      return new Builder()
          .id(id)
          .content(content)
          .media(media)
          .metrics(metrics)
          .possiblySensitive(possiblySensitive)
          .createdAt(createdAt)
          .lang(lang)
          .author(author)
          .authorId(authorId)
          .poll(poll)
          .quoted(quoted)
          .quotedId(quotedId)
          .retweeted(retweeted)
          .retweetedId(retweetedId)
          .repliedTo(repliedTo)
          .repliedToId(repliedToId);
    }

    private List<@Nullable Object> all() {
      return Arrays.<@Nullable Object>asList(
          id,
          content,
          media,
          metrics,
          possiblySensitive,
          createdAt,
          lang,
          author,
          authorId,
          poll,
          quoted,
          quotedId,
          retweeted,
          retweetedId,
          repliedTo,
          repliedToId);
    }
  }
}
