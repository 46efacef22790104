package dev.xsdk.feeds.web;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.error.ErrorBodies;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.internal.GraphQlTweets;
import dev.xsdk.feeds.web.internal.WebReplyCodec;
import dev.xsdk.feeds.web.model.WebCursorType;
import dev.xsdk.feeds.web.model.WebHome;
import dev.xsdk.feeds.web.model.WebInstructions;
import dev.xsdk.feeds.web.model.WebReply;
import dev.xsdk.view.TweetView;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A timeline of x.com, read from responses such as {@code HomeTimeline} and {@code TweetDetail}. It
 * is immutable and needs no client, so it reads saved responses too.
 *
 * <p>That interface is private and changes without notice, and X's terms restrict automated use of
 * it. What cannot be read is in {@link #unknownEntries()}.
 *
 * <pre>{@code
 * for (TweetView tweet : WebTimeline.parse(Files.readString(file)).tweets()) {
 *   System.out.println(tweet.text());
 * }
 * }</pre>
 */
public final class WebTimeline {
  /** A real response has a handful, and each may rebuild a module. */
  private static final int MAX_INSTRUCTIONS = 1000;

  private static final System.Logger LOG = System.getLogger(WebTimeline.class.getName());

  private final List<WebEntry> entries;
  private final boolean endsAtTop;
  private final boolean endsAtBottom;
  private final WebReply response;

  private WebTimeline(TimelineDraft draft, WebReply response) {
    WebInstructions page = instructions(response).orElseThrow(() -> noTimeline(response));
    if (page.instructions().size() > MAX_INSTRUCTIONS) {
      throw new DecodeException(
          "The response has more than " + MAX_INSTRUCTIONS + " instructions, the SDK's limit.",
          null);
    }
    draft.apply(page);
    if (!draft.unreadIds.isEmpty()) {
      String ids = ErrorBodies.oneLine(draft.unreadIds.toString());
      LOG.log(
          Level.WARNING,
          "A timeline has entries that could not be read. See unknownEntries(): " + ids);
    }
    this.entries = draft.sorted();
    this.endsAtTop = draft.endsAtTop;
    this.endsAtBottom = draft.endsAtBottom;
    this.response = response;
  }

  /**
   * Reads one response, or the part of one that has its {@code instructions}. A response to a
   * lookup, which has tweets and no timeline, is read as a timeline of those tweets.
   *
   * @throws DecodeException if it is not JSON, or holds neither a timeline nor a tweet
   */
  public static WebTimeline parse(String json) {
    return of(Json.read(json, WebReplyCodec.INSTANCE));
  }

  /**
   * Applies one response's instructions to an empty timeline.
   *
   * @throws DecodeException if it holds no timeline
   */
  public static WebTimeline of(WebReply response) {
    return new WebTimeline(new TimelineDraft(List.of(), false, false), response);
  }

  /**
   * This timeline with a further response applied to it, such as {@code nextPage.reply()}.
   *
   * @throws DecodeException if the response holds no timeline
   */
  public WebTimeline plus(WebReply next) {
    return new WebTimeline(new TimelineDraft(entries, endsAtTop, endsAtBottom), next);
  }

  /** The entries: a pinned one, then by falling sort index, then those without one as they came. */
  public List<WebEntry> entries() {
    return entries;
  }

  /** Every tweet in order, with those in modules and those that are promoted. */
  public List<TweetView> tweets() {
    return flatten(entries, true).flatMap(entry -> entry.tweet().stream()).toList();
  }

  /** As {@link #tweets()}, without advertisements. */
  public List<TweetView> organicTweets() {
    return flatten(entries, false).flatMap(entry -> entry.tweet().stream()).toList();
  }

  /**
   * The entries and items that could not be read: those of an unknown kind, and tweets with no
   * readable id. A warning is logged too, except for those that are known to hold no tweet, such as
   * a suggestion of whom to follow.
   *
   * @since 1.2.0
   */
  public List<WebEntry> unknownEntries() {
    return flatten(entries, true).filter(entry -> entry.kind() == WebEntry.Kind.UNKNOWN).toList();
  }

  /** The cursor that leads to newer entries. */
  public Optional<String> topCursor() {
    return cursors(WebCursorType.TOP).findFirst();
  }

  /** The cursor that leads to older entries, or to more of a conversation. */
  public Optional<String> bottomCursor() {
    return cursors(WebCursorType.BOTTOM).reduce((higher, lower) -> lower);
  }

  /** Whether x.com said that nothing lies above. */
  public boolean endsAtTop() {
    return endsAtTop;
  }

  /** Whether x.com said that nothing lies below. */
  public boolean endsAtBottom() {
    return endsAtBottom;
  }

  /** The response that was applied last, with any errors that came beside its data. */
  public WebReply reply() {
    return response;
  }

  @Override
  public String toString() {
    return "WebTimeline{" + entries.size() + " entries}";
  }

  static Optional<WebInstructions> instructions(WebReply response) {
    return response
        .data()
        .flatMap(
            data ->
                data.home()
                    .flatMap(WebHome::timeline)
                    .or(data::conversation)
                    .or(() -> instructionsIn(data.unknownFields())))
        .or(() -> instructionsIn(response.unknownFields()))
        .or(() -> listing(GraphQlTweets.in(response.toJsonObject())));
  }

  /** A lookup has tweets and no instructions, so they are made up here. */
  private static Optional<WebInstructions> listing(List<JsonObject> tweets) {
    List<Object> entries = new ArrayList<>();
    for (JsonObject tweet : tweets) {
      Object item = Map.of("itemContent", Map.of("tweet_results", Map.of("result", tweet)));
      entries.add(Map.of("entryId", "tweet-" + GraphQlTweets.id(tweet), "content", item));
    }
    Object instruction = Map.of("type", "TimelineAddEntries", "entries", entries);
    return Optional.of(WebInstructions.fromJsonObject(Map.of("instructions", List.of(instruction))))
        .filter(unused -> !tweets.isEmpty());
  }

  /** Searches, profiles and lists have the same instructions, each under a path of its own. */
  private static Optional<WebInstructions> instructionsIn(JsonObject json) {
    if (json.get("instructions") instanceof List) {
      return Optional.of(WebInstructions.fromJsonObject(json));
    }
    return json.keySet().stream()
        .flatMap(key -> instructionsIn(json.object(key)).stream())
        .findFirst();
  }

  private Stream<String> cursors(WebCursorType type) {
    return entries.stream()
        .filter(entry -> entry.cursorType().equals(Optional.of(type)))
        .flatMap(entry -> entry.cursor().stream());
  }

  private static Stream<WebEntry> flatten(List<WebEntry> entries, boolean promoted) {
    return entries.stream()
        .filter(entry -> promoted || !entry.isPromoted())
        .flatMap(entry -> Stream.concat(Stream.of(entry), flatten(entry.items(), promoted)));
  }

  private static DecodeException noTimeline(WebReply response) {
    return new DecodeException(
        "The JSON holds no timeline"
            + response.errors().stream()
                .findFirst()
                .map(error -> ", only an error: " + ErrorBodies.oneLine(error.message()))
                .orElse(". It is another response, or x.com has changed its format."),
        null);
  }
}
