package dev.xsdk.chat;

import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.read.Entities;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.GroupChange;
import dev.xsdk.chat.internal.wire.ProductThrift.CallToAction;
import dev.xsdk.chat.internal.wire.ProductThrift.ForwardedMessage;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MediaType;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.ProductThrift.PostAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOption;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOptionsRequest;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOptionsResponse;
import dev.xsdk.chat.internal.wire.ProductThrift.UnifiedCardAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.UrlAttachment;
import dev.xsdk.chat.internal.wire.ProductThrift.UrlAttachmentImage;
import dev.xsdk.chat.internal.wire.StoredFile;
import dev.xsdk.chat.internal.wire.Struct;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A message, an edit, a reaction or a deletion. If {@link #isEncrypted()}, the sender's signature
 * of its id, conversation and contents has been verified. Immutable. Its {@code toString()}, and
 * those of its parts, leave out what was said.
 *
 * @since 1.1.0
 */
public final class ChatMessage {
  /** What a message does. Later versions may add constants. */
  public enum Kind {
    /** Says something: text, files or both. */
    TEXT,
    /** Replaces the text of an earlier message. */
    EDIT,
    /** Adds an emoji to an earlier message. */
    REACTION,
    /** Takes such an emoji away. */
    REACTION_REMOVED,
    /** Gives a group a title. */
    GROUP_TITLE,
    /** Gives a group a description. */
    GROUP_DESCRIPTION,
    /**
     * Removes earlier messages. It has no text.
     *
     * @since 1.2.0
     */
    DELETION
  }

  /** What the sender marked a part of the text as. Later versions may add constants. */
  public enum EntityKind {
    /** Such as {@code #java}. */
    HASHTAG,
    /** Such as {@code $ORCL}. */
    CASHTAG,
    /** Such as {@code @XDevelopers}. */
    MENTION,
    /** A URL. */
    LINK,
    /** An email address. */
    EMAIL,
    /** A street address. */
    ADDRESS,
    /** A phone number. */
    PHONE_NUMBER
  }

  /**
   * A marked part of the text.
   *
   * @param kind what it is
   * @param start the index of its first {@code char}
   * @param end the index after its last {@code char}
   * @param text those characters
   */
  public record Entity(EntityKind kind, int start, int end, String text) {
    @Override
    public String toString() {
      return "Entity[" + kind + " " + start + ".." + end + "]";
    }
  }

  /**
   * A quick reply that a message offers.
   *
   * @param label what the user sees
   * @param metadata what comes back when it is chosen
   * @param description a line under the label, or ""
   */
  public record Option(String label, String metadata, String description) {
    @Override
    public String toString() {
      return "Option[redacted]";
    }
  }

  /**
   * A button, a link card or a shared tweet. The sender chose all of it.
   *
   * @param url where it leads
   * @param title its label or title, or ""
   * @param images a card's banner and then its icon, where it has them
   */
  public record Link(String url, String title, List<ChatFile> images) {
    @Override
    public String toString() {
      return "Link[redacted]";
    }
  }

  private final Decrypted decrypted;
  private final Event event;
  private final @Nullable Decrypted quoted;
  private final String readerId;

  /**
   * For the SDK's own modules.
   *
   * @param decrypted the message
   * @param quoted what it replies to, if that was verified
   * @param readerId who reads it
   */
  public ChatMessage(Decrypted decrypted, @Nullable Decrypted quoted, String readerId) {
    this.decrypted = decrypted;
    this.event = decrypted.event();
    this.quoted = quoted;
    this.readerId = readerId;
  }

  /** The id that the sender gave it. It is unique for that sender, and safe to deduplicate by. */
  public String id() {
    return event.id();
  }

  /** The sender's user id. */
  public String senderId() {
    return event.senderId();
  }

  /** Two user ids joined by a hyphen, or a group's id. {@link XChat#send} takes it. */
  public String conversationId() {
    return event.conversation().toString();
  }

  /** Whether it was sent to a group. */
  public boolean isGroup() {
    return event.conversation().isGroup();
  }

  /** Whether the account that reads it also sent it. */
  public boolean isOwn() {
    return senderId().equals(readerId);
  }

  /** X's number for it, which edits and reactions refer to. No signature covers it. */
  public String sequenceId() {
    return event.sequenceId();
  }

  /** When X says that it was sent. No signature covers it. */
  public Optional<Instant> createdAt() {
    return event.createdAt();
  }

  /**
   * How long it lasts, if it is a disappearing message. No signature covers it.
   *
   * @since 1.2.0
   */
  public Optional<Duration> lifetime() {
    return event.isMessage() ? event.lifetime() : Optional.empty();
  }

  /**
   * Whether it was encrypted and signed. If not, you must trust X about who wrote it. It is true
   * for a deletion, which is signed and has nothing to encrypt.
   */
  public boolean isEncrypted() {
    return decrypted.key() != null || event.isDeletion();
  }

  /** Whether it is from a stranger whom {@link XChat#accept} had not yet let in. */
  public boolean isMessageRequest() {
    return event.isMessageRequest();
  }

  /** What it does. */
  public Kind kind() {
    if (event.isDeletion()) {
      return Kind.DELETION;
    } else if (!event.isMessage()) {
      return event.groupChange() == GroupChange.GROUP_TITLE_CHANGE
          ? Kind.GROUP_TITLE
          : Kind.GROUP_DESCRIPTION;
    }
    return switch (decrypted.kind()) {
      case MessageEntryContents.MESSAGE_EDIT -> Kind.EDIT;
      case MessageEntryContents.REACTION_ADD -> Kind.REACTION;
      case MessageEntryContents.REACTION_REMOVE -> Kind.REACTION_REMOVED;
      default -> Kind.TEXT;
    };
  }

  /** The text, the new text of an edit, or a reaction's emoji. Empty if there are only files. */
  public String text() {
    return decrypted.text();
  }

  /** The marked parts of the text. One that does not fit it, or overlaps another, is left out. */
  public List<Entity> entities() {
    return Entities.of(decrypted);
  }

  /**
   * The {@link #sequenceId()} of the message that an edit or a reaction is about. Apply an edit
   * only if that message has the same sender.
   */
  public Optional<String> targetSequenceId() {
    return decrypted.kind() == MessageEntryContents.MESSAGE
        ? Optional.empty()
        : Optional.of(decrypted.subjectSequenceId()).filter(id -> !id.isEmpty());
  }

  /**
   * The {@link #sequenceId()}s of the messages that a deletion removes; otherwise empty. Apply it
   * only to messages that have the same sender, unless it is this account's own or an admin's.
   *
   * @since 1.2.0
   */
  public List<String> deletedSequenceIds() {
    return event.deletedSequenceIds();
  }

  /** Whether it answers an earlier message, whether or not {@link #quoted()} can prove which. */
  public boolean isReply() {
    return decrypted.message().has(MessageContents.REPLYING_TO_PREVIEW);
  }

  /**
   * The message that this one answers, only if the reply holds that message with its sender's valid
   * signature and quotes it truthfully. The result's own quote is not opened.
   */
  public Optional<ChatMessage> quoted() {
    return Optional.ofNullable(quoted).map(original -> new ChatMessage(original, null, readerId));
  }

  /** The text of a message that the sender forwarded. Nothing proves who first wrote it. */
  public Optional<String> forwardedText() {
    return decrypted
        .message()
        .struct(MessageContents.FORWARDED_MESSAGE)
        .optionalString(ForwardedMessage.MESSAGE_TEXT);
  }

  /** The files that it carries. */
  public List<ChatFile> files() {
    List<ChatFile> files = new ArrayList<>();
    List<Struct> attachments = decrypted.attachments();
    for (int i = 0; i < attachments.size(); i++) {
      Struct attachment = attachments.get(i);
      if (attachment.has(MessageAttachment.MEDIA)) {
        files.add(
            file(attachment.struct(MessageAttachment.MEDIA), decrypted.fileKey(i, attachment)));
      }
    }
    return List.copyOf(files);
  }

  /** Its link cards and shared tweets, then its buttons. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>();
    List<Struct> attachments = decrypted.attachments();
    for (int i = 0; i < attachments.size(); i++) {
      Struct attachment = attachments.get(i);
      if (attachment.has(MessageAttachment.URL)) {
        links.add(card(attachment.struct(MessageAttachment.URL), decrypted.fileKey(i, attachment)));
      }
      Struct card = attachment.struct(MessageAttachment.UNIFIED_CARD);
      Struct post = attachment.struct(MessageAttachment.POST);
      post.optionalString(PostAttachment.POST_URL)
          .or(() -> card.optionalString(UnifiedCardAttachment.URL))
          .ifPresent(url -> links.add(new Link(url, "", List.of())));
    }
    for (Struct button : decrypted.message().structs(MessageContents.CTAS)) {
      links.add(
          new Link(button.string(CallToAction.URL), button.string(CallToAction.LABEL), List.of()));
    }
    return List.copyOf(links);
  }

  /** The quick replies that it offers. */
  public List<Option> options() {
    return Contents.offer(decrypted.message()).structs(QuickReplyOptionsRequest.OPTIONS).stream()
        .map(
            option ->
                new Option(
                    option.string(QuickReplyOption.LABEL),
                    option.string(QuickReplyOption.METADATA),
                    option.string(QuickReplyOption.DESCRIPTION)))
        .toList();
  }

  /** The metadata of the quick reply that the sender chose. Check it as you would any input. */
  public Optional<String> quickReplyMetadata() {
    return Contents.answer(decrypted.message()).optionalString(QuickReplyOptionsResponse.METADATA);
  }

  boolean isTextOrEdit() {
    return kind() == Kind.TEXT || kind() == Kind.EDIT;
  }

  Decrypted decrypted() {
    return decrypted;
  }

  private ChatFile file(Struct media, @Nullable SymmetricKey key) {
    return new ChatFile(new StoredFile(event.conversation(), media, key));
  }

  private Link card(Struct card, @Nullable SymmetricKey key) {
    List<ChatFile> images = new ArrayList<>();
    for (Struct image :
        List.of(
            card.struct(UrlAttachment.BANNER_IMAGE_MEDIA_HASH_KEY),
            card.struct(UrlAttachment.FAVICON_IMAGE_MEDIA_HASH_KEY))) {
      if (image.has(UrlAttachmentImage.MEDIA_HASH_KEY)) {
        Struct media =
            Struct.of(
                    MediaAttachment.MEDIA_HASH_KEY, image.string(UrlAttachmentImage.MEDIA_HASH_KEY))
                .with(MediaAttachment.TYPE, MediaType.IMAGE)
                .with(MediaAttachment.FILENAME, image.string(UrlAttachmentImage.FILENAME))
                .withCopy(MediaAttachment.FILESIZE_BYTES, image, UrlAttachmentImage.FILESIZE_BYTES);
        images.add(file(media, key));
      }
    }
    return new Link(
        card.string(UrlAttachment.URL),
        card.string(UrlAttachment.DISPLAY_TITLE),
        List.copyOf(images));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ChatMessage that
        && event.struct().equals(that.event.struct())
        && decrypted.contents().equals(that.decrypted.contents());
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  @Override
  public String toString() {
    return "ChatMessage[" + kind() + " from " + senderId() + " in " + conversationId() + "]";
  }
}
