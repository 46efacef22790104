package dev.xsdk.chat.internal.wire;

import static dev.xsdk.chat.internal.wire.BadEventException.unreadable;
import static dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents.MESSAGE;
import static dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents.MESSAGE_EDIT;

import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEvent;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEdit;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageReactionAdd;
import dev.xsdk.chat.internal.wire.ProductThrift.ReplyingToPreview;
import dev.xsdk.chat.internal.wire.ProductThrift.UrlAttachment;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An event with its contents in the clear.
 *
 * @param contents the union {@code MessageEntryContents}; for a group change, a message that has
 *     the new text; for a deletion, an empty message
 * @param key what the contents were under; null for plaintext and for a deletion
 */
public record Decrypted(Event event, Struct contents, @Nullable SymmetricKey key) {
  public static Decrypted plaintext(Event event) {
    return new Decrypted(event, Contents.fromBytes(event.contents()), null);
  }

  public static Decrypted deletion(Event event) {
    return new Decrypted(event, Contents.message(Struct.EMPTY), null);
  }

  /** Decrypts with the conversation's key, or with the key that format v1 derives from it. */
  public static Decrypted of(Event event, SymmetricKey conversationKey) {
    return withOwnKey(
        event,
        event.hasMessageKey()
            ? conversationKey.messageKey(event.senderId(), event.id())
            : conversationKey);
  }

  /** Decrypts with the very key that the contents are under. */
  public static Decrypted withOwnKey(Event event, SymmetricKey key) {
    byte[] box = event.isMessage() ? event.contents() : Struct.decode(event.groupText());
    byte[] plain = box == null ? null : key.decrypt(box);
    if (plain == null) {
      throw unreadable("It does not decrypt under the key that it names.");
    }
    Struct contents =
        event.isMessage()
            ? Contents.fromBytes(plain)
            : Contents.message(Struct.of(MessageContents.MESSAGE_TEXT, plain));
    return new Decrypted(event, contents, key);
  }

  /** A member of {@link MessageEntryContents}, which may be one that is not in use. */
  public int kind() {
    return contents.choice();
  }

  public Struct body() {
    return contents.struct(kind());
  }

  /** A message's or an edit's text, or a reaction's emoji. */
  public String text() {
    return body().string(textField());
  }

  public byte[] textBytes() {
    return body().bytes(textField());
  }

  public List<Struct> entities() {
    return body().structs(entitiesField());
  }

  /** The sequence id of this message or, for an edit or a reaction, of the one that it is about. */
  public String subjectSequenceId() {
    return switch (kind()) {
      case MESSAGE -> event.sequenceId();
      case MESSAGE_EDIT -> body().string(MessageEdit.MESSAGE_SEQUENCE_ID);
      default -> body().string(MessageReactionAdd.MESSAGE_SEQUENCE_ID);
    };
  }

  /** The id of this message, or of the one that it edits. An edit in format v0 need not name it. */
  public Optional<String> subjectId() {
    return kind() == MESSAGE_EDIT
        ? body().optionalString(MessageEdit.MESSAGE_ID)
        : Optional.of(event.id());
  }

  /** The {@code MessageContents}; empty for an edit or a reaction. */
  public Struct message() {
    return contents.struct(MESSAGE);
  }

  /** X's apps leave out payment receipts before they number the attachments. */
  public List<Struct> attachments() {
    return message().structs(MessageContents.ATTACHMENTS).stream()
        .filter(attachment -> !attachment.has(MessageAttachment.PAYMENT_RECEIPT))
        .toList();
  }

  /** The key of the files of one of {@link #attachments()}; null for plaintext. */
  public @Nullable SymmetricKey fileKey(int index, Struct attachment) {
    if (key == null || !event.hasMessageKey()) {
      return key;
    }
    Struct media = attachment.struct(MessageAttachment.MEDIA);
    Struct link = attachment.struct(MessageAttachment.URL);
    String id =
        media
            .optionalString(MediaAttachment.ATTACHMENT_ID)
            .or(() -> link.optionalString(UrlAttachment.ATTACHMENT_ID))
            .orElse(index == 0 ? event.id() : event.id() + "#" + index);
    return key.attachmentKey(id);
  }

  /** The {@code ReplyingToPreview} of a reply to this, with the signed event as proof. */
  public Struct preview() {
    Struct preview =
        Struct.of(ReplyingToPreview.SENDER_ID, Event.number(event.senderId()))
            .with(ReplyingToPreview.MESSAGE_TEXT, text())
            .withCopy(ReplyingToPreview.ENTITIES, body(), entitiesField())
            .with(ReplyingToPreview.ATTACHMENTS, message().structs(MessageContents.ATTACHMENTS))
            .with(ReplyingToPreview.REPLYING_TO_MESSAGE_SEQUENCE_ID, subjectSequenceId())
            .with(ReplyingToPreview.REPLYING_TO_MESSAGE_ID, subjectId().orElse(null));
    // Plaintext has no signature, and the proof of an edit would need the original message too.
    if (key == null || kind() == MESSAGE_EDIT) {
      return preview;
    }
    // X gave the conversation token to this reader alone.
    Struct proof = event.struct().with(MessageEvent.CONVERSATION_TOKEN, null);
    return preview
        .with(ReplyingToPreview.RAW_EVENT_MESSAGE_CREATE, proof)
        .with(
            ReplyingToPreview.RAW_EVENT_MESSAGE_KEY, event.hasMessageKey() ? key.toBytes() : null);
  }

  /** Whether this is of a kind that users are shown. X's apps also send notes to one another. */
  public boolean isShown() {
    return kind() >= MESSAGE && kind() <= MESSAGE_EDIT;
  }

  /**
   * What this reply quotes, as its latest edit left it. Null unless the preview holds the signed
   * original and claims nothing else.
   *
   * @param opener verifies an event of this conversation and decrypts it, with the given key if the
   *     reply carries one; it throws {@link BadEventException} if it cannot
   */
  public @Nullable Decrypted quoted(BiFunction<Event, @Nullable SymmetricKey, Decrypted> opener) {
    Struct preview = message().struct(MessageContents.REPLYING_TO_PREVIEW);
    if (!preview.has(ReplyingToPreview.RAW_EVENT_MESSAGE_CREATE)) {
      return null;
    }
    try {
      Decrypted original =
          embedded(
              preview.struct(ReplyingToPreview.RAW_EVENT_MESSAGE_CREATE),
              preview.bytes(ReplyingToPreview.RAW_EVENT_MESSAGE_KEY),
              opener);
      Decrypted edit =
          preview.has(ReplyingToPreview.RAW_EVENT_EDIT_MESSAGE)
              ? embedded(
                  preview.struct(ReplyingToPreview.RAW_EVENT_EDIT_MESSAGE),
                  preview.bytes(ReplyingToPreview.RAW_EVENT_EDIT_MESSAGE_KEY),
                  opener)
              : null;
      if (!original.matches(preview, edit)) {
        return null;
      }
      return edit == null ? original : original.editedBy(edit);
    } catch (BadEventException unproven) {
      return null;
    }
  }

  private Decrypted embedded(
      Struct raw, byte[] carriedKey, BiFunction<Event, @Nullable SymmetricKey, Decrypted> opener) {
    Event quoted = new Event(raw);
    if (!quoted.isMessage()
        || quoted.isPlaintext()
        || !quoted.conversation().equals(event.conversation())) {
      throw unreadable("It is not a signed message of this conversation.");
    }
    return opener.apply(quoted, quoted.hasMessageKey() ? SymmetricKey.of(carriedKey) : null);
  }

  private boolean matches(Struct preview, @Nullable Decrypted edit) {
    Decrypted latest = Objects.requireNonNullElse(edit, this);
    return kind() == MESSAGE
        && (edit == null || isEditedBy(edit))
        && isAbsentOr(preview.number(ReplyingToPreview.SENDER_ID), event.senderId())
        && isAbsentOr(
            preview.optionalString(ReplyingToPreview.REPLYING_TO_MESSAGE_SEQUENCE_ID),
            event.sequenceId())
        && isAbsentOr(preview.optionalString(ReplyingToPreview.REPLYING_TO_MESSAGE_ID), event.id())
        && cutForPreview(preview.string(ReplyingToPreview.MESSAGE_TEXT))
            .equals(cutForPreview(latest.text()))
        && preview.has(ReplyingToPreview.ENTITIES) == latest.body().has(latest.entitiesField())
        && preview.structs(ReplyingToPreview.ENTITIES).equals(latest.entities())
        && hashKeys(message().structs(MessageContents.ATTACHMENTS))
            .containsAll(hashKeys(preview.structs(ReplyingToPreview.ATTACHMENTS)));
  }

  private static boolean isAbsentOr(Optional<?> claim, String truth) {
    return claim.isEmpty() || claim.get().toString().equals(truth);
  }

  private Decrypted editedBy(Decrypted edit) {
    Struct edited =
        message()
            .with(MessageContents.MESSAGE_TEXT, edit.textBytes())
            .withCopy(MessageContents.ENTITIES, edit.body(), MessageEdit.ENTITIES);
    return new Decrypted(event, Contents.message(edited), key);
  }

  private boolean isEditedBy(Decrypted edit) {
    return edit.kind() == MESSAGE_EDIT
        && edit.event.senderId().equals(event.senderId())
        && edit.subjectId()
            .map(event.id()::equals)
            .orElse(!event.hasMessageKey() && edit.subjectSequenceId().equals(event.sequenceId()));
  }

  private int textField() {
    return switch (kind()) {
      case MESSAGE -> MessageContents.MESSAGE_TEXT;
      case MESSAGE_EDIT -> MessageEdit.UPDATED_TEXT;
      default -> MessageReactionAdd.EMOJI;
    };
  }

  private int entitiesField() {
    return kind() == MESSAGE_EDIT ? MessageEdit.ENTITIES : MessageContents.ENTITIES;
  }

  /** X's apps cut a preview's text after 140 UTF-16 units, even within a pair. */
  private static String cutForPreview(String text) {
    int end = Math.min(text.length(), 140);
    boolean splitsPair = end == 140 && Character.isHighSurrogate(text.charAt(139));
    return text.substring(0, splitsPair ? 139 : end);
  }

  public static List<String> hashKeys(List<Struct> attachments) {
    return attachments.stream()
        .map(one -> one.struct(MessageAttachment.MEDIA).string(MediaAttachment.MEDIA_HASH_KEY))
        .toList();
  }
}
