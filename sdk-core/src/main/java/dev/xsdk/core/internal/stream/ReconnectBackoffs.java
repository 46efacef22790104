package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.concurrent.Backoff;
import java.time.Duration;

/** The waits between attempts to connect: one back-off for each {@link Disconnect.Kind}. */
public record ReconnectBackoffs(Backoff network, Backoff http, Backoff rateLimit) {
  /** What X asks for. It states no cap for 429; this one is past its 15-minute window. */
  public static final ReconnectBackoffs X =
      new ReconnectBackoffs(
          Backoff.linear(Duration.ofMillis(250), Duration.ofSeconds(16)),
          Backoff.doubling(Duration.ofSeconds(5), Duration.ofSeconds(320)),
          Backoff.doubling(Duration.ofSeconds(60), Duration.ofSeconds(960)));

  /** The same doubling waits whatever the failure. */
  public static ReconnectBackoffs doubling(Duration first, Duration max) {
    Backoff backoff = Backoff.doubling(first, max);
    return new ReconnectBackoffs(backoff, backoff, backoff);
  }

  Backoff of(Disconnect.Kind kind) {
    return switch (kind) {
      case NETWORK -> network;
      case HTTP -> http;
      case RATE_LIMIT -> rateLimit;
    };
  }
}
