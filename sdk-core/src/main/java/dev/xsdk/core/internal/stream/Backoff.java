package dev.xsdk.core.internal.stream;

import java.time.Duration;

/** The waits between attempts, one ladder for each kind of failure. */
public record Backoff(Ladder network, Ladder http, Ladder rateLimit) {
  /** X's ladders. It states no cap for 429; this one is past its 15-minute window. */
  public static final Backoff X =
      new Backoff(
          Ladder.linear(Duration.ofMillis(250), Duration.ofSeconds(16)),
          Ladder.doubling(Duration.ofSeconds(5), Duration.ofSeconds(320)),
          Ladder.doubling(Duration.ofSeconds(60), Duration.ofSeconds(960)));

  /** The same ladder whatever the failure. */
  public static Backoff of(Ladder ladder) {
    return new Backoff(ladder, ladder, ladder);
  }

  Ladder ladder(Disconnect.Kind kind) {
    return switch (kind) {
      case NETWORK -> network;
      case HTTP -> http;
      case RATE_LIMIT -> rateLimit;
    };
  }

  /** Waits that grow from {@code first} to {@code cap}. */
  public record Ladder(Duration first, boolean doubles, Duration cap) {
    public static Ladder linear(Duration step, Duration cap) {
      return new Ladder(step, false, cap);
    }

    public static Ladder doubling(Duration first, Duration cap) {
      return new Ladder(first, true, cap);
    }

    /** The wait that follows {@code last}, which is zero at the foot of the ladder. */
    Duration after(Duration last) {
      Duration next = last.plus(doubles && !last.isZero() ? last : first);
      return next.compareTo(cap) < 0 ? next : cap;
    }
  }
}
