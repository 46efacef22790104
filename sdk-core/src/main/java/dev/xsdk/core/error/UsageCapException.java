package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * The project has reached its cap for the billing cycle. X says so with a 429, but waiting for a
 * rate-limit window does not help, so the call is never retried.
 */
public final class UsageCapException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the reply that reported it. */
  public UsageCapException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
