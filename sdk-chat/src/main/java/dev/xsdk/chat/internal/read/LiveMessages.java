package dev.xsdk.chat.internal.read;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.keys.ConversationKeys;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.ChatEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens X Activity's Chat events, and delivers each message to a handler once. */
public final class LiveMessages {
  private final XClient client;
  private final ChatAccount account;
  private final ConversationKeys keys;
  private final MessageReader reader;
  private final HandledMessages handled;
  private final SkipReporter skips;

  public LiveMessages(
      XClient client,
      ChatAccount account,
      ConversationKeys keys,
      MessageReader reader,
      HandledMessages handled,
      SkipReporter skips) {
    this.client = client;
    this.account = account;
    this.keys = keys;
    this.reader = reader;
    this.handled = handled;
    this.skips = skips;
  }

  /** Whether an activity is something that another user sent to this account. */
  public boolean isReceived(ChatActivity activity) {
    return isForAccount(activity)
        && activity
            .eventType()
            .orElse(ActivityKind.CHAT_RECEIVED)
            .equals(ActivityKind.CHAT_RECEIVED);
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
    ChatMessage message = isReceived(activity) ? open(activity.chatEvent()) : null;
    if (message == null || message.isOwn()) {
      return;
    }
    HandledMessages.Outcome outcome = handled.runOnce(message, handler, false);
    if (outcome == HandledMessages.Outcome.BUSY) {
      throw new XException(
          FailureKind.TEMPORARY, "Another attempt is still handling " + message + ".", null);
    } else if (outcome == HandledMessages.Outcome.REPEAT) {
      Event event = EventPages.parse(activity.chatEvent());
      skips.report(MessageReader.replayed(), event.conversation(), event);
    }
  }

  private boolean isForAccount(ChatActivity activity) {
    String me = account.userId();
    return activity.filter().userId().orElse(me).equals(me);
  }

  private @Nullable ChatMessage open(ChatEvent payload) {
    Event event = null;
    ConversationId conversation = null;
    try {
      event = EventPages.parse(payload);
      conversation = event.conversation();
      if (!conversation.mayInclude(account.userId())) {
        throw BadEventException.unverified("It belongs to a conversation of other users.");
      }
      CallScope scope = new CallScope(client);
      keys.learn(conversation, payload.conversationKeyChangeEvent().orElse(""), scope);
      if (event.isKeyChange()) {
        keys.learn(conversation, payload.encodedEvent(), scope);
      }
      return reader.read(event, conversation, MessageReader.Source.HANDLER, scope).orElse(null);
    } catch (BadEventException fault) {
      skips.report(fault, conversation, event);
      return null;
    }
  }
}
