package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/** X or a gateway failed (5xx) on a call that is safe to repeat, and retries did not help. */
public final class ServerException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public ServerException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(message, status, headers, body);
  }
}
