package dev.xsdk.core.webhook;

import dev.xsdk.core.internal.webhook.RepeatKeys;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A receiver's settings for handling events.
 *
 * @param threads how many threads run the handlers after a delivery is acknowledged; if 0, the
 *     handlers run on the request's thread, before the response
 */
record ReceiverSettings<E>(
    Function<byte[], List<? extends E>> parser,
    Function<? super E, String> key,
    List<Route<E>> routes,
    @Nullable BiConsumer<? super E, Throwable> onFailure,
    List<WebhookListener> listeners,
    SeenEvents seen,
    Duration lease,
    Duration retention,
    int threads,
    int capacity,
    Duration drainTimeout) {

  /**
   * A handler of rank 0 runs for each event that it takes. Of the others that take an event, only
   * those of the highest rank run.
   */
  record Route<E>(
      Predicate<? super E> takes,
      int rank,
      Function<? super E, RepeatKeys> repeats,
      WebhookHandler<? super E> handler) {}

  List<Route<E>> routesFor(E event) {
    List<Route<E>> taking = routes.stream().filter(route -> route.takes().test(event)).toList();
    int highest = taking.stream().mapToInt(Route::rank).max().orElse(0);
    return taking.stream().filter(route -> route.rank() == 0 || route.rank() == highest).toList();
  }

  void callListeners(Consumer<WebhookListener> call) {
    for (WebhookListener listener : listeners) {
      try {
        call.accept(listener);
      } catch (RuntimeException e) {
        System.getLogger(WebhookReceiver.class.getName())
            .log(System.Logger.Level.WARNING, "A WebhookListener failed.", e);
      }
    }
  }

  static Duration positive(Duration value, String name) {
    if (value.compareTo(Duration.ofMillis(1)) < 0 || value.compareTo(Duration.ofDays(365)) > 0) {
      throw new IllegalArgumentException(name + " must be 1 ms to 365 days, but is " + value);
    }
    return value;
  }
}
