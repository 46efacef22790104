package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoredRecord;
import java.time.Duration;

/** The sequence id up to which a bot has dealt with every event of one conversation. */
final class Position {
  /** Longer than {@link CatchUp#MAX_AGE}, so that no event before an expired position is wanted. */
  private static final Duration RETENTION = Duration.ofDays(31);

  private final StoredRecord record;
  private long sequence;

  /** Reads it from the store. */
  Position(IncomingMessages incoming, ConversationId conversation) {
    String key = "chat:position:" + incoming.account().userId() + ":" + conversation;
    record = new StoredRecord(incoming.client().stateStore(), key, RETENTION);
    sequence = read();
  }

  /** -1 if there is none yet. */
  long sequence() {
    return sequence;
  }

  /** Moves it forward, never back. */
  void advanceTo(long later) {
    while (later > sequence) {
      sequence = record.write(JsonObject.empty().with("sequence", later)) ? later : read();
    }
  }

  private long read() {
    return record.read().integer("sequence").orElse(-1L);
  }
}
