package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * X refused a post because the account recently posted the same text (403). Nothing new was posted,
 * and X does not say which post has that text.
 *
 * @since 1.1.0
 */
public final class DuplicatePostException extends ForbiddenException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public DuplicatePostException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
