package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/** X refused a parameter or the body (400 or 422). {@link #details()} says which. */
public final class BadRequestException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public BadRequestException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
