package dev.xsdk.core.webhook;

import java.time.Duration;

/**
 * Is called as a receiver works, for metrics and logs. Methods run on the threads that do the work,
 * many at once, so they must be thread-safe and quick. What they throw is logged and changes no
 * response.
 *
 * <pre>{@code
 * XReceiver.builder().listener(new WebhookListener() {
 *   public void onResponse(int status, Duration took) {
 *     System.out.println(status + " after " + took.toMillis() + " ms");
 *   }
 * });
 * }</pre>
 *
 * @since 1.1.0
 */
public interface WebhookListener {
  /** A request, whether a challenge or a delivery, was answered with this HTTP status. */
  default void onResponse(int status, Duration took) {}

  /** An event's handlers have returned. It came by a webhook or from a stream. */
  default void onHandled(Object event, Duration took) {}

  /** An event was dropped because it had been handled before. */
  default void onRepeat(Object event) {}

  /** A handler threw, or an event that will not be sent again could not be run. */
  default void onFailure(Object event, Throwable cause) {}
}
