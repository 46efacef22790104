package dev.xsdk.core.internal.http;

import dev.xsdk.core.internal.error.ErrorBody;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import okhttp3.Headers;

/** An error response as it was received, with its headers and the time. */
public final class ErrorResponse extends ErrorBody {
  /** X refuses an OAuth 1.0a signature whose timestamp is further than this from its own clock. */
  private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(5);

  private final BufferedResponse response;
  private final Instant now;

  ErrorResponse(BufferedResponse response, String body, Instant now) {
    super(response.status(), response.headers().toMultimap(), body);
    this.response = response;
    this.now = now;
  }

  public Headers headers() {
    return response.headers();
  }

  /** For a refused OAuth 1.0a signature: the advice, if this machine's clock is the cause. */
  public Optional<String> wrongClock() {
    Instant theirs = response.headers().getInstant("Date");
    Duration ahead = theirs == null ? Duration.ZERO : Duration.between(theirs, now);
    if (ahead.abs().compareTo(CLOCK_TOLERANCE) > 0) {
      return Optional.of(
          "This machine's clock is "
              + ahead.abs().plusSeconds(30).toMinutes()
              + (ahead.isNegative() ? " minutes behind" : " minutes ahead of")
              + " X's, and OAuth 1.0a signs the time: set the clock.");
    }
    return has("135") || says("timestamp out of bounds")
        ? Optional.of("This machine's clock is too far from X's: set it.")
        : Optional.empty();
  }
}
