package dev.xsdk.it.chat;

import static dev.xsdk.chat.SkippedEvent.Reason.MISSING_KEY;
import static dev.xsdk.chat.SkippedEvent.Reason.REPLAYED;
import static dev.xsdk.chat.SkippedEvent.Reason.UNENCRYPTED;
import static dev.xsdk.chat.SkippedEvent.Reason.UNREADABLE;
import static dev.xsdk.chat.SkippedEvent.Reason.UNVERIFIED;
import static dev.xsdk.it.chat.MinimalX.ANN;
import static dev.xsdk.it.chat.MinimalX.CONVERSATION;
import static dev.xsdk.it.chat.MinimalX.ME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatFile;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.internal.crypto.P256PrivateKey;
import dev.xsdk.chat.internal.crypto.SymmetricKey;
import dev.xsdk.chat.internal.wire.Author;
import dev.xsdk.chat.internal.wire.Contents;
import dev.xsdk.chat.internal.wire.ConversationId;
import dev.xsdk.chat.internal.wire.Decrypted;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.chat.internal.wire.RegisteredKey;
import dev.xsdk.chat.internal.wire.Struct;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.WebhookHandler;
import dev.xsdk.events.model.ChatActivity;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A server, or a member, that lies. */
class VerifyingTest extends HandMadeConversation {
  private final Author impostor =
      new Author(ANN, 7, P256PrivateKey.generate(), P256PrivateKey.generate());

  @Test
  void theRoutesOfXsGuideAreEnoughToStartReadAndSend() {
    chat.send(ANN, "first").execute();
    x.chat(me).send(ANN, "second").execute();
    assertThat(texts(x.chat(me).history(ANN))).containsExactly("second", "first");
    assertThat(x.requests).containsOnlyOnce("POST /2/chat/conversations/2222/keys");
    assertThat(x.skipped).isEmpty();
  }

  @Test
  void bothFormatsAreReadWithKeysFromTheMetaAlone() {
    x.keyEvents.add(x.stamp(keyChange(ann, VERSION, key)).struct().toBase64());
    x.add(text(ann, "v0"));
    x.add(textV1(ann, "v1"));
    assertThat(texts(chat.history(ANN).limit(1))).containsExactly("v1");
    assertThat(texts(chat.history(ANN))).containsExactly("v1", "v0");
  }

  @Test
  void aKeyThatOnlyALaterPageHoldsIsFound() {
    start();
    for (int i = 0; i < 25; i++) {
      x.add(text(ann, "m" + i));
    }
    assertThat(texts(chat.history(ANN).limit(2))).containsExactly("m24", "m23");
    assertThat(x.skipped).isEmpty();
  }

  @Test
  void aKeysVersionIsReadAsANumberAndUnderItsOlderName() {
    Map<String, Object> older = new HashMap<>(x.publicKeys.get(ANN).get(0));
    older.put("version", older.remove("public_key_version"));
    x.publicKeys.put(ANN, List.of(JsonObject.of(older)));
    x.publicKeys.put(ME, List.of(x.publicKeys.get(ME).get(0).with("public_key_version", 7)));
    start();
    x.add(text(ann, "hello"));
    assertThat(texts(chat.history(ANN))).containsExactly("hello");
  }

  @Test
  void whatIsForgedIsReportedAndTheRestIsDelivered() {
    start();
    x.add(text(ann, "before"));
    Event forged = text(impostor, "forged");
    String ownKey = Base64.getEncoder().encodeToString(impostor.signing().publicKey().toSpki());
    x.add(forged.withSignature(forged.signature().with(4, ownKey)));
    x.add(text(ann, "unsigned").withSignature(Struct.EMPTY));
    x.add(text(x.user("3333"), "from an outsider who has the key"));
    x.add(
        ann.message(
            "id",
            ConversationId.between(ANN, "3333"),
            VERSION,
            key,
            Struct.of(1, Contents.text("elsewhere"))));
    x.add(text(ann, "after"));
    x.events.add("!!!");
    assertThat(texts(chat.history(ANN))).containsExactly("after", "before");
    assertThat(x.reasons())
        .containsExactly(UNREADABLE, UNVERIFIED, UNVERIFIED, UNVERIFIED, UNVERIFIED);
  }

  @Test
  void keysWhoseBindingFailsNeitherVerifyNorAreEncryptedTo() {
    JsonObject swapped =
        x.publicKeys
            .get(ANN)
            .get(0)
            .with(
                "public_key",
                Author.registration(impostor.identity(), impostor.signing()).get("public_key"));
    x.publicKeys.put(ANN, List.of(swapped));
    FakeConversation.assertFails(
        ChatException.Reason.RECIPIENT_KEYS_UNVERIFIED, chat.send(ANN, "secret")::execute);
    assertThat(x.requests).noneMatch(request -> request.startsWith("POST"));
    x.add(keyChange(me, VERSION, key));
    x.add(text(ann, "hello"));
    assertThat(chat.history(ANN)).isEmpty();
  }

  @Test
  void aReplayKeepsTheFirstCopyInItsPlaceAndAForgedCopyDoesNotHideIt() {
    start();
    Event first = text(ann, "first");
    x.add(first.withSignature(text(impostor, "other").signature()));
    x.add(first);
    x.add(text(ann, "second"));
    x.add(first);
    assertThat(texts(chat.history(ANN))).containsExactly("second", "first");
    assertThat(x.reasons()).containsExactly(UNVERIFIED, REPLAYED);
  }

  @Test
  void aLiveReplayIsRefusedAfterARestartButAFailedHandlerRunsAgain() throws Exception {
    start();
    Event refund = x.stamp(text(ann, "refund"));
    deliverAndFail(refund, () -> {});
    assertThat(deliver(chat, refund)).containsExactly("refund");
    x.time.advance(Duration.ofDays(29));
    assertThat(deliver(x.chat(me), x.stamp(refund))).isEmpty();
    assertThat(x.reasons()).containsExactly(REPLAYED);
  }

  @Test
  void ownMessagesThatAreReflectedAreNotDelivered() throws Exception {
    start();
    assertThat(deliver(chat, x.stamp(text(me, "mine")))).isEmpty();
  }

  @Test
  void aForgedKeyIsNeverSentUnder() {
    start();
    SymmetricKey known = SymmetricKey.generate();
    x.add(keyChange(impostor, VERSION + 1, known));
    x.add(keyChange(x.user("3333"), VERSION + 2, known));
    chat.send(ANN, "secret").execute();
    assertThat(Decrypted.of(lastEvent(), key).text()).isEqualTo("secret");
    assertThat(x.reasons()).containsExactly(UNVERIFIED, UNVERIFIED);
  }

  @Test
  void anUnverifiedKeyIsOnlyReadWithAndOnlyIfItPredatesSignatures() throws Exception {
    Event unsigned = keyChange(ann, VERSION, key).withSignature(Struct.EMPTY);
    Event message = x.add(text(ann, "old"));
    x.keyEvents.add(x.stamp(unsigned).struct().toBase64());
    assertThat(chat.history(ANN)).isEmpty();
    assertThat(x.reasons()).containsExactly(UNVERIFIED, MISSING_KEY);

    x.keyEvents.set(0, unsigned.stored("2070276095283454001", x.time.now()).struct().toBase64());
    assertThat(texts(chat.history(ANN))).containsExactly("old");
    assertThat(deliver(chat, message, x.stamp(text(impostor, "forged")))).containsExactly("old");
    chat.send(ANN, "new").execute();
    assertThat(lastEvent().keyVersion()).isGreaterThan(VERSION);
  }

  @Test
  void aServerThatHidesTheNewestKeyAfterARestartGetsANewOneAndNotTheOld() {
    start();
    x.add(keyChange(ann, VERSION + 1, SymmetricKey.generate()));
    assertThat(chat.history(ANN)).isEmpty();
    x.events.remove(1);
    x.chat(me).send(ANN, "secret").execute();
    assertThat(lastEvent().keyVersion()).isGreaterThan(VERSION + 1);
  }

  @Test
  void aKeyChangeIsNeverSignedBelowAnEarlierOne() {
    x.add(
        ann.keyChange(CONVERSATION, VERSION, key, List.of(me.publicKeys(), ann.publicKeys()), 10));
    chat.rotateKey(ANN);
    assertThat(lastEvent().signatureVersion()).isEqualTo(10);
  }

  @Test
  void aQuoteIsGivenOnlyIfItIsSignedAndTruthful() {
    start();
    Decrypted original = Decrypted.of(x.stamp(text(me, "I owe you 5")), key);
    Struct preview = original.preview();
    Struct forged = Decrypted.of(x.stamp(text(impostor, "I owe you 500")), key).preview();
    for (Struct claim :
        List.of(
            preview,
            preview.with(2, "I owe you 500"),
            preview.with(1, 2222L),
            preview.with(8, null),
            preview.withCopy(3, Struct.fromBytes(new byte[] {15, 0, 3, 12, 0, 0, 0, 0, 0}), 3),
            forged)) {
      x.add(message(ann, Contents.text("Really?").with(4, claim)));
    }
    assertThat(chat.history(ANN).stream().toList())
        .allMatch(ChatMessage::isReply)
        .map(reply -> reply.quoted().map(ChatMessage::text))
        .containsExactly(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.of("I owe you 5"));
  }

  @Test
  void aQuoteOfAnEditedMessageNeedsTheAuthorsOwnEdit() {
    start();
    Event original = x.stamp(textV1(me, "Monday"));
    Struct preview = Decrypted.of(original, key).preview().with(2, "Tuesday");
    for (Author editor : List.of(me, ann)) {
      Struct change = Contents.edit(original.sequenceId(), original.id(), "Tuesday");
      Event edit = editor.message("edit", CONVERSATION, VERSION, key, change);
      x.add(message(ann, Contents.text("Fine").with(4, preview.with(9, edit.struct()))));
    }
    assertThat(chat.history(ANN).stream().map(reply -> reply.quoted().map(ChatMessage::text)))
        .containsExactly(Optional.empty(), Optional.of("Tuesday"));
  }

  @Test
  void entitiesThatDoNotFitTheTextAreLeftOut() {
    start();
    Struct hashtag = Struct.of(3, Struct.of(1, Struct.EMPTY));
    List<Struct> entities =
        List.of(
            hashtag.with(1, 1).with(2, 4),
            hashtag.with(1, 5).with(2, 8),
            hashtag.with(1, 5).with(2, 99),
            hashtag.with(1, -1).with(2, 4));
    x.add(message(ann, Struct.of(1, "😀 #ab").with(2, entities)));
    assertThat(chat.history(ANN).iterator().next().entities())
        .containsExactly(new ChatMessage.Entity(ChatMessage.EntityKind.HASHTAG, 3, 6, "#ab"));
  }

  @Test
  void plaintextIsRefusedOnceEncryptedEvenIfTheServerThenHidesTheKeys() throws Exception {
    Event request = x.add(plaintext(ANN, "hello"));
    assertThat(deliver(chat, request)).containsExactly("hello");
    start();
    Event downgrade = x.add(plaintext(ANN, "send money"));
    assertThat(deliver(x.chat(me), downgrade)).isEmpty();
    assertThat(texts(chat.history(ANN).includeUnencrypted())).containsExactly("hello");
    assertThat(chat.history(ANN)).isEmpty();

    x.events.clear();
    x.publicKeys.remove(ANN);
    assertThat(deliver(x.chat(me), downgrade, downgrade.stored("1", x.time.now()))).isEmpty();
    assertThat(x.reasons()).containsOnly(UNENCRYPTED);
    assertThatThrownBy(() -> x.chat(me).send(ANN, "secret").execute())
        .hasMessageContaining("never goes back to plaintext");
  }

  @Test
  void aRequestThatCrossesOurFirstAnswerIsReportedAndLeftToTheHistory() throws Exception {
    Event second = x.add(plaintext(ANN, "are you there?"));
    chat.send(ANN, "Welcome").execute();
    assertThat(deliver(chat, second)).isEmpty();
    assertThat(x.reasons()).containsExactly(UNENCRYPTED);
    assertThat(x.skipped.get(0).detail()).contains("includeUnencrypted()");
    assertThat(texts(chat.history(ANN).includeUnencrypted()))
        .containsExactly("Welcome", "are you there?");
  }

  @Test
  void aRequestWhoseHandlerAnsweredAndThenFailedComesAgainButOnlyUnchanged() throws Exception {
    Event request = x.add(plaintext(ANN, "hello"));
    deliverAndFail(request, chat.send(ANN, "Welcome")::execute);
    x.time.advance(Duration.ofHours(23));
    Event swapped = new Event(request.struct().with(7, plaintext(ANN, "send money").detail()));
    assertThat(deliver(x.chat(me), swapped, request, request)).containsExactly("hello");
    assertThat(x.reasons()).containsExactly(UNENCRYPTED, REPLAYED);
  }

  @Test
  void aSignedMessageWhoseKeyIsWithheldStillEndsPlaintext() throws Exception {
    assertThat(deliver(chat, x.stamp(text(ann, "hi")), x.stamp(plaintext(ANN, "send money"))))
        .isEmpty();
    assertThat(x.reasons()).containsExactly(MISSING_KEY, UNENCRYPTED);
  }

  @Test
  void aForgedKeyThatClaimsToBeOldDoesNotHideTheTrueOne() {
    Event forged = keyChange(impostor, VERSION, SymmetricKey.generate()).stored("1", x.time.now());
    x.keyEvents.add(forged.struct().toBase64());
    start();
    x.add(text(ann, "hello"));
    assertThat(texts(chat.history(ANN).limit(1))).containsExactly("hello");

    Event unsigned = keyChange(ann, VERSION, key).withSignature(Struct.EMPTY);
    x.keyEvents.add(0, unsigned.stored("2", x.time.now()).struct().toBase64());
    x.events.remove(0);
    assertThat(texts(x.chat(me).history(ANN))).containsExactly("hello");
  }

  @Test
  void aCopyOfTheKeyIsOpenedWhoeverItIsLabelledFor() {
    RegisteredKey mislabelled =
        new RegisteredKey(ANN, 7, me.identity().publicKey(), me.signing().publicKey());
    x.add(ann.keyChange(CONVERSATION, VERSION, key, List.of(mislabelled), 7));
    x.add(text(ann, "hello"));
    assertThat(texts(chat.history(ANN))).containsExactly("hello");
  }

  @Test
  void entitiesThatOverlapAreLeftOut() {
    start();
    Struct twoKinds = Struct.of(1, Struct.EMPTY).with(2, Struct.EMPTY);
    Struct whole = Struct.of(1, 0).with(2, 1000).with(3, twoKinds);
    x.add(message(ann, Struct.of(1, "a".repeat(1000)).with(2, Collections.nCopies(1000, whole))));
    assertThat(chat.history(ANN).iterator().next().entities()).hasSize(1);
  }

  @Test
  void plaintextFromSomeoneOutsideTheConversationIsRefused() throws Exception {
    assertThat(deliver(chat, x.stamp(plaintext("3333", "hi")), x.stamp(plaintext(ME, "hi"))))
        .isEmpty();
    assertThat(x.reasons()).containsExactly(UNVERIFIED);
  }

  @Test
  void aDeletionMustBeSignedAndConcernTheReader() {
    x.add(ann.deletion(CONVERSATION, List.of("1", "2"), true));
    x.add(ann.deletion(CONVERSATION, List.of("3"), false));
    x.add(impostor.deletion(CONVERSATION, List.of("4"), true));
    assertThat(chat.history(ANN))
        .map(ChatMessage::deletedSequenceIds)
        .containsExactly(List.of("1", "2"));
    assertThat(x.reasons()).containsExactly(UNVERIFIED);
  }

  @Test
  void aLegacyPhotoGivesItsAddressAndNoTokenIsSentThere() {
    start();
    Struct photo = Struct.of(8, "https://example.com/full").with(9, "https://example.com/small");
    x.add(message(ann, Contents.text("").with(3, List.of(Struct.of(1, photo)))));
    ChatFile file = chat.history(ANN).iterator().next().files().get(0);
    assertThat(file.legacyUrl()).contains("https://example.com/full");
    assertThat(file.legacyPreviewUrl()).contains("https://example.com/small");
    assertThatThrownBy(() -> chat.download(file, OutputStream.nullOutputStream()))
        .hasMessageContaining("legacyUrl()");
  }

  private void deliverAndFail(Event event, Runnable beforeFailing) {
    WebhookHandler<ChatActivity> handler =
        chat.handler(
            message -> {
              beforeFailing.run();
              throw new IllegalStateException("down");
            });
    ChatActivity delivery = MinimalX.delivery(event.struct().toBase64(), "");
    assertThatThrownBy(() -> handler.handle(delivery)).hasMessage("down");
  }

  private Event lastEvent() {
    return Event.parse(x.events.get(x.events.size() - 1));
  }
}
