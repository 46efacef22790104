package dev.xsdk.testkit.internal.state;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.v2.model.Attachments;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.IncludesBuilder;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MentionEntity;
import dev.xsdk.v2.model.ReferenceType;
import dev.xsdk.v2.model.ReferencedTweet;
import dev.xsdk.v2.model.TagEntity;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetBuilder;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.view.TweetView;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Writes a tweet of any format as the v2 response that would have held it. */
final class V2ResponseWriter {
  private final IncludesBuilder includes = Includes.builder();
  private final Set<String> written = new HashSet<>();

  private V2ResponseWriter() {}

  static JsonObject response(TweetView view) {
    V2ResponseWriter writer = new V2ResponseWriter();
    Tweet tweet = writer.tweet(view);
    return TweetReply.builder()
        .data(tweet)
        .includes(writer.includes.build())
        .build()
        .toJsonObject();
  }

  private Tweet tweet(TweetView view) {
    written.add(view.id());
    TweetBuilder tweet =
        Tweet.builder()
            .id(view.id())
            .authorId(view.authorId())
            .createdAt(view.createdAt())
            .lang(view.lang())
            .publicMetrics(view.metrics())
            .possiblySensitive(view.isPossiblySensitive())
            .editHistoryTweetIds(view.editHistoryIds());
    view.author().filter(author -> !author.id().isEmpty()).ifPresent(includes::addUsers);
    addText(tweet, view);
    addAttachments(tweet, view);
    refer(tweet, ReferenceType.RETWEETED, view.retweetedId(), view.retweeted());
    if (view.retweetedId().isEmpty()) {
      refer(tweet, ReferenceType.QUOTED, view.quotedId(), view.quoted());
    }
    refer(tweet, ReferenceType.REPLIED_TO, view.repliedToId(), view.repliedTo());
    return tweet.build();
  }

  /** X escapes the text, and counts its offsets in code points of the result. */
  private static void addText(TweetBuilder tweet, TweetView view) {
    StringBuilder text = new StringBuilder();
    view.retweeted()
        .flatMap(TweetView::author)
        .ifPresent(author -> text.append("RT @").append(author.username()).append(": "));
    var entities = Entities.builder();
    int end = text.codePointCount(0, text.length());
    for (TextSegment segment : view.segments()) {
      String part = segment.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      text.append(part);
      int start = end;
      end += part.codePointCount(0, part.length());
      TagEntity tag = TagEntity.builder().tag(segment.value()).start(start).end(end).build();
      switch (segment.kind()) {
        case HASHTAG -> entities.addHashtags(tag);
        case CASHTAG -> entities.addCashtags(tag);
        case MENTION ->
            entities.addMentions(
                MentionEntity.builder().username(segment.value()).start(start).end(end).build());
        case LINK, MEDIA_LINK ->
            entities.addUrls(
                UrlEntity.builder()
                    .url(segment.text())
                    .expandedUrl(segment.url())
                    .displayUrl(segment.displayText())
                    .start(start)
                    .end(end)
                    .build());
        default -> {}
      }
    }
    tweet.text(text.toString()).entities(entities.build());
  }

  private void addAttachments(TweetBuilder tweet, TweetView view) {
    if (view.media().isEmpty() && view.poll().isEmpty()) {
      return;
    }
    // Embeds give their media no keys, and only v2 gives a poll an id.
    var attachments = Attachments.builder();
    int count = 0;
    for (Media media : view.media()) {
      String key = media.mediaKey().isEmpty() ? ++count + "_" + view.id() : media.mediaKey();
      attachments.addMediaKeys(key);
      includes.addMediaItems(media.toBuilder().mediaKey(key).build());
    }
    view.poll()
        .map(poll -> poll.id().isEmpty() ? poll.toBuilder().id(view.id()).build() : poll)
        .ifPresent(
            poll -> {
              attachments.addPollIds(poll.id());
              includes.addPolls(poll);
            });
    tweet.attachments(attachments.build());
  }

  private void refer(
      TweetBuilder tweet, ReferenceType type, Optional<String> id, Optional<TweetView> other) {
    id.ifPresent(
        it -> tweet.addReferencedTweets(ReferencedTweet.builder().type(type).id(it).build()));
    other.filter(it -> !written.contains(it.id())).map(this::tweet).ifPresent(includes::addTweets);
  }
}
