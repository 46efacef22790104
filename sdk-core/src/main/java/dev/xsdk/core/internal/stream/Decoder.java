package dev.xsdk.core.internal.stream;

import org.jspecify.annotations.Nullable;

/** Turns messages into events, on the consumer's thread. */
public interface Decoder<T> {
  /** The event, or null for a message that is none. What this throws is reported and skipped. */
  @Nullable T decode(byte[] message);

  /** What tells the event from its repeats, if anything does. */
  default @Nullable String idOf(T event) {
    return null;
  }

  /** Whether an event new to this stream has arrived by another route, such as a webhook. */
  default boolean wasSeenElsewhere(T event) {
    return false;
  }

  /** Accounts for a decoded event. If this throws, the stream ends after what is queued. */
  default void charge(T event) {}

  /** Accounts for a dropped message, on the reader's thread. Throwing ends the stream. */
  default void chargeDropped(byte[] message) {}
}
