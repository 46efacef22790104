package dev.xsdk.it.chat;

import static dev.xsdk.it.chat.MinimalX.ANN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatFile;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.crypto.SecretStream;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.ProductThrift.MessageAttachment;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import okio.Buffer;
import okio.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to real events: nothing wrong is delivered, and nothing unexpected is thrown. */
class TamperingTest extends HandMadeConversation {
  private static final int DAMAGED = 400;

  private final List<Event> sent = new ArrayList<>();
  private final List<String> truth = new ArrayList<>();

  private void converse() {
    Event first = x.stamp(text(ann, "one #tag"));
    sent.add(first);
    sent.add(x.stamp(textV1(ann, "two")));
    sent.add(
        x.stamp(message(ann, Contents.text("three").with(4, Decrypted.of(first, key).preview()))));
    truth.add(summary(first, "one #tag", ""));
    truth.add(summary(sent.get(1), "two", ""));
    truth.add(summary(sent.get(2), "three", "one #tag"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void historyOfFlippedCutReorderedAndReplayedEventsGivesEachTrueMessageOnce(long seed) {
    Random random = new Random(seed);
    converse();
    Event change = x.stamp(keyChange(ann, VERSION, key));
    x.keyEvents.add(change.struct().toBase64());
    List<String> events = new ArrayList<>();
    for (int i = 0; i < DAMAGED; i++) {
      events.add(damage(i % 8 == 0 ? change : sent.get(i % sent.size()), random));
    }
    for (int copy = 0; copy < 3; copy++) {
      sent.forEach(event -> events.add(event.struct().toBase64()));
    }
    Collections.shuffle(events, random);
    x.events.addAll(events);
    assertThat(chat.history(ANN).includeUnencrypted().stream().map(TamperingTest::summary))
        .containsExactlyInAnyOrderElementsOf(truth);
    assertThat(x.skipped).hasSizeGreaterThan(DAMAGED / 2);
  }

  @Test
  void damagedDeliveriesNeverReachAHandlerAsAnythingButTheTrueMessage() throws Exception {
    Random random = new Random(3);
    converse();
    Event change = x.stamp(keyChange(ann, VERSION, key));
    x.keyEvents.add(change.struct().toBase64());
    List<String> delivered = new ArrayList<>();
    WebhookHandler<ChatActivity> handler = chat.handler(message -> delivered.add(summary(message)));
    for (int i = 0; i < DAMAGED; i++) {
      handler.handle(
          MinimalX.delivery(
              damage(sent.get(i % sent.size()), random), i % 8 == 0 ? damage(change, random) : ""));
    }
    for (Event event : sent) {
      handler.handle(MinimalX.delivery(event.struct().toBase64(), change.struct().toBase64()));
    }
    assertThat(delivered).containsExactlyInAnyOrderElementsOf(truth);
  }

  /** A member can sign anything, so the parser of the contents meets hostile bytes too. */
  @Test
  void validlySignedNonsenseIsSkippedOrReadWithoutAnException() {
    Random random = new Random(4);
    converse();
    start();
    Struct media = Struct.of(MessageAttachment.MEDIA, Struct.of(1, "hash").with(5, 9L));
    Struct rich =
        Contents.text("é #a @b")
            .with(3, List.of(media))
            .with(4, Decrypted.of(sent.get(0), key).preview().with(8, null));
    byte[] plain = Struct.of(1, Contents.message(rich)).toBytes();
    for (int i = 0; i < 150; i++) {
      Struct create = Struct.of(100, key.encrypt(damage(plain, random))).with(101, "" + VERSION);
      x.add(
          ann.sign(
              Event.of(
                  "id" + i,
                  ANN,
                  MinimalX.CONVERSATION,
                  Struct.of(MessageEventDetail.MESSAGE_CREATE_EVENT, create))));
    }
    List<ChatMessage> read = chat.history(ANN).stream().toList();
    for (ChatMessage message : read) {
      assertThat(message.entities())
          .allMatch(
              entity ->
                  entity.text().equals(message.text().substring(entity.start(), entity.end())));
      assertThat(message.files().size() + message.links().size() + message.options().size())
          .isLessThan(2);
      assertThat(message.quoted()).isEmpty();
    }
    assertThat(read).isNotEmpty();
    assertThat(x.skipped).isNotEmpty();
  }

  @Test
  void aFileThatIsFlippedCutReorderedOrSwappedIsRefusedAndLeavesNothing(@TempDir Path folder) {
    Random random = new Random(5);
    byte[] plain = new byte[3 * SecretStream.CHUNK];
    random.nextBytes(plain);
    ByteString whole = encrypt(plain);
    start();
    Struct media = Struct.of(1, "hash").with(11, ByteString.of(plain).sha256().toByteArray());
    x.add(
        message(
            ann, Contents.text("").with(3, List.of(Struct.of(MessageAttachment.MEDIA, media)))));
    XChat reader = x.chat(me);
    ChatFile file = reader.history(ANN).iterator().next().files().get(0);

    ByteString header = whole.substring(0, 24);
    List<ByteString> chunks =
        List.of(whole.substring(24, 1065), whole.substring(1065, 2106), whole.substring(2106));
    List<byte[]> bad = new ArrayList<>();
    bad.add(new byte[0]);
    bad.add(join(header));
    bad.add(join(header, chunks.get(0), chunks.get(1)));
    bad.add(join(header, chunks.get(1), chunks.get(0), chunks.get(2)));
    bad.add(join(whole, chunks.get(2)));
    bad.add(join(encrypt(new byte[plain.length])));
    for (int i = 0; i < 30; i++) {
      bad.add(damage(whole.toByteArray(), random));
    }
    for (byte[] served : bad) {
      x.files.put("hash", served);
      assertThatThrownBy(() -> reader.download(file, folder.resolve("out")))
          .isInstanceOf(ChatException.class);
      assertThat(folder).isEmptyDirectory();
    }
    x.files.put("hash", whole.toByteArray());
    reader.download(file, folder.resolve("out"));
    assertThat(folder.resolve("out")).hasBinaryContent(plain);
  }

  @Test
  void aFileIdCannotSendTheTokenToAnotherRoute(@TempDir Path folder) {
    start();
    Struct media = Struct.of(MessageAttachment.MEDIA, Struct.of(1, "../../users/me"));
    x.add(message(ann, Contents.text("").with(3, List.of(media))));
    ChatFile file = chat.history(ANN).iterator().next().files().get(0);
    x.requests.clear();
    assertThatThrownBy(() -> chat.download(file, folder.resolve("out")))
        .hasMessageContaining("no valid id");
    assertThat(x.requests).isEmpty();
  }

  private ByteString encrypt(byte[] plain) {
    SecretStream stream = new SecretStream(key);
    Buffer out = new Buffer().write(stream.header());
    for (int at = 0; at < plain.length; at += 1024) {
      out.write(
          stream.encrypt(Arrays.copyOfRange(plain, at, at + 1024), at + 1024 == plain.length));
    }
    return out.readByteString();
  }

  private static byte[] join(ByteString... parts) {
    Buffer out = new Buffer();
    Arrays.stream(parts).forEach(out::write);
    return out.readByteArray();
  }

  private static String damage(Event event, Random random) {
    return Base64.getEncoder().encodeToString(damage(event.struct().toBytes(), random));
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    if (random.nextInt(5) == 0) {
      return Arrays.copyOf(bytes, at);
    }
    byte[] damaged = bytes.clone();
    damaged[at] ^= (byte) (1 << random.nextInt(8));
    return damaged;
  }

  private static String summary(Event event, String text, String quoted) {
    return String.join(
        "|", event.id(), event.senderId(), event.conversation().toString(), "true", text, quoted);
  }

  private static String summary(ChatMessage message) {
    return String.join(
        "|",
        message.id(),
        message.senderId(),
        message.conversationId(),
        "" + message.isEncrypted(),
        message.text(),
        message.quoted().map(ChatMessage::text).orElse(""));
  }
}
