package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.strings;
import static dev.xsdk.testkit.internal.wire.Shapes.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.Message;
import dev.xsdk.testkit.internal.state.Messages;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Direct Messages, in v2 and v1.1. */
final class MessageRoutes {
  private final World world;
  private final Messages messages;
  private final Lookups find;

  MessageRoutes(World world) {
    this.world = world;
    this.messages = world.messages;
    this.find = new Lookups(world);
  }

  void register(Router router) {
    router.on("directMessages.events", v -> events(v, messages.visibleTo(v.user())));
    router.on(
        "directMessages.eventsWith", v -> events(v, messages.between(v.user(), find.user(v))));
    router.on(
        "directMessages.eventsIn",
        v ->
            events(
                v, messages.visibleTo(v.user()).filter(m -> m.conversationId().equals(v.path(0)))));
    router.on("directMessages.get", v -> find.one(v, message(v), Projection::message));
    router.on(
        "directMessages.delete",
        v -> Reply.data("deleted", message(v).members().remove(v.user().id)));
    router.on(
        "directMessages.send",
        v ->
            sent(
                messages.send(
                    v.user(), find.targetUser("participant_id", v.id(0)), data(v.body()))));
    router.on("directMessages.sendToConversation", this::sendToConversation);
    router.on("directMessages.createGroup", this::createGroup);
    router.on("v1.directMessages.send", this::legacySend);
    router.on("v1.directMessages.list", this::legacyList);
    router.on("v1.directMessages.show", v -> Reply.ok("event", message(v).v1()));
    router.on("v1.directMessages.delete", this::legacyDelete);
    router.on("v1.directMessages.indicateTyping", v -> indicate(v, null));
    router.on("v1.directMessages.markRead", v -> indicate(v, v.required("last_read_event_id")));
  }

  private Reply events(Visit visit, Stream<Message> all) {
    List<String> types = visit.list("event_types");
    boolean wanted = types.isEmpty() || types.contains("MessageCreate");
    Slice<Message> slice = Slice.newestFirst(visit, wanted ? all : Stream.empty(), Message::id);
    return new Projection(world, visit).page(slice, Projection::message, slice.meta());
  }

  private Message message(Visit visit) {
    boolean legacy = visit.in().isLegacy();
    String id = legacy ? visit.required("id") : visit.id(0);
    Message message = messages.byId.get(id);
    if (message == null || !message.members().contains(visit.user().id)) {
      throw legacy ? WelcomeRoutes.absent() : Refusal.missing("dm_event", "id", id);
    }
    return message;
  }

  private Reply sendToConversation(Visit visit) {
    String id = visit.path(0);
    Account sender = visit.user();
    Set<String> group = messages.groups.get(id);
    if (group != null && group.contains(sender.id)) {
      return sent(messages.sendToGroup(sender, id, group, data(visit.body())));
    }
    for (String memberId : id.split("-", -1)) {
      if (Messages.conversationId(sender.id, memberId).equals(id)) {
        return sent(
            messages.send(
                sender, find.targetUser("dm_conversation_id", memberId), data(visit.body())));
      }
    }
    throw Refusal.forbidden("You are not a participant of the conversation " + id + ".");
  }

  private Reply createGroup(Visit visit) {
    Set<String> members = new HashSet<>(Set.of(visit.user().id));
    strings(visit.body(), "participant_ids")
        .forEach(id -> members.add(find.targetUser("participant_ids", id).id));
    return sent(
        messages.sendToGroup(
            visit.user(), world.ids.next(), members, data(visit.body().object("message"))));
  }

  /** A v2 message as v1.1's {@code message_data}. */
  private static JsonObject data(JsonObject message) {
    List<JsonObject> attachments = message.objects("attachments");
    if (attachments.size() > 1) {
      throw Refusal.invalid("attachments", "", "A message has at most one attachment.");
    }
    return obj(
        "text",
        text(message, "text"),
        "attachment",
        attachments.isEmpty() ? null : obj("media", obj("id", attachments.get(0).get("media_id"))));
  }

  private static Reply sent(Message message) {
    return Reply.json(
        201,
        obj(
            "data",
            obj("dm_conversation_id", message.conversationId(), "dm_event_id", message.id())));
  }

  private Reply legacySend(Visit visit) {
    JsonObject create = visit.body().object("event").object("message_create");
    Account recipient = recipient(text(create.object("target"), "recipient_id"));
    return Reply.ok(
        "event", messages.send(visit.user(), recipient, create.object("message_data")).v1());
  }

  private Reply legacyList(Visit visit) {
    Stream<Message> direct =
        messages.visibleTo(visit.user()).filter(message -> message.recipient() != null);
    Slice<Message> slice = Slice.newestFirst(visit, direct, Message::id);
    return Reply.ok(
        "events", slice.items().stream().map(Message::v1).toList(), "next_cursor", slice.next());
  }

  private Reply legacyDelete(Visit visit) {
    message(visit).members().remove(visit.user().id);
    return Reply.noContent();
  }

  private Reply indicate(Visit visit, @Nullable String lastRead) {
    world.hooks.indicated(visit.user(), recipient(visit.required("recipient_id")), lastRead);
    return Reply.noContent();
  }

  private Account recipient(String id) {
    return Lookups.found(
        world.accounts.get(id), () -> Refusal.coded(404, 108, "Cannot find specified user."));
  }
}
