package dev.xsdk.chat;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.wire.Event;
import java.util.List;
import java.util.Optional;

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
 *
 * @since 1.2.0
 */
public final class InboxEntry {
  private final Inbox.Entry entry;
  private final Optional<String> name;

  InboxEntry(XChat chat, Inbox.Entry entry) {
    CallScope scope = new CallScope(chat.client);
    this.entry = entry;
    this.name =
        entry
            .row()
            .groupName()
            .flatMap(text -> chat.reader.keys().decryptName(entry.conversation(), text, scope));
  }

  /** Two user ids joined by a hyphen, or a group's id. Every method of {@link XChat} takes it. */
  public String conversationId() {
    return entry.conversation().toString();
  }

  /** Whether it is a group. */
  public boolean isGroup() {
    return entry.conversation().isGroup();
  }

  /** The user ids of those who are in it, this account included. */
  public List<String> memberIds() {
    List<String> listed =
        entry.row().memberIds().isEmpty() ? entry.row().participantIds() : entry.row().memberIds();
    return isGroup() ? listed : entry.conversation().members();
  }

  /** A group's name, decrypted. Empty if it has none, or if this account lacks its key. */
  public Optional<String> name() {
    return name;
  }

  /** Whether someone else has written since the account's last read receipt. True of a request. */
  public boolean isUnread() {
    return entry.row().unread().orElse(false);
  }

  /** What the account's last read receipt named. Give it to {@link ChatHistory#since(String)}. */
  public Optional<String> lastReadSequenceId() {
    return entry.row().lastReadEventId().filter(id -> Event.number(id) >= 0);
  }

  /** Whether it is a stranger's request, which {@link XChat#accept} has not let in. */
  public boolean isMessageRequest() {
    return entry.request() != null;
  }

  /** Whether it is a request that X has filed as low quality. */
  public boolean isLikelySpam() {
    return entry.isLikelySpam();
  }

  /** Leaves out the name, which is private. */
  @Override
  public String toString() {
    return "InboxEntry[" + conversationId() + "]";
  }
}
