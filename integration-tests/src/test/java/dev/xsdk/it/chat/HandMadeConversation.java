package dev.xsdk.it.chat;

import static dev.xsdk.it.chat.MinimalX.ANN;
import static dev.xsdk.it.chat.MinimalX.CONVERSATION;
import static dev.xsdk.it.chat.MinimalX.ME;

import dev.xsdk.chat.ChatHistory;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;

/** Two users on a {@link MinimalX}, and the events that honest and dishonest apps could make. */
abstract class HandMadeConversation {
  static final long VERSION = 1000;

  final MinimalX x = new MinimalX();
  final Author me = x.user(ME);
  final Author ann = x.user(ANN);
  final SymmetricKey key = SymmetricKey.generate();
  final XChat chat = x.chat(me);

  @AfterEach
  void stop() {
    x.close();
  }

  Event keyChange(Author by, long version, SymmetricKey newKey) {
    return by.keyChange(
        CONVERSATION, version, newKey, List.of(me.publicKeys(), ann.publicKeys()), 7);
  }

  Event start() {
    return x.add(keyChange(ann, VERSION, key));
  }

  Event text(Author by, String text) {
    return message(by, Contents.text(text));
  }

  Event message(Author by, Struct message) {
    return by.message(
        UUID.randomUUID().toString(), CONVERSATION, VERSION, key, Contents.message(message));
  }

  /** In format v1, which X's apps can send. */
  Event textV1(Author by, String text) {
    String id = UUID.randomUUID().toString();
    byte[] plain = Struct.of(1, Contents.message(Contents.text(text))).toBytes();
    Struct create =
        Struct.of(100, key.messageKey(by.userId(), id).encrypt(plain))
            .with(101, Long.toString(VERSION))
            .with(112, (short) 1);
    return by.sign(
        Event.of(
            id,
            by.userId(),
            CONVERSATION,
            Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create)));
  }

  static Event plaintext(String senderId, String text) {
    Struct create =
        Struct.of(100, Struct.of(1, Contents.message(Contents.text(text))).toBytes())
            .with(109, true);
    return Event.of(
        UUID.randomUUID().toString(),
        senderId,
        CONVERSATION,
        Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create));
  }

  static List<String> texts(ChatHistory history) {
    return history.stream().map(ChatMessage::text).toList();
  }

  /** The texts that reach a handler when these events are delivered with no key change. */
  static List<String> deliver(XChat to, Event... events) throws Exception {
    List<String> texts = new ArrayList<>();
    for (Event event : events) {
      to.handler(message -> texts.add(message.text()))
          .handle(MinimalX.delivery(event.struct().toBase64(), ""));
    }
    return texts;
  }
}
