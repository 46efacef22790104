package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.http.RateLimitHeaders;
import java.time.Duration;
import java.time.Instant;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** How far the client's clock is from X's, by the Date header of the latest response. */
final class ClockSkew {
  /** The header is cut to the second, and is as old as the response's journey. */
  private static final Duration PRECISION = Duration.ofSeconds(2);

  /** Most clients never ask, so the header is parsed only when one does. */
  private record Sample(String date, Instant received) {}

  private volatile @Nullable Sample latest;

  void note(Headers headers, Instant received) {
    String date = headers.get("Date");
    // A response from a cache has the date on which it was first sent.
    if (date != null && headers.get("Age") == null) {
      latest = new Sample(date, received);
    }
  }

  /** Positive if the client's clock is ahead. Zero if it is right, or no response has come. */
  Duration get() {
    Sample sample = latest;
    Instant theirs = sample == null ? null : RateLimitHeaders.date(sample.date());
    if (sample == null || theirs == null) {
      return Duration.ZERO;
    }
    Duration ahead = Duration.between(theirs, sample.received());
    return ahead.abs().compareTo(PRECISION) > 0 ? ahead : Duration.ZERO;
  }
}
