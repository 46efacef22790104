package dev.xsdk.core.internal.stream;

/**
 * Estimates the moment up to which a connection has delivered everything, in epoch milliseconds.
 *
 * <p>That is not simply when the last line came. While the reader waits on a full queue, or works
 * through a backfill, the server holds a backlog that a drop would lose. So the mark stands still
 * during such a wait, and afterwards gains on the clock by only a second each second, until a
 * heartbeat after a silence shows that no backlog is left.
 */
final class Watermark {
  private static final long SILENCE_MILLIS = 5000;

  private volatile long mark;
  private long lastLineAt;
  private boolean hasHadLine;

  Watermark(long start) {
    mark = start;
  }

  long get() {
    return mark;
  }

  /** A connection opened at {@code now}, and will send what happened since {@code from}. */
  void opened(long from, long now) {
    mark = Math.max(mark, from);
    lastLineAt = now;
    hasHadLine = false;
  }

  void received(long now) {
    mark = Math.min(now, mark + 2 * Math.max(0, now - lastLineAt));
    lastLineAt = now;
    hasHadLine = true;
  }

  void heartbeat(long now) {
    if (hasHadLine && now - lastLineAt >= SILENCE_MILLIS) {
      mark = now;
    }
    received(now);
  }

  /** The reader did not read from the last line until {@code now}. */
  void waitedUntil(long now) {
    lastLineAt = now;
  }
}
