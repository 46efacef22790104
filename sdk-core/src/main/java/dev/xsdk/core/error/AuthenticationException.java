package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/** X does not accept the credentials (401), or would not issue or renew a token. */
public final class AuthenticationException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the reply that reported it. */
  public AuthenticationException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
