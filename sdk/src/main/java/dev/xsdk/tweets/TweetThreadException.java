package dev.xsdk.tweets;

import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import java.util.List;

/**
 * A thread stopped before its end. The parts that are posted stay on X, and the cause is the
 * failure that stopped it.
 *
 * <pre>{@code
 * TweetThreadRequest request = client.tweets().postThread(List.of("First", "Second"));
 * try {
 *   request.execute();
 * } catch (TweetThreadException e) {
 *   if (!e.isOutcomeUnknown()) {
 *     request.resumeFrom(e.postedIds()).execute();
 *   }
 * }
 * }</pre>
 */
public final class TweetThreadException extends XException {
  private static final long serialVersionUID = 1L;

  private final String[] postedIds;
  private final boolean outcomeUnknown;

  TweetThreadException(
      List<String> ids, int total, boolean sending, boolean keyed, RuntimeException cause) {
    super(describe(ids, total, sending, keyed, cause), cause);
    this.postedIds = ids.toArray(String[]::new);
    this.outcomeUnknown = sending && cause instanceof OutcomeUnknownException;
  }

  /**
   * The ids of the parts known to be posted, in order. Their count is the index of the next part.
   */
  public List<String> postedIds() {
    return List.of(postedIds);
  }

  /**
   * Whether the next part may be posted as well. A thread with a key settles that itself when it is
   * executed again. For any other, look for the part with {@link TweetsService#findPost} before you
   * resume, and add its id to {@link #postedIds()} if it is there.
   */
  public boolean isOutcomeUnknown() {
    return outcomeUnknown;
  }

  private static String describe(
      List<String> ids, int total, boolean sending, boolean keyed, RuntimeException cause) {
    String part = "Part " + (ids.size() + 1);
    String next;
    if (keyed) {
      next = "Execute it again, with the same key, to go on.";
    } else if (!sending) {
      next = "The onPosted listener failed. Go on with resumeFrom(postedIds()).";
    } else if (cause instanceof OutcomeUnknownException) {
      next =
          part
              + " may be up too. Look for it with findPost, and go on with"
              + " resumeFrom(postedIds()), adding its id if it is there.";
    } else {
      next = part + " was not posted. Go on with resumeFrom(postedIds()).";
    }
    return "The thread stopped with %s of %s parts up%s. %s Cause: %s"
        .formatted(ids.size(), total, ids.isEmpty() ? "" : " " + ids, next, cause.getMessage());
  }
}
