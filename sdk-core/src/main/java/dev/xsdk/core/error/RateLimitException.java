package dev.xsdk.core.error;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A rate-limit window is spent, for longer than the call may wait. Where the SDK knew so and sent
 * nothing, the status is 429 and the headers and body are empty.
 */
public final class RateLimitException extends ApiException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Instant resetAt;

  /** A failure with the response that reported it. */
  public RateLimitException(
      String message,
      int status,
      Map<String, List<String>> headers,
      String body,
      @Nullable Instant resetAt) {
    super(FailureKind.TEMPORARY, message, status, headers, body);
    this.resetAt = resetAt;
  }

  /** When the last of the spent windows resets, if X named a time that is still to come. */
  public Optional<Instant> resetAt() {
    return Optional.ofNullable(resetAt);
  }
}
