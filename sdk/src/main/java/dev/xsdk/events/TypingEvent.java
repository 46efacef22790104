package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;

/** Someone is typing a Direct Message. */
public final class TypingEvent extends WebhookEvent {
  private final String senderId;
  private final String recipientId;

  TypingEvent(EventOrigin origin, String senderId, String recipientId) {
    super(origin);
    this.senderId = senderId;
    this.recipientId = recipientId;
  }

  /** Who is typing. */
  public String senderId() {
    return senderId;
  }

  /** Whom they are writing to. */
  public String recipientId() {
    return recipientId;
  }
}
