package dev.xsdk.bots;

import dev.xsdk.core.text.TextSegment;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tweet that mentions a bot, and what its text asks for.
 *
 * @param repliedToUserId the author of the tweet that it replies to, if that is known
 * @param typedFrom where X's display range starts, which is after the handles that X added; 0 if X
 *     did not say. A view's own range may be a guess.
 */
record Mention(TweetView tweet, @Nullable String repliedToUserId, int typedFrom) {
  static Mention of(Tweet tweet, Envelope response) {
    return new Mention(
        TweetView.of(tweet, response),
        tweet.inReplyToUserId().orElse(null),
        tweet.displayTextRange().stream().findFirst().orElse(0));
  }

  /** The id of its first version, since each edit gives a tweet a new id. */
  String key() {
    return tweet.editHistoryIds().stream().findFirst().orElse(tweet.id());
  }

  String newestId() {
    return tweet.editHistoryIds().stream().reduce(tweet.id(), (older, newer) -> newer);
  }

  String authorId() {
    return tweet.authorId().orElse("");
  }

  String conversationId() {
    return tweet.conversationId().orElse(key());
  }

  boolean isOwnOrRetweet(String botId) {
    return authorId().equals(botId) || tweet.retweetedId().isPresent();
  }

  /** Whether it says who wrote it and in which conversation, as some events do not. */
  boolean isComplete() {
    return tweet.authorId().isPresent()
        && (tweet.conversationId().isPresent() || tweet.repliedToId().isEmpty());
  }

  /** The text after the handles at its start. */
  String body() {
    List<TextSegment> handles = leadingHandles();
    int start = handles.isEmpty() ? 0 : handles.get(handles.size() - 1).end();
    return tweet.content().text().substring(start).strip();
  }

  /** The text in lower case, with one space between words, and no handles or punctuation. */
  String words() {
    return tweet.segments().stream()
        .filter(segment -> !isHandle(segment))
        .map(segment -> segment.text().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "))
        .replaceAll("['’]", "")
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
        .strip();
  }

  /**
   * Whether the bot's handle is there only because X starts a reply with the handles of the tweet
   * above it. A reply to the bot itself is meant for it.
   *
   * @param username gives the bot's, which may cost a read
   * @param fetch fetches a tweet, or gives null if it is hidden. This costs a read.
   */
  boolean isInherited(
      String botId, Supplier<String> username, Function<String, @Nullable Mention> fetch) {
    List<TextSegment> leading = leadingHandles();
    if (tweet.repliedToId().isEmpty() || botId.equals(repliedToUserId) || leading.isEmpty()) {
      return false;
    }
    String name = username.get();
    Predicate<TextSegment> isBot =
        segment -> isHandle(segment) && segment.value().equalsIgnoreCase(name);
    List<TextSegment> named = tweet.entities().stream().filter(isBot).toList();
    if (named.size() != 1 || !leading.contains(named.get(0))) {
      return false;
    }
    if (typedFrom > 0) {
      return named.get(0).start() < typedFrom;
    }
    // X would have put the handle of the other author first.
    if (repliedToUserId != null
        && !repliedToUserId.equals(authorId())
        && isBot.test(leading.get(0))) {
      return false;
    }
    Mention above = fetch.apply(tweet.repliedToId().get());
    return above == null
        || (!botId.equals(above.authorId()) && above.tweet.entities().stream().anyMatch(isBot));
  }

  private List<TextSegment> leadingHandles() {
    return tweet.segments().stream()
        .filter(segment -> !segment.text().isBlank())
        .takeWhile(Mention::isHandle)
        .toList();
  }

  private static boolean isHandle(TextSegment segment) {
    return segment.kind() == TextSegment.Kind.MENTION;
  }
}
