package dev.xsdk.internal.state;

import dev.xsdk.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;

/**
 * Corrects a time for a local clock that differs from X's, before it is compared with tweet ids.
 */
public final class ServerClock {
  /** The Date header is cut to the second, and is as old as the response's journey. */
  public static final Duration PRECISION = Duration.ofSeconds(2);

  private ServerClock() {}

  /**
   * A moment by our clock or by X's, whichever is earlier.
   *
   * @param now our time when the response came
   */
  public static Instant earlierOf(Instant local, Response<?> response, Instant now) {
    Duration ahead = ahead(response, now);
    return ahead.compareTo(PRECISION) > 0 ? local.minus(ahead) : local;
  }

  private static Duration ahead(Response<?> response, Instant now) {
    try {
      return response
          .header("Date")
          .map(date -> ZonedDateTime.parse(date, DateTimeFormatter.RFC_1123_DATE_TIME))
          .map(date -> Duration.between(date.toInstant(), now))
          .orElse(Duration.ZERO);
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
