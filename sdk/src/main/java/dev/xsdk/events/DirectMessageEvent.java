package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.v1.model.V1DirectMessageEvent;
import dev.xsdk.v1.model.V1QuickReplyResponse;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.RichTexts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Direct Message that the subscribed user received or sent. */
public final class DirectMessageEvent extends WebhookEvent {
  private final V1DirectMessageEvent message;
  private final @Nullable User sender;

  DirectMessageEvent(EventOrigin origin, V1DirectMessageEvent message, @Nullable User sender) {
    super(origin);
    this.message = message;
    this.sender = sender;
  }

  /** The message as X gave it, with its time, entities and attachment. */
  public V1DirectMessageEvent message() {
    return message;
  }

  /** The sender's profile, if X included it. */
  public Optional<User> sender() {
    return Optional.ofNullable(sender);
  }

  /** The message's id. */
  public String id() {
    return message.id();
  }

  /** Who wrote it. */
  public String senderId() {
    return message.messageCreate().senderId();
  }

  /** Whom it is for. */
  public String recipientId() {
    return message.messageCreate().target().recipientId();
  }

  /** Whether the subscribed user wrote it. X delivers those too. */
  public boolean isOwn() {
    return forUserId().filter(senderId()::equals).isPresent();
  }

  /** What was typed, with X's HTML escapes undone. For a quick reply it is the option's label. */
  public String text() {
    return RichTexts.message(message).text();
  }

  /**
   * The metadata of the option that the sender chose. The sender's app supplies it, so treat it as
   * input.
   */
  public Optional<String> quickReplyMetadata() {
    return message
        .messageCreate()
        .messageData()
        .quickReplyResponse()
        .flatMap(V1QuickReplyResponse::metadata);
  }
}
