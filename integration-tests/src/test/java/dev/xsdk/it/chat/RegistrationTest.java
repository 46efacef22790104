package dev.xsdk.it.chat;

import static dev.xsdk.it.chat.FakeConversation.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatException.Reason;
import dev.xsdk.chat.ChatKeyStore;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationTest {
  private static final String ADD = "chat.addPublicKey";

  private FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start();
  @TempDir Path folder;

  @AfterEach
  void stop() {
    x.close();
  }

  private XChat start() {
    return XChat.builder(x.client())
        .keyStore(ChatKeyStore.inFile(folder.resolve("keys.json")))
        .build();
  }

  @Test
  void theFirstStartRegistersAndTheNextReadsWhatWasSent() {
    assertThat(start().register()).isTrue();
    FakeUser ann = x.user("ann");
    ann.chat().send(x.me(), "hello");
    XChat restarted = start();
    assertThat(restarted.register()).isFalse();
    assertThat(restarted.history(ann.id())).map(ChatMessage::text).containsExactly("hello");
    assertThat(x.requests(ADD))
        .singleElement()
        .matches(sent -> sent.json().keySet().equals(Set.of("public_key")));
  }

  @Test
  void nothingIsRegisteredUnlessItWasSaved() throws IOException {
    Path blocked = Files.createFile(folder.resolve("a-file")).resolve("keys.json");
    XChat chat = XChat.builder(x.client()).keyStore(ChatKeyStore.inFile(blocked)).build();
    assertThatThrownBy(chat::register).isInstanceOf(StoreException.class);
    assertThat(x.requestCount(ADD)).isZero();
  }

  @Test
  void aLostResponseIsSettledByLookingNotBySendingAgain() {
    x.fail(ADD, Fault.dropAfterWrite());
    assertThat(start().register()).isTrue();
    assertThat(x.requestCount(ADD)).isOne();
  }

  @Test
  void aRegistrationThatNeverArrivedIsMadeWithTheSameKeysAtTheNextStart() {
    x.fail(ADD, Fault.dropBeforeWrite());
    assertThatThrownBy(start()::register).isInstanceOf(OutcomeUnknownException.class);
    assertThat(start().register()).isTrue();
    assertThat(
            x.requests(ADD).stream()
                .map(sent -> sent.json().object("public_key").get("public_key"))
                .distinct())
        .hasSize(1);
  }

  @Test
  void aRateLimitIsNotRetried() {
    x.fail(ADD, Fault.rateLimited(Duration.ofSeconds(1)));
    assertThatThrownBy(start()::register).isInstanceOf(RateLimitException.class);
    assertThat(x.requestCount(ADD)).isOne();
  }

  @Test
  void instancesThatStartTogetherRegisterOnce() {
    x.close();
    x = FakeX.builder().withoutSamples().withoutRateLimits().time(TimeSource.system()).start();
    List<CompletableFuture<Boolean>> starts =
        Stream.generate(this::start)
            .limit(6)
            .map(
                chat ->
                    CompletableFuture.supplyAsync(chat::register, work -> new Thread(work).start()))
            .toList();
    assertThat(starts).map(CompletableFuture::join).containsOnlyOnce(true);
    assertThat(x.requestCount(ADD)).isOne();
  }

  @Test
  void aListOfKeysThatLagsCausesNoSecondRegistration() {
    start().register();
    x.stub("chat.publicKeys", 200, "{\"data\":[]}");
    assertThat(start().register()).isFalse();
    XChat other = XChat.builder(x.client()).keys(ChatKeys.generate()).build();
    assertFails(Reason.OTHER_KEYS_REGISTERED, other::register);
    assertThat(x.requestCount(ADD)).isOne();
  }

  @Test
  void otherKeysAreReplacedOnlyWhenToldTo() {
    x.me().chat().keys();
    FakeUser ann = x.user("ann");
    ann.chat().send(x.me(), "under the old keys");
    assertFails(Reason.OTHER_KEYS_REGISTERED, start()::register)
        .hasMessageContaining("replaceKeys");
    assertThat(folder).isEmptyDirectory();
    assertThat(x.requestCount(ADD)).isZero();

    assertThat(start().replaceKeys()).isTrue();
    assertThat(start().replaceKeys()).isFalse();
    start().send(ann.id(), "under the new").execute();
    assertThat(ann.chat().messagesWith(x.me()))
        .last()
        .extracting(ChatMessage::text)
        .isEqualTo("under the new");
  }

  @Test
  void keysThatAPasscodeResetReplacedAreNamedAsTheCauseAndLoseNoMessage() {
    XChat old = XChat.builder(x.client()).keys(x.me().chat().keys()).build();
    ChatBot.builder(old).build().catchUp();
    x.me().chat().changeKeys();
    FakeUser ann = x.user("ann");
    ann.chat().send(x.me(), "hello");
    for (Runnable use :
        List.<Runnable>of(
            old::register,
            ChatBot.builder(old).build()::catchUp,
            old.send(ann.id(), "hi")::execute)) {
      assertFails(Reason.OTHER_KEYS_REGISTERED, use::run)
          .hasMessageContainingAll("user " + x.me().id(), "passcode")
          .hasFieldOrPropertyWithValue("failureKind", FailureKind.ACCOUNT);
    }
    XChat imported = XChat.builder(x.client()).keys(x.me().chat().keys()).build();
    ChatBot.builder(imported).otherwise(turn -> turn.reply("At last")).build().catchUp();
    assertThat(ann.chat().messagesWith(x.me()))
        .map(ChatMessage::text)
        .containsExactly("hello", "At last");
    assertThat(old.replaceKeys()).isTrue();
    assertThat(old.register()).isFalse();
  }

  @Test
  void usingKeysThatAreNotRegisteredSaysWhatToDoAndRegistersNothing() {
    String ann = x.user("ann").id();
    assertFails(Reason.NOT_REGISTERED, () -> start().send(ann, "hi").execute())
        .hasMessageContaining("register()");
    XChat given = XChat.builder(x.client()).keys(ChatKeys.generate()).build();
    assertFails(Reason.NOT_REGISTERED, () -> given.history(ann).iterator());
    assertThat(x.requestCount(ADD) + x.requestCount("chat.events")).isZero();
  }
}
