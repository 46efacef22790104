package dev.xsdk.chat.internal.bot;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.keys.ChatAccount;
import dev.xsdk.chat.internal.read.LiveMessages;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import java.util.Optional;

/**
 * Delivers live events to a bot, and moves its positions so that catching up need not read them.
 */
public final class LiveEvents {
  private final XClient client;
  private final ChatAccount account;
  private final LiveMessages live;
  private final Backlog backlog;
  private final WebhookHandler<ChatMessage> handler;

  /** A deletion has no live event, so even a stream without gaps may have left one out. */
  private final boolean wantsDeletions;

  public LiveEvents(
      XClient client,
      ChatAccount account,
      LiveMessages live,
      Backlog backlog,
      WebhookHandler<ChatMessage> handler,
      boolean wantsDeletions) {
    this.wantsDeletions = wantsDeletions;
    this.client = client;
    this.account = account;
    this.live = live;
    this.backlog = backlog;
    this.handler = handler;
  }

  /**
   * Delivers an activity, if it is a message to this account.
   *
   * @param nothingWasMissed whether every earlier message is known to have been handled. If not,
   *     the position moves only if X says that this event comes straight after it.
   */
  public void deliver(ChatActivity activity, boolean nothingWasMissed) throws Exception {
    Event event = live.peek(activity).orElse(null);
    if (event != null && live.isReceived(activity)) {
      backlog.admitIfLate(event, new CallScope(client));
    }
    live.deliver(activity, handler);
    if (event == null) {
      return;
    }
    try {
      Position position = new Position(client, account.userId(), event.conversation());
      long previous = event.previousSequence();
      if ((nothingWasMissed && !wantsDeletions)
          || (previous > 0 && previous <= position.sequence())) {
        position.advanceTo(event.sequence());
      }
    } catch (StoreException e) {
      // The message has been handled. At worst, catching up reads it once more.
      ChatLog.warn("Could not save the bot's position: " + e.getMessage());
    }
  }

  /** The conversation of an activity of this account's. */
  Optional<ConversationId> conversationOf(ChatActivity activity) {
    return live.peek(activity).map(Event::conversation);
  }

  boolean isReceived(ChatActivity activity) {
    return live.isReceived(activity);
  }
}
