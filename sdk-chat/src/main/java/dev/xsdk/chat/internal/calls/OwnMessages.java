package dev.xsdk.chat.internal.calls;

import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.internal.concurrent.Lru;
import java.util.Map;

/**
 * Remembers which event each message of this process came straight after. A bot that has handled
 * that event can move its position past the message, and need not pay to read it.
 */
public final class OwnMessages {
  private final Map<String, Long> following = Lru.map(10_000);

  /** Takes the sequence ids from X's response to a send, or -1 for one that it left out. */
  public void add(ConversationId conversation, long previous, long sequence) {
    if (previous > 0 && sequence > previous) {
      following.put(conversation + ":" + previous, sequence);
    }
  }

  /** The last of the own messages that follow an event with no gap, or else that event. */
  public long lastAfter(ConversationId conversation, long sequence) {
    long last = sequence;
    for (long next = sequence; next >= 0; ) {
      last = next;
      next = following.getOrDefault(conversation + ":" + last, -1L);
    }
    return last;
  }
}
