package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone has read a conversation up to a message. */
public final class ReadReceiptEvent extends WebhookEvent {
  private final String senderId;
  private final String recipientId;
  private final @Nullable String lastReadEventId;

  ReadReceiptEvent(
      EventOrigin origin, String senderId, String recipientId, @Nullable String lastReadEventId) {
    super(origin);
    this.senderId = senderId;
    this.recipientId = recipientId;
    this.lastReadEventId = lastReadEventId;
  }

  /** Who read it. */
  public String senderId() {
    return senderId;
  }

  /** The other side of the conversation. */
  public String recipientId() {
    return recipientId;
  }

  /** The id of the last message that they read. */
  public Optional<String> lastReadEventId() {
    return Optional.ofNullable(lastReadEventId);
  }
}
