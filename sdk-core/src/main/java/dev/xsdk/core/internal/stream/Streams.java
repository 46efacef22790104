package dev.xsdk.core.internal.stream;

import dev.xsdk.core.stream.EventSource;
import dev.xsdk.core.stream.EventStream;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamOptions;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Function;

/** The three ways to consume the stream that a {@link StreamDefinition} describes. */
public final class Streams<T> implements EventSource<T> {
  private final Function<StreamOptions, StreamDefinition<T>> definitions;

  /** The function is called each time the stream is opened. */
  public Streams(Function<StreamOptions, StreamDefinition<T>> definitions) {
    this.definitions = definitions;
  }

  @Override
  public EventStream<T> open(StreamOptions options) {
    StreamConsumer<T> stream = new StreamConsumer<>(definitions.apply(options), options, null);
    stream.startAndWait();
    return stream;
  }

  @Override
  public StreamHandle listen(StreamOptions options, StreamListener<? super T> listener) {
    Objects.requireNonNull(listener, "listener");
    StreamConsumer<T> stream = new StreamConsumer<>(definitions.apply(options), options, listener);
    stream.startAndWait();
    stream.producer.thread("listener", () -> stream.feed(listener)).start();
    return stream;
  }

  @Override
  public Flow.Publisher<T> publisher(StreamOptions options) {
    // Refuses options that do not fit here, since subscribe() may not throw.
    Objects.requireNonNull(definitions.apply(options));
    return subscriber -> {
      Objects.requireNonNull(subscriber, "subscriber");
      FlowSubscription.start(
          new StreamConsumer<>(definitions.apply(options), options, null), subscriber);
    };
  }
}
