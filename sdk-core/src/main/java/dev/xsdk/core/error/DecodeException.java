package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/**
 * The input was not the JSON that it should be: malformed, cut short, a web page, or past a limit
 * on size or nesting. Missing, unknown or mistyped keys never cause this.
 */
public final class DecodeException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure to read, with the parser's own failure if there was one. */
  public DecodeException(String message, @Nullable Throwable cause) {
    super(FailureKind.REQUEST, message, cause);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public DecodeException(FailureKind kind, String message, @Nullable Throwable cause) {
    super(kind, message, cause);
  }
}
