package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.v2.model.Attachments;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.NoteTweet;
import dev.xsdk.v2.model.ReferenceType;
import dev.xsdk.v2.model.ReferencedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins one v2 tweet with what it refers to in its includes. */
final class V2Views {
  // Tweets that each refer to three others would otherwise make millions of views from 16 tweets.
  private static final int MAX_VIEWS = 200;

  private final Includes includes;
  private final List<String> path = new ArrayList<>();
  private int views;

  V2Views(Includes includes) {
    this.includes = includes;
  }

  TweetView view(Tweet tweet) {
    views++;
    path.add(tweet.id());
    Attachments attachments = tweet.attachments().orElseGet(() -> Attachments.builder().build());
    String retweeted = referenceId(tweet, ReferenceType.RETWEETED);
    String quoted = referenceId(tweet, ReferenceType.QUOTED);
    String repliedTo = referenceId(tweet, ReferenceType.REPLIED_TO);
    TweetView.Builder view =
        TweetView.builder()
            .id(tweet.id())
            .content(content(tweet))
            .createdAt(tweet.createdAt().orElse(null))
            .lang(tweet.lang().orElse(null))
            .authorId(tweet.authorId().orElse(null))
            .author(author(tweet).orElse(null))
            .media(
                attachments.mediaKeys().stream()
                    .flatMap(key -> includes.media(key).stream())
                    .toList())
            .poll(attachments.pollIds().stream().findFirst().flatMap(includes::poll).orElse(null))
            .possiblySensitive(tweet.possiblySensitive().orElse(false))
            .retweetedId(retweeted)
            .retweeted(included(retweeted))
            .quotedId(quoted)
            .quoted(included(quoted))
            .repliedToId(repliedTo)
            .repliedTo(included(repliedTo));
    tweet.publicMetrics().ifPresent(view::metrics);
    path.remove(path.size() - 1);
    return view.build();
  }

  private static RichText content(Tweet tweet) {
    NoteTweet note = tweet.noteTweet().orElse(null);
    if (note != null && !note.text().isEmpty()) {
      // A note is not escaped, and the display range belongs to the short text.
      return RichTexts.v2(note.text(), note.entities().orElse(null)).build();
    }
    RichText.Builder text = RichTexts.v2(tweet.text(), tweet.entities().orElse(null));
    return RichTexts.tweet(text, tweet.displayTextRange());
  }

  private Optional<User> author(Tweet tweet) {
    return tweet
        .authorId()
        .flatMap(includes::user)
        .or(() -> tweet.username().flatMap(includes::userByUsername))
        .or(
            () ->
                tweet
                    .username()
                    .map(
                        name ->
                            User.builder().id(tweet.authorId().orElse("")).username(name).build()));
  }

  private @Nullable TweetView included(@Nullable String id) {
    if (id == null
        || path.contains(id)
        || path.size() >= TweetView.MAX_DEPTH
        || views >= MAX_VIEWS) {
      return null;
    }
    return includes.tweet(id).map(this::view).orElse(null);
  }

  private static @Nullable String referenceId(Tweet tweet, ReferenceType type) {
    for (ReferencedTweet reference : tweet.referencedTweets()) {
      if (reference.type().filter(type::equals).isPresent()) {
        return reference.id();
      }
    }
    return null;
  }
}
