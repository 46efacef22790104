package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.keys.ConversationKeys;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.v2.model.ChatConversation;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A conversation or a message request, as X lists it. It holds no message: {@link XChat#history}
 * has those. No signature covers any of it. Immutable.
 *
 * <pre>{@code
 * chat.conversations().filter(InboxEntry::isUnread).forEach(entry -> {
 *   String lastRead = entry.lastReadSequenceId().orElse("0");
 *   chat.history(entry.conversationId()).since(lastRead).limit(20).forEach(System.out::println);
 * });
 * }</pre>
 */
public final class InboxEntry {
  private final ConversationId conversation;
  private final ChatConversation row;
  private final Optional<String> name;
  private final Inbox.@Nullable PendingRequest request;

  private InboxEntry(
      ConversationId conversation,
      ChatConversation row,
      Optional<String> name,
      Inbox.@Nullable PendingRequest request) {
    this.conversation = conversation;
    this.row = row;
    this.name = name;
    this.request = request;
  }

  static InboxEntry of(Inbox.Listed listed, ConversationKeys keys, CallScope scope) {
    Optional<String> name =
        listed
            .row()
            .groupName()
            .filter(text -> !text.isEmpty())
            .flatMap(text -> keys.decryptName(listed.conversation(), text, scope));
    return new InboxEntry(listed.conversation(), listed.row(), name, null);
  }

  static InboxEntry of(Inbox.PendingRequest request) {
    ChatConversation row =
        ChatConversation.builder().id(request.conversation().toString()).unread(true).build();
    return new InboxEntry(request.conversation(), row, Optional.empty(), request);
  }

  /** Two user ids joined by a hyphen, or a group's id. Every method of {@link XChat} takes it. */
  public String conversationId() {
    return conversation.toString();
  }

  /** Whether it is a group. */
  public boolean isGroup() {
    return conversation.isGroup();
  }

  /** The user ids of those who are in it, this account included. */
  public List<String> memberIds() {
    if (!isGroup()) {
      return conversation.members();
    }
    return row.memberIds().isEmpty() ? row.participantIds() : row.memberIds();
  }

  /** A group's name, decrypted. Empty if it has none, or if this account lacks its key. */
  public Optional<String> name() {
    return name;
  }

  /** Whether someone else has written since the account's last read receipt. True of a request. */
  public boolean isUnread() {
    return row.unread().orElse(false);
  }

  /** What the account's last read receipt named. Give it to {@link ChatHistory#since(String)}. */
  public Optional<String> lastReadSequenceId() {
    return row.lastReadEventId().filter(id -> Event.number(id) >= 0);
  }

  /** How long its messages last, if they disappear. */
  public Optional<Duration> lifetime() {
    return row.messageTtlMs().filter(millis -> millis > 0).map(Duration::ofMillis);
  }

  /** Whether it is a stranger's request, which {@link XChat#accept} has not let in. */
  public boolean isMessageRequest() {
    return request != null;
  }

  /** Whether it is a request that X has filed as low quality. */
  public boolean isLikelySpam() {
    return request != null && request.isLikelySpam();
  }

  /** Leaves out the name, which is private. */
  @Override
  public String toString() {
    return "InboxEntry[" + conversation + "]";
  }
}
