package dev.xsdk.testkit.internal.routes;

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
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Chat's keys, messages and receipts. It is loaded only where x-sdk-chat is present. */
final class ChatRoutes {
  private static final List<String> KEY_FIELDS =
      List.of(
          "public_key_version",
          "public_key",
          "signing_public_key",
          "identity_public_key_signature");

  private final FakeState state;

  ChatRoutes(FakeState state) {
    this.state = state;
  }

  void register(Router router) {
    on(router, "publicKeys", this::publicKeys);
    on(router, "addPublicKey", this::addPublicKey);
    on(router, "conversationKeys", this::conversationKeys);
    on(router, "addKeys", this::addKeys);
    on(router, "events", this::events);
    on(router, "send", this::send);
    on(router, "sendUnencrypted", this::sendUnencrypted);
    on(router, "addUnencryptedReaction", this::sendUnencrypted);
    on(router, "removeUnencryptedReaction", this::sendUnencrypted);
    on(router, "markRead", this::markRead);
    on(router, "indicateTyping", this::indicateTyping);
    on(router, "acceptMessageRequest", this::accept);
    on(router, "deleteMessages", this::delete);
    new ChatInboxRoutes(state).register(router);
    new ChatMediaRoutes(state).register(router);
  }

  private static void on(Router router, String name, Function<RoutedRequest, Response> handler) {
    router.on(
        "chat." + name,
        routed -> {
          try {
            return handler.apply(routed);
          } catch (BadEventException e) {
            throw Refusal.invalid("body", "", "An encoded value is not valid. " + e.getMessage());
          }
        });
  }

  private Response publicKeys(RoutedRequest routed) {
    Account user = state.accounts.get(routed.id(0));
    if (user == null) {
      throw Refusal.missing("user", "id", routed.id(0));
    }
    if (!user.equals(routed.user())) {
      state.chat().keys.setUpOnDemand(user);
    }
    List<JsonObject> records =
        state.chat().keys.records(user.id).stream()
            .map(key -> keep(key, KEY_FIELDS::contains))
            .toList();
    return Response.ok("data", records);
  }

  private Response addPublicKey(RoutedRequest routed) {
    long version = state.chat().keys.register(routed.self().id, routed.body().object("public_key"));
    routed.self().hasNoChatKeys = false;
    return Response.data("public_key_version", Long.toString(version));
  }

  private Response conversationKeys(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    if (conversation.keyChanges.isEmpty()) {
      throw Refusal.missing("chat_conversation", "id", routed.path(0));
    }
    List<String> versions = routed.list("key_versions");
    List<JsonObject> found = new ArrayList<>();
    List<JsonObject> errors = new ArrayList<>();
    for (String version :
        versions.isEmpty() ? List.of(conversation.keyChanges.lastKey().toString()) : versions) {
      Event change = conversation.keyChanges.get(Event.number(version));
      if (change == null) {
        errors.add(Refusal.notFound("chat_conversation_key", "key_versions", version));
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

  private Response addKeys(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    Event change =
        action(routed, conversation)
            .orElseThrow(
                () -> Refusal.invalid("action_signatures", "", "A key change must be signed"));
    List<JsonObject> copies = change.participantKeys().stream().map(Model::toJsonObject).toList();
    if (change.keyVersion() != Event.number(routed.required("conversation_key_version"))
        || !copies.equals(routed.body().objects("conversation_participant_keys"))) {
      throw Refusal.invalid("action_signatures", "", "The signed change differs from the body");
    }
    Event stored = state.chat().changeKey(conversation, change);
    return Response.data(
        "conversation_id", conversation.id.toString(), "sequence_id", stored.sequenceId());
  }

  private Response events(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    List<Event> all = new ArrayList<>(conversation.eventsFor(routed.user().id));
    Collections.reverse(all);
    ListingPage<Event> page = ListingPage.newestFirst(routed, all.stream(), Event::sequenceId);
    List<String> keyChanges =
        page.items().stream()
            .map(event -> conversation.keyChanges.get(event.keyVersion()))
            .filter(Objects::nonNull)
            .map(change -> change.struct().toBase64())
            .distinct()
            .toList();
    return Response.ok(
        "data",
        unlessEmpty(page.items().stream().map(ChatConversations::json).toList()),
        "meta",
        page.meta()
            .with("has_more", page.next() != null)
            .with("conversation_key_events", keyChanges));
  }

  private Response send(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    Struct create = Struct.fromBase64(routed.required("encoded_message_create_event"));
    Struct detail = Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create);
    Event message =
        Event.of(routed.required("message_id"), routed.user().id, conversation.id, detail);
    Struct signature = Struct.fromBase64(routed.required("encoded_message_event_signature"));
    return sent(state.chat().send(conversation, message.withSignature(signature)));
  }

  private Response sendUnencrypted(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    Account recipient = state.accounts.get(conversation.id.counterpart(routed.user().id));
    if (recipient == null || !recipient.hasNoChatKeys) {
      throw Refusal.problem(
          400, "encryption-required", "Encryption Required", "This chat can be encrypted.");
    }
    JsonObject content = routed.body().object("content");
    boolean adds = content.containsKey("reaction_add");
    JsonObject reaction = content.object(adds ? "reaction_add" : "reaction_remove");
    Struct contents =
        reaction.isEmpty()
            ? Contents.message(Contents.text(text(content.object("message"), "text")))
            : Contents.reaction(
                adds ? MessageEntryContents.REACTION_ADD : MessageEntryContents.REACTION_REMOVE,
                text(reaction, "event_id"),
                text(reaction, "emoji"));
    String id = routed.required("message_id");
    return sent(state.chat().sendPlaintext(conversation, routed.user(), id, contents, false));
  }

  /** An unsigned receipt succeeds, and the other members' apps drop it. */
  private Response markRead(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    action(routed, conversation)
        .filter(receipt -> receipt.kind() == MessageEventDetail.MARK_CONVERSATION_READ_EVENT)
        .filter(state.chat()::isSigned)
        .ifPresent(receipt -> state.chat().store(conversation, receipt));
    return Response.data("success", true);
  }

  private Response delete(RoutedRequest routed) {
    ChatRoom conversation = conversation(routed);
    boolean forAll = routed.required("delete_message_action").equals("delete_for_all");
    Event deletion = action(routed, conversation).filter(state.chat()::isSigned).orElse(null);
    if (deletion == null
        || deletion.deletesForAll() != forAll
        || !deletion.deletedSequenceIds().equals(routed.body().list("sequence_ids"))) {
      throw Refusal.invalid("action_signatures", "", "It does not sign this deletion");
    }
    state.chat().delete(conversation, deletion);
    return Response.data("deleted", true);
  }

  private Response indicateTyping(RoutedRequest routed) {
    conversation(routed);
    return Response.data("success", true);
  }

  private Response accept(RoutedRequest routed) {
    if (!conversation(routed).requested.remove(routed.user().id)) {
      throw Refusal.problem(404, "resource-not-found", "Not Found Error", "No request is pending.");
    }
    return Response.data("success", true);
  }

  private static Optional<Event> action(RoutedRequest routed, ChatRoom conversation) {
    return routed.body().objects("action_signatures").stream()
        .findFirst()
        .map(
            action -> {
              JsonObject signature = action.object("message_event_signature");
              Struct detail = Struct.fromBase64(text(action, "encoded_message_event_detail"));
              return Event.of(text(action, "message_id"), routed.user().id, conversation.id, detail)
                  .withSignature(
                      Event.signatureOf(
                          text(signature, "signature"),
                          text(signature, "public_key_version"),
                          text(signature, "signature_version")));
            });
  }

  private static Response sent(Event event) {
    return Response.json(201, obj("data", obj("encoded_message_event", event.struct().toBase64())));
  }

  private ChatRoom conversation(RoutedRequest routed) {
    return state.chat().find(routed.user(), routed.path(0));
  }
}
