package dev.xsdk.chat;

import dev.xsdk.chat.internal.send.Draft;
import dev.xsdk.chat.internal.send.SendResult;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A message, an edit or a reaction that X has taken.
 *
 * @since 1.1.0
 */
public final class SentMessage {
  private final SendResult result;
  private final boolean isReaction;
  private final @Nullable Duration maxLifetime;

  /** The original, if this is an edit. */
  private final Draft.@Nullable Target edited;

  SentMessage(SendResult result, Draft draft) {
    this.result = result;
    this.edited = draft.kind() == MessageEntryContents.MESSAGE_EDIT ? draft.target() : null;
    this.isReaction = draft.isReaction();
    this.maxLifetime = draft.maxLifetime();
  }

  /** The same as its {@link ChatMessage#id()}. */
  public String id() {
    return result.id();
  }

  /** Two user ids joined by a hyphen, or a group's id. */
  public String conversationId() {
    return result.conversation().toString();
  }

  /** X's number for it, which reactions refer to. Empty if X's response left it out. */
  public Optional<String> sequenceId() {
    return Optional.of(result.sequenceId()).filter(id -> !id.isEmpty());
  }

  /** False if X said that the recipient takes only plaintext. */
  public boolean isEncrypted() {
    return result.isEncrypted();
  }

  Draft edit(String text) {
    if (isReaction) {
      throw new IllegalArgumentException("A reaction cannot be edited.");
    }
    Draft.Target target = edited != null ? edited : new Draft.Target(result.sequenceId(), id());
    return Draft.edit(target, text).lastingAtMost(Optional.ofNullable(maxLifetime));
  }

  /** Its own, after its original's if it is an edit. */
  List<String> sequenceIds() {
    return edited == null
        ? List.of(result.sequenceId())
        : List.of(edited.sequenceId(), result.sequenceId());
  }

  @Override
  public String toString() {
    return "SentMessage[" + id() + " in " + conversationId() + "]";
  }
}
