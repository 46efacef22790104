package dev.xsdk.chat.internal.calls;

import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.v2.model.ChatEvent;
import dev.xsdk.v2.model.ChatEventField;
import dev.xsdk.v2.model.ChatEventPage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a conversation's events, and turns X's JSON for one into the event itself. X can send a
 * token with the last page too, so unlike the generated request this stops at {@code has_more}.
 */
public final class EventPages extends PagedRequest<EventPages, ChatEventPage, ChatEvent> {
  /** X can send empty pages, which a limit on events does not count. */
  private static final int MAX_SEARCH_PAGES = 100;

  private static final List<ChatEventField> FIELDS =
      List.of(ChatEventField.ENCODED_EVENT, ChatEventField.CREATED_AT, ChatEventField.PREVIOUS_ID);

  private EventPages(Call<ChatEventPage> call) {
    super(call);
  }

  @SuppressWarnings("unchecked") // The operation is that of a request for this type.
  @CheckReturnValue
  public static EventPages request(CallScope scope, ConversationId conversation, String me) {
    String id = conversation.counterpart(me);
    Endpoint<ChatEventPage> endpoint =
        (Endpoint<ChatEventPage>) scope.chat().events(id).operation();
    Call<ChatEventPage> call = Call.of(scope.client().transport(), endpoint).set("id", id);
    return scope.configure(new EventPages(call.add("chatEventFields", FIELDS)));
  }

  EventPages maxResults(int size) {
    return copy(call().set("maxResults", size));
  }

  /** The newest pages, each fetched when it is reached. */
  public Iterable<ChatEventPage> search(int pageSize, int maxEvents) {
    return () ->
        maxResults(pageSize).limit(maxEvents).pages().stream().limit(MAX_SEARCH_PAGES).iterator();
  }

  @Override
  protected EventPages copy(Call<ChatEventPage> call) {
    return new EventPages(call);
  }

  @Override
  protected List<ChatEvent> itemsOf(ChatEventPage page) {
    return page.data();
  }

  @Override
  protected @Nullable String nextOf(ChatEventPage page) {
    return page.meta().hasMore().orElse(true) ? page.meta().nextToken().orElse(null) : null;
  }

  @Override
  protected String idOf(ChatEvent item) {
    return item.id();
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
