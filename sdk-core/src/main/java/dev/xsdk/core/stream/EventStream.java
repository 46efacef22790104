package dev.xsdk.core.stream;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * An open stream whose events one thread takes by iterating. Only the SDK implements this
 * interface.
 *
 * @param <T> the model of one event
 */
public interface EventStream<T> extends StreamHandle, Iterable<T> {
  /**
   * The events not yet taken; a second loop goes on where the first one stopped. {@code hasNext()}
   * blocks through reconnects, calls the observer, and gives false once the stream is closed or has
   * reached its end time. It throws an {@link dev.xsdk.core.error.XException} if the thread is
   * interrupted, or if the stream has failed and all events before the failure were taken.
   */
  @Override
  Iterator<T> iterator();

  /** The same events as a sequential {@code Stream}, closing which closes this one. */
  default Stream<T> stream() {
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                iterator(), Spliterator.ORDERED | Spliterator.NONNULL),
            false)
        .onClose(this::close);
  }
}
