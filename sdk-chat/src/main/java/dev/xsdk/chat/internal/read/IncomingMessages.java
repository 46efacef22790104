package dev.xsdk.chat.internal.read;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.calls.OwnMessages;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.read.HandledMessages.Outcome;
import dev.xsdk.chat.internal.read.MessageReader.Source;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ChatEvent;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens what other users send to the account, and delivers live messages to a handler once. */
public record IncomingMessages(
    XClient client, ChatAccount account, MessageReader reader, OwnMessages own) {
  /** The account's record of some kind about a conversation, a user or a message. */
  public StoredRecord record(String kind, String subject, @Nullable Duration lifetime) {
    String key = "chat:" + kind + ":" + account.userId() + ":" + subject;
    return new StoredRecord(client.stateStore(), key, lifetime);
  }

  public HandledMessages handled() {
    return new HandledMessages(this);
  }

  public void skip(BadEventException fault, ConversationId conversation, Event event) {
    reader.skips().report(fault, conversation, event);
  }

  /** Whether an activity is something that another user sent to this account. */
  public boolean isReceived(ChatActivity activity) {
    ActivityKind kind = activity.eventType().orElse(ActivityKind.CHAT_RECEIVED);
    return isForAccount(activity) && kind.equals(ActivityKind.CHAT_RECEIVED);
  }

  /** The event, not yet verified, if it is readable and in one of this account's conversations. */
  public Optional<Event> peek(ChatActivity activity) {
    try {
      return isForAccount(activity)
          ? Optional.of(EventPages.parse(activity.chatEvent()))
              .filter(event -> event.conversation().mayInclude(account.userId()))
          : Optional.empty();
    } catch (BadEventException reportedWhenItIsDelivered) {
      return Optional.empty();
    }
  }

  public void deliver(ChatActivity activity, WebhookHandler<? super ChatMessage> handler)
      throws Exception {
    if (!isReceived(activity)) {
      return;
    }
    ChatEvent payload = activity.chatEvent();
    Event event = null;
    ConversationId conversation;
    try {
      event = EventPages.parse(payload);
      conversation = event.conversation();
    } catch (BadEventException unreadable) {
      reader.skips().report(unreadable, null, event);
      return;
    }
    CallScope scope = new CallScope(client);
    if (conversation.mayInclude(account.userId())) {
      reader.keys().learn(conversation, payload.conversationKeyChangeEvent().orElse(""), scope);
      reader.keys().learn(conversation, event.isKeyChange() ? payload.encodedEvent() : "", scope);
    }
    ChatMessage message = open(event, conversation, scope);
    if (message == null) {
      return;
    }
    Outcome outcome = handled().runOnce(message, handler, false);
    if (outcome == Outcome.BUSY) {
      throw new XException(
          FailureKind.TEMPORARY, "Another attempt is still handling " + message + ".", null);
    } else if (outcome == Outcome.REPEAT) {
      skip(MessageReader.replayed(), conversation, event);
    }
  }

  /** Null for the account's own message, an event of another kind, or one that is skipped. */
  public @Nullable ChatMessage open(Event event, ConversationId conversation, CallScope scope) {
    try {
      if (event.isMessage() && event.senderId().equals(account.userId())) {
        return null;
      }
      Optional<ChatMessage> message = reader.read(event, conversation, Source.HANDLER, scope);
      return message.filter(one -> !one.isOwn()).orElse(null);
    } catch (BadEventException fault) {
      skip(fault, conversation, event);
      return null;
    }
  }

  private boolean isForAccount(ChatActivity activity) {
    String me = account.userId();
    return activity.filter().userId().orElse(me).equals(me);
  }
}
