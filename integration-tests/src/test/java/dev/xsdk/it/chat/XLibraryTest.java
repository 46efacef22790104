package dev.xsdk.it.chat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.bots.BotMessage;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.SentMessage;
import dev.xsdk.chat.SkippedEvent;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.NodePackages;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** X's own library, under node, is the other user. FakeX only carries the bytes between the two. */
@Tag("slow")
@Timeout(120)
class XLibraryTest {
  // The library takes a key's version from the real clock.
  private final FakeX x =
      FakeX.builder().withoutSamples().withoutRateLimits().time(TimeSource.system()).start();
  private final FakeUser ann = x.user("ann");
  private final List<SkippedEvent> skipped = new ArrayList<>();
  private final ChatKeys keys = ChatKeys.generate();
  private final XChat chat = XChat.builder(x.client()).keys(keys).onSkipped(skipped::add).build();
  private Process node;
  private BufferedReader answers;
  private Writer commands;

  @BeforeEach
  void start() throws IOException {
    String token = x.auth().issueTokens(ann).accessToken();
    node =
        NodePackages.script("chat-peer.mjs", x.baseUrl(), token, ann.id(), x.me().id())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = node.inputReader(UTF_8);
    commands = node.outputWriter(UTF_8);
    chat.register();
    ask("register", "");
  }

  @AfterEach
  void stop() {
    if (node != null) {
      node.destroyForcibly();
    }
    x.close();
    assertThat(skipped).isEmpty();
  }

  @Test
  void weStartAndEachSideRepliesReactsAndRotates() throws IOException {
    chat.send(ann.id(), "Grüße 😀 #java").execute();
    assertThat(theirNewest().object("content").string("text")).contains("Grüße 😀 #java");

    ask("reply", "Hello back");
    ChatMessage reply = newest();
    assertThat(reply.text()).isEqualTo("Hello back");
    assertThat(reply.quoted().orElseThrow().entities())
        .map(ChatMessage.Entity::text)
        .containsExactly("#java");

    chat.reply(reply, "And again").execute();
    assertThat(theirNewest().string("replyPreviewValidation")).contains("valid");
    chat.react(reply, "👍").execute();
    assertThat(theirNewest().object("content").string("emoji")).contains("👍");

    String firstKey = theirNewest().string("keyVersion").orElseThrow();
    chat.rotateKey(ann.id());
    chat.send(ann.id(), BotMessage.builder("Under our new key").option("Yes", "y").build())
        .execute();
    assertThat(theirNewest().object("content").string("text")).contains("Under our new key");
    assertThat(theirNewest().string("keyVersion").orElseThrow()).isNotEqualTo(firstKey);

    ask("rotate", "");
    chat.send(ann.id(), "After a stale key").execute();
    assertThat(theirNewest().object("content").string("text")).contains("After a stale key");
    ask("send", "Under their new key");
    chat.markRead(newest());
    assertThat(newest().text()).isEqualTo("Under their new key");
    assertThat(ask("read", "").objects("events"))
        .anyMatch(event -> "readReceipt".equals(event.get("type")));
  }

  @Test
  void theyStartAndFilesOfEverySizeGoBothWays() throws IOException {
    ask("rotate", "");
    ask("send", "First contact");
    assertThat(newest().text()).isEqualTo("First contact");
    for (int size : new int[] {1, 15, 1023, 1024, 1025, 2048, 70_001}) {
      byte[] bytes = new byte[size];
      new Random(size).nextBytes(bytes);
      String encoded = Base64.getEncoder().encodeToString(bytes);
      ask("sendFile", encoded);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      chat.download(newest().files().get(0), out);
      assertThat(out.toByteArray()).isEqualTo(bytes);
      chat.send(ann.id(), "").file("data.bin", FileContent.of(bytes)).execute();
      assertThat(ask("readFile", "").string("bytes")).contains(encoded);
    }
  }

  @Test
  void editsDeletionsAndLifetimesGoBothWays() throws IOException {
    SentMessage typo = chat.send(ann.id(), "Mondya").execute();
    SentMessage edit = chat.edit(typo, "Monday").execute();
    assertThat(theirNewest().object("content"))
        .containsEntry("new_text", "Monday")
        .containsEntry("target_message_id", typo.sequenceId().orElseThrow());
    chat.delete(edit);
    assertThat(theirNewest())
        .containsEntry("type", "messageDeleted")
        .containsEntry("deleteForAll", true)
        .containsEntry(
            "messageIds",
            List.of(typo.sequenceId().orElseThrow(), edit.sequenceId().orElseThrow()));

    ask("sendDisappearing", "60000");
    ChatMessage brief = newest();
    assertThat(brief.lifetime()).contains(Duration.ofMinutes(1));
    ask("edit", "Changed");
    assertThat(newest())
        .matches(one -> one.kind() == ChatMessage.Kind.EDIT && one.text().equals("Changed"));
    assertThat(newest().targetSequenceId()).contains(brief.sequenceId());
    // Their message has an empty list of entities, which the quote must keep.
    chat.reply(brief, "Seen").execute();
    assertThat(theirNewest().string("replyPreviewValidation")).contains("valid");
    assertThat(theirNewest().integer("ttlMsec")).contains(60_000L);
    ask("delete", brief.sequenceId());
    assertThat(newest().deletedSequenceIds()).containsExactly(brief.sequenceId());

    // The first chat still remembers that the conversation had no lifetime.
    x.stub("chat.conversation", 200, "{\"data\":{\"id\":\"1-2\",\"message_ttl_ms\":3600000}}");
    XChat.builder(x.client()).keys(keys).build().send(ann.id(), "For an hour").execute();
    assertThat(theirNewest().integer("ttlMsec")).contains(3_600_000L);
  }

  @Test
  void eachSideImportsTheOthersKeys() throws IOException {
    JsonObject theirs = ask("exportKeys", "");
    ChatKeys imported =
        ChatKeys.fromBytes(Base64.getDecoder().decode(theirs.string("blob").orElseThrow()));
    assertThat(theirs.string("fingerprint")).contains(imported.fingerprint());
    assertThat(XChat.builder(ann.client()).keys(imported).build().register()).isFalse();
    assertThat(
            ask("fingerprint", Base64.getEncoder().encodeToString(keys.toBytes()))
                .string("fingerprint"))
        .contains(keys.fingerprint());
  }

  private ChatMessage newest() {
    return chat.history(ann.id()).iterator().next();
  }

  /** The library refuses what does not verify, and the script fails on any such refusal. */
  private JsonObject theirNewest() throws IOException {
    JsonObject newest = ask("read", "").objects("events").get(0);
    assertThat(newest.bool("verified")).as("%s", newest).contains(true);
    return newest;
  }

  private JsonObject ask(String command, String argument) throws IOException {
    commands.write(JsonObject.of(Map.of("command", command, "argument", argument)).toJson() + "\n");
    commands.flush();
    JsonObject answer = JsonObject.parse(String.valueOf(answers.readLine()));
    assertThat(answer.string("error")).isEmpty();
    return answer;
  }
}
