package dev.xsdk.core.stream;

import dev.xsdk.core.error.XException;
import java.time.Duration;
import java.util.Optional;

/** A change of state. Only the SDK implements this interface. */
public interface StreamStatus {
  /** The new state. */
  StreamState state();

  /** The partition whose connection changed, if the stream has partitions. */
  Optional<Integer> partition();

  /** Why the connection ended or the stream failed. */
  Optional<XException> cause();

  /** The wait before the next attempt, when disconnected. It is zero straight after a drop. */
  Optional<Duration> retryIn();
}
