package dev.xsdk.core.stream;

import java.util.concurrent.Flow;

/**
 * A stream that is ready to open, in one of three ways. Each use makes its own connection.
 *
 * <pre>{@code
 * try (var stream = client.streams().filtered().open()) {
 *   for (StreamedTweet event : stream) {
 *     System.out.println(event.tweet().text());
 *   }
 * }
 * }</pre>
 *
 * <p>Only the SDK implements this interface.
 *
 * @param <T> the model of one event
 */
public interface EventSource<T> {
  /** As {@link #open(StreamOptions)}, with the default options. */
  default EventStream<T> open() {
    return open(StreamOptions.standard());
  }

  /**
   * Opens the stream for iteration. This blocks until the first attempt to connect has an outcome,
   * or another instance turns out to hold the lease. A failure that may pass is not thrown: the
   * stream keeps trying.
   *
   * @throws dev.xsdk.core.error.XException if trying again would not help, as with a 401, 402 or
   *     403
   * @throws IllegalArgumentException if this stream lacks a recovery that the options name
   */
  EventStream<T> open(StreamOptions options);

  /** As {@link #listen(StreamOptions, StreamListener)}, with the default options. */
  default StreamHandle listen(StreamListener<? super T> listener) {
    return listen(StreamOptions.standard(), listener);
  }

  /**
   * Opens the stream, blocking and throwing as {@link #open(StreamOptions)} does, and then calls
   * the listener on one thread of the stream's own. That thread is a daemon: a program with nothing
   * else to do calls {@link StreamHandle#await()}.
   */
  StreamHandle listen(StreamOptions options, StreamListener<? super T> listener);

  /** As {@link #publisher(StreamOptions)}, with the default options. */
  default Flow.Publisher<T> publisher() {
    return publisher(StreamOptions.standard());
  }

  /**
   * A publisher that connects once for each subscriber, without blocking it. Events beyond the
   * subscriber's demand wait in the queue. Cancelling closes the connection; closing the client
   * completes the subscriber.
   */
  Flow.Publisher<T> publisher(StreamOptions options);
}
