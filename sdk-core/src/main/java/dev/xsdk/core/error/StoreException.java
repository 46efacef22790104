package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/** A store of tokens, rate limits, spend or events could not be read or written. */
public final class StoreException extends XException {
  private static final long serialVersionUID = 1L;

  /** A {@linkplain FailureKind#TEMPORARY temporary} failure, with its cause if it has one. */
  public StoreException(String message, @Nullable Throwable cause) {
    super(FailureKind.TEMPORARY, message, cause);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public StoreException(FailureKind kind, String message, @Nullable Throwable cause) {
    super(kind, message, cause);
  }
}
