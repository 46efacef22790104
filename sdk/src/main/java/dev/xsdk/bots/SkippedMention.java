package dev.xsdk.bots;

/**
 * A mention that a {@link ReplyBot} left unanswered.
 *
 * @since 1.2.0
 */
public final class SkippedMention {
  /** Why the mention was skipped. Later versions may add constants. */
  public enum Reason {
    /** X will never take the answer, as when the mention is deleted or the text is too long. */
    REFUSED,
    /** It failed five times. The mention is {@linkplain ReplyBot#setAside() set aside}. */
    SET_ASIDE,
    /** Its author has told the bot to stop, in this mention or an earlier one. */
    OPTED_OUT,
    /** Its author has had as many answers in this conversation as the bot gives. */
    TOO_MANY_ANSWERS
  }

  private final String tweetId;
  private final Reason reason;
  private final String message;

  SkippedMention(String tweetId, Reason reason, String message) {
    this.tweetId = tweetId;
    this.reason = reason;
    this.message = message;
  }

  /** The id of the tweet, in the version that the bot last saw. */
  public String tweetId() {
    return tweetId;
  }

  /** Why it was skipped. */
  public Reason reason() {
    return reason;
  }

  /** The reason in words for a log, with X's refusal or the handler's last exception. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return "mention " + tweetId + " (" + reason + "): " + message;
  }
}
