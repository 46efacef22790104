package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.TooManyConnectionsException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;

/** A connection ended or was refused, and another attempt may succeed. */
public final class Disconnect extends IOException {
  private static final long serialVersionUID = 1L;

  /** Which back-off the next attempt waits on. */
  public enum Kind {
    NETWORK,
    HTTP,
    RATE_LIMIT;

    /** What X asks for. It states no cap for a 429, so that one is past its 15-minute window. */
    public Backoff backoffOfX() {
      return switch (this) {
        case NETWORK -> Backoff.linear(Duration.ofMillis(250), Duration.ofSeconds(16));
        case HTTP -> Backoff.doubling(Duration.ofSeconds(5), Duration.ofSeconds(320));
        case RATE_LIMIT -> Backoff.doubling(Duration.ofSeconds(60), Duration.ofSeconds(960));
      };
    }
  }

  final Kind kind;
  final XException reason;
  final Duration atLeast;

  public Disconnect(Kind kind, XException reason) {
    this(kind, reason, Duration.ZERO);
  }

  /** With a wait that the server asked for, which holds if the back-off schedule's is shorter. */
  private Disconnect(Kind kind, XException reason, Duration atLeast) {
    super(reason.getMessage(), reason);
    this.kind = kind;
    this.reason = reason;
    this.atLeast = atLeast;
  }

  /**
   * The next attempt after a failure to connect that will pass.
   *
   * @param longestReset a rate limit that resets later than this is taken for a mistake
   * @throws XException the failure itself, if it is not retryable
   */
  public static Disconnect orThrow(XException failure, Instant now, Duration longestReset) {
    if (!failure.isRetryable()) {
      throw failure;
    }
    if (failure instanceof RateLimitException limited) {
      Duration wait =
          limited
              .resetAt()
              .map(reset -> Duration.between(RateLimitHeaders.serverNow(limited, now), reset))
              .filter(until -> until.compareTo(longestReset) <= 0)
              .orElse(Duration.ZERO);
      return new Disconnect(Kind.RATE_LIMIT, failure, wait);
    }
    if (failure instanceof TooManyConnectionsException) {
      return new Disconnect(Kind.RATE_LIMIT, failure);
    }
    return new Disconnect(
        failure instanceof ConnectionException ? Kind.NETWORK : Kind.HTTP, failure);
  }
}
