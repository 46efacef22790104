package dev.xsdk.it.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.XJson;
import dev.xsdk.chat.ChatKeys;
import dev.xsdk.core.error.OutOfCreditsException;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.tweets.PostOnceRequest;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The real release 1.1.0 and this one share a store, and never both hold a lock. */
@Tag("slow")
class LockUpgradeTest {
  /** No job reads a key this often, unless it is waiting for a lock. */
  private static final int READS_OF_A_WAITER = 6;

  private final FakeX x = FakeX.builder().withoutSamples().time(TimeSource.system()).start();
  private final FakeUser ann = x.user("ann");
  private final Map<String, String> settings = new HashMap<>();
  private final AtomicInteger entries = new AtomicInteger();
  private final CompletableFuture<Void> mayLeave = new CompletableFuture<>();

  @BeforeEach
  void settings(@TempDir Path folder) {
    settings.put("db", folder.resolve("app.db").toString());
    settings.put("url", x.baseUrl());
    settings.put("token", x.auth().issueTokens(x.me()).accessToken());
    settings.put("me", x.me().id());
    settings.put("ann", ann.id());
  }

  @AfterEach
  void stop() {
    mayLeave.complete(null);
    x.close();
  }

  static Stream<Arguments> jobs() {
    return Stream.of(
            "poll",
            "postOnce",
            "chatRegister",
            "chatSend",
            "chatMessage",
            "answer",
            "answerInSeenEvents")
        .flatMap(job -> Stream.of(Arguments.of(job, true), Arguments.of(job, false)));
  }

  @ParameterizedTest(name = "{0}, with 1.1.0 first: {1}")
  @MethodSource("jobs")
  void whileOneReleaseHoldsALockTheOtherStaysOut(String job, boolean oldFirst) throws Exception {
    prepare(job);
    CompletableFuture<Void> holding = new CompletableFuture<>();
    Runnable hold =
        () -> {
          entries.incrementAndGet();
          holding.complete(null);
          mayLeave.join();
        };
    CompletableFuture<String> holder = start(instance(oldFirst, hold, key -> {}), job);
    CompletableFuture.anyOf(holding, holder).join();
    assertThat(holder).isNotDone();

    CompletableFuture<Void> waiting = new CompletableFuture<>();
    Map<Object, Integer> reads = new ConcurrentHashMap<>();
    Consumer<Object> onRead =
        key -> {
          if (reads.merge(key, 1, Integer::sum) == READS_OF_A_WAITER) {
            waiting.complete(null);
          }
        };
    CompletableFuture<String> rival =
        start(instance(!oldFirst, entries::incrementAndGet, onRead), job);
    CompletableFuture.anyOf(waiting, rival).join();
    mayLeave.complete(null);

    assertThat(holder.join()).doesNotContain("failed");
    assertThat(rival.join()).matches("(?!failed).*|.*Another attempt is still.*");
    String afterwards = instance(!oldFirst, entries::incrementAndGet, key -> {}).apply(job);
    assertThat(afterwards).doesNotContain("failed");
    assertThat(entries).hasValue(1);
    assertThat(x.requestCount("users.tweets")).as("searches for the holder's post").isZero();
  }

  @Test
  void release110CanUseAKeyThatHasOnlyADraft() throws Exception {
    UnaryOperator<String> old = instance(true, () -> {}, key -> {});
    try (JdbcStores stores = JdbcStores.sqlite(Path.of(settings.get("db")));
        XClient client = x.clientBuilder().stores(stores).build()) {
      PostOnceRequest post = client.tweets().postOnce("k", () -> client.tweets().post("Draft"));
      x.fail("tweets.post", Fault.outOfCredits());
      assertThatThrownBy(post::execute).isInstanceOf(OutOfCreditsException.class);

      assertThat(old.apply("postOnce")).isEqualTo(post.execute().data().id());
      assertThat(x.me().tweets()).hasSize(1);
    }
  }

  private void prepare(String job) {
    ann.post("@sample_app hello");
    if (job.startsWith("chat")) {
      ann.chat();
      ChatKeys keys = job.equals("chatRegister") ? ChatKeys.generate() : x.me().chat().keys();
      settings.put("keys", Base64.getEncoder().encodeToString(keys.toBytes()));
    }
    String directMessage =
        """
        {"for_user_id":"%1$s","direct_message_events":[{"type":"message_create","id":"5",
         "message_create":{"target":{"recipient_id":"%1$s"},"sender_id":"%2$s",
         "message_data":{"text":"Ping"}}}]}""";
    settings.put(
        "event",
        job.equals("chatMessage") ? chatEvent() : directMessage.formatted(x.me().id(), ann.id()));
  }

  private String chatEvent() {
    XClient client = x.client();
    CompletableFuture<ChatActivity> event = new CompletableFuture<>();
    XReceiver receiver =
        client
            .events()
            .receiver()
            .streamOnly()
            .onActivity(ChatActivity.class, event::complete)
            .build();
    client.events().ensure(x.me().id(), EventFamily.MESSAGES).execute();
    try (StreamHandle unused = client.streams().activity().listen(receiver)) {
      x.streams().awaitConnections(1);
      ann.chat().send(x.me(), "Ping");
      return XJson.write(event.join());
    }
  }

  private UnaryOperator<String> instance(boolean old, Runnable underLock, Consumer<Object> onRead)
      throws Exception {
    return old
        ? LastRelease.start(LockedJobs.class, settings, underLock, onRead)
        : new LockedJobs(settings, underLock, onRead);
  }

  private static CompletableFuture<String> start(UnaryOperator<String> instance, String job) {
    return CompletableFuture.supplyAsync(
        () -> instance.apply(job), work -> new Thread(work).start());
  }
}
