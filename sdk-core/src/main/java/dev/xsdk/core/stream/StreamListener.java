package dev.xsdk.core.stream;

/**
 * Takes a stream's events, one at a time.
 *
 * <pre>{@code
 * try (StreamHandle stream = client.streams().filtered().listen(event -> save(event.tweet()))) {
 *   stream.await();
 * }
 * }</pre>
 *
 * @param <T> the model of one event
 */
@FunctionalInterface
public interface StreamListener<T> extends StreamObserver {
  /** Takes one event. What this throws goes to {@link #onError}, and the stream goes on. */
  void onEvent(T event);
}
