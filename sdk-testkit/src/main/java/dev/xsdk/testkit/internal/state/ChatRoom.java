package dev.xsdk.testkit.internal.state;

import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MarkConversationReadEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** One Chat conversation, as X stores it. */
public final class ChatRoom {
  public final ConversationId id;
  public final List<String> members;

  /** Oldest first. */
  public final List<Event> events = new ArrayList<>();

  public final TreeMap<Long, Event> keyChanges = new TreeMap<>();

  /** Finished uploads, by hash key. */
  public final Map<String, ByteString> files = new HashMap<>();

  /** The members who have a message request to answer. */
  public final Set<String> requested = new HashSet<>();

  /** Whether that request is in the low-quality folder. */
  public boolean isSpam;

  public @Nullable String encryptedName;
  public @Nullable Duration lifetime;

  ChatRoom(ConversationId id, List<String> members) {
    this.id = id;
    this.members = members;
  }

  /** The events, without what a member has deleted for themselves or others' such deletions. */
  public List<Event> eventsFor(String userId) {
    Set<String> hidden = new HashSet<>();
    events.stream()
        .filter(event -> event.senderId().equals(userId))
        .forEach(own -> hidden.addAll(own.deletedSequenceIds()));
    return events.stream()
        .filter(one -> !one.isDeletion() || one.deletesForAll() || one.senderId().equals(userId))
        .filter(event -> !hidden.contains(event.sequenceId()))
        .toList();
  }

  /** The change that set the current key, if there has been one. */
  @Nullable Event lastKeyChange() {
    return keyChanges.isEmpty() ? null : keyChanges.lastEntry().getValue();
  }

  /** The latest message or, if there is none, the first event. */
  public Event newest() {
    return events.stream()
        .filter(Event::isMessage)
        .reduce((older, newer) -> newer)
        .orElse(events.get(0));
  }

  /** The highest sequence id that a member's receipts name; -1 for none. */
  public long lastRead(String userId) {
    return events.stream()
        .filter(event -> event.kind() == MessageEventDetail.MARK_CONVERSATION_READ_EVENT)
        .filter(receipt -> receipt.senderId().equals(userId))
        .map(receipt -> receipt.body().string(MarkConversationReadEvent.SEEN_UNTIL_SEQUENCE_ID))
        .mapToLong(Event::number)
        .max()
        .orElse(-1);
  }

  public boolean isUnread(String userId) {
    long read = lastRead(userId);
    return events.stream()
        .anyMatch(
            event ->
                event.isMessage() && !event.senderId().equals(userId) && event.sequence() > read);
  }
}
