package dev.xsdk.archive;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TextSegment.Kind;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.MediaUrls;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a {@link TweetTable}. Programs read them by position, so add only at the end. */
final class TweetColumns {
  record Column(String name, Function<TweetView, ?> getter) {
    /** A string, a number, a boolean, an instant, a list of strings, or null. */
    @Nullable Object valueOf(TweetView tweet) {
      Object value = getter.apply(tweet);
      return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }
  }

  static final List<Column> ALL =
      List.of(
          new Column("id", TweetView::id),
          new Column("created_at", TweetView::createdAt),
          new Column("author_id", TweetView::authorId),
          new Column("username", tweet -> tweet.author().map(User::username)),
          new Column("text", TweetView::text),
          new Column("lang", TweetView::lang),
          new Column("retweet_of", TweetView::retweetedId),
          new Column("reply_to", TweetView::repliedToId),
          new Column("quote_of", TweetView::quotedId),
          new Column("likes", tweet -> tweet.metrics().likeCount()),
          new Column("retweets", tweet -> tweet.metrics().retweetCount()),
          new Column("replies", tweet -> tweet.metrics().replyCount()),
          new Column("quotes", tweet -> tweet.metrics().quoteCount()),
          new Column("url", TweetView::permalink),
          new Column("conversation_id", TweetView::conversationId),
          new Column("author_name", tweet -> tweet.author().map(User::name)),
          new Column("bookmarks", tweet -> tweet.metrics().bookmarkCount()),
          new Column("impressions", tweet -> tweet.metrics().impressionCount()),
          new Column("hashtags", tweet -> of(tweet, Kind.HASHTAG).map(TextSegment::value).toList()),
          new Column("mentions", tweet -> of(tweet, Kind.MENTION).map(TextSegment::value).toList()),
          new Column(
              "links", tweet -> of(tweet, Kind.LINK).flatMap(it -> it.url().stream()).toList()),
          new Column("media", tweet -> tweet.media().stream().flatMap(TweetColumns::url).toList()),
          new Column("place_id", tweet -> tweet.place().map(Place::id)),
          new Column("withheld_in", TweetView::withheldCountries),
          new Column("edit_history", TweetColumns::versions),
          new Column("truncated", TweetView::isTruncated));

  private TweetColumns() {}

  /** Whether an object is a line of a table in the format {@code JSON_LINES}. */
  static boolean isRow(Predicate<String> hasKey) {
    return hasKey.test("retweet_of") && hasKey.test("edit_history");
  }

  /** Reads such a line. Of each photo or video, it has only the URL. */
  static TweetView read(JsonObject row) {
    String text = row.string("text").orElse("");
    RichText.Builder content = RichText.builder(text).scan(true);
    Iterator<String> links = strings(row, "links").iterator();
    for (TextSegment entity : RichText.scan(text).entities()) {
      if (entity.kind() == Kind.LINK) {
        content.add(
            links.hasNext()
                ? TextEntity.link(entity.text(), links.next(), null)
                : TextEntity.mediaLink(entity.text(), null, null));
      }
    }
    String authorId = row.string("author_id").orElse("");
    return TweetView.builder()
        .id(row.string("id").orElse(null))
        .createdAt(row.get("created_at", Instant.class).orElse(null))
        .content(content.build())
        .truncated(row.bool("truncated").orElse(false))
        .lang(row.string("lang").orElse(null))
        .authorId(authorId.isEmpty() ? null : authorId)
        .author(
            row.string("username")
                .map(
                    name ->
                        User.builder()
                            .id(authorId)
                            .username(name)
                            .name(row.string("author_name").orElse(""))
                            .build())
                .orElse(null))
        .retweetedId(row.string("retweet_of").orElse(null))
        .repliedToId(row.string("reply_to").orElse(null))
        .quotedId(row.string("quote_of").orElse(null))
        .conversationId(row.string("conversation_id").orElse(null))
        .metrics(
            TweetMetrics.builder()
                .likeCount(row.integer("likes"))
                .retweetCount(row.integer("retweets"))
                .replyCount(row.integer("replies"))
                .quoteCount(row.integer("quotes"))
                .bookmarkCount(row.integer("bookmarks"))
                .impressionCount(row.integer("impressions"))
                .build())
        .media(strings(row, "media").stream().map(TweetColumns::media).toList())
        .place(row.string("place_id").map(id -> Place.builder().id(id).build()).orElse(null))
        .withheldCountries(strings(row, "withheld_in"))
        .editHistoryIds(strings(row, "edit_history"))
        .build();
  }

  /** Empty unless it was edited. DuckDB would take lone ids for numbers, and fail at a list. */
  private static List<String> versions(TweetView tweet) {
    return tweet.editHistoryIds().size() > 1 ? tweet.editHistoryIds() : List.of();
  }

  private static Media media(String url) {
    return Media.fromJsonObject(
        url.matches(".*\\.(mp4|m3u8)(\\?.*)?")
            ? Map.of("type", "video", "variants", List.of(Map.of("url", url)))
            : Map.of("type", "photo", "url", url));
  }

  private static List<String> strings(JsonObject row, String key) {
    return row.list(key).stream().map(String::valueOf).toList();
  }

  private static Stream<TextSegment> of(TweetView tweet, Kind kind) {
    return tweet.entities().stream().filter(entity -> entity.kind() == kind);
  }

  private static Stream<String> url(Media media) {
    return MediaUrls.bestVideo(media).or(() -> MediaUrls.image(media, PhotoSize.LARGE)).stream();
  }
}
