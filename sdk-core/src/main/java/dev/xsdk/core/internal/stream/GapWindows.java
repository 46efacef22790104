package dev.xsdk.core.internal.stream;

import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Turns gaps into the windows of time that X takes. */
public final class GapWindows {
  /** X refuses a search whose end is less than 10 seconds ago. */
  private static final Duration SETTLING = Duration.ofSeconds(15);

  private GapWindows() {}

  /** The first whole second after the gap, once that lies far enough back for X to serve it. */
  public static Instant settledEnd(StreamGap gap, TimeSource time) throws InterruptedException {
    Instant end = gap.to().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
    Duration wait = Duration.between(time.now(), end.plus(SETTLING));
    if (wait.compareTo(Duration.ZERO) > 0) {
      time.sleep(wait);
    }
    return end;
  }
}
