package dev.xsdk.it.chat;

import static dev.xsdk.it.chat.MinimalX.ANN;
import static dev.xsdk.it.chat.MinimalX.CONVERSATION;
import static dev.xsdk.it.chat.MinimalX.ME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatFile;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.SkippedEvent;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.crypto.P256PublicKey;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.testkit.FakeX;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The test vectors of X's own library, served over HTTP and read through the public API. */
class XVectorsTest {
  private final MinimalX x = new MinimalX();
  private JsonObject vectors;
  private Author author;
  private XChat chat;

  @BeforeEach
  void serveTheKeys() throws IOException {
    vectors = JsonObject.parse(Files.readString(SharedData.path("upstream/chat-vectors.json")));
    byte[] blob = bytes("private_keys_concat_b64");
    author = new Author(ME, 1, P256PrivateKey.parse(blob, 0), P256PrivateKey.parse(blob, 32));
    JsonObject record =
        JsonObject.of(
            Map.of(
                "public_key_version", text("event_signing_key_version"),
                "public_key", text("identity_public_b64"),
                "signing_public_key", text("signing_public_b64"),
                "identity_public_key_signature", text("identity_public_key_signature_b64")));
    for (String user :
        List.of(ME, text("message_key_sender_id"), text("message_key_short_sender_id"))) {
      x.publicKeys.put(user, List.of(record));
    }
    x.keyEvents.add(text("event_key_change_b64"));
    x.keyEvents.add(text("event_key_change_message_key_b64"));
    chat = XChat.builder(x.client).keys(ChatKeys.fromBytes(blob)).onSkipped(x.skipped::add).build();
  }

  @AfterEach
  void stop() {
    x.close();
  }

  @Test
  void aMessageAndItsRepliesInFormatV0() {
    assertThat(read("event_message_b64").text()).isEqualTo(text("event_message_text"));
    ChatMessage valid = read("event_reply_valid_b64");
    assertThat(valid.text()).isEqualTo(text("event_reply_text"));
    assertThat(valid.quoted().map(ChatMessage::text)).contains(text("event_message_text"));
    ChatMessage forged = read("event_reply_forged_b64");
    assertThat(forged.text()).isEqualTo(text("event_reply_text"));
    assertThat(forged.isReply()).isTrue();
    assertThat(forged.quoted()).isEmpty();
    assertFile(read("event_conversation_key_media_b64").files().get(0), "conversation_key");
  }

  @Test
  void aMessageInFormatV1AndItsTwoFiles() {
    ChatMessage message = read("event_message_key_b64");
    assertThat(message.text()).isEqualTo(text("event_message_key_text"));
    assertThat(message.id()).isEqualTo(text("message_key_message_id"));
    assertFile(message.files().get(0), "first");
    assertFile(message.files().get(1), "second");
  }

  @Test
  void aLinkCardsBannerAndIconShareAKey() {
    List<ChatFile> images =
        read("event_link_card_b64").links().stream()
            .flatMap(link -> link.images().stream())
            .toList();
    assertFile(images.get(0), "banner");
    assertFile(images.get(1), "favicon");
  }

  @Test
  void aReplyOpensAV1QuoteWithTheKeyThatItCarries() {
    x.keyEvents.remove(1);
    ChatMessage reply = read("event_reply_message_key_b64");
    assertThat(reply.text()).isEqualTo(text("event_reply_message_key_text"));
    ChatMessage quoted = reply.quoted().orElseThrow();
    assertThat(quoted.text()).isEqualTo(text("event_message_key_text"));
    assertFile(quoted.files().get(0), "first");
  }

  @Test
  void aMessageSignedAtVersion11() {
    announce(
        CONVERSATION,
        text("message_key_short_conversation_key_version"),
        hex("message_key_short_conversation_key_hex"));
    ChatMessage message = read("event_message_key_short_b64");
    assertThat(message.text()).isEqualTo(text("event_message_key_short_text"));
    assertFile(message.files().get(0), "short");
  }

  @Test
  void aGroupsDescription() {
    x.keyEvents.clear();
    announce(
        ConversationId.parse(text("event_group_id")),
        text("event_conversation_key_version"),
        bytes("conversation_key_b64"));
    x.events.add(text("event_group_description_b64"));
    ChatMessage change = chat.history(text("event_group_id")).iterator().next();
    assertThat(change.kind()).isEqualTo(ChatMessage.Kind.GROUP_DESCRIPTION);
    assertThat(change.text()).isEqualTo(text("event_group_description"));
  }

  @Test
  void plaintextIsMarkedAndItsFileComesAsItIs() {
    x.keyEvents.clear();
    x.events.add(text("event_unencrypted_b64"));
    ChatMessage message = chat.history(ANN).includeUnencrypted().iterator().next();
    assertThat(message.isEncrypted()).isFalse();
    x.files.put(text("media_unencrypted_hash_key"), new byte[] {1, 2, 3});
    assertThat(download(message.files().get(0))).containsExactly(1, 2, 3);
  }

  @Test
  void garbageIsReported() {
    x.events.add(text("event_garbage_b64"));
    assertThat(chat.history(ANN)).isEmpty();
    assertThat(x.reasons()).containsExactly(SkippedEvent.Reason.UNREADABLE);
  }

  @Test
  void theFailureIsNamed() {
    try (FakeX fake = FakeX.builder().withoutSamples().start()) {
      fake.stub(
          "chat.send",
          201,
          "{\"data\":{\"encoded_message_event\":\"" + text("event_failure_b64") + "\"}}");
      XChat sender = XChat.builder(fake.client()).keys(fake.me().chat().keys()).build();
      assertThatThrownBy(() -> sender.send(fake.user("ann").id(), "hi").execute())
          .isInstanceOf(ChatException.class)
          .hasMessageContaining("RATE_LIMIT_UPSELL");
    }
  }

  @Test
  void derivedKeysAreThoseStated() {
    SymmetricKey message =
        SymmetricKey.of(hex("message_key_conversation_key_hex"))
            .messageKey(text("message_key_sender_id"), text("message_key_message_id"));
    assertThat(message.toBytes()).isEqualTo(hex("message_key_hex"));
    assertThat(message.attachmentKey(text("message_key_message_id")).toBytes())
        .isEqualTo(hex("message_key_first_attachment_key_hex"));
    SymmetricKey brief =
        SymmetricKey.of(hex("message_key_short_conversation_key_hex"))
            .messageKey(text("message_key_short_sender_id"), text("message_key_short_message_id"));
    assertThat(brief.toBytes()).isEqualTo(hex("message_key_short_hex"));
  }

  @Test
  void bareSignaturesVerifyAndTheSignedTextsAreThoseStated() {
    P256PublicKey signer = author.signing().publicKey();
    assertThat(signer.verifies(text("message_utf8").getBytes(UTF_8), bytes("signature_b64")))
        .isTrue();
    Struct create = Struct.of(100, "Hello").with(101, "5");
    byte[] unsetVersion = author.signing().sign(text("payload_message_v10").getBytes(UTF_8));
    assertThat(
            v10(create, Base64.getEncoder().encodeToString(unsetVersion)).isSignedBy(signer, null))
        .isTrue();
    P256PublicKey other = P256PublicKey.parse(bytes("signature_v10_cev1_public_key_b64"));
    assertThat(
            v10(create.with(112, (short) 1), text("signature_v10_cev1_b64"))
                .isSignedBy(other, null))
        .isTrue();
    assertThat(v10(create, text("signature_v10_cev1_b64")).isSignedBy(other, null)).isFalse();
  }

  private Event v10(Struct create, String signature) {
    String[] parts = text("payload_message_v10").split(",", -1);
    return Event.of(
            parts[1],
            parts[2],
            ConversationId.parse(parts[3]),
            Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create))
        .withSignature(Struct.of(1, signature).with(3, "10"));
  }

  /** The vectors give some keys with no event that sets them. */
  private void announce(ConversationId conversation, String version, byte[] key) {
    Event change =
        author.keyChange(
            conversation,
            Long.parseLong(version),
            SymmetricKey.of(key),
            List.of(author.publicKeys()),
            7);
    x.keyEvents.add(x.stamp(change).struct().toBase64());
  }

  /** One at a time, since two of the events share an id. */
  private ChatMessage read(String event) {
    x.events.clear();
    x.events.add(text(event));
    List<ChatMessage> messages = chat.history(ANN).stream().toList();
    assertThat(x.skipped).isEmpty();
    assertThat(messages).singleElement().matches(ChatMessage::isEncrypted);
    return messages.get(0);
  }

  private void assertFile(ChatFile file, String name) {
    x.files.put(text("media_" + name + "_hash_key"), bytes("media_" + name + "_encrypted_b64"));
    assertThat(file.id()).isEqualTo(text("media_" + name + "_hash_key"));
    assertThat(download(file)).isEqualTo(bytes("media_" + name + "_plaintext_b64"));
  }

  private byte[] download(ChatFile file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    chat.download(file, out);
    return out.toByteArray();
  }

  private String text(String name) {
    return vectors.string(name).orElseThrow();
  }

  private byte[] bytes(String name) {
    return Base64.getDecoder().decode(text(name));
  }

  private byte[] hex(String name) {
    return HexFormat.of().parseHex(text(name));
  }
}
