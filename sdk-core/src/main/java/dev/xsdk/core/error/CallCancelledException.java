package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/**
 * The thread was interrupted, or the call was cancelled or its client closed. An interrupted thread
 * keeps its flag. A write that may have reached X gives {@link OutcomeUnknownException} instead.
 */
public final class CallCancelledException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure, with the one that caused it if there is one. */
  public CallCancelledException(String message, @Nullable Throwable cause) {
    super(FailureKind.APP, message, cause);
  }
}
