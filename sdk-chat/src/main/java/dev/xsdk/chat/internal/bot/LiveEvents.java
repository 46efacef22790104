package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;

/**
 * Delivers live events to a bot, and moves its positions so that catching up need not read them.
 *
 * @param wantsDeletions a deletion has no live event, so even a stream without gaps may lack one
 */
public record LiveEvents(IncomingMessages incoming, boolean wantsDeletions) {
  /**
   * Delivers an activity, if it is a message to this account.
   *
   * @param nothingWasMissed whether every earlier message is known to have been handled. If not,
   *     the position moves only if X says that this event comes straight after it.
   */
  public void deliver(
      ChatActivity activity, WebhookHandler<ChatMessage> handler, boolean nothingWasMissed)
      throws Exception {
    Event event = incoming.peek(activity).orElse(null);
    if (event != null && incoming.isReceived(activity)) {
      new Backlog(incoming).admitIfLate(event);
    }
    incoming.deliver(activity, handler);
    if (event == null) {
      return;
    }
    try {
      Position position = new Position(incoming, event.conversation());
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
}
