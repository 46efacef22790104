package dev.xsdk.chat.internal.calls;

import static dev.xsdk.v2.model.ChatEventField.CREATED_AT;
import static dev.xsdk.v2.model.ChatEventField.ENCODED_EVENT;
import static dev.xsdk.v2.model.ChatEventField.PREVIOUS_ID;

import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.paging.Pager;
import dev.xsdk.v2.ChatEventsRequest;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventPage;
import java.util.Optional;

/** Asks for a conversation's events, and turns X's JSON for one into the event itself. */
public final class EventPages {
  /** X can send empty pages, which a limit on events does not count. */
  private static final int MAX_SEARCH_PAGES = 100;

  private EventPages() {}

  @CheckReturnValue
  public static ChatEventsRequest request(CallScope scope, ConversationId conversation, String me) {
    ChatEventsRequest events = scope.chat().events(conversation.counterpart(me));
    return scope.configure(events.chatEventFields(ENCODED_EVENT, CREATED_AT, PREVIOUS_ID));
  }

  /** The newest pages, each fetched when it is reached. */
  public static Iterable<ChatEventPage> search(
      ChatEventsRequest request, int pageSize, int maxEvents) {
    Pager<ChatEventPage> pages = request.maxResults(pageSize).limit(maxEvents).pages();
    return () -> pages.stream().limit(MAX_SEARCH_PAGES).iterator();
  }

  /** Parses the Thrift, and fills what that lacks from the JSON beside it. */
  public static Event parse(ChatEvent item) {
    Struct event = Struct.fromBase64(item.encodedEvent());
    if (!event.has(MessageEvent.SEQUENCE_ID) && Event.number(item.id()) >= 0) {
      event = event.with(MessageEvent.SEQUENCE_ID, item.id());
    }
    if (!event.has(MessageEvent.PREVIOUS_SEQUENCE_ID)) {
      event = event.with(MessageEvent.PREVIOUS_SEQUENCE_ID, item.previousId().orElse(null));
    }
    if (!event.has(MessageEvent.CREATED_AT_MSEC)) {
      Optional<String> millis =
          item.createdAt()
              .or(item::createdAtMsec)
              .filter(at -> Math.abs(at.getEpochSecond()) < Long.MAX_VALUE / 1000)
              .map(at -> Long.toString(at.toEpochMilli()));
      event = event.with(MessageEvent.CREATED_AT_MSEC, millis.orElse(null));
    }
    if (!event.has(MessageEvent.MESSAGE_EVENT_SIGNATURE)) {
      Optional<Struct> signature =
          item.messageEventSignature()
              .map(
                  s ->
                      Event.signatureOf(s.signature(), s.publicKeyVersion(), s.signatureVersion()));
      event = event.with(MessageEvent.MESSAGE_EVENT_SIGNATURE, signature.orElse(null));
    }
    Event parsed = new Event(event);
    return item.isMessageRequest().orElse(false) ? parsed.asMessageRequest() : parsed;
  }
}
