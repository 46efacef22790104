package dev.xsdk.chat.internal.read;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.calls.CallScope;
import dev.xsdk.chat.internal.calls.EventCursor;
import dev.xsdk.chat.internal.calls.EventPages;
import dev.xsdk.chat.internal.keys.EncryptionRecords.Encryption;
import dev.xsdk.chat.internal.read.MessageReader.Source;
import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.error.NotFoundException;
import dev.xsdk.v2.ChatEventsRequest;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventPage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a conversation's history. */
public final class HistoryIterator implements Iterator<ChatMessage> {
  /** A read with a limit gives up after this many events in a row that are not messages. */
  private static final int MAX_WITHOUT_MESSAGE = 200;

  /** The first page of a read that ends at a given message, an unknown way back. */
  private static final int FIRST_PAGE = 5;

  private record Parsed(ChatEvent item, Event event) {}

  private final Set<String> delivered = new HashSet<>();
  private final IdentityHashMap<ChatEvent, ChatMessage> opened = new IdentityHashMap<>();
  private final MessageReader reader;

  private final HistoryQuery query;
  private final ConversationId conversation;
  private final EventCursor events;
  private CallScope scope;
  private long wanted;
  private long eventsRead;
  private int sinceLastMessage;
  private boolean ended;
  private @Nullable ChatEventPage page;

  /** The page's event after which nothing is wanted, if it has one. */
  private @Nullable ChatEvent lastWanted;

  private EventCursor.@Nullable Item taken;
  private @Nullable ChatMessage next;
  private volatile @Nullable String checkpoint;

  public HistoryIterator(MessageReader reader, HistoryQuery query, CallScope scope) {
    // Keys that cannot be used should fail the read before any event is paid for.
    String me = reader.account().author(scope).userId();
    this.reader = reader;
    this.query = query;
    this.scope = scope;
    this.conversation = ConversationId.of(me, query.with());
    this.wanted = query.limit();
    ChatEventsRequest request = EventPages.request(scope, conversation, me);
    this.events = new EventCursor(request, query.checkpoint(), this::pageSize);
  }

  public Optional<String> checkpoint() {
    return Optional.ofNullable(checkpoint);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Two pages can be equal, and each must be opened.
  public boolean hasNext() {
    while (next == null && wanted > 0 && !ended) {
      EventCursor.Item item = taken != null ? taken : take();
      if (item == null) {
        return false;
      }
      // It is kept until its page is open, since fetching a key can fail.
      taken = item;
      if (item.page() != page) {
        open(item.page());
        page = item.page();
      }
      taken = null;
      next = opened.get(item.event());
      ended = item.event() == lastWanted;
      eventsRead++;
      sinceLastMessage = next == null ? sinceLastMessage + 1 : 0;
    }
    return next != null;
  }

  @Override
  public ChatMessage next() {
    ChatMessage message = hasNext() ? next : null;
    if (message == null) {
      throw new NoSuchElementException();
    }
    next = null;
    wanted--;
    delivered.add(HandledMessages.identity(message));
    checkpoint = events.checkpoint();
    return message;
  }

  /** Pages double in size while they hold no message, so that a long search takes few calls. */
  private long pageSize() {
    long expected = query.after() < 0 ? wanted : Math.min(wanted, Math.max(FIRST_PAGE, eventsRead));
    return Math.max(expected, Math.min(sinceLastMessage, MAX_WITHOUT_MESSAGE - sinceLastMessage));
  }

  private EventCursor.@Nullable Item take() {
    if (hasLimit() && sinceLastMessage >= MAX_WITHOUT_MESSAGE) {
      sinceLastMessage = 0;
      String why =
          "The read of conversation %s stopped after %s events in a row that were not readable messages, since X bills each one."
              + " To go on, use the same iterator again, or read without a limit.";
      throw new ChatException(
          Reason.NOTHING_READABLE, why.formatted(conversation, MAX_WITHOUT_MESSAGE), null);
    }
    try {
      return events.next();
    } catch (NotFoundException e) {
      if (page != null) {
        throw e;
      }
      // The two have never written to each other.
      ended = true;
      return null;
    }
  }

  private void open(ChatEventPage page) {
    // If a call fails part-way, the next attempt must make the same look-ups again.
    CallScope attempt = scope.copy();
    reader.keys().learn(conversation, page, attempt);
    opened.clear();
    Source source = query.includesPlaintext() ? Source.HISTORY_WITH_PLAINTEXT : Source.HISTORY;
    Set<String> onThisPage = new HashSet<>();
    List<Parsed> parsed = oldestFirst(page);
    for (Parsed one : parsed) {
      if (isTooOld(one.event())) {
        continue;
      }
      try {
        ChatMessage message = reader.read(one.event(), conversation, source, attempt).orElse(null);
        if (message != null) {
          String identity = HandledMessages.identity(message);
          if (delivered.contains(identity) || !onThisPage.add(identity)) {
            throw MessageReader.replayed();
          }
          opened.put(one.item(), message);
        }
      } catch (BadEventException fault) {
        reader.skips().report(fault, conversation, one.event());
      }
    }
    boolean isLastPage = !parsed.isEmpty() && isEnd(parsed.get(0).event(), attempt);
    lastWanted = isLastPage ? page.data().get(page.data().size() - 1) : null;
    scope = attempt;
  }

  /** Whether nothing older than a page's oldest event is wanted. */
  private boolean isEnd(Event event, CallScope attempt) {
    if (isTooOld(event)) {
      return true;
    } else if (!hasLimit()
        || !event.isPlaintext()
        || reader.deliversPlaintext(query.includesPlaintext())) {
      return false;
    }
    // All that comes before the first key is plaintext, such as years of legacy Direct Messages.
    Optional<Encryption> known = reader.keys().encryptionOf(conversation, attempt);
    return known.isEmpty() || known.get().beganAfter(event);
  }

  private boolean isTooOld(Event event) {
    return event.sequence() >= 0 && event.sequence() <= query.after();
  }

  private boolean hasLimit() {
    return query.limit() != HistoryQuery.NO_LIMIT;
  }

  /** In this order, the first of two copies of a message is the one that is kept. */
  private List<Parsed> oldestFirst(ChatEventPage page) {
    List<Parsed> parsed = new ArrayList<>();
    for (ChatEvent item : page.data()) {
      try {
        parsed.add(new Parsed(item, EventPages.parse(item)));
      } catch (BadEventException fault) {
        reader.skips().report(fault, conversation, null);
      }
    }
    parsed.sort(Comparator.comparingLong(one -> one.event().sequence()));
    return parsed;
  }
}
