package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/**
 * A call that is unsafe to repeat, such as a post, may or may not have taken effect. The SDK has
 * not sent it again. Look for its result before you do: for a post, {@code tweets().findPost}
 * looks, and {@code tweets().postOnce} looks and then sends it only if it is missing. The cause is
 * the timeout, the broken connection, the {@link ServerException} or the unreadable response.
 */
public final class OutcomeUnknownException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure, with the one that caused it if there is one. */
  public OutcomeUnknownException(String message, @Nullable Throwable cause) {
    super(FailureKind.OUTCOME_UNKNOWN, message, cause);
  }
}
