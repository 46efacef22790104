package dev.xsdk.feeds.web;

import dev.xsdk.feeds.FeedViews;
import dev.xsdk.feeds.internal.GraphQlTweets;
import dev.xsdk.feeds.internal.TweetIds;
import dev.xsdk.feeds.web.model.WebContent;
import dev.xsdk.feeds.web.model.WebCursorType;
import dev.xsdk.feeds.web.model.WebFeedbackAction;
import dev.xsdk.feeds.web.model.WebFeedbackInfo;
import dev.xsdk.feeds.web.model.WebRawEntry;
import dev.xsdk.feeds.web.model.WebTweet;
import dev.xsdk.feeds.web.model.WebTweetResult;
import dev.xsdk.view.TweetView;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An entry of a {@link WebTimeline}, or an item of a module. Immutable. */
public final class WebEntry {
  /** Real ones have up to 20 digits. Parsing a far longer one would take long. */
  private static final Pattern SORT_INDEX = Pattern.compile("-?[0-9]{1,100}");

  /** What an entry is. Later versions may add kinds. */
  public enum Kind {
    /** A tweet. */
    TWEET,
    /** A group of {@linkplain WebEntry#items() items}, such as a conversation. */
    MODULE,
    /** Stands in for a tweet that was deleted or cannot be shown. */
    TOMBSTONE,
    /** Leads to more entries. */
    CURSOR,
    /**
     * Anything else, and a tweet whose id or text cannot be read. See {@link WebEntry#raw()}.
     *
     * @since 1.2.0
     */
    UNKNOWN
  }

  private final WebRawEntry raw;
  private final Kind kind;
  private final @Nullable TweetView tweet;
  private final @Nullable BigInteger sortIndex;
  private final List<WebEntry> items;
  private final Map<String, WebFeedbackAction> actions;
  private final boolean pinned;

  private WebEntry(
      WebRawEntry raw,
      Kind kind,
      @Nullable TweetView tweet,
      List<WebEntry> items,
      Map<String, WebFeedbackAction> actions,
      boolean pinned) {
    this.raw = raw;
    this.kind = kind;
    this.tweet = tweet;
    this.sortIndex =
        raw.sortIndex().filter(SORT_INDEX.asMatchPredicate()).map(BigInteger::new).orElse(null);
    this.items = items;
    this.actions = actions;
    this.pinned = pinned;
  }

  static WebEntry read(WebRawEntry raw, Map<String, WebFeedbackAction> actions, boolean pinned) {
    WebContent content = inner(raw);
    Optional<WebTweet> result = result(content);
    TweetView tweet =
        result.flatMap(FeedViews::of).filter(view -> TweetIds.isReadable(view.id())).orElse(null);
    List<WebEntry> items =
        content.items().stream().map(item -> read(item, actions, false)).toList();
    boolean gone =
        tweet == null
            && result
                .map(it -> GraphQlTweets.isStandIn(it.toJsonObject()))
                .orElse(content.tweetResults().isPresent());
    Kind kind;
    if (tweet != null) {
      kind = Kind.TWEET;
    } else if (gone || content.tombstoneInfo().isPresent()) {
      kind = Kind.TOMBSTONE;
    } else if (content.cursorType().isPresent() && content.value().isPresent()) {
      kind = Kind.CURSOR;
    } else {
      kind = items.isEmpty() ? Kind.UNKNOWN : Kind.MODULE;
    }
    return new WebEntry(raw, kind, tweet, items, actions, pinned);
  }

  /** The type that x.com gave it, or an empty string. */
  String typeName() {
    WebContent content = inner(raw);
    return content.itemType().or(content::typeName).or(content::entryType).orElse("");
  }

  /** The module that this one is with other items. */
  WebEntry withItems(List<WebEntry> others) {
    return new WebEntry(raw, Kind.MODULE, null, List.copyOf(others), actions, pinned);
  }

  /** A module whose own entry came in a response that is not at hand. */
  static WebEntry emptyModule(String id) {
    WebRawEntry raw = WebRawEntry.builder().entryId(id).build();
    return new WebEntry(raw, Kind.MODULE, null, List.of(), Map.of(), false);
  }

  /** Its id, such as {@code tweet-20}. */
  public String id() {
    return raw.entryId();
  }

  /** What it is. */
  public Kind kind() {
    return kind;
  }

  /** Its position: the highest comes first. A module's items have none. */
  public Optional<BigInteger> sortIndex() {
    return Optional.ofNullable(sortIndex);
  }

  /** The tweet, if it is one. */
  public Optional<TweetView> tweet() {
    return Optional.ofNullable(tweet);
  }

  /** A module's items, in order; none for another kind. */
  public List<WebEntry> items() {
    return items;
  }

  /** Whether it is a module of tweets that answer each other. */
  public boolean isConversation() {
    return kind == Kind.MODULE
        && (inner(raw).displayType().orElse("").equals("VerticalConversation")
            || id().startsWith("conversationthread-"));
  }

  /** Whether it is an advertisement. */
  public boolean isPromoted() {
    return inner(raw).promotedMetadata().isPresent() || id().contains("promoted-tweet-");
  }

  /** Whether it is pinned above the rest. */
  public boolean isPinned() {
    return pinned;
  }

  /** What x.com shows in place of a missing tweet, or its reason, if it gave either. */
  public Optional<String> tombstoneText() {
    WebContent content = inner(raw);
    return result(content)
        .flatMap(WebTweet::tombstone)
        .or(content::tombstoneInfo)
        .flatMap(
            note ->
                note.object("text")
                    .string("text")
                    .or(() -> note.object("richText").string("text"))
                    .or(() -> note.string("text")))
        .or(() -> result(content).flatMap(WebTweet::reason));
  }

  /** A cursor's opaque value. */
  public Optional<String> cursor() {
    return inner(raw).value().filter(value -> kind == Kind.CURSOR);
  }

  /** Where a cursor leads. */
  public Optional<WebCursorType> cursorType() {
    return inner(raw).cursorType();
  }

  /** The choices of feedback that it offers. */
  public List<WebFeedback> feedback() {
    List<String> keys =
        outer(raw)
            .feedbackInfo()
            .or(inner(raw)::feedbackInfo)
            .map(WebFeedbackInfo::feedbackKeys)
            .orElse(List.of());
    return WebFeedback.resolve(keys, actions, List.of());
  }

  /** The entry as it was sent, with all that a view leaves out. */
  public WebRawEntry raw() {
    return raw;
  }

  @Override
  public String toString() {
    return "WebEntry{" + kind + " " + id() + "}";
  }

  private static WebContent outer(WebRawEntry raw) {
    return raw.content().or(raw::item).orElseGet(() -> WebContent.builder().build());
  }

  private static WebContent inner(WebRawEntry raw) {
    WebContent outer = outer(raw);
    return outer.itemContent().orElse(outer);
  }

  private static Optional<WebTweet> result(WebContent content) {
    return content.tweetResults().flatMap(WebTweetResult::result);
  }
}
