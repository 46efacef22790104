package dev.xsdk.view;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.v2.model.Attachments;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MentionEntity;
import dev.xsdk.v2.model.NoteTweet;
import dev.xsdk.v2.model.Place;
import dev.xsdk.v2.model.Problem;
import dev.xsdk.v2.model.ReferenceType;
import dev.xsdk.v2.model.ReferencedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetGeo;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.UrlImage;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.Withholding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Joins v2 tweets with what they refer to in their includes. Each included tweet is read once. */
final class V2TweetJoiner {
  /** Views that are made one by one share nothing, so each takes only the nearest tweets. */
  private static final int MAX_TWEETS_OF_ONE_VIEW = 200;

  private final Includes includes;
  private final List<Problem> errors;
  private final int maxIncluded;
  private final Map<String, TweetValues> included = new HashMap<>();
  private final Queue<TweetValues> unlinked = new ArrayDeque<>(4);

  private V2TweetJoiner(Includes includes, List<Problem> errors, int maxIncluded) {
    this.errors = errors;
    this.includes = includes;
    this.maxIncluded = maxIncluded;
  }

  static TweetView view(Tweet tweet, Includes includes, List<Problem> errors) {
    return new V2TweetJoiner(includes, errors, MAX_TWEETS_OF_ONE_VIEW).join(tweet);
  }

  static List<TweetView> views(List<Tweet> tweets, Includes includes, List<Problem> errors) {
    return tweets.stream()
        .map(new V2TweetJoiner(includes, errors, Integer.MAX_VALUE)::join)
        .toList();
  }

  private TweetView join(Tweet tweet) {
    TweetValues root = read(tweet);
    for (TweetValues next = root; next != null; next = unlinked.poll()) {
      next.retweeted = find(next.retweetedId);
      next.quoted = find(next.quotedId);
      next.repliedTo = find(next.repliedToId);
    }
    return new TweetView(root, null);
  }

  private @Nullable TweetValues find(@Nullable String id) {
    if (id == null) {
      return null;
    }
    TweetValues values = included.get(id);
    if (values == null && included.size() < maxIncluded) {
      values = includes.tweet(id).map(this::read).orElse(null);
      if (values != null) {
        values.foundById = true;
        included.put(id, values);
        unlinked.add(values);
      }
    }
    return values;
  }

  private TweetValues read(Tweet tweet) {
    TweetValues values = new TweetValues();
    values.id = tweet.id();
    values.createdAt = tweet.createdAt().orElse(null);
    values.lang = tweet.lang().orElse(null);
    values.authorId = tweet.authorId().orElse(null);
    values.author = author(tweet);
    values.metrics = tweet.publicMetrics().orElse(values.metrics);
    values.possiblySensitive = tweet.possiblySensitive().orElse(false);
    values.editHistoryIds = tweet.editHistoryTweetIds();
    values.conversationId = tweet.conversationId().orElse(null);
    values.place = tweet.geo().flatMap(TweetGeo::placeId).map(this::place).orElse(null);
    values.withheldCountries = tweet.withheld().map(Withholding::countryCodes).orElse(List.of());
    values.retweetedId = referenceId(tweet, ReferenceType.RETWEETED);
    values.quotedId = referenceId(tweet, ReferenceType.QUOTED);
    values.quotedUnavailable = isUnavailable(values.quotedId);
    values.repliedToId = referenceId(tweet, ReferenceType.REPLIED_TO);
    if (values.repliedToId == null) {
      values.repliedToId = tweet.inReplyToTweetId().orElse(null);
    }
    values.repliedToUsername =
        values.repliedToId == null ? null : repliedToUsername(tweet, values.repliedToId);
    readText(tweet, values);
    tweet.attachments().ifPresent(attachments -> readAttachments(attachments, values));
    values.article =
        tweet.article().or(tweet::articleTitle).map(json -> article(json, tweet)).orElse(null);
    return values;
  }

  private static void readText(Tweet tweet, TweetValues values) {
    NoteTweet note = tweet.noteTweet().filter(whole -> !whole.text().isEmpty()).orElse(null);
    Entities entities = tweet.entities().orElse(null);
    String answered = values.repliedToUsername;
    values.linkPreview = linkPreview(entities);
    if (note != null) {
      // A note is not escaped, and the display range belongs to the short text.
      Entities own = note.entities().orElse(null);
      values.text =
          LazyText.of(
              note.text(), () -> RichTexts.v2(note.text(), own).replyingTo(answered).build());
      values.linkPreview = values.linkPreview != null ? values.linkPreview : linkPreview(own);
    } else {
      String text = tweet.text();
      List<Integer> range = tweet.displayTextRange();
      values.text =
          LazyText.of(text, () -> RichTexts.tweet(RichTexts.v2(text, entities), range, answered));
    }
  }

  private void readAttachments(Attachments attachments, TweetValues values) {
    List<Media> media = new ArrayList<>();
    for (String key : attachments.mediaKeys()) {
      includes.media(key).ifPresent(media::add);
    }
    values.media = List.copyOf(media);
    if (!attachments.pollIds().isEmpty()) {
      values.poll = includes.poll(attachments.pollIds().get(0)).orElse(null);
    }
  }

  private static @Nullable UrlEntity linkPreview(@Nullable Entities entities) {
    return entities == null ? null : LinkPreviews.among(entities.urls());
  }

  private boolean isUnavailable(@Nullable String id) {
    return id != null
        && includes.tweet(id).isEmpty()
        && errors.stream().anyMatch(it -> id.equals(it.resourceId().or(it::value).orElse(null)));
  }

  private @Nullable UrlEntity article(JsonObject article, Tweet tweet) {
    return LinkPreviews.ofArticle(
        article,
        tweet.id(),
        article.string("cover_media").flatMap(includes::media).map(V2TweetJoiner::image));
  }

  private static UrlImage image(Media cover) {
    return UrlImage.builder()
        .url(cover.url().or(cover::previewImageUrl))
        .width(cover.width())
        .height(cover.height())
        .build();
  }

  private Place place(String id) {
    return includes.place(id).orElseGet(() -> Place.builder().id(id).build());
  }

  private @Nullable User author(Tweet tweet) {
    User author = tweet.authorId().flatMap(includes::user).orElse(null);
    String name = tweet.username().orElse(null);
    if (author != null || name == null) {
      return author;
    }
    return includes
        .userByUsername(name)
        .orElseGet(() -> User.builder().id(tweet.authorId().orElse("")).username(name).build());
  }

  private @Nullable String repliedToUsername(Tweet tweet, String parentId) {
    Optional<String> id =
        tweet.inReplyToUserId().or(() -> includes.tweet(parentId).flatMap(Tweet::authorId));
    if (id.isEmpty()) {
      return null;
    }
    for (MentionEntity mention : tweet.entities().map(Entities::mentions).orElse(List.of())) {
      if (mention.id().equals(id)) {
        return mention.username();
      }
    }
    return id.flatMap(includes::user).map(User::username).orElse(null);
  }

  private static @Nullable String referenceId(Tweet tweet, ReferenceType type) {
    for (ReferencedTweet reference : tweet.referencedTweets()) {
      if (type.equals(reference.type().orElse(null)) && !reference.id().isEmpty()) {
        return reference.id();
      }
    }
    return null;
  }
}
