package dev.xsdk.polling;

import java.util.List;

/**
 * What one poll of a {@link Poller} did.
 *
 * @since 1.1.0
 */
public final class PollResult {
  private final long count;
  private final List<PollGap> gaps;
  private final boolean skipped;

  PollResult(long count, List<PollGap> gaps, boolean skipped) {
    this.count = count;
    this.gaps = List.copyOf(gaps);
    this.skipped = skipped;
  }

  /** How many tweets the handler was given. */
  public long count() {
    return count;
  }

  /** The times whose tweets were missed or skipped. It is almost always empty. */
  public List<PollGap> gaps() {
    return gaps;
  }

  /** Whether the poll did not run, or stopped early, because another instance was polling. */
  public boolean wasSkipped() {
    return skipped;
  }

  @Override
  public String toString() {
    return "PollResult["
        + count
        + " tweets"
        + (skipped ? ", skipped" : "")
        + ", gaps "
        + gaps
        + "]";
  }
}
