package dev.xsdk.it.chat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.chat.ChatBot;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.chat.ChatMessage;
import dev.xsdk.chat.XChat;
import dev.xsdk.chat.internal.wire.Event;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a Chat bot's JVM at random moments while messages arrive and X drops responses. */
@Tag("slow")
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class KilledChatBotTest {
  private static final int KILLS = 30;
  private static final int MESSAGES_PER_KILL = 10;

  private final FakeX x =
      FakeX.builder().time(TimeSource.system()).withoutSamples().withoutRateLimits().start();
  private final Random moments = new Random(24);
  private final Random faults = new Random(42);
  private final Map<FakeUser, List<String>> expected = new HashMap<>();
  private final AtomicInteger sends = new AtomicInteger();
  private ChildJvms bot;
  @TempDir Path folder;

  /** The bot. It ends with its input, so it cannot outlive the tests. */
  public static void main(String[] args) throws IOException {
    Duration brief = Duration.ofMillis(10);
    XClient client =
        XClient.builder()
            .baseUrl(args[0])
            .retryPolicy(RetryPolicy.builder().backoff(brief, brief).build())
            .credentials(Credentials.oauth2(args[1]), Credentials.bearer(args[2]))
            .stores(JdbcStores.sqlite(Path.of(args[4])))
            .build();
    XChat chat =
        XChat.builder(client).keys(ChatKeys.fromBytes(HexFormat.of().parseHex(args[3]))).build();
    ChatBot bot =
        ChatBot.builder(chat)
            .greeting("Welcome")
            .otherwise(turn -> turn.reply("re " + turn.arguments()))
            .build();
    Thread thread = new Thread(bot::run);
    thread.setUncaughtExceptionHandler(
        (ended, failure) -> {
          failure.printStackTrace();
          System.exit(1);
        });
    thread.start();
    System.in.readAllBytes();
    System.exit(0);
  }

  @AfterEach
  void stop() {
    bot.close();
    x.close();
  }

  @Test
  void eachMessageGetsExactlyOneAnswerInOrder() throws Exception {
    x.failWhen(
        request ->
            Optional.of(Fault.dropAfterWrite())
                .filter(
                    fault ->
                        request.operation().equals("chat.send")
                            && sends.incrementAndGet() > 0
                            && faults.nextInt(50) == 0));
    bot =
        new ChildJvms(
            folder,
            KilledChatBotTest.class,
            x.baseUrl(),
            x.auth().issueTokens(x.me()).accessToken(),
            x.auth().bearerToken(),
            HexFormat.of().formatHex(x.me().chat().keys().toBytes()),
            folder.resolve("bot.db").toString());
    bot.start();
    bot.await(() -> x.streams().openConnections() > 0);
    for (int kill = 0; kill < KILLS; kill++) {
      int before = sends.get();
      // A stranger's request of three parts, and then seven messages from earlier customers.
      for (int i = 0; i < MESSAGES_PER_KILL; i++) {
        write(
            x.user("user" + (i < 3 ? kill + 5 : moments.nextInt(5))), "m" + kill + "." + i, i < 3);
      }
      int moment = before + 1 + moments.nextInt(MESSAGES_PER_KILL);
      bot.await(() -> sends.get() >= moment);
      TimeUnit.MICROSECONDS.sleep(moments.nextInt(20_000));
      bot.restart(0);
    }
    // The bot connects only once it has caught up, so this is answered after all the others.
    long connections = x.requestCount("streams.activity");
    bot.await(() -> x.requestCount("streams.activity") > connections);
    write(x.user("last"), "that is all", false);
    bot.await(() -> answersTo(x.user("last")).size() == 2);

    expected.forEach((user, answers) -> assertThat(answersTo(user)).isEqualTo(answers));
    // An app shows an id once, so this counts what X stored, where a copy would show.
    long stored =
        expected.keySet().stream()
            .flatMap(user -> x.client().chat().events(user.id()).maxResults(100).stream())
            .map(item -> Event.parse(item.encodedEvent()))
            .filter(event -> event.isMessage() && event.senderId().equals(x.me().id()))
            .count();
    assertThat(stored).isEqualTo(KILLS * MESSAGES_PER_KILL + 1 + expected.size());
  }

  private void write(FakeUser user, String text, boolean isRequest) {
    expected.computeIfAbsent(user, first -> new ArrayList<>(List.of("Welcome"))).add("re " + text);
    if (isRequest) {
      user.chat().sendRequest(x.me(), text);
    } else {
      user.chat().send(x.me(), text);
    }
  }

  private List<String> answersTo(FakeUser user) {
    return user.chat().messagesWith(x.me()).stream()
        .filter(one -> !one.isOwn())
        .map(ChatMessage::text)
        .toList();
  }
}
