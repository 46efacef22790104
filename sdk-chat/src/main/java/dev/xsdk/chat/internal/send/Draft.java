package dev.xsdk.chat.internal.send;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.v1.model.V1MessageData;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is to be sent, before any key is chosen.
 *
 * @param kind a member of {@link MessageEntryContents}
 * @param data the text with its options and buttons, or the emoji
 * @param target the message that is edited or reacted to
 * @param maxLifetime that of a disappearing message that this one answers, quotes or edits
 */
public record Draft(
    int kind,
    V1MessageData data,
    @Nullable Target target,
    @Nullable Decrypted quoted,
    List<FileUpload> files,
    @Nullable Duration maxLifetime) {

  /** An earlier message. An edit in format v0 does not say which message id it replaced. */
  public record Target(String sequenceId, @Nullable String messageId) {
    /** X's apps show an edit in place of its original, so an edit stands for its original here. */
    public static Target of(Decrypted message) {
      return new Target(message.subjectSequenceId(), message.subjectId().orElse(null));
    }

    public Target {
      check(sequenceId);
    }

    static void check(String sequenceId) {
      if (Event.number(sequenceId) < 0) {
        throw new ChatException(
            ChatException.Reason.GENERIC_ERROR, "X gave that message no sequence id.", null);
      }
    }
  }

  /** X publishes no limit. This is ten times that of a Direct Message. */
  private static final int MAX_TEXT = 100_000;

  private static final int MAX_EMOJI = 64;
  private static final int MAX_FILES = 10;

  private Draft(int kind, V1MessageData data, @Nullable Target target) {
    this(kind, data, target, null, List.of(), null);
  }

  public static Draft text(String text) {
    return new Draft(MessageEntryContents.MESSAGE, checked("A message", text, MAX_TEXT), null);
  }

  public static Draft of(BotMessage message) {
    checkSendable(message);
    return new Draft(MessageEntryContents.MESSAGE, message.toMessageData(), null);
  }

  public static void checkSendable(BotMessage message) {
    if (message.toMessageData().attachment().isPresent()) {
      throw new IllegalArgumentException(
          "Chat cannot send a media id, since that upload is not encrypted. Use file(path) on the request.");
    }
  }

  public static Draft reaction(int kind, Target target, String emoji) {
    if (emoji.isBlank()) {
      throw new IllegalArgumentException("A reaction needs an emoji.");
    }
    return new Draft(kind, checked("A reaction", emoji, MAX_EMOJI), target);
  }

  public static Draft edit(Target target, String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("An edit needs text. To remove a message, delete it.");
    }
    return new Draft(MessageEntryContents.MESSAGE_EDIT, checked("An edit", text, MAX_TEXT), target);
  }

  /** A quote carries the other message's text, so it must not outlive that message. */
  public Draft quoting(Decrypted message) {
    checkIsMessage();
    return new Draft(kind, data, target, message, files, maxLifetime)
        .lastingAtMost(message.event().lifetime());
  }

  public Draft lastingAtMost(Optional<Duration> lifetime) {
    return new Draft(kind, data, target, quoted, files, lifetimeWithin(lifetime));
  }

  public Draft with(FileUpload file) {
    checkIsMessage();
    List<FileUpload> all = new ArrayList<>(files);
    all.add(file);
    if (all.size() > MAX_FILES) {
      throw new IllegalArgumentException("A message carries at most " + MAX_FILES + " files.");
    }
    if (all.size() > 1 && !all.stream().allMatch(FileUpload::isPictureOrVideo)) {
      throw new IllegalArgumentException(
          "Several files in one message must all be images, GIFs or videos. Send any other file in a message of its own.");
    }
    return new Draft(kind, data, target, quoted, List.copyOf(all), maxLifetime);
  }

  public boolean isReaction() {
    return kind == MessageEntryContents.REACTION_ADD
        || kind == MessageEntryContents.REACTION_REMOVE;
  }

  /** The shorter of this draft's longest lifetime and another; null if there is neither. */
  @Nullable Duration lifetimeWithin(Optional<Duration> other) {
    return other
        .filter(one -> maxLifetime == null || one.compareTo(maxLifetime) < 0)
        .orElse(maxLifetime);
  }

  Struct contents(String messageId, List<Struct> attachments) {
    if (target != null) {
      return isReaction()
          ? Contents.reaction(kind, target.sequenceId(), data.text())
          : Contents.edit(target.sequenceId(), target.messageId(), data.text());
    }
    return Contents.message(
        Contents.text(data, messageId)
            .with(MessageContents.ATTACHMENTS, attachments)
            .with(MessageContents.REPLYING_TO_PREVIEW, quoted == null ? null : quoted.preview()));
  }

  /** Plaintext has no fields for options and buttons, so they become lines of the text. */
  String plainText() {
    StringBuilder text = new StringBuilder(data.text());
    data.quickReply().stream()
        .flatMap(quick -> quick.options().stream())
        .forEach(option -> text.append("\n- ").append(option.label()));
    data.ctas()
        .forEach(cta -> text.append('\n').append(cta.label()).append(": ").append(cta.url()));
    return text.toString();
  }

  private void checkIsMessage() {
    if (target != null) {
      throw new IllegalStateException("A reaction or an edit takes no quote and no file.");
    }
  }

  private static V1MessageData checked(String what, String text, int limit) {
    int length = Objects.requireNonNull(text, "text").codePointCount(0, text.length());
    if (length > limit) {
      throw new IllegalArgumentException(
          what + " has " + length + " characters, and the limit is " + limit + ".");
    }
    return V1MessageData.builder().text(text).build();
  }

  @Override
  public String toString() {
    return "Draft[redacted]";
  }
}
