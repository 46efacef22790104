package dev.xsdk.chat.internal.wire;

import static dev.xsdk.chat.internal.wire.BadEventException.unverified;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.CONVERSATION_KEY_CHANGE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.GROUP_CHANGE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.MARK_CONVERSATION_READ_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.MESSAGE_CREATE_EVENT;
import static dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail.MESSAGE_DELETE_EVENT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.EventThrift.GroupChange;
import dev.xsdk.chat.internal.wire.EventThrift.MarkConversationReadEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageCreateEvent;
import dev.xsdk.chat.internal.wire.EventThrift.MessageDeleteEvent;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text that an event's signature covers, in the layout of each version of signature. */
final class SignedText {
  private static final Base64.Encoder UNPADDED = Base64.getEncoder().withoutPadding();

  private SignedText() {}

  /**
   * @param newKey for a key change, the key that it sets
   */
  static byte[] of(Event event, long version, @Nullable SymmetricKey newKey) {
    Struct body = event.body();
    List<String> parts =
        new ArrayList<>(
            List.of(name(event), event.id(), event.senderId(), event.conversation().signed()));
    if (event.kind() == MARK_CONVERSATION_READ_EVENT) {
      parts.add(body.string(MarkConversationReadEvent.SEEN_UNTIL_SEQUENCE_ID));
      parts.add(orNull(body.number(MarkConversationReadEvent.SEEN_AT_MILLIS)));
    } else if (event.isDeletion()) {
      parts.add(orNull(body.number(MessageDeleteEvent.DELETE_MESSAGE_ACTION)));
      parts.addAll(event.deletedSequenceIds());
    } else {
      parts.add(orNull(Optional.of(event.keyVersion()).filter(known -> known >= 0)));
    }
    if (event.isMessage()) {
      parts.add(UNPADDED.encodeToString(event.contents()));
      if (version >= 10) {
        parts.add(orNull(body.number(MessageCreateEvent.CONTENTS_ENCRYPTION_VERSION)));
      }
    } else if (event.isKeyChange()) {
      parts.add(newKey == null ? "" : UNPADDED.encodeToString(newKey.toBytes()));
    } else if (event.kind() == GROUP_CHANGE_EVENT) {
      parts.add(event.groupText().isEmpty() ? "null" : event.groupText());
    }
    if (version >= 9) {
      parts.add("signature_version=" + version);
    }
    if (parts.stream().anyMatch(part -> part.contains(","))) {
      throw unverified("A part of its signed text holds a comma, so the text is ambiguous.");
    }
    return String.join(",", parts).getBytes(UTF_8);
  }

  private static String name(Event event) {
    return switch (event.kind()) {
      case MESSAGE_CREATE_EVENT -> "MessageCreateEvent";
      case CONVERSATION_KEY_CHANGE_EVENT -> "ConversationKeyChangeEvent";
      case MESSAGE_DELETE_EVENT -> "MessageDeleteEvent";
      case MARK_CONVERSATION_READ_EVENT -> "MarkConversationReadEvent";
      default ->
          switch (event.groupChange()) {
            case GroupChange.GROUP_TITLE_CHANGE -> "GroupChangeEvent.GroupTitleChange";
            case GroupChange.GROUP_DESCRIPTION_CHANGE -> "GroupChangeEvent.GroupDescriptionChange";
            default -> throw unverified("It is of a kind whose signature is not known.");
          };
    };
  }

  private static String orNull(Optional<Long> number) {
    return number.map(String::valueOf).orElse("null");
  }
}
