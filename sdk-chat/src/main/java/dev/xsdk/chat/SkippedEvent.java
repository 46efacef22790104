package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.ChatLog;
import dev.xsdk.chat.internal.calls.SkipReporter;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An event that was not delivered, and why. It holds no text of a message and no key.
 *
 * @since 1.1.0
 */
public final class SkippedEvent {
  /** Why an event was skipped. Later versions may add constants. */
  public enum Reason {
    /** It is malformed, too large, or does not decrypt. */
    UNREADABLE,
    /** It is not provably from its sender, or from this conversation. It may be forged. */
    UNVERIFIED,
    /** X gave no usable key for it. It may predate this account's keys or its joining a group. */
    MISSING_KEY,
    /** It is in plaintext where that is not accepted. */
    UNENCRYPTED,
    /** The same message has been delivered already. */
    REPLAYED,
    /**
     * A bot's handler failed on it permanently, or kept failing for a day.
     *
     * @since 1.2.0
     */
    HANDLER_FAILED
  }

  private final Reason reason;
  private final String detail;
  private final Optional<String> conversationId;
  private final Optional<String> sequenceId;

  private SkippedEvent(
      BadEventException cause, @Nullable ConversationId conversation, @Nullable Event event) {
    this.reason = cause.reason();
    this.detail = String.valueOf(cause.getMessage());
    this.conversationId = Optional.ofNullable(conversation).map(ConversationId::toString);
    this.sequenceId =
        Optional.ofNullable(event).filter(one -> one.sequence() >= 0).map(Event::sequenceId);
  }

  static SkipReporter reportingTo(Consumer<? super SkippedEvent> listener) {
    return (fault, conversation, event) -> {
      SkippedEvent skipped = new SkippedEvent(fault, conversation, event);
      try {
        listener.accept(skipped);
      } catch (RuntimeException e) {
        ChatLog.warn("The onSkipped listener failed. " + skipped, e);
      }
    };
  }

  /** The kind of fault. */
  public Reason reason() {
    return reason;
  }

  /** The fault, in a sentence. */
  public String detail() {
    return detail;
  }

  /** The conversation that it came in, if that could be read. */
  public Optional<String> conversationId() {
    return conversationId;
  }

  /** X's number for the event, if that could be read. */
  public Optional<String> sequenceId() {
    return sequenceId;
  }

  @Override
  public String toString() {
    return "Skipped a Chat event"
        + sequenceId.map(id -> " (" + id + ")").orElse("")
        + conversationId.map(id -> " of conversation " + id).orElse("")
        + " as "
        + reason
        + ". "
        + detail;
  }
}
