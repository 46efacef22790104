package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.ChatHistory;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.ChatMessage.Kind;
import dev.xsdk.core.error.XException;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.Fault;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest extends FakeConversation {
  @Test
  void eachKindOfMessageIsTypedAndPrintsNoWords() {
    ChatMessage first = annsApp.send(me, "secret @sample_app");
    annsApp.edit(first, "secret two");
    annsApp.react(first, "🎉");
    annsApp.reply(first, "secret three");
    annsApp.sendFile(me, "secret.txt", new byte[] {1, 2});

    List<ChatMessage> all = chat.history(ann.id()).stream().toList();
    assertThat(all)
        .map(ChatMessage::kind)
        .containsExactly(Kind.TEXT, Kind.TEXT, Kind.REACTION, Kind.EDIT, Kind.TEXT);
    assertThat(all)
        .map(ChatMessage::text)
        .containsExactly("", "secret three", "🎉", "secret two", "secret @sample_app");
    assertThat(all)
        .allMatch(one -> one.senderId().equals(ann.id()) && one.isEncrypted() && !one.isOwn());
    assertThat(all.get(1).quoted().map(ChatMessage::id)).contains(first.id());
    assertThat(all.get(3).targetSequenceId()).contains(first.sequenceId());
    assertThat(all.get(4).createdAt()).contains(x.time().now());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    chat.download(all.get(0).files().get(0), out);
    assertThat(out.toByteArray()).containsExactly(1, 2);
    assertThat(
            "" + all + all.get(0).files() + all.get(4).entities() + chat.send(ann.id(), "secret"))
        .doesNotContain("secret", "sample_app");
  }

  @Test
  void historyPagesAcrossKeysPaysForNoMoreThanItsLimitAndResumes() {
    for (int i = 0; i < 6; i++) {
      annsApp.send(me, "m" + i);
      if (i == 2) {
        annsApp.rotateKey(me);
      }
    }
    ChatHistory two = chat.history(ann.id()).limit(2);
    assertThat(two.stream().map(ChatMessage::text)).containsExactly("m5", "m4");
    assertThat(x.requests("chat.events"))
        .singleElement()
        .matches(r -> "2".equals(r.parameters().get("max_results")));
    assertThat(
            chat.history(ann.id()).resumeFrom(two.checkpoint().orElseThrow()).stream()
                .map(ChatMessage::text))
        .containsExactly("m3", "m2", "m1", "m0");
    assertThat(skipped).isEmpty();
  }

  @Test
  void aFailedFetchOfKeysThrowsAndLosesNoMessage() {
    annsApp.send(me, "hello");
    Iterator<ChatMessage> messages = chat.history(ann.id()).iterator();
    x.fail("chat.publicKeys", 4, Fault.serverError(503));
    assertThatThrownBy(messages::hasNext).isInstanceOf(XException.class);
    assertThat(messages.next().text()).isEqualTo("hello");
    assertThat(skipped).isEmpty();
  }

  @Test
  void aSendersNewKeysAreFetched() {
    annsApp.send(me, "old phone");
    assertThat(newest().text()).isEqualTo("old phone");
    annsApp.changeKeys();
    annsApp.send(me, "new phone");
    assertThat(newest().text()).isEqualTo("new phone");
  }

  @Test
  void aKeyThatThePageLacksIsFetchedByItsVersion() {
    annsApp.send(me, "hello");
    String event = x.client().chat().events(ann.id()).execute().data().get(0).toJson();
    annsApp.rotateKey(me);
    x.stub("chat.events", 200, "{\"data\":[" + event + "]}");
    assertThat(newest().text()).isEqualTo("hello");
    assertThat(x.requests("chat.conversationKeys"))
        .singleElement()
        .matches(r -> r.parameters().containsKey("key_versions"));
  }

  @Test
  void aTokenOnTheLastPageIsNotFollowed() {
    annsApp.send(me, "hello");
    String event = x.client().chat().events(ann.id()).execute().data().get(0).toJson();
    x.stub(
        "chat.events",
        200,
        "{\"data\":[" + event + "],\"meta\":{\"has_more\":false,\"next_token\":\"a\"}}");
    assertThat(chat.history(ann.id()).stream().toList()).hasSize(1);
    assertThat(x.requestCount("chat.events")).isEqualTo(2);
  }

  @Test
  void aConversationThatNeverBeganIsEmpty() {
    assertThat(chat.history(ann.id())).isEmpty();
    assertThat(chat.history("404")).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> chat.history("1-2").iterator());
  }

  @Test
  void aGroupIsReadAndAnsweredButItsKeyIsLeftToItsAdmins() {
    FakeUser bob = x.user("bob");
    String group = annsApp.createGroup(me, bob);
    bob.chat().sendToGroup(group, "hello all");
    ChatMessage message = chat.history(group).iterator().next();
    assertThat(message.isGroup()).isTrue();
    assertThat(message.senderId()).isEqualTo(bob.id());
    chat.reply(message, "hello Bob").execute();
    assertThat(annsApp.messagesIn(group))
        .map(ChatMessage::text)
        .containsExactly("hello all", "hello Bob");

    bob.chat().changeKeys();
    assertFails(Reason.RECIPIENT_KEY_HAS_CHANGED, () -> chat.send(group, "again").execute())
        .hasMessageStartingWith("User " + bob.id());
    assertThatIllegalArgumentException().isThrownBy(() -> chat.rotateKey(group));
    assertThat(x.requestCount("chat.addKeys")).isZero();
  }
}
