package dev.xsdk.chat.internal.wire;

import dev.xsdk.chat.internal.wire.ProductThrift.CallToAction;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEdit;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryContents;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageEntryHolder;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageReactionAdd;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReply;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOption;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOptionsRequest;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyOptionsResponse;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyRequest;
import dev.xsdk.chat.internal.wire.ProductThrift.QuickReplyResponse;
import dev.xsdk.chat.internal.wire.ProductThrift.RichTextContent;
import dev.xsdk.chat.internal.wire.ProductThrift.RichTextEntity;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.core.text.TweetText;
import dev.xsdk.v1.model.V1MessageData;
import dev.xsdk.v1.model.V1QuickReplyOption;
import java.util.ArrayList;
import java.util.List;
import okio.Utf8;
import org.jspecify.annotations.Nullable;

/** Writes the union {@code MessageEntryContents}, which is what a message encrypts. */
public final class Contents {
  /** Readers refuse a very long list, and with it the whole message. */
  private static final int MAX_ENTITIES = 1000;

  private Contents() {}

  /** The contents in their {@code MessageEntryHolder}, ready to encrypt. */
  public static byte[] toBytes(Struct contents) {
    return Struct.of(MessageEntryHolder.CONTENTS, contents).toBytes();
  }

  static Struct fromBytes(byte[] holder) {
    return Struct.fromBytes(holder).struct(MessageEntryHolder.CONTENTS);
  }

  /** The contents that hold a {@code MessageContents}. */
  public static Struct message(Struct message) {
    return Struct.of(MessageEntryContents.MESSAGE, message);
  }

  /** A {@code MessageContents}. X's apps link only what the sender marks as an entity. */
  public static Struct text(String text) {
    return Struct.of(MessageContents.MESSAGE_TEXT, text)
        .with(MessageContents.ENTITIES, entities(text));
  }

  /** A {@code MessageContents} with a bot's options and buttons. */
  public static Struct text(V1MessageData data, String messageId) {
    List<Struct> options = new ArrayList<>();
    for (V1QuickReplyOption option :
        data.quickReply().stream().flatMap(quick -> quick.options().stream()).toList()) {
      options.add(
          Struct.of(QuickReplyOption.ID, Integer.toString(options.size() + 1))
              .with(QuickReplyOption.LABEL, option.label())
              .with(QuickReplyOption.METADATA, option.metadata().orElse(null))
              .with(QuickReplyOption.DESCRIPTION, option.description().orElse(null)));
    }
    Struct offer =
        Struct.of(QuickReplyOptionsRequest.ID, messageId)
            .with(QuickReplyOptionsRequest.OPTIONS, options);
    Struct request = Struct.of(QuickReply.REQUEST, Struct.of(QuickReplyRequest.OPTIONS, offer));
    List<Struct> buttons =
        data.ctas().stream()
            .map(
                cta -> Struct.of(CallToAction.LABEL, cta.label()).with(CallToAction.URL, cta.url()))
            .toList();
    return text(data.text())
        .with(MessageContents.QUICK_REPLY, options.isEmpty() ? null : request)
        .with(MessageContents.CTAS, buttons);
  }

  /** The {@code QuickReplyOptionsRequest} of a {@code MessageContents}. */
  public static Struct offer(Struct message) {
    return message
        .struct(MessageContents.QUICK_REPLY)
        .struct(QuickReply.REQUEST)
        .struct(QuickReplyRequest.OPTIONS);
  }

  /** The {@code QuickReplyOptionsResponse} of a {@code MessageContents}. */
  public static Struct answer(Struct message) {
    return message
        .struct(MessageContents.QUICK_REPLY)
        .struct(QuickReply.RESPONSE)
        .struct(QuickReplyResponse.OPTIONS);
  }

  /** The {@code MessageContents} that chooses one of an offer's options. */
  public static Struct choose(Struct offer, Struct option) {
    Struct answer =
        Struct.of(QuickReplyOptionsResponse.REQUEST_ID, offer.string(QuickReplyOptionsRequest.ID))
            .with(QuickReplyOptionsResponse.METADATA, option.string(QuickReplyOption.METADATA))
            .with(QuickReplyOptionsResponse.SELECTED_OPTION_ID, option.string(QuickReplyOption.ID));
    Struct response = Struct.of(QuickReply.RESPONSE, Struct.of(QuickReplyResponse.OPTIONS, answer));
    return Struct.of(MessageContents.MESSAGE_TEXT, option.string(QuickReplyOption.LABEL))
        .with(MessageContents.QUICK_REPLY, response);
  }

  public static Struct reaction(int kind, String sequenceId, String emoji) {
    return Struct.of(
        kind,
        Struct.of(MessageReactionAdd.MESSAGE_SEQUENCE_ID, sequenceId)
            .with(MessageReactionAdd.EMOJI, emoji));
  }

  public static Struct edit(String sequenceId, @Nullable String messageId, String text) {
    return Struct.of(
        MessageEntryContents.MESSAGE_EDIT,
        Struct.of(MessageEdit.MESSAGE_SEQUENCE_ID, sequenceId)
            .with(MessageEdit.UPDATED_TEXT, text)
            .with(MessageEdit.ENTITIES, entities(text))
            .with(MessageEdit.MESSAGE_ID, messageId));
  }

  /** Offsets count bytes of UTF-8. */
  private static List<Struct> entities(String text) {
    List<Struct> entities = new ArrayList<>();
    int from = 0;
    int offset = 0;
    for (TextSegment found : TweetText.entities(text)) {
      int start = offset + (int) Utf8.size(text, from, found.start());
      offset = start + (int) Utf8.size(text, found.start(), found.end());
      from = found.end();
      int kind =
          switch (found.kind()) {
            case HASHTAG -> RichTextContent.HASHTAG;
            case CASHTAG -> RichTextContent.CASHTAG;
            case MENTION -> RichTextContent.MENTION;
            case LINK -> RichTextContent.URL;
            default -> 0;
          };
      if (kind != 0 && entities.size() < MAX_ENTITIES) {
        entities.add(
            Struct.of(RichTextEntity.START_INDEX, start)
                .with(RichTextEntity.END_INDEX, offset)
                .with(RichTextEntity.CONTENT, Struct.of(kind, Struct.EMPTY)));
      }
    }
    return entities;
  }
}
