package dev.xsdk.events;

import dev.xsdk.events.model.DmSignal;
import dev.xsdk.internal.events.EventOrigin;
import java.util.Optional;

/** Someone has read a conversation up to a message. */
public final class ReadReceiptEvent extends WebhookEvent {
  private final DmSignal signal;

  ReadReceiptEvent(EventOrigin origin, DmSignal signal) {
    super(origin);
    this.signal = signal;
  }

  /** Who read it. */
  public String senderId() {
    return signal.senderId();
  }

  /** The other side of the conversation. */
  public String recipientId() {
    return signal.target().recipientId();
  }

  /** The id of the last message that they read. */
  public Optional<String> lastReadEventId() {
    return signal.lastReadEventId();
  }
}
