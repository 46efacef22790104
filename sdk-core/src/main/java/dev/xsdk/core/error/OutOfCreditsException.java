package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/** The account has no credit left (402). The call is never retried. */
public final class OutOfCreditsException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public OutOfCreditsException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(FailureKind.APP, message, status, headers, body);
  }
}
