package dev.xsdk.events;

import dev.xsdk.events.model.DmSignal;
import dev.xsdk.internal.events.EventOrigin;

/** Someone is typing a Direct Message. */
public final class TypingEvent extends WebhookEvent {
  private final DmSignal signal;

  TypingEvent(EventOrigin origin, DmSignal signal) {
    super(origin);
    this.signal = signal;
  }

  /** Who is typing. */
  public String senderId() {
    return signal.senderId();
  }

  /** Whom they are writing to. */
  public String recipientId() {
    return signal.target().recipientId();
  }
}
