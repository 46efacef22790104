package dev.xsdk.core.stream;

import java.time.Instant;
import java.util.Optional;

/**
 * An interval whose events may not all have arrived, by the client's clock. It errs on the wide
 * side, and gaps may overlap. Only the SDK implements this interface.
 */
public interface StreamGap {
  /** Ten seconds before the last moment up to which the stream was known to be whole. */
  Instant from();

  /** When events flowed again, or when the stream failed. */
  Instant to();

  /** The partition affected, if the stream has partitions. */
  Optional<Integer> partition();

  /** What caused the gap, in words for a log. */
  String reason();

  /**
   * Whether a {@link GapRecovery} covered all of the interval. Replayed and searched events come
   * before the gap is reported. Backfilled ones come after it, and if the backfill is cut short the
   * next gap starts early enough to include the rest.
   */
  boolean isRecovered();
}
