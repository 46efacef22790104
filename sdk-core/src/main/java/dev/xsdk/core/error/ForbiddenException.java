package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * The credentials are valid but may not do this (403): a missing scope or access level, a protected
 * or suspended account, or a {@linkplain DuplicatePostException repeated text}.
 */
public class ForbiddenException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public ForbiddenException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }

  /**
   * A failure of the given kind.
   *
   * @since 1.2.0
   */
  public ForbiddenException(
      FailureKind kind,
      String message,
      int status,
      Map<String, List<String>> headers,
      String body) {
    super(kind, message, status, headers, body);
  }
}
