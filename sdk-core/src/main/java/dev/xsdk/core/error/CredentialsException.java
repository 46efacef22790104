package dev.xsdk.core.error;

import org.jspecify.annotations.Nullable;

/**
 * There are no usable credentials: none of a kind that the operation accepts, a missing environment
 * variable or stored token, or a sign-in that was declined or does not match.
 */
public final class CredentialsException extends XException {
  private static final long serialVersionUID = 1L;

  /** A failure, with the one that caused it if there is one. */
  public CredentialsException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
