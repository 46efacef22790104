package dev.xsdk.core.error;

import java.util.List;
import java.util.Map;

/**
 * The app already holds as many connections to this stream as X allows. X can go on counting one
 * for a while after it has closed.
 */
public final class TooManyConnectionsException extends ApiException {
  private static final long serialVersionUID = 1L;

  /** A failure with the response that reported it. */
  public TooManyConnectionsException(
      String message, int status, Map<String, List<String>> headers, String body) {
    super(FailureKind.TEMPORARY, message, status, headers, body);
  }
}
