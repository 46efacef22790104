package dev.xsdk.core.stream;

/**
 * Is called for what happens to a stream besides its events.
 *
 * <p>Calls come in order with the events and on the thread that takes them, so never two at once,
 * and only while something iterates, listens or subscribes. What a method throws is logged. Gaps,
 * errors and alerts are also logged as warnings, with or without an observer.
 */
public interface StreamObserver {
  /** A connection, or the whole stream, changed state. */
  default void onStatus(StreamStatus status) {}

  /** Events of this interval may have been missed. It comes after any recovery was tried. */
  default void onGap(StreamGap gap) {}

  /** The waits between attempts have grown to their longest: the outage is not a brief one. */
  default void onBackoffCap(StreamStatus status) {}

  /**
   * Something went wrong and the stream goes on: a line could not be read, a listener threw, or a
   * recovery failed. A failure that ends the stream is a {@link StreamState#FAILED} status instead.
   */
  default void onError(Throwable error) {}
}
