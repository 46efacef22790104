package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * A cap for the billing cycle is reached: X's cap on reads (429), or the spending limit set in its
 * developer console (403). Neither more credit nor a rate-limit window helps, so the call is never
 * retried.
 */
public final class UsageCapException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public UsageCapException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(FailureKind.APP, message, status, headers, body);
  }
}
