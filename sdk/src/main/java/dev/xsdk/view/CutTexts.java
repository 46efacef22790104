package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TweetText;

/** Recognizes a text that X cut short, whatever format carried it, and cuts one as X does. */
final class CutTexts {
  /** X cut a retweet at 140 characters, and at times a few before that. */
  private static final int SHORTEST_CUT_RETWEET = 130;

  private CutTexts() {}

  static boolean isCut(TweetValues tweet) {
    String text = tweet.text.text();
    if (tweet.isRetweet() || text.startsWith("RT @")) {
      // Before 2014, X wrote three dots in place of the ellipsis character.
      if (text.endsWith("…") || (text.endsWith(" ...") && text.length() >= SHORTEST_CUT_RETWEET)) {
        return true;
      }
    }
    return text.contains("… http")
        && tweet.text.content().entities().stream().anyMatch(it -> leadsToTheRest(it, tweet.id));
  }

  /** As much as a tweet of ordinary length holds, ending between words and outside any link. */
  static RichText opening(RichText content) {
    String text = content.text();
    if (TweetText.weightedLength(text) <= TweetText.MAX_LENGTH) {
      return content;
    }
    int end = TweetText.validPrefix(text).length();
    // A language such as Japanese has no spaces to end at.
    int space = Math.max(text.lastIndexOf(' ', end), text.lastIndexOf('\n', end));
    return content.slice(
        0, text.substring(0, space > end / 2 ? space : end).stripTrailing().length());
  }

  /** Whether this is the link to the tweet itself that X puts after the start of a long text. */
  static boolean leadsToTheRest(TextSegment link, String tweetId) {
    return link.url().orElse("").endsWith(".com/i/web/status/" + tweetId);
  }
}
