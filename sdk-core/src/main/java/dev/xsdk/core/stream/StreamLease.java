package dev.xsdk.core.stream;

import dev.xsdk.core.internal.stream.MemoryLease;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Lets exactly one of several instances hold a stream. The others stand by; when the holder closes
 * or dies, or cannot connect for a whole term, one of them connects and reports a gap from where
 * the holder had got to.
 *
 * <pre>{@code
 * StreamOptions options = StreamOptions.builder().lease(stores.streamLease(), "filtered").build();
 * }</pre>
 *
 * <p>Implementations are thread-safe, and each method is atomic. One that cannot reach its store
 * throws: a stream then does not connect, and a holder disconnects before its term runs out.
 */
public interface StreamLease {
  /** A lease for streams within one JVM. */
  static StreamLease inMemory() {
    return inMemory(TimeSource.system());
  }

  /** A lease for streams within one JVM, whose terms run by the given clock. */
  static StreamLease inMemory(TimeSource time) {
    return new MemoryLease(time);
  }

  /**
   * Takes the stream for {@code term}, unless another holder's term is still running.
   *
   * @param holder unique to one open stream
   * @return whether {@code holder} now holds it
   */
  boolean acquire(String name, String holder, Duration term);

  /**
   * Starts a new term and records the position, if the term of {@code holder} is still running.
   * Otherwise it changes nothing.
   *
   * @param position the moment up to which the holder has handled the stream
   * @return whether {@code holder} still holds it
   */
  boolean renew(String name, String holder, Duration term, Instant position);

  /** Frees the stream if {@code holder} holds it. The position stays. */
  void release(String name, String holder);

  /** The position last recorded, which outlives its holder's term. */
  Optional<Instant> position(String name);
}
