package dev.xsdk.events;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone has read a conversation up to a message. */
public final class ReadReceiptEvent extends WebhookEvent {
  private final String readerId;
  private final String recipientId;
  private final @Nullable String lastReadId;

  ReadReceiptEvent(
      Origin origin, String readerId, String recipientId, @Nullable String lastReadId) {
    super(origin);
    this.readerId = readerId;
    this.recipientId = recipientId;
    this.lastReadId = lastReadId;
  }

  /** Who read it. */
  public String readerId() {
    return readerId;
  }

  /** The other side of the conversation. */
  public String recipientId() {
    return recipientId;
  }

  /** The id of the last message that they read. */
  public Optional<String> lastReadId() {
    return Optional.ofNullable(lastReadId);
  }
}
