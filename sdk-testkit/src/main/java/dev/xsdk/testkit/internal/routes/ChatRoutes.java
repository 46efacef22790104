package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.keep;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.chat.internal.wire.BadEventException;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.ChatConversations;
import dev.xsdk.testkit.internal.state.ChatRoom;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Chat's keys, messages and receipts. It is loaded only where x-sdk-chat is present. */
final class ChatRoutes extends Routes {
  private static final List<String> KEY_FIELDS =
      List.of(
          "public_key_version",
          "public_key",
          "signing_public_key",
          "identity_public_key_signature");

  ChatRoutes(Router router) {
    super(router);
    onChat("publicKeys", this::publicKeys);
    onChat("addPublicKey", this::addPublicKey);
    onChat("conversationKeys", this::conversationKeys);
    onChat("addKeys", this::addKeys);
    onChat("events", this::events);
    onChat("send", this::send);
    onChat("sendUnencrypted", this::sendUnencrypted);
    onChat("addUnencryptedReaction", this::sendUnencrypted);
    onChat("removeUnencryptedReaction", this::sendUnencrypted);
    onChat("markRead", this::markRead);
    onChat("indicateTyping", this::indicateTyping);
    onChat("acceptMessageRequest", this::accept);
    onChat("deleteMessages", this::delete);
    new ChatInboxRoutes(router);
    new ChatMediaRoutes(router);
  }

  /** Adds a handler that decodes Chat's events, and refuses a request whose event is malformed. */
  private void onChat(String name, Function<RoutedRequest, Response> handler) {
    on(
        "chat." + name,
        request -> {
          try {
            return handler.apply(request);
          } catch (BadEventException e) {
            throw Refusal.invalid("body", "", "An encoded value is not valid. " + e.getMessage());
          }
        });
  }

  private Response publicKeys(RoutedRequest request) {
    Account user = Lookups.existing(state.accounts.get(request.id(0)), "user", "id", request.id(0));
    if (!user.equals(request.user())) {
      state.chat().keys.setUpOnDemand(user);
    }
    Stream<JsonObject> records = state.chat().keys.records(user.id).stream();
    return Response.ok("data", records.map(key -> keep(key, KEY_FIELDS::contains)).toList());
  }

  private Response addPublicKey(RoutedRequest request) {
    long version =
        state.chat().keys.register(request.self().id, request.body().object("public_key"));
    request.self().hasNoChatKeys = false;
    return Response.data("public_key_version", Long.toString(version));
  }

  private Response conversationKeys(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    if (conversation.keyChanges.isEmpty()) {
      throw Refusal.missing("chat_conversation", "id", request.path(0));
    }
    List<String> versions = request.list("key_versions");
    List<JsonObject> found = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    for (String version :
        versions.isEmpty() ? List.of(conversation.keyChanges.lastKey().toString()) : versions) {
      Event change = conversation.keyChanges.get(Event.number(version));
      if (change == null) {
        errors.add(Refusal.notFoundError("chat_conversation_key", "key_versions", version));
      } else {
        found.add(
            obj(
                "key_version", version,
                "conversation_id", conversation.id.toString(),
                "encoded_event", change.struct().toBase64()));
      }
    }
    return Response.ok("data", unlessEmpty(found), "errors", unlessEmpty(errors));
  }

  private Response addKeys(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    Event change =
        action(request, conversation)
            .orElseThrow(
                () -> Refusal.invalid("action_signatures", "", "A key change must be signed"));
    List<JsonObject> copies = change.participantKeys().stream().map(Model::toJsonObject).toList();
    if (change.keyVersion() != Event.number(request.required("conversation_key_version"))
        || !copies.equals(request.body().objects("conversation_participant_keys"))) {
      throw Refusal.invalid("action_signatures", "", "The signed change differs from the body");
    }
    Event stored = state.chat().changeKey(conversation, change);
    return Response.data(
        "conversation_id", conversation.id.toString(), "sequence_id", stored.sequenceId());
  }

  private Response events(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    List<Event> all = ListingPage.reversed(conversation.eventsFor(request.user().id));
    ListingPage<Event> page = ListingPage.newestFirst(request, all.stream(), Event::sequenceId);
    List<String> keyChanges =
        page.items().stream()
            .map(event -> conversation.keyChanges.get(event.keyVersion()))
            .filter(Objects::nonNull)
            .map(change -> change.struct().toBase64())
            .distinct()
            .toList();
    JsonObject meta =
        extend(page.meta(), "has_more", page.next() != null, "conversation_key_events", keyChanges);
    return Response.ok("data", unlessEmpty(page.map(ChatConversations::json)), "meta", meta);
  }

  private Response send(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    Struct create = Struct.fromBase64(request.required("encoded_message_create_event"));
    Struct detail = Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create);
    Event message =
        Event.of(request.required("message_id"), request.user().id, conversation.id, detail);
    Struct signature = Struct.fromBase64(request.required("encoded_message_event_signature"));
    return sent(state.chat().send(conversation, message.withSignature(signature)));
  }

  private Response sendUnencrypted(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    Account recipient = state.accounts.get(conversation.id.counterpart(request.user().id));
    if (recipient == null || !recipient.hasNoChatKeys) {
      throw Refusal.problem(
          400, "encryption-required", "Encryption Required", "This chat can be encrypted.");
    }
    JsonObject content = request.body().object("content");
    boolean adds = content.containsKey("reaction_add");
    JsonObject reaction = content.object(adds ? "reaction_add" : "reaction_remove");
    Struct contents =
        reaction.isEmpty()
            ? Contents.message(Contents.text(text(content.object("message"), "text")))
            : Contents.reaction(
                adds ? MessageEntryContents.REACTION_ADD : MessageEntryContents.REACTION_REMOVE,
                text(reaction, "event_id"),
                text(reaction, "emoji"));
    String id = request.required("message_id");
    return sent(state.chat().sendPlaintext(conversation, request.user(), id, contents, false));
  }

  /** An unsigned receipt succeeds, and the other members' apps drop it. */
  private Response markRead(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    action(request, conversation)
        .filter(receipt -> receipt.kind() == MessageEventDetail.MARK_CONVERSATION_READ_EVENT)
        .filter(state.chat()::isSigned)
        .ifPresent(receipt -> state.chat().store(conversation, receipt));
    return Response.data("success", true);
  }

  private Response delete(RoutedRequest request) {
    ChatRoom conversation = find.chat(request);
    boolean forAll = request.required("delete_message_action").equals("delete_for_all");
    Event deletion = action(request, conversation).filter(state.chat()::isSigned).orElse(null);
    if (deletion == null
        || deletion.deletesForAll() != forAll
        || !deletion.deletedSequenceIds().equals(request.body().list("sequence_ids"))) {
      throw Refusal.invalid("action_signatures", "", "It does not sign this deletion");
    }
    state.chat().delete(conversation, deletion);
    return Response.data("deleted", true);
  }

  private Response indicateTyping(RoutedRequest request) {
    find.chat(request);
    return Response.data("success", true);
  }

  private Response accept(RoutedRequest request) {
    if (!find.chat(request).requested.remove(request.user().id)) {
      throw Refusal.notFound("No request is pending.");
    }
    return Response.data("success", true);
  }

  private static Optional<Event> action(RoutedRequest request, ChatRoom conversation) {
    return request.body().objects("action_signatures").stream()
        .findFirst()
        .map(
            action -> {
              JsonObject signature = action.object("message_event_signature");
              Struct detail = Struct.fromBase64(text(action, "encoded_message_event_detail"));
              return Event.of(
                      text(action, "message_id"), request.user().id, conversation.id, detail)
                  .withSignature(
                      Event.signatureOf(
                          text(signature, "signature"),
                          text(signature, "public_key_version"),
                          text(signature, "signature_version")));
            });
  }

  private static Response sent(Event event) {
    return Response.created(obj("encoded_message_event", event.struct().toBase64()));
  }
}
