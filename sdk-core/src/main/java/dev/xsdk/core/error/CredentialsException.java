package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/**
 * There are no usable credentials: none of a kind that the operation accepts, a missing environment
 * variable or stored token, or a sign-in that was declined or does not match.
 */
public final class CredentialsException extends XException {
  private static final long serialVersionUID = 1L;

  /** A fault in the {@linkplain FailureKind#APP app's set-up}, with its cause if it has one. */
  public CredentialsException(String message, @Nullable Throwable cause) {
    super(FailureKind.APP, message, cause);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public CredentialsException(FailureKind kind, String message, @Nullable Throwable cause) {
    super(kind, message, cause);
  }
}
