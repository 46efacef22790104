package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.internal.crypto.KeyWrap;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.EventThrift.ConversationKeyChangeEvent;
import dev.xsdk.chat.internal.wire.EventThrift.ConversationParticipantKey;
import dev.xsdk.chat.internal.wire.EventThrift.DeleteMessageAction;
import dev.xsdk.chat.internal.wire.EventThrift.MarkConversationReadEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageCreateEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageDeleteEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import okio.ByteString;

/** A user with their private keys, who makes signed events. */
public record Author(
    String userId, long keyVersion, P256PrivateKey identity, P256PrivateKey signing) {

  /** The {@code public_key} that X takes at registration. Each key signs the other. */
  public static JsonObject registration(P256PrivateKey identity, P256PrivateKey signing) {
    byte[] identityKey = identity.publicKey().toSpki();
    byte[] signingKey = signing.publicKey().toSpki();
    Base64.Encoder base64 = Base64.getEncoder();
    return JsonObject.empty()
        .with("public_key", base64.encodeToString(identityKey))
        .with("public_key_fingerprint", fingerprint(identity))
        .with("signing_public_key", base64.encodeToString(signingKey))
        .with("identity_public_key_signature", base64.encodeToString(signing.sign(identityKey)))
        .with("signing_public_key_signature", base64.encodeToString(identity.sign(signingKey)))
        // X's library sends this for keys that have no PIN too.
        .with("registration_method", "CustomPin");
  }

  public static String fingerprint(P256PrivateKey identity) {
    return ByteString.of(identity.publicKey().toSpki()).sha256().base64Url().replace("=", "");
  }

  public RegisteredKey publicKeys() {
    return new RegisteredKey(userId, keyVersion, identity.publicKey(), signing.publicKey());
  }

  /** A message in format v0, which every reader opens. */
  public Event message(
      String id, ConversationId conversation, long version, SymmetricKey key, Struct contents) {
    Struct create =
        Struct.of(MessageCreateEvent.CONTENTS, key.encrypt(Contents.toBytes(contents)))
            .with(MessageCreateEvent.CONVERSATION_KEY_VERSION, Long.toString(version))
            .with(MessageCreateEvent.SHOULD_NOTIFY, true);
    return sign(
        Event.of(
            id, userId, conversation, Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create)));
  }

  /** Sets a conversation's key, with a copy for each member. */
  public Event keyChange(
      ConversationId conversation,
      long version,
      SymmetricKey key,
      List<RegisteredKey> members,
      long signatureVersion) {
    List<Struct> copies = members.stream().map(member -> copyFor(member, key)).toList();
    Struct change =
        Struct.of(ConversationKeyChangeEvent.CONVERSATION_KEY_VERSION, Long.toString(version))
            .with(ConversationKeyChangeEvent.CONVERSATION_PARTICIPANT_KEYS, copies)
            .with(ConversationKeyChangeEvent.FOR_KEY_ROTATION, false);
    return action(conversation, MessageEventDetail.CONVERSATION_KEY_CHANGE_EVENT, change)
        .sign(signing, keyVersion, signatureVersion, key);
  }

  public Event readReceipt(ConversationId conversation, String sequenceId, Instant at) {
    Struct read =
        Struct.of(MarkConversationReadEvent.SEEN_UNTIL_SEQUENCE_ID, sequenceId)
            .with(MarkConversationReadEvent.SEEN_AT_MILLIS, at.toEpochMilli());
    return sign(action(conversation, MessageEventDetail.MARK_CONVERSATION_READ_EVENT, read));
  }

  /** Deletes messages for every member, or for this user alone. It is signed but not encrypted. */
  public Event deletion(ConversationId conversation, List<String> sequenceIds, boolean forAll) {
    List<ByteString> ids = sequenceIds.stream().map(ByteString::encodeUtf8).toList();
    int action = forAll ? DeleteMessageAction.DELETE_FOR_ALL : DeleteMessageAction.DELETE_FOR_SELF;
    Struct delete =
        Struct.of(MessageDeleteEvent.SEQUENCE_IDS, ids)
            .with(MessageDeleteEvent.DELETE_MESSAGE_ACTION, action);
    return sign(action(conversation, MessageEventDetail.MESSAGE_DELETE_EVENT, delete));
  }

  /** Signs anything but a key change. */
  public Event sign(Event event) {
    return event.sign(
        signing, keyVersion, event.hasMessageKey() ? 10 : Event.USUAL_SIGNATURE_VERSION, null);
  }

  private Event action(ConversationId conversation, int kind, Struct body) {
    return Event.of(UUID.randomUUID().toString(), userId, conversation, Struct.of(kind, body));
  }

  private static Struct copyFor(RegisteredKey member, SymmetricKey key) {
    return Struct.of(ConversationParticipantKey.USER_ID, member.userId())
        .with(
            ConversationParticipantKey.ENCRYPTED_CONVERSATION_KEY,
            Base64.getEncoder().encodeToString(KeyWrap.wrap(key, member.identity())))
        .with(ConversationParticipantKey.PUBLIC_KEY_VERSION, Long.toString(member.version()));
  }
}
