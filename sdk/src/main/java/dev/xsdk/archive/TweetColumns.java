package dev.xsdk.archive;

import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TextSegment.Kind;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.MediaUrls;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
          new Column("edit_history", TweetView::editHistoryIds),
          new Column("truncated", TweetView::isTruncated));

  private TweetColumns() {}

  private static Stream<TextSegment> of(TweetView tweet, Kind kind) {
    return tweet.entities().stream().filter(entity -> entity.kind() == kind);
  }

  private static Stream<String> url(Media media) {
    return MediaUrls.bestVideo(media).or(() -> MediaUrls.image(media, PhotoSize.LARGE)).stream();
  }
}
