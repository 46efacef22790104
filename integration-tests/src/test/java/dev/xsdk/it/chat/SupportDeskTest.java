package dev.xsdk.it.chat;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatException;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.InboxEntry;
import dev.xsdk.chat.SendMessageRequest;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a support desk does besides answering, and X's rules for it. */
class SupportDeskTest extends FakeConversation {
  private static final FileContent GIF = FileContent.of("GIF89a....".getBytes(US_ASCII));

  private final FakeUser bob = x.user("bob");

  @Test
  void theInboxListsMembersUnreadNamesAndRequestsAndReadsNoEvents() {
    chat.markRead(annsApp.send(me, "read"));
    String group = annsApp.createGroup(me, bob);
    annsApp.renameGroup(group, "Crème team");
    annsApp.sendToGroup(group, "unread");
    bob.chat().sendRequest(me, "hello");
    x.user("cat").chat().sendSpamRequest(me, "buy");

    List<InboxEntry> all = chat.conversations().toList();
    assertThat(all)
        .map(one -> one.name().orElse("") + " " + one.isUnread())
        .containsExactly("Crème team true", " false");
    assertThat(all.get(0).memberIds()).containsExactly(ann.id(), me.id(), bob.id());
    assertThat(all.get(1).memberIds()).containsExactly(me.id(), ann.id());
    assertThat(chat.messageRequests())
        .allMatch(InboxEntry::isMessageRequest)
        .map(InboxEntry::isLikelySpam)
        .containsExactly(false, true);
    assertThat(x.requestCount("chat.events")).isZero();
  }

  @Test
  void aHistorySinceAMessageStopsThere() {
    IntStream.range(0, 12).forEach(i -> annsApp.send(me, "m" + i));
    chat.markRead(annsApp.messagesWith(me).get(9));
    String lastRead =
        chat.conversations().findFirst().orElseThrow().lastReadSequenceId().orElseThrow();
    assertThat(chat.history(ann.id()).since(lastRead))
        .map(ChatMessage::text)
        .containsExactly("m11", "m10");
    assertThat(x.requestCount("chat.events")).isOne();
    assertThat(chat.history(ann.id()).since(annsApp.messagesWith(me).get(10)))
        .map(ChatMessage::text)
        .containsExactly("m11");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chat.history(ann.id()).since(newest().id()).iterator());
  }

  @Test
  void theLastMessageOfALegacyConversationCostsOneEvent() {
    annsApp.removeKeys();
    IntStream.range(0, 30).forEach(i -> annsApp.send(me, "m" + i));
    assertThat(chat.history(ann.id()).limit(1)).isEmpty();
    assertThat(x.requests("chat.events"))
        .map(sent -> sent.parameters().get("max_results"))
        .containsExactly("1");
  }

  @Test
  void onlyOwnMessagesAreEditedOrDeletedForEveryone() {
    annsApp.send(me, "theirs");
    ChatMessage theirs = newest();
    assertThatIllegalArgumentException().isThrownBy(() -> chat.edit(theirs, "mine").execute());
    assertThatIllegalArgumentException().isThrownBy(() -> chat.delete(theirs));
    chat.send(ann.id(), "tpyo").execute();
    chat.edit(newest(), "typo").execute();
    assertThat(receivedTexts()).containsExactly("tpyo", "typo");
    chat.delete(newest());
    chat.deleteForSelf(theirs);
    assertThat(annsApp.messagesWith(me)).map(ChatMessage::text).containsExactly("theirs");
    assertThat(chat.history(ann.id()))
        .map(one -> one.deletedSequenceIds().size())
        .containsExactly(1, 2);
  }

  @Test
  void aGroupWhoseKeysAuthorHasLeftIsReadButNotSentTo() {
    String group = annsApp.createGroup(me, bob);
    bob.chat().sendToGroup(group, "anyone?");
    annsApp.sendToGroup(group, "cannot be verified");
    annsApp.removeKeys();
    assertThat(chat.history(group)).map(ChatMessage::text).containsExactly("anyone?");
    assertFails(ChatException.Reason.NO_CONVERSATION_KEY, () -> chat.send(group, "hi").execute())
        .hasMessageContaining("user " + ann.id());
  }

  @Test
  void whatXSaysAndNotTheRecipientsKeysChoosesPlaintext() {
    annsApp.keys();
    String user =
        "{\"data\":{\"id\":\"1\",\"name\":\"a\",\"username\":\"a\",\"receives_your_chat\":\"%s\"}}";
    x.stub("users.get", 200, user.formatted("none"));
    assertFails(
        ChatException.Reason.RECIPIENT_UNREACHABLE, () -> chat.send(ann.id(), "hi").execute());
    x.stub("users.get", 200, user.formatted("unencrypted"));
    x.stub("chat.sendUnencrypted", 201, "{\"data\":{}}");
    assertThat(chat.send(ann.id(), "hi").execute().isEncrypted()).isFalse();
    assertThat(x.requestCount("chat.addKeys")).isZero();
  }

  @Test
  void severalFilesMustAllBePicturesOrVideosAndTenAtMost() {
    SendMessageRequest ten =
        Stream.iterate(chat.send(ann.id(), ""), request -> request.file("a", GIF))
            .skip(10)
            .findFirst()
            .orElseThrow();
    ten.execute();
    assertThat(received().get(0).files()).hasSize(10);
    assertThatIllegalArgumentException().isThrownBy(() -> ten.file("a", GIF).execute());
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                chat.send(ann.id(), "")
                    .file("a", GIF)
                    .file("b", FileContent.of(new byte[9]))
                    .execute());
  }

  @Test
  void aKeyThatWouldLockOutConnectedAppsIsWarnedOf() {
    JsonObject key = x.client().chat().publicKeys(ann.id()).execute().data().get(0).toJsonObject();
    String withApp =
        JsonObject.of(
                Map.of(
                    "data",
                    List.of(key.with("connected_apps", List.of(Map.of("client_app_id", "7"))))))
            .toJson();
    x.failWhen(
        request ->
            Optional.of(Fault.reply(200, withApp))
                .filter(fault -> request.path().equals("/2/users/" + ann.id() + "/public_keys")));
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger(XChat.class.getName());
    log.setLevel(Level.WARNING);
    log.setFilter(
        record ->
            !warnings.add(x.requestCount("chat.addKeys") + " keys made: " + record.getMessage()));
    try {
      chat.send(ann.id(), "hi").execute();
      chat.send(bob.id(), "hi").execute();
    } finally {
      log.setFilter(null);
      log.setLevel(null);
    }
    assertThat(warnings)
        .filteredOn(line -> line.contains("connected apps"))
        .singleElement()
        .asString()
        .startsWith("0 keys made: User " + ann.id());
  }

  @Test
  void aSendsSettingsReachEachOfItsCallsAndItsDeadlineEndsIt() {
    try (XClient appOnly =
        x.clientBuilder().credentials(Credentials.bearer(x.auth().bearerToken())).build()) {
      builder(appOnly)
          .build()
          .send(ann.id(), "")
          .file("a", GIF)
          .credentials(me.credentials())
          .header("X-Trace", "7")
          .execute();
    }
    assertThat(x.requests())
        .hasSizeGreaterThan(8)
        .allMatch(sent -> sent.header("X-Trace").isPresent());

    x.fail("chat.send", 50, Fault.serverError(503));
    Instant start = x.time().now();
    RetryPolicy policy =
        RetryPolicy.builder().maxAttempts(50).deadline(Duration.ofSeconds(5)).build();
    assertThatThrownBy(chat.send(ann.id(), "hi").retryPolicy(policy)::execute)
        .isInstanceOf(OutcomeUnknownException.class);
    assertThat(Duration.between(start, x.time().now()))
        .isBetween(Duration.ofSeconds(1), Duration.ofSeconds(5));
  }

  @Test
  void theMessageLinkTakesOnlyAUserId() {
    assertThat(XChat.messageLink("12")).isEqualTo("https://x.com/messages/compose?recipient_id=12");
    assertThatIllegalArgumentException().isThrownBy(() -> XChat.messageLink("@ann"));
  }
}
