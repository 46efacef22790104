package dev.xsdk.testkit.internal.state;

import dev.xsdk.core.time.TimeSource;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Hands out rising ids that, like X's, hold their time and do not fit in a double. */
public final class IdGenerator {
  /** Numeric order, without parsing. */
  public static final Comparator<String> ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private static final long EPOCH_MILLIS = 1288834974657L;

  private final TimeSource time;
  private final AtomicLong last = new AtomicLong();

  IdGenerator(TimeSource time) {
    this.time = time;
  }

  public String next() {
    return at(time.now());
  }

  /** When an id of up to 19 digits was made. Those from before November 2010 do not say. */
  public static Optional<Instant> timeOf(String id) {
    long number = Long.parseUnsignedLong(id);
    return id.length() < 12
        ? Optional.empty()
        : Optional.of(Instant.ofEpochMilli((number >>> 22) + EPOCH_MILLIS));
  }

  /** The lowest id of a time; 0 before November 2010, when ids began to hold one. */
  public static long lowestAt(Instant when) {
    return Math.max(when.toEpochMilli() - EPOCH_MILLIS, 0) << 22;
  }

  String at(Instant when) {
    return Long.toString(last.updateAndGet(previous -> Math.max(previous + 1, lowestAt(when))));
  }
}
