package dev.xsdk.polling;

import java.time.Instant;

/**
 * A time whose tweets a poller may have missed, because X no longer lists them or the budget could
 * not pay for them. It errs on the wide side.
 *
 * @since 1.1.0
 */
public final class PollGap {
  private final Instant from;
  private final Instant to;
  private final String reason;

  PollGap(Instant from, Instant to, String reason) {
    this.from = from;
    this.to = to;
    this.reason = reason;
  }

  /** The last moment up to which the poller had every tweet. */
  public Instant from() {
    return from;
  }

  /** The moment from which it has every tweet again. */
  public Instant to() {
    return to;
  }

  /** What caused the gap, in words for a log. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return "gap from " + from + " to " + to + ": " + reason;
  }
}
