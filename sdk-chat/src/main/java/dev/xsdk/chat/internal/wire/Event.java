package dev.xsdk.chat.internal.wire;

import static dev.xsdk.chat.internal.wire.BadEventException.unreadable;
import static dev.xsdk.chat.internal.wire.BadEventException.unverified;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.CONVERSATION_KEY_CHANGE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.GROUP_CHANGE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.MESSAGE_CREATE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.MESSAGE_DELETE_EVENT;

import dev.xsdk.chat.internal.crypto.KeyWrap;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.crypto.P256PublicKey;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.EventThrift.ConversationKeyChangeEvent;
import dev.xsdk.chat.internal.wire.EventThrift.ConversationParticipantKey;
import dev.xsdk.chat.internal.wire.EventThrift.DeleteMessageAction;
import dev.xsdk.chat.internal.wire.EventThrift.GroupChangeEvent;
import dev.xsdk.chat.internal.wire.EventThrift.GroupTitleChange;
import dev.xsdk.chat.internal.wire.EventThrift.MessageCreateEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageDeleteEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventSignature;
import dev.xsdk.v2.model.ChatActionSignature;
import dev.xsdk.v2.model.ChatParticipantKey;
import dev.xsdk.v2.model.ChatSignature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * X's {@code MessageEvent}: who sent what to which conversation, and their signature. Nothing in it
 * is to be believed until {@link #isSignedBy} says so, and its sequence id and time never are
 * signed.
 */
public final class Event {
  /** What every reader accepts, and so what is sent. */
  public static final int USUAL_SIGNATURE_VERSION = 7;

  public static final int MAX_SIGNATURE_VERSION = 11;

  /** Earlier key changes signed the whole list of wrapped keys, which no member receives. */
  public static final int FIRST_CHECKABLE_KEY_CHANGE = 6;

  private static final int MIN_SIGNATURE_VERSION = 2;
  private static final Base64.Encoder UNPADDED = Base64.getEncoder().withoutPadding();

  private final Struct struct;
  private final int kind;
  private final Struct body;

  public Event(Struct struct) {
    this.struct = struct;
    this.kind = struct.struct(MessageEvent.DETAIL).choice();
    this.body = struct.struct(MessageEvent.DETAIL).struct(kind);
  }

  public static Event parse(String base64) {
    return new Event(Struct.fromBase64(base64));
  }

  /** Empty if it is malformed. */
  public static Optional<Event> tryParse(String base64) {
    try {
      return Optional.of(parse(base64));
    } catch (BadEventException unreadable) {
      return Optional.empty();
    }
  }

  /** An event that is not signed yet. */
  public static Event of(String id, String senderId, ConversationId conversation, Struct detail) {
    return new Event(
        Struct.of(MessageEvent.MESSAGE_ID, id)
            .with(MessageEvent.SENDER_ID, senderId)
            .with(MessageEvent.CONVERSATION_ID, conversation.signed())
            .with(MessageEvent.DETAIL, detail));
  }

  /** A version or a sequence id as a number; -1 if it is none. */
  public static long number(String digits) {
    try {
      return Math.max(Long.parseLong(digits), -1);
    } catch (NumberFormatException notANumber) {
      return -1;
    }
  }

  public Struct struct() {
    return struct;
  }

  /** One of the members of {@link MessageEventDetail}. */
  public int kind() {
    return kind;
  }

  /** Whether this carries contents: a text, an edit or a reaction. */
  public boolean isMessage() {
    return kind == MESSAGE_CREATE_EVENT;
  }

  public boolean isKeyChange() {
    return kind == CONVERSATION_KEY_CHANGE_EVENT;
  }

  public boolean isDeletion() {
    return kind == MESSAGE_DELETE_EVENT;
  }

  public Struct detail() {
    return struct.struct(MessageEvent.DETAIL);
  }

  /** The member of the detail that {@link #kind()} names. */
  public Struct body() {
    return body;
  }

  public String id() {
    return struct.string(MessageEvent.MESSAGE_ID);
  }

  public String sequenceId() {
    return struct.string(MessageEvent.SEQUENCE_ID);
  }

  /** The sequence id as a number; -1 if there is none. */
  public long sequence() {
    return number(sequenceId());
  }

  /** The sequence id of the event before this one in its conversation; -1 if X does not say. */
  public long previousSequence() {
    return number(struct.string(MessageEvent.PREVIOUS_SEQUENCE_ID));
  }

  public String senderId() {
    String id = struct.string(MessageEvent.SENDER_ID);
    if (!ConversationId.isUserId(id)) {
      throw unreadable("It names no sender.");
    }
    return id;
  }

  public ConversationId conversation() {
    ConversationId id = ConversationId.parse(struct.string(MessageEvent.CONVERSATION_ID));
    if (id == null) {
      throw unreadable("It names no conversation.");
    }
    return id;
  }

  public Optional<Instant> createdAt() {
    return Optional.of(number(struct.string(MessageEvent.CREATED_AT_MSEC)))
        .filter(at -> at >= 0)
        .map(Instant::ofEpochMilli);
  }

  /** As X stores it: with a sequence id and a time. */
  public Event stored(String sequenceId, Instant createdAt) {
    return new Event(
        struct
            .with(MessageEvent.SEQUENCE_ID, sequenceId)
            .with(MessageEvent.CREATED_AT_MSEC, Long.toString(createdAt.toEpochMilli())));
  }

  /** Whether this is a message that names no key, and so has its contents in the clear. */
  public boolean isPlaintext() {
    return isMessage() && body.string(MessageCreateEvent.CONVERSATION_KEY_VERSION).isEmpty();
  }

  public boolean isMessageRequest() {
    return isMessage() && body.flag(MessageCreateEvent.IS_MESSAGE_REQUEST);
  }

  /** This event, marked as part of a message request if it is a message. */
  public Event asMessageRequest() {
    return isMessage() ? withBody(body.with(MessageCreateEvent.IS_MESSAGE_REQUEST, true)) : this;
  }

  /** A message's contents as they were sent: ciphertext, unless it {@link #isPlaintext}. */
  public byte[] contents() {
    return body.bytes(MessageCreateEvent.CONTENTS);
  }

  /** How long a disappearing message lasts. No signature covers it. */
  public Optional<Duration> lifetime() {
    return body.number(MessageCreateEvent.TTL_MSEC).filter(ms -> ms > 0).map(Duration::ofMillis);
  }

  /** This message with a lifetime, or with none if that is null. Its signature stays valid. */
  public Event withLifetime(@Nullable Duration lifetime) {
    return withBody(
        body.with(MessageCreateEvent.TTL_MSEC, lifetime == null ? null : lifetime.toMillis()));
  }

  /** The sequence ids of the messages that a deletion removes; empty for any other event. */
  public List<String> deletedSequenceIds() {
    return isDeletion() ? body.strings(MessageDeleteEvent.SEQUENCE_IDS) : List.of();
  }

  public boolean deletesForAll() {
    return body.number(MessageDeleteEvent.DELETE_MESSAGE_ACTION).orElse(0L)
        == DeleteMessageAction.DELETE_FOR_ALL;
  }

  /** A key change's copies of the key, each encrypted for one member. */
  public List<ChatParticipantKey> participantKeys() {
    return body.structs(ConversationKeyChangeEvent.CONVERSATION_PARTICIPANT_KEYS).stream()
        .map(Event::participantKey)
        .toList();
  }

  /** Whether the contents are in format v1, under a key of their own. */
  public boolean hasMessageKey() {
    return isMessage()
        && body.number(MessageCreateEvent.CONTENTS_ENCRYPTION_VERSION).orElse(0L) >= 1;
  }

  /** Which part of a group changed; 0 for any other event. */
  public int groupChange() {
    return kind == GROUP_CHANGE_EVENT ? body.struct(GroupChangeEvent.GROUP_CHANGE).choice() : 0;
  }

  /** The encrypted title or description that a group change sets; "" if it removes it. */
  public String groupText() {
    return groupTextChange().string(GroupTitleChange.CUSTOM_TITLE);
  }

  /** The version of the key that this event sets or is encrypted under; -1 if it names none. */
  public long keyVersion() {
    return number(
        switch (kind) {
          case MESSAGE_CREATE_EVENT -> body.string(MessageCreateEvent.CONVERSATION_KEY_VERSION);
          case CONVERSATION_KEY_CHANGE_EVENT ->
              body.string(ConversationKeyChangeEvent.CONVERSATION_KEY_VERSION);
          default -> groupTextChange().string(GroupTitleChange.CONVERSATION_KEY_VERSION);
        });
  }

  /** The key that a key change sets. Null if it holds no copy that this identity key opens. */
  public @Nullable SymmetricKey unwrap(String userId, P256PrivateKey identity) {
    // A copy's user id is not signed, so it only says which to try first. Each try costs an ECDH.
    for (ChatParticipantKey copy :
        participantKeys().stream()
            .sorted(Comparator.comparing(one -> !one.userId().equals(Optional.of(userId))))
            .limit(16)
            .toList()) {
      byte[] wrapped = Struct.decode(copy.encryptedConversationKey().orElse(""));
      SymmetricKey key = wrapped == null ? null : KeyWrap.unwrap(wrapped, identity);
      if (key != null) {
        return key;
      }
    }
    return null;
  }

  /** X's {@code MessageEventSignature}. The public key that it may carry is never used. */
  public Struct signature() {
    return struct.struct(MessageEvent.MESSAGE_EVENT_SIGNATURE);
  }

  /** The version of the sender's public keys that the signature names. */
  public long signerVersion() {
    return number(signature().string(MessageEventSignature.PUBLIC_KEY_VERSION));
  }

  /** The layout of the signed text; -1 if the event names none. */
  public long signatureVersion() {
    return number(signature().string(MessageEventSignature.SIGNATURE_VERSION));
  }

  /**
   * Checks the signature.
   *
   * @param newKey for a key change, the key that it sets
   */
  public boolean isSignedBy(P256PublicKey signer, @Nullable SymmetricKey newKey) {
    long version = signatureVersion();
    if (version < MIN_SIGNATURE_VERSION || version > MAX_SIGNATURE_VERSION) {
      throw unverified("Its signature is not of a version from 2 to 11.");
    }
    byte[] signature = Struct.decode(signature().string(MessageEventSignature.SIGNATURE));
    return signature != null && signer.verifies(SignedText.of(this, version, newKey), signature);
  }

  Event sign(P256PrivateKey key, long keyVersion, long version, @Nullable SymmetricKey newKey) {
    return withSignature(
        signatureOf(
            UNPADDED.encodeToString(key.sign(SignedText.of(this, version, newKey))),
            Long.toString(keyVersion),
            Long.toString(version)));
  }

  /** Makes a {@code MessageEventSignature}. */
  public static Struct signatureOf(String signature, String publicKeyVersion, String version) {
    return Struct.of(MessageEventSignature.SIGNATURE, signature)
        .with(MessageEventSignature.PUBLIC_KEY_VERSION, publicKeyVersion)
        .with(MessageEventSignature.SIGNATURE_VERSION, version);
  }

  /** A signed key change, receipt or deletion, in the form that X's routes take. */
  public List<ChatActionSignature> asAction() {
    ChatSignature signed =
        ChatSignature.builder()
            .signature(signature().string(MessageEventSignature.SIGNATURE))
            .publicKeyVersion(Long.toString(signerVersion()))
            .signatureVersion(Long.toString(signatureVersion()))
            .build();
    return List.of(
        ChatActionSignature.builder()
            .messageId(id())
            .encodedMessageEventDetail(detail().toBase64())
            .messageEventSignature(signed)
            .build());
  }

  public Event withSignature(Struct signature) {
    return new Event(struct.with(MessageEvent.MESSAGE_EVENT_SIGNATURE, signature));
  }

  private static ChatParticipantKey participantKey(Struct copy) {
    return ChatParticipantKey.builder()
        .userId(copy.string(ConversationParticipantKey.USER_ID))
        .encryptedConversationKey(
            copy.string(ConversationParticipantKey.ENCRYPTED_CONVERSATION_KEY))
        .publicKeyVersion(copy.string(ConversationParticipantKey.PUBLIC_KEY_VERSION))
        .build();
  }

  private Event withBody(Struct changed) {
    return new Event(struct.with(MessageEvent.DETAIL, Struct.of(kind, changed)));
  }

  private Struct groupTextChange() {
    return body.struct(GroupChangeEvent.GROUP_CHANGE).struct(groupChange());
  }
}
