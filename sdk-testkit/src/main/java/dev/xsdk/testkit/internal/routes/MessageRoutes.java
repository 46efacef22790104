package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.strings;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Message;
import dev.xsdk.testkit.internal.state.Messages;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Direct Messages, in v2 and v1.1. */
final class MessageRoutes extends Routes {
  private final Messages messages;

  MessageRoutes(Router router) {
    super(router);
    this.messages = state.messages;
    on("directMessages.events", r -> events(r, messages.visibleTo(r.user())));
    on("directMessages.eventsWith", r -> events(r, messages.between(r.user(), find.user(r))));
    on("directMessages.eventsIn", r -> events(r, messages.in(r.path(0), r.user())));
    on("directMessages.get", r -> find.one(r, message(r), ResponseBuilder::message));
    on(
        "directMessages.delete",
        r -> Response.data("deleted", message(r).members().remove(r.user().id)));
    on("directMessages.send", r -> send(r, find.targetUser("participant_id", r.id(0))));
    on("directMessages.sendToConversation", this::sendToConversation);
    on("directMessages.createGroup", this::createGroup);
    on("v1.directMessages.send", this::legacySend);
    on("v1.directMessages.list", this::legacyList);
    on("v1.directMessages.show", r -> Response.ok("event", message(r).v1()));
    on("v1.directMessages.delete", this::legacyDelete);
    on("v1.directMessages.indicateTyping", r -> indicate(r, null));
    on("v1.directMessages.markRead", r -> indicate(r, r.required("last_read_event_id")));
  }

  private Response events(RoutedRequest request, Stream<Message> all) {
    List<String> types = request.list("event_types");
    boolean wanted = types.isEmpty() || types.contains("MessageCreate");
    ListingPage<Message> page =
        ListingPage.newestFirst(request, wanted ? all : Stream.empty(), Message::id);
    return find.page(request, page, ResponseBuilder::message);
  }

  private Message message(RoutedRequest request) {
    boolean legacy = request.in().isLegacy();
    String id = legacy ? request.required("id") : request.id(0);
    Message message = messages.byId.get(id);
    if (message == null || !message.members().contains(request.user().id)) {
      throw legacy ? WelcomeRoutes.absent() : Refusal.missing("dm_event", "id", id);
    }
    return message;
  }

  private Response send(RoutedRequest request, Account recipient) {
    return sent(messages.send(request.user(), recipient, data(request.body())));
  }

  private Response sendToConversation(RoutedRequest request) {
    String id = request.path(0);
    Account sender = request.user();
    Set<String> group = messages.groups.get(id);
    if (group != null && group.contains(sender.id)) {
      return sent(messages.sendToGroup(sender, id, group, data(request.body())));
    }
    for (String memberId : id.split("-", -1)) {
      if (Messages.conversationId(sender.id, memberId).equals(id)) {
        return send(request, find.targetUser("dm_conversation_id", memberId));
      }
    }
    throw Refusal.forbidden("You are not a participant of the conversation " + id + ".");
  }

  private Response createGroup(RoutedRequest request) {
    Set<String> members = new HashSet<>(Set.of(request.user().id));
    strings(request.body(), "participant_ids")
        .forEach(id -> members.add(find.targetUser("participant_ids", id).id));
    return sent(
        messages.sendToGroup(
            request.user(), state.ids.next(), members, data(request.body().object("message"))));
  }

  /** A v2 message as v1.1's {@code message_data}. */
  private static JsonObject data(JsonObject message) {
    List<JsonObject> attachments = message.objects("attachments");
    if (attachments.size() > 1) {
      throw Refusal.invalid("attachments", "", "A message has at most one attachment.");
    }
    JsonObject media =
        attachments.isEmpty() ? null : obj("media", obj("id", attachments.get(0).get("media_id")));
    return obj("text", text(message, "text"), "attachment", media);
  }

  private static Response sent(Message message) {
    return Response.created(
        obj("dm_conversation_id", message.conversationId(), "dm_event_id", message.id()));
  }

  private Response legacySend(RoutedRequest request) {
    JsonObject create = request.body().object("event").object("message_create");
    Account recipient = recipient(text(create.object("target"), "recipient_id"));
    return Response.ok(
        "event", messages.send(request.user(), recipient, create.object("message_data")).v1());
  }

  private Response legacyList(RoutedRequest request) {
    Stream<Message> direct =
        messages.visibleTo(request.user()).filter(message -> message.recipient() != null);
    ListingPage<Message> page = ListingPage.newestFirst(request, direct, Message::id);
    return Response.ok("events", page.map(Message::v1), "next_cursor", page.next());
  }

  private Response legacyDelete(RoutedRequest request) {
    message(request).members().remove(request.user().id);
    return Response.noContent();
  }

  private Response indicate(RoutedRequest request, @Nullable String lastRead) {
    state.hooks.indicated(request.user(), recipient(request.required("recipient_id")), lastRead);
    return Response.noContent();
  }

  private Account recipient(String id) {
    return Lookups.found(
        state.accounts.get(id), () -> Refusal.coded(404, 108, "Cannot find specified user."));
  }
}
