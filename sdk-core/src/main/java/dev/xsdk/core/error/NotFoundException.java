package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/** There is no such resource. X says so with a 404, or with a 200 that holds only errors. */
public final class NotFoundException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public NotFoundException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
