package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageCreateEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.EventThrift.MessageFailureEvent;
import dev.xsdk.chat.internal.wire.FailureType;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * X's side of Chat. Like X, it stores ciphertext that it cannot read, and checks signatures and key
 * versions. It needs x-sdk-chat, so nothing loads it until a test uses Chat.
 */
public final class ChatConversations {
  public final ChatKeyRegistry keys;

  private final FakeState state;
  private final Map<ConversationId, ChatRoom> byId = new HashMap<>();

  ChatConversations(FakeState state) {
    this.state = state;
    this.keys = new ChatKeyRegistry(state);
  }

  /** The conversation that a user names by any form of id, empty if it has not begun. */
  public ChatRoom find(Account user, String target) {
    ConversationId id =
        ConversationId.isUserId(target)
            ? ConversationId.between(user.id, target)
            : ConversationId.parse(target);
    if (id == null) {
      throw Refusal.invalid("id", target, "The conversation id is not valid");
    }
    if (!id.isGroup() && id.members().stream().allMatch(state.accounts::containsKey)) {
      byId.computeIfAbsent(id, pair -> new ChatRoom(pair, pair.members()));
    }
    ChatRoom conversation = byId.get(id);
    if (conversation == null || !conversation.members.contains(user.id)) {
      throw Refusal.missing("chat_conversation", "id", target);
    }
    return conversation;
  }

  /** A user's conversations that have begun. */
  public Stream<ChatRoom> of(Account user) {
    return byId.values().stream()
        .filter(one -> one.members.contains(user.id) && !one.events.isEmpty());
  }

  public ChatRoom createGroup(List<String> members) {
    ConversationId id = new ConversationId("g" + state.ids.next());
    ChatRoom group = new ChatRoom(id, members);
    byId.put(id, group);
    return group;
  }

  /** Takes a key change. Its signature covers the key itself, so only members can check it. */
  public Event changeKey(ChatRoom conversation, Event change) {
    Event last = conversation.lastKeyChange();
    if (!change.isKeyChange() || (last != null && change.keyVersion() <= last.keyVersion())) {
      throw Refusal.invalid(
          "conversation_key_version", "", "The key version must be above the current one");
    }
    if (!isForNewestKeys(conversation, change)) {
      throw Refusal.invalid(
          "conversation_participant_keys", "", "Each member needs a copy, for their newest key");
    }
    Event stored = store(conversation, change);
    conversation.keyChanges.put(stored.keyVersion(), stored);
    return stored;
  }

  /** Takes an encrypted message, and gives it as stored, or a failure event in its place. */
  public Event send(ChatRoom conversation, Event message) {
    Event change = conversation.lastKeyChange();
    if (!isSigned(message)) {
      return failure(message, FailureType.INVALID_SENDER_SIGNATURE);
    } else if (change == null || change.keyVersion() != message.keyVersion()) {
      return failure(message, FailureType.NON_LATEST_CKEY_VERSION);
    } else if (!isForNewestKeys(conversation, change)) {
      return failure(message, FailureType.RECIPIENT_KEY_HAS_CHANGED);
    }
    return announce(conversation, store(conversation, message), change);
  }

  public Event sendPlaintext(
      ChatRoom conversation, Account sender, String id, Struct contents, boolean isRequest) {
    Struct create =
        Struct.of(MessageCreateEvent.CONTENTS, Contents.toBytes(contents))
            .with(MessageCreateEvent.IS_MESSAGE_REQUEST, isRequest ? true : null);
    if (isRequest) {
      conversation.requested.add(conversation.id.counterpart(sender.id));
    }
    Struct detail = Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create);
    Event event = Event.of(id, sender.id, conversation.id, detail);
    return announce(conversation, store(conversation, event), null);
  }

  /** Takes a deletion, for which X has no live event. A group's creator is its admin. */
  public void delete(ChatRoom conversation, Event deletion) {
    List<Event> deleted =
        conversation.events.stream()
            .filter(event -> deletion.deletedSequenceIds().contains(event.sequenceId()))
            .toList();
    boolean isAdmin =
        conversation.id.isGroup() && conversation.members.get(0).equals(deletion.senderId());
    if (deletion.deletesForAll()
        && !isAdmin
        && deleted.stream().anyMatch(event -> !event.senderId().equals(deletion.senderId()))) {
      String detail = "Only its sender or an admin can delete a message for all.";
      throw Refusal.problem(403, "not-authorized-for-resource", "Forbidden", detail);
    }
    store(conversation, deletion);
    if (deletion.deletesForAll()) {
      conversation.events.removeAll(deleted);
    }
  }

  public boolean isSigned(Event event) {
    return keys.of(event.senderId()).stream()
        .filter(key -> key.version() == event.signerVersion())
        .anyMatch(key -> event.isSignedBy(key.signing(), null));
  }

  /** Whether a key change has a copy for the newest key of each member. */
  public boolean isForNewestKeys(ChatRoom conversation, Event change) {
    for (String member : conversation.members) {
      String newest =
          keys.newest(member).map(RegisteredKey::version).map(String::valueOf).orElse("");
      if (change.participantKeys().stream()
          .noneMatch(
              copy ->
                  copy.userId().orElse("").equals(member)
                      && copy.publicKeyVersion().orElse("").equals(newest))) {
        return false;
      }
    }
    return true;
  }

  public Event store(ChatRoom conversation, Event event) {
    List<Event> earlier = conversation.events;
    String previous = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1).sequenceId();
    Event stored =
        new Event(event.struct().with(MessageEvent.PREVIOUS_SEQUENCE_ID, previous))
            .stored(state.ids.next(), state.time.now());
    conversation.events.add(stored);
    return stored;
  }

  /** An event as a listing has it. */
  public static JsonObject json(Event event) {
    return obj(
        "id", event.sequenceId(),
        "conversation_id", event.conversation().signed(),
        "sender_id", event.senderId(),
        "created_at", iso(event.createdAt().orElseThrow()),
        "encoded_event", event.struct().toBase64());
  }

  private Event announce(ChatRoom conversation, Event message, @Nullable Event change) {
    JsonObject payload =
        fields()
            .put("conversation_id", conversation.id.signed())
            .put("sender_id", message.senderId())
            .put("encoded_event", message.struct().toBase64())
            .put(
                "conversation_key_version",
                change == null ? null : Long.toString(change.keyVersion()))
            .put(
                "conversation_key_change_event", change == null ? null : change.struct().toBase64())
            .put("is_message_request", message.isMessageRequest() ? true : null)
            .json();
    for (String member : conversation.members) {
      String type = member.equals(message.senderId()) ? "chat.sent" : "chat.received";
      state.activity.emit(type, member, payload);
    }
    return message;
  }

  private static Event failure(Event message, FailureType type) {
    Struct detail =
        Struct.of(
            MessageEventDetail.MESSAGE_FAILURE_EVENT,
            Struct.of(MessageFailureEvent.FAILURE_TYPE, type.number));
    return Event.of(message.id(), message.senderId(), message.conversation(), detail);
  }
}
