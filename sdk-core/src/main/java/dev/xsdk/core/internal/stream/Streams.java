package dev.xsdk.core.internal.stream;

import dev.xsdk.core.stream.EventSource;
import dev.xsdk.core.stream.EventStream;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamOptions;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Function;

/**
 * The three ways to consume the stream that a {@link StreamDefinition} describes.
 *
 * @param definitions is called each time that the stream is opened
 */
public record Streams<T>(Function<StreamOptions, StreamDefinition<T>> definitions)
    implements EventSource<T> {

  @Override
  public EventStream<T> open(StreamOptions options) {
    StreamConsumer<T> stream = new StreamConsumer<>(define(options), options, null);
    stream.startAndWait();
    return stream;
  }

  @Override
  public StreamHandle listen(StreamOptions options, StreamListener<? super T> listener) {
    Objects.requireNonNull(listener, "listener");
    StreamConsumer<T> stream = new StreamConsumer<>(define(options), options, listener);
    stream.startAndWait();
    stream.producer.thread("listener", () -> stream.feed(listener)).start();
    return stream;
  }

  @Override
  public Flow.Publisher<T> publisher(StreamOptions options) {
    // Refuses options that do not fit here, since subscribe() may not throw.
    StreamDefinition<T> unused = define(options);
    return subscriber -> {
      Objects.requireNonNull(subscriber, "subscriber");
      FlowSubscription.start(new StreamConsumer<>(define(options), options, null), subscriber);
    };
  }

  private StreamDefinition<T> define(StreamOptions options) {
    return definitions.apply(Objects.requireNonNull(options, "options"));
  }
}
