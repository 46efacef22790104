package dev.xsdk.view;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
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
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
 * poll, previews and quote. References are followed 16 deep and never in a circle; past that only
 * their ids remain. Making a view sends no request and, {@link #parse} aside, does not throw on odd
 * data.
 */
public final class TweetView extends ViewReferences {
  /**
   * The fields and expansions that a view shows, for a request's {@code select}. Nothing asks for
   * them unless you do, because X bills the accounts and tweets that expansions bring.
   */
  public static final FieldSelection FIELDS = ViewFields.ALL;

  TweetView(TweetValues values, @Nullable ViewReferences referrer) {
    super(values, referrer);
  }

  /** A v2 tweet, joined with the includes and errors of the response that it came in. */
  public static TweetView of(Tweet tweet, Envelope response) {
    return V2TweetJoiner.view(tweet, response.includes(), response.errors());
  }

  /** A v2 tweet, joined with includes. */
  public static TweetView of(Tweet tweet, Includes includes) {
    return V2TweetJoiner.view(tweet, includes, List.of());
  }

  /** A v2 tweet alone: it has the ids of its author and references, and no media or poll. */
  public static TweetView of(Tweet tweet) {
    return of(tweet, Includes.builder().build());
  }

  /** The tweet of a v2 stream's event. */
  public static TweetView of(StreamedTweet event) {
    return of(event.tweet(), event);
  }

  /** A v1.1 or enriched tweet. */
  public static TweetView of(V1Tweet tweet) {
    return new TweetView(LegacyTweetConverter.convert(tweet, 1), null);
  }

  /** An Activity Streams activity. */
  public static TweetView of(GnipActivity activity) {
    return new TweetView(LegacyTweetConverter.convert(activity, 1), null);
  }

  /**
   * The tweets of one v2 page. Their views share the included tweets, which saves memory.
   *
   * @since 1.1.0
   */
  public static List<TweetView> listOf(List<Tweet> tweets, Includes includes) {
    return V2TweetJoiner.views(tweets, includes, List.of());
  }

  /**
   * As {@link #listOf(List, Includes)}. The page's errors tell which quoted tweets are gone.
   *
   * @since 1.2.0
   */
  public static List<TweetView> listOf(List<Tweet> tweets, Envelope page) {
    return V2TweetJoiner.views(tweets, page.includes(), page.errors());
  }

  /**
   * Reads one v2, v1.1, Activity Streams or embed tweet, or a whole v2 response that holds one
   * tweet.
   *
   * @throws DecodeException if the text is not JSON, does not hold exactly one tweet, or keeps the
   *     tweet's id, author or media where none of those formats does
   */
  public static TweetView parse(String json) {
    JsonObject object = JsonObject.parse(json);
    return object.containsKey(ViewJson.VERSION_KEY)
        ? ViewJson.read(object)
        : TweetParser.read(object);
  }

  /**
   * Reads what {@link #toJsonObject()} gave. An {@code ObjectMapper} calls this.
   *
   * @throws DecodeException if it is something else, or of a later version
   * @since 1.1.0
   */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static TweetView fromJsonObject(Map<String, ?> json) {
    return ViewJson.read(JsonObject.of(json));
  }

  /**
   * This view as JSON, which is what an {@code ObjectMapper} writes. Its keys are named after the
   * accessors, and it reads back to an equal view. It holds up to 200 tweets: past that, a
   * reference has only its id.
   *
   * @since 1.1.0
   */
  @JsonValue
  public JsonObject toJsonObject() {
    return ViewJson.write(this);
  }

  /** Starts a view of a tweet from some other source. */
  public static Builder builder() {
    return new Builder(new TweetValues(), null);
  }

  /** A builder that starts from this view. */
  public Builder toBuilder() {
    return new Builder(values.copy(), referrer);
  }

  /** The tweet's id. It is empty only if the source gave none. */
  public String id() {
    return values.id;
  }

  /** The whole text, unescaped: a long post's in full, and a retweet's original. */
  public String text() {
    return textOwner().text.text();
  }

  /** The whole text with its segments, annotations and display range. */
  public RichText content() {
    return textOwner().text.content();
  }

  /**
   * Whether the source shows that it has only the start of the text.
   *
   * @since 1.1.0
   */
  public boolean isTruncated() {
    return textOwner().isTruncated();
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
    return originalOr(TweetView::lang, values.lang);
  }

  /** Who posted it, or for a retweet who retweeted it. */
  public Optional<User> author() {
    return Optional.ofNullable(values.author);
  }

  /** The author's id, which may be known when the author is not. */
  public Optional<String> authorId() {
    return author()
        .map(User::id)
        .filter(id -> !id.isEmpty())
        .or(() -> Optional.ofNullable(values.authorId));
  }

  /** The photos, videos and GIFs. {@link MediaUrls} picks their URLs. */
  public List<Media> media() {
    return retweeted().map(TweetView::media).filter(media -> !media.isEmpty()).orElse(values.media);
  }

  /**
   * The poll. v1.1 does not report its votes. An option's picture, if it has one, is in its {@code
   * unknownFields()} under {@code image_url}.
   */
  public Optional<Poll> poll() {
    return originalOr(TweetView::poll, values.poll);
  }

  /**
   * The link that X previews, with its page's title and any description and pictures.
   *
   * @since 1.1.0
   */
  public Optional<UrlEntity> linkPreview() {
    return originalOr(TweetView::linkPreview, values.linkPreview);
  }

  /**
   * The Article that the tweet publishes, as a link with its title, opening words and cover.
   *
   * @since 1.1.0
   */
  public Optional<UrlEntity> article() {
    return originalOr(TweetView::article, values.article);
  }

  /**
   * The Community Note that X shows under the tweet. v2 and v1.1 do not report it.
   *
   * @since 1.1.0
   */
  public Optional<RichText> communityNote() {
    return originalOr(TweetView::communityNote, values.communityNote);
  }

  /**
   * X's notice on a tweet that broke its rules. Only x.com's GraphQL reports it.
   *
   * @since 1.2.0
   */
  public Optional<RichText> notice() {
    return originalOr(TweetView::notice, values.notice);
  }

  /**
   * The ids of its versions, oldest first, if the source gave them. An edit adds one.
   *
   * @since 1.1.0
   */
  public List<String> editHistoryIds() {
    return values.editHistoryIds;
  }

  /**
   * The id of the tweet that began its conversation. v1.1 and Activity Streams do not report it.
   *
   * @since 1.2.0
   */
  public Optional<String> conversationId() {
    return Optional.ofNullable(values.conversationId);
  }

  /**
   * The place that it is tagged with. From v2 it has only its id, unless you also ask for the
   * expansion {@code GEO_PLACE_ID}, which X may bill.
   *
   * @since 1.2.0
   */
  public Optional<Place> place() {
    return originalOr(TweetView::place, values.place);
  }

  /**
   * The countries where it, or a retweet's original, must not be shown, as two-letter codes. {@code
   * XX} means everywhere, and {@code XY} a copyright claim.
   *
   * @since 1.2.0
   */
  public List<String> withheldCountries() {
    Stream<String> ofOriginal = retweeted().stream().flatMap(it -> it.withheldCountries().stream());
    return Stream.concat(values.withheldCountries.stream(), ofOriginal).distinct().toList();
  }

  /** The public counts. One that the source did not give is empty, not 0. */
  public TweetMetrics metrics() {
    return values.metrics;
  }

  /** Whether X marked the tweet, or any of its photos or videos, as possibly sensitive. */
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

  /** The original that a card shows in place of a retweet. A source may give it without a text. */
  Optional<TweetView> originalWithText() {
    return retweeted().filter(original -> original.text().equals(text()));
  }

  private TweetValues textOwner() {
    TweetView original = retweeted().orElse(null);
    return original == null || original.values.isPlaceholder() ? values : original.textOwner();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TweetView that && ViewEquality.areEqual(this, that);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values.id, values.text.text());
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
  public static final class Builder extends ViewSetters {
    private final @Nullable ViewReferences referrer;

    private Builder(TweetValues values, @Nullable ViewReferences referrer) {
      super(values);
      this.referrer = referrer;
    }

    @Override
    Builder self() {
      return this;
    }

    /** The view. */
    public TweetView build() {
      return new TweetView(values.copy(), referrer);
    }
  }
}
