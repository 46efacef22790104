package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;
import java.util.function.LongUnaryOperator;

/** The sequence id up to which a bot has dealt with every event of one conversation. */
final class Position {
  /** Longer than {@link CatchUp#MAX_AGE}, so that no event before an expired position is wanted. */
  private static final Duration RETENTION = Duration.ofDays(31);

  private final StoredRecord record;
  private final LongUnaryOperator pastOwnMessages;
  private long sequence;

  /** Reads it from the store, and moves it past what the account has sent since. */
  Position(IncomingMessages incoming, ConversationId conversation) {
    record = incoming.record("position", conversation.toString(), RETENTION);
    pastOwnMessages = from -> incoming.own().lastAfter(conversation, from);
    sequence = read();
    advanceTo(sequence);
  }

  /** -1 if there is none yet. */
  long sequence() {
    return sequence;
  }

  /** Moves it to an event and past the account's own messages straight after that, never back. */
  void advanceTo(long handled) {
    long later = pastOwnMessages.applyAsLong(handled);
    while (later > sequence) {
      sequence = record.write(JsonObject.empty().with("sequence", later)) ? later : read();
    }
  }

  private long read() {
    return record.read().integer("sequence").orElse(-1L);
  }
}
