package dev.xsdk.chat.internal.bot;

import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventCursor;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.keys.ConversationKeys;
import dev.xsdk.chat.internal.keys.EncryptionRecords;
import dev.xsdk.chat.internal.read.Inbox;
import dev.xsdk.chat.internal.read.IncomingMessages;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.v2.ChatEventsRequest;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventPage;
import dev.xsdk.v2.model.ChatRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Fetches the events of a conversation that a bot has not dealt with, and learns their keys. The
 * bot's first answer encrypts a conversation, and plaintext is refused from then on. So this first
 * admits the plaintext among the events: it records that each may still be delivered.
 */
final class Backlog {
  /**
   * Where the events that are still wanted begin.
   *
   * @param position the sequence id of the last event that was dealt with; -1 for none
   * @param notBefore older events are never wanted
   */
  record Start(long position, Instant notBefore) {
    boolean isAfter(Event event) {
      return (event.sequence() >= 0 && event.sequence() <= position)
          || event.createdAt().filter(notBefore::isAfter).isPresent();
    }
  }

  /** Usually little was missed, and X bills each event. Later pages double the total. */
  private static final int FIRST_PAGE = 3;

  /** X retries and replays a delivery for up to 24 hours. */
  private static final Duration LATE_DELIVERY = Duration.ofDays(2);

  private static final int MAX_EVENTS_FOR_LATE_PLAINTEXT = 100;

  final CallScope scope;
  private final String me;
  private final ConversationKeys keys;
  private final EncryptionRecords records;

  Backlog(IncomingMessages incoming) {
    this.scope = new CallScope(incoming.client());
    this.me = incoming.account().userId();
    this.keys = incoming.reader().keys();
    this.records = incoming.reader().records();
  }

  /**
   * The events since a start, newest first. A request's row in the listing usually has them all.
   */
  List<Event> fetch(Inbox.Entry entry, Start start) {
    ConversationId conversation = entry.conversation();
    ChatRequest request = entry.request();
    if (request == null) {
      return fetch(conversation, start, Integer.MAX_VALUE);
    }
    List<Event> listed = eventsOf(request);
    List<Event> events = listed.stream().filter(event -> !start.isAfter(event)).toList();
    if (events.size() == listed.size() && request.hasMoreEvents().orElse(listed.isEmpty())) {
      events = fetch(conversation, start, Integer.MAX_VALUE);
    } else if (!events.isEmpty()) {
      boolean wasEncrypted = records.find(conversation).isPresent();
      request.conversationKeyEvents().forEach(change -> keys.learn(conversation, change, scope));
      events.stream()
          .filter(Event::isKeyChange)
          .forEach(change -> keys.learn(conversation, change.struct().toBase64(), scope));
      admitPlaintext(conversation, events, start, wasEncrypted);
    }
    return events.stream().map(Event::asMessageRequest).toList();
  }

  /** The sequence id of the newest message, by the listing alone; -1 if that does not say. */
  static long newestListed(Inbox.Entry entry) {
    ChatRequest request = entry.request();
    return request == null
        ? Event.number(entry.row().newestEventId().orElse(""))
        : eventsOf(request).stream().mapToLong(Event::sequence).max().orElse(-1);
  }

  /** As {@link #newestListed}, but if the listing does not say, this pays for one event. */
  long newest(Inbox.Entry entry) {
    long listed = newestListed(entry);
    ChatEventsRequest one = EventPages.request(scope, entry.conversation(), me).limit(1);
    return listed >= 0
        ? listed
        : one.stream().mapToLong(item -> parse(item).sequence()).max().orElse(-1);
  }

  /**
   * Admits live plaintext that was on its way when the first answer encrypted its conversation,
   * provided that X's history also has it before the first key.
   */
  void admitIfLate(Event live) {
    ConversationId conversation = live.conversation();
    if (isPlaintextOf(conversation, live)
        && keys.encryptionOf(conversation, scope).filter(key -> key.beganAfter(live)).isPresent()
        && !records.wasAdmitted(live)) {
      Start start = new Start(live.sequence() - 1, scope.now().minus(LATE_DELIVERY));
      fetch(conversation, start, MAX_EVENTS_FOR_LATE_PLAINTEXT);
    }
  }

  private static List<Event> eventsOf(ChatRequest request) {
    return request.messageEvents().stream()
        .map(encoded -> parse(ChatEvent.builder().id("").encodedEvent(encoded).build()))
        .toList();
  }

  private List<Event> fetch(ConversationId conversation, Start start, int max) {
    boolean wasEncrypted = records.find(conversation).isPresent();
    List<Event> events = new ArrayList<>();
    ChatEventsRequest request = EventPages.request(scope, conversation, me);
    EventCursor cursor = new EventCursor(request, null, () -> Math.max(FIRST_PAGE, events.size()));
    Set<ChatEventPage> pages = new LinkedHashSet<>();
    for (EventCursor.Item item = cursor.next(); item != null; item = cursor.next()) {
      Event event = parse(item.event());
      if (start.isAfter(event)) {
        break;
      }
      pages.add(item.page());
      events.add(event);
      long previous = event.previousSequence();
      if (events.size() == max || (previous > 0 && previous <= start.position())) {
        break;
      }
    }
    pages.forEach(page -> keys.learn(conversation, page, scope));
    admitPlaintext(conversation, events, start, wasEncrypted);
    return events;
  }

  /**
   * Plaintext is admitted only where a live handler would have had it: before the conversation's
   * first key. Sequence ids are not signed, so that key must be among these events and be new, by
   * its signed version or by being unknown until now. Otherwise X could slip plaintext into a
   * conversation that has long been encrypted.
   */
  private void admitPlaintext(
      ConversationId conversation, List<Event> events, Start start, boolean wasEncrypted) {
    List<Event> plaintext =
        events.stream().filter(event -> isPlaintextOf(conversation, event)).toList();
    if (plaintext.isEmpty()) {
      return;
    }
    EncryptionRecords.Encryption known = keys.encryptionOf(conversation, scope).orElse(null);
    if (known == null) {
      plaintext.forEach(records::admit);
    } else if (events.stream()
        .filter(event -> event.isKeyChange() && event.sequence() == known.firstSequenceId())
        .anyMatch(
            first -> !wasEncrypted || first.keyVersion() >= start.notBefore().toEpochMilli())) {
      plaintext.stream().filter(known::beganAfter).forEach(records::admit);
    }
  }

  private static boolean isPlaintextOf(ConversationId conversation, Event event) {
    try {
      return event.isPlaintext()
          && event.conversation().equals(conversation)
          && conversation.members().contains(event.senderId());
    } catch (BadEventException reportedWhenItIsRead) {
      return false;
    }
  }

  /** What cannot be parsed becomes an event of no kind, which is reported when it is read. */
  private static Event parse(ChatEvent item) {
    try {
      return EventPages.parse(item);
    } catch (BadEventException unreadable) {
      return new Event(Struct.of(MessageEvent.SEQUENCE_ID, item.id()));
    }
  }
}
