package dev.xsdk.core.webhook;

/**
 * Acts on one event. It may be called on several threads at once, for different events.
 *
 * @param <E> the kind of event
 */
@FunctionalInterface
public interface WebhookHandler<E> {
  /** Returns once the event is dealt with. Throwing leaves it unseen, so that a retry runs it. */
  void handle(E event) throws Exception;
}
