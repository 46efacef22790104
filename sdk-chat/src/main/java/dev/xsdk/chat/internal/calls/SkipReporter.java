package dev.xsdk.chat.internal.calls;

import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import org.jspecify.annotations.Nullable;

/** Tells the user's listener of an event that cannot be delivered. It never throws. */
public interface SkipReporter {
  /** The conversation and the event are null if they could not be read. */
  void report(
      BadEventException fault, @Nullable ConversationId conversation, @Nullable Event event);
}
