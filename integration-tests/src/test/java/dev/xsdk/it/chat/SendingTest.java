package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.ChatFile;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatMessage.Kind;
import dev.xsdk.chat.SendMessageRequest;
import dev.xsdk.chat.SentMessage;
import dev.xsdk.chat.internal.wire.EventThrift.MessageEventDetail;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.testkit.Fault;
import dev.xsdk.testkit.ReceivedRequest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SendingTest extends FakeConversation {
  private static final String SEND = "chat.send";
  private static final String PLAIN = "chat.sendUnencrypted";

  @Test
  void aFirstMessageStartsTheConversationAndNoRequestHoldsItsText() {
    SentMessage sent = chat.send(ann.id(), "Grüße 😀 #java at example.com").execute();
    ChatMessage message = received().get(0);
    assertThat(message.id()).isEqualTo(sent.id());
    assertThat(sent.sequenceId()).contains(message.sequenceId());
    assertThat(message.entities())
        .map(ChatMessage.Entity::text)
        .containsExactly("#java", "example.com");
    Struct create =
        Struct.fromBase64(
            x.requests(SEND).get(0).json().string("encoded_message_create_event").orElseThrow());
    assertThat(create.string(100)).isNotEmpty().doesNotContain("java");
  }

  @Test
  void threadsThatStartTogetherMakeOneKeyAndThenOneCallEach() {
    IntStream.range(0, 4)
        .mapToObj(i -> chat.send(ann.id(), "n" + i).executeAsync())
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(x.requestCount("chat.addKeys")).isOne();
    long before = x.requestCount("*");
    chat.send(ann.id(), "n4").execute();
    assertThat(x.requestCount("*")).isEqualTo(before + 1);
    assertThat(receivedTexts()).hasSize(5);
  }

  @Test
  void repliesReactionsOptionsAndReceiptsReachTheOtherApp() {
    ChatMessage question = annsApp.send(me, "Open today?");
    ChatMessage read = newest();
    chat.indicateTyping(ann.id());
    chat.reply(read, "Yes").execute();
    chat.react(read, "👍").execute();
    chat.removeReaction(read, "👍").execute();
    chat.send(
            ann.id(),
            BotMessage.builder("More?")
                .option("Hours", "h", "When")
                .button("Site", "https://example.com")
                .build())
        .execute();
    assertThat(annsApp.isRead(question)).isFalse();
    chat.markRead(read);

    List<ChatMessage> got = received();
    assertThat(got)
        .map(ChatMessage::kind)
        .containsExactly(Kind.TEXT, Kind.REACTION, Kind.REACTION_REMOVED, Kind.TEXT);
    assertThat(got.get(0).quoted().map(ChatMessage::text)).contains("Open today?");
    assertThat(got.get(1).targetSequenceId()).contains(question.sequenceId());
    assertThat(got.get(3).options()).containsExactly(new ChatMessage.Option("Hours", "h", "When"));
    assertThat(got.get(3).links())
        .containsExactly(new ChatMessage.Link("https://example.com", "Site", List.of()));
    assertThat(annsApp.isRead(question)).isTrue();
  }

  @Test
  void aStaleKeyIsReplacedByTheNewerOneUnderTheSameMessageId() {
    chat.send(ann.id(), "one").execute();
    annsApp.rotateKey(me);
    chat.send(ann.id(), "two").file("a.txt", FileContent.of(new byte[] {7})).execute();
    assertThat(receivedTexts()).containsExactly("one", "two");
    assertThat(annsApp.download(received().get(1))).containsExactly(7);
    assertThat(x.requestCount("chat.addKeys")).isOne();
    assertThat(messageIds()).hasSize(3).endsWith(messageIds().get(1));
  }

  @Test
  void aRecipientWithNewKeysGetsANewConversationKey() {
    chat.send(ann.id(), "one").execute();
    annsApp.changeKeys();
    chat.send(ann.id(), "two").execute();
    annsApp.send(me, "three");
    chat.rotateKey(ann.id());
    chat.send(ann.id(), "four").execute();
    assertThat(x.requestCount("chat.addKeys")).isEqualTo(3);
    assertThat(builder(x.client()).build().history(ann.id()).limit(4))
        .map(ChatMessage::text)
        .containsExactly("four", "three", "two", "one");
  }

  @Test
  void aLostResponseToANewKeyCostsNoMessage() {
    x.fail("chat.addKeys", Fault.dropBeforeWrite());
    x.fail("chat.addKeys", Fault.dropAfterWrite());
    chat.send(ann.id(), "hello").execute();
    assertThat(receivedTexts()).containsExactly("hello");
    assertThat(x.requestCount("chat.addKeys")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"11, FLAGGED_AS_SPAM, 1", "99, GENERIC_ERROR, 1", "6, NON_LATEST_CKEY_VERSION, 4"})
  void aFailureInsideASuccessIsNamedAndEnds(int code, Reason reason, int attempts) {
    String failure =
        Struct.of(7, Struct.of(MessageEventDetail.MESSAGE_FAILURE_EVENT, Struct.of(1, code)))
            .toBase64();
    x.stub(SEND, 200, "{\"data\":{\"encoded_message_event\":\"" + failure + "\"}}");
    assertFails(reason, () -> chat.send(ann.id(), "private words").execute())
        .hasMessageContainingAll(reason.name(), "failure " + code)
        .hasMessageNotContaining("private");
    assertThat(x.requestCount(SEND)).isEqualTo(attempts);
  }

  @Test
  void aMessageWhoseResponseWasLostIsFoundAndNotSentAgain() {
    for (Fault fault :
        List.of(Fault.dropAfterWrite(), Fault.serverErrorAfterWrite(503), Fault.truncatedReply())) {
      x.fail(SEND, fault);
      assertThat(chat.send(ann.id(), fault.toString()).execute().sequenceId()).isPresent();
    }
    assertThat(x.requestCount(SEND)).isEqualTo(3);
  }

  @Test
  void aMessageThatNeverArrivedIsSentAgainAsTheSameBytes() {
    x.fail(SEND, 2, Fault.serverError(503));
    chat.send(ann.id(), "hello").execute();
    assertThat(x.requests(SEND))
        .hasSize(3)
        .map(ReceivedRequest::json)
        .containsOnly(x.requests(SEND).get(0).json());
  }

  @Test
  void aRefusalAfterALostResponseIsStillAnUnknownOutcome() {
    x.fail(SEND, Fault.dropAfterWrite());
    x.fail(SEND, Fault.outOfCredits());
    x.fail("chat.events", 2, Fault.outOfCredits());
    SendMessageRequest request = chat.send(ann.id(), "hello").idempotencyKey("k");
    assertThatThrownBy(request::execute).isInstanceOf(OutcomeUnknownException.class);
    assertThat(request.execute().id()).isEqualTo(received().get(0).id());
    assertThat(x.requestCount(SEND)).isEqualTo(2);
  }

  @Test
  void anIdempotencyKeySendsOnceAndKeepsItsIdEvenIfTheStoreIsLost() {
    x.fail(SEND, Fault.reply(403, "{\"detail\":\"No\"}"));
    SendMessageRequest request = chat.send(ann.id(), "hello").idempotencyKey("order-17");
    assertThatThrownBy(request::execute).isInstanceOf(ApiException.class);
    SentMessage first = request.execute();
    assertThat(
            builder(x.client())
                .build()
                .send(ann.id(), "other")
                .idempotencyKey("order-17")
                .execute())
        .usingRecursiveComparison()
        .isEqualTo(first);
    assertThat(x.requestCount(SEND)).isEqualTo(2);
    try (XClient forgetful = x.clientBuilder().build()) {
      builder(forgetful).build().send(ann.id(), "hello").idempotencyKey("order-17").execute();
    }
    assertThat(messageIds()).containsOnly(first.id());
    assertThat(chat.send(x.user("bob").id(), "hello").idempotencyKey("order-17").execute().id())
        .isNotEqualTo(first.id());
  }

  @Test
  void plaintextGoesOnlyToSomeoneWhoTakesNothingElse() {
    annsApp.removeKeys();
    assertFails(
        Reason.RECIPIENT_UNREACHABLE,
        () -> builder(x.client()).encryptedOnly().build().send(ann.id(), "hi").execute());
    assertFails(
        Reason.RECIPIENT_UNREACHABLE,
        () -> chat.send(ann.id(), "").file("a", FileContent.of(new byte[1])).execute());
    assertThat(
            chat.send(ann.id(), BotMessage.builder("Pick").option("Tea", "t").build())
                .execute()
                .isEncrypted())
        .isFalse();
    annsApp.send(me, "Tea");
    chat.react(chat.history(ann.id()).includeUnencrypted().iterator().next(), "👍").execute();
    assertThat(received())
        .noneMatch(ChatMessage::isEncrypted)
        .map(ChatMessage::text)
        .containsExactly("Pick\n- Tea", "👍");

    annsApp.changeKeys();
    assertThat(chat.send(ann.id(), "now private").execute().isEncrypted()).isTrue();
  }

  @Test
  void plaintextNeverFollowsEncryptionOrAMissingResponse() {
    chat.send(ann.id(), "one").execute();
    annsApp.removeKeys();
    try (XClient forgetful = x.clientBuilder().build()) {
      assertFails(
          Reason.RECIPIENT_UNREACHABLE,
          () -> builder(forgetful).build().send(ann.id(), "two").execute());
    }
    x.user("bob").chat().removeKeys();
    x.stub("users.get", 200, "{\"data\":{\"id\":\"1\",\"name\":\"b\",\"username\":\"b\"}}");
    assertFails(Reason.RECIPIENT_UNREACHABLE, () -> chat.send(x.user("bob").id(), "hi").execute());
    assertThat(x.requestCount(PLAIN)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"meta\":{\"result_count\":0}}",
        "{\"errors\":[{\"title\":\"Not Found Error\",\"type\":\"https://api.x.com/2/problems/resource-not-found\"}]}"
      })
  void eachWayOfSayingThatThereIsNothingIsRead(String nothing) {
    assertThat(chat.register()).isFalse();
    annsApp.removeKeys();
    List.of("chat.conversationKeys", "chat.events", "chat.publicKeys")
        .forEach(operation -> x.stub(operation, 200, nothing));
    assertThat(chat.history(ann.id())).isEmpty();
    assertThat(chat.send(ann.id(), "hi").execute().isEncrypted()).isFalse();
  }

  @Test
  void errorsInPlaceOfTheEventAreAFailure() {
    x.stub(
        SEND,
        200,
        "{\"data\":{\"conversation_id\":\"1-2\"},\"errors\":[{\"title\":\"Recipient blocked\"}]}");
    assertFails(Reason.GENERIC_ERROR, () -> chat.send(ann.id(), "hi").execute())
        .hasMessageEndingWith(": Recipient blocked");
  }

  @Test
  void aRefusalThatQuotesThePlaintextDoesNotPassItOn() {
    annsApp.removeKeys();
    x.stub(
        PLAIN,
        400,
        "{\"detail\":\"[my secret] is bad\",\"type\":\"https://api.x.com/2/problems/invalid-request\"}");
    assertThatThrownBy(() -> chat.send(ann.id(), "my secret").execute())
        .hasMessageContaining("invalid-request")
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }

  @Test
  void theLongestTextWithTheMostEntitiesIsReadBack() {
    String text = "#a ".repeat(33_333);
    chat.send(ann.id(), text).execute();
    assertThat(newest().text()).isEqualTo(text);
  }

  @Test
  void aFileOfSeveralSegmentsGoesBothWays(@TempDir Path folder) throws IOException {
    byte[] bytes = new byte[(3 << 20) + 1024];
    new Random(1).nextBytes(bytes);
    x.fail("chat.appendUpload", Fault.dropAfterWrite());
    chat.send(ann.id(), "").file(Files.write(folder.resolve("data.bin"), bytes)).execute();
    assertThat(x.requestCount("chat.appendUpload")).isEqualTo(3);
    assertThat(annsApp.download(received().get(0))).isEqualTo(bytes);

    ChatFile file = newest().files().get(0);
    assertThat(file.name()).isEqualTo("data.bin");
    assertThat(file.size()).hasValue(bytes.length);
    x.fail("chat.downloadMedia", Fault.truncatedReply());
    assertThat(chat.download(file, folder.resolve("copy"))).isEqualTo(bytes.length);
    assertThat(Files.mismatch(folder.resolve("copy"), folder.resolve("data.bin"))).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"png, IMAGE", "jpg, IMAGE", "gif, GIF", "bmp, FILE"})
  void aPictureIsKnownByItsBytes(String format, ChatFile.Kind kind, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("picture");
    ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), format, file.toFile());
    chat.send(ann.id(), "").file(file).execute();
    assertThat(received().get(0).files().get(0).kind()).isEqualTo(kind);
  }

  @Test
  void aFileThatChangesIsNotSent(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("log"), new byte[5]);
    SendMessageRequest request = chat.send(ann.id(), "").file(file);
    Files.write(file, new byte[6]);
    assertFails(Reason.BAD_FILE, request::execute);
    assertThat(x.requestCount(SEND)).isZero();
  }

  @Test
  void badInputIsRefusedBeforeAnyCall() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.send("@ann", "hi"))
        .withMessageContaining("byUsername");
    assertThatIllegalArgumentException().isThrownBy(() -> chat.send(ann.id(), " ").execute());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.send(ann.id(), "x".repeat(100_001)))
        .withMessageContaining("100000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.send(ann.id(), "").file("a", FileContent.of(new byte[0])));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.send(ann.id(), BotMessage.builder("a").mediaId("1").build()));
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aMessageCannotBeQuotedToSomeoneElse() {
    annsApp.send(me, "private");
    SendMessageRequest leak = chat.send(x.user("bob").id(), "Look").replyTo(newest());
    assertThatIllegalArgumentException().isThrownBy(leak::execute);
  }

  private List<Object> messageIds() {
    return x.requests(SEND).stream().<Object>map(sent -> sent.json().get("message_id")).toList();
  }
}
