package dev.xsdk.bots;

import dev.xsdk.core.text.TextSegment;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tweet that names a bot, and what its text asks for.
 *
 * @param repliedToUserId the author of the tweet that it replies to, if that is known
 */
record Mention(TweetView tweet, @Nullable String repliedToUserId) {
  static Mention of(Tweet tweet, Envelope response) {
    return new Mention(TweetView.of(tweet, response), tweet.inReplyToUserId().orElse(null));
  }

  /** Lower case, with one space between words, and no punctuation. */
  static String plainWords(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceAll("['’]", "")
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
        .strip();
  }

  /** The id of its first version, since each edit gives a tweet a new id. */
  String key() {
    return tweet.editHistoryIds().stream().findFirst().orElse(tweet.id());
  }

  String authorId() {
    return tweet.authorId().orElse("");
  }

  String conversationId() {
    return tweet.conversationId().orElse(key());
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

  /** The {@linkplain #plainWords plain words} of the text, without any handle. */
  String words() {
    return plainWords(
        tweet.segments().stream()
            .filter(segment -> !isHandle(segment))
            .map(TextSegment::text)
            .collect(Collectors.joining(" ")));
  }

  /**
   * Whether the bot's handle is there only because X starts a reply with the handles of the tweet
   * above it. A reply to the bot itself is meant for it.
   *
   * @param username gives the bot's, which may cost a read
   * @param parent fetches the tweet above, or gives null if it is hidden. This costs a read.
   */
  boolean isInherited(
      String botId, Supplier<String> username, Supplier<@Nullable TweetView> parent) {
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
    // X's display range starts after the handles that X added.
    int typedFrom = tweet.content().displayStart();
    if (typedFrom > 0 && named.get(0).start() >= typedFrom) {
      return false;
    }
    if (repliedToUserId != null && typedFrom > 0) {
      return true;
    }
    // X would have put the handle of the other author first.
    if (repliedToUserId != null
        && !repliedToUserId.equals(authorId())
        && isBot.test(leading.get(0))) {
      return false;
    }
    TweetView above = parent.get();
    return above == null
        || (!botId.equals(above.authorId().orElse(""))
            && above.entities().stream().anyMatch(isBot));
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
