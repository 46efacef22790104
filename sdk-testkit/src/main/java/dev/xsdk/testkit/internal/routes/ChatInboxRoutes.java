package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.keep;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.ChatRoom;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chat's two listings: conversations, and the message requests that those leave out. */
final class ChatInboxRoutes extends Routes {
  /** X does not say how many events a request's row holds. A few make a client ask for the rest. */
  private static final int EVENTS_PER_REQUEST = 5;

  private static final List<String> UNSUPPORTED_FILTERS =
      List.of(
          "type", "is_archived", "is_muted", "participant_ids", "participant_query", "end_time");

  ChatInboxRoutes(Router router) {
    super(router);
    on("chat.conversations", this::conversations);
    on("chat.conversation", r -> Response.ok("data", row(r, find.chat(r))));
    on("chat.messageRequests", this::requests);
  }

  /** As at X, the filters apply after paging, so a page can be empty although more follow. */
  private Response conversations(RoutedRequest request) {
    if (UNSUPPORTED_FILTERS.stream().anyMatch(request.in().query()::containsKey)) {
      throw Refusal.unsupported("FakeX filters conversations only by start_time and unread_only.");
    }
    String me = request.user().id;
    Instant start = request.time("start_time").orElse(Instant.MIN);
    ListingPage<ChatRoom> page = page(request, one -> !one.requested.contains(me));
    List<ChatRoom> recent =
        page.items().stream()
            .filter(one -> !one.newest().createdAt().orElseThrow().isBefore(start))
            .toList();
    List<JsonObject> rows =
        recent.stream()
            .filter(one -> !request.param("unread_only").equals("true") || one.isUnread(me))
            .map(one -> row(request, one))
            .toList();
    String next = recent.size() == page.items().size() ? page.next() : null;
    return Response.list(rows, "has_more", next != null, "next_token", next);
  }

  private Response requests(RoutedRequest request) {
    String me = request.user().id;
    boolean spam = request.param("inbox_type").equals("low_quality");
    ListingPage<ChatRoom> page =
        page(request, one -> one.requested.contains(me) && one.isSpam == spam);
    List<String> fields = request.list("chat_message_request.fields");
    List<JsonObject> rows = new ArrayList<>();
    for (ChatRoom one : page.items()) {
      List<String> events = ListingPage.reversed(encoded(one.eventsFor(me)));
      JsonObject row =
          obj("conversation_id", one.id.toString(), "sender_id", one.id.counterpart(me))
              .with("message_events", events.stream().limit(EVENTS_PER_REQUEST).toList())
              .with("conversation_key_events", encoded(one.keyChanges.values()))
              .with("has_more_events", events.size() > EVENTS_PER_REQUEST);
      rows.add(keep(row, key -> key.endsWith("_id") || fields.contains(key)));
    }
    return Response.list(rows, "next_token", page.next());
  }

  private ListingPage<ChatRoom> page(RoutedRequest request, Predicate<ChatRoom> wanted) {
    Comparator<ChatRoom> newestFirst = Comparator.comparingLong(one -> -one.newest().sequence());
    Stream<ChatRoom> all = state.chat().of(request.user()).filter(wanted).sorted(newestFirst);
    return ListingPage.newestFirst(request, all, one -> one.newest().sequenceId());
  }

  private static JsonObject row(RoutedRequest request, ChatRoom one) {
    String me = request.user().id;
    String members = one.id.isGroup() ? "member_ids" : "participant_ids";
    JsonObject row =
        obj(
            "id", one.id.toString(),
            "type", one.id.isGroup() ? "group" : "direct",
            "group_name", one.encryptedName,
            "unread", one.isUnread(me),
            "last_read_event_id", one.lastRead(me) < 0 ? null : Long.toString(one.lastRead(me)),
            "newest_event_id", one.events.isEmpty() ? null : one.newest().sequenceId(),
            "message_ttl_ms", one.lifetime == null ? null : one.lifetime.toMillis());
    List<String> fields = request.list("chat_conversation.fields");
    return keep(
        row.with(members, one.members), key -> key.matches("id|type") || fields.contains(key));
  }

  private static List<String> encoded(Collection<Event> events) {
    return events.stream().map(event -> event.struct().toBase64()).toList();
  }
}
