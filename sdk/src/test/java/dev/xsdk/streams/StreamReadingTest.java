package dev.xsdk.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamListener;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.v1.model.V1DisconnectNotice;
import dev.xsdk.v1.model.V1LimitNotice;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v2.model.StreamedTweet;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPOutputStream;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamReadingTest extends StreamFixture {
  private static final String RICH =
      """
      {"data":{"id":"1","text":"日本 😀","author_id":"7"},\
      "includes":{"users":[{"id":"7","username":"sample"}]},\
      "errors":[{"title":"Not Found Error"}],"matching_rules":[{"id":"9","tag":"jp"}]}\r
      """;

  @Test
  void anEventSplitAtEveryByteArrivesWithIncludesRulesAndPartialErrors() {
    play(
        wire -> {
          wire.accept().line("");
          for (byte b : RICH.getBytes(UTF_8)) {
            wire.chunk(b).flush();
          }
          wire.hang();
        });
    StreamedTweet event = open(options()).iterator().next();
    assertThat(event.tweet().text()).isEqualTo("日本 😀");
    assertThat(event.includes().user("7")).isPresent();
    assertThat(event.matchingRules().get(0).tag()).contains("jp");
    assertThat(event.errors()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void gzipIsInflatedAsItArrives(boolean callerAsksForIt) {
    CountDownLatch gotFirst = new CountDownLatch(1);
    play(
        wire -> {
          wire.accept("Content-Encoding: gzip\r\n");
          ByteArrayOutputStream packed = new ByteArrayOutputStream();
          GZIPOutputStream gzip = new GZIPOutputStream(packed, true);
          for (int id = 1; id <= 2; id++) {
            gzip.write((tweet(id) + "\r\n").getBytes(UTF_8));
            gzip.flush();
            for (byte b : packed.toByteArray()) {
              wire.chunk(b).flush();
            }
            packed.reset();
            gotFirst.await();
          }
          wire.hang();
        });
    Interceptor ask =
        chain ->
            chain.proceed(chain.request().newBuilder().header("Accept-Encoding", "gzip").build());
    XClient.Builder builder =
        callerAsksForIt
            ? builder().httpClient(new OkHttpClient.Builder().addInterceptor(ask).build())
            : builder();
    try (XClient own = builder.build();
        var stream = own.streams().filtered().open()) {
      assertThat(take(stream, 1)).containsExactly("1");
      gotFirst.countDown();
      assertThat(take(stream, 1)).containsExactly("2");
    }
  }

  @Test
  void badLinesAreReportedAndSkipped() {
    play(
        wire ->
            wire.accept()
                .line("{\"data\":{\"id\":")
                .line("x".repeat(100_000))
                .line("{\"novelty\":{\"secret\":1}}")
                .line("{\"errors\":[{\"title\":\"Hiccup\"}]}")
                .line("[".repeat(900))
                .line("42")
                .tweets(1, 1)
                .hang());
    var stream = open(options().maxLineBytes(1000));
    assertThat(take(stream, 1)).containsExactly("1");
    assertThat(heard.errors).hasSize(6);
    assertThat(heard.errors.toString())
        .contains("cut short", "longer than 1000 bytes", "[novelty]", "Hiccup", "nests deeper")
        .doesNotContain("secret");
    assertThat(stream.stats().errors()).isEqualTo(6);
    assertThat(requests).hasSize(1);
  }

  @Test
  void aThrowingListenerIsReportedAndMayCloseItsOwnStream() {
    play(wire -> wire.accept().tweets(1, 5).hang());
    CompletableFuture<StreamHandle> handle = new CompletableFuture<>();
    List<String> ids = new CopyOnWriteArrayList<>();
    StreamListener<StreamedTweet> listener =
        event -> {
          ids.add(event.tweet().id());
          if (ids.size() == 3) {
            handle.join().close();
          }
          throw new IllegalStateException("listener bug");
        };
    handle.complete(client.streams().filtered().listen(options().build(), listener));
    handle.join().await();
    assertThat(ids).containsExactly("1", "2", "3");
    assertThat(heard.errors.get(1)).hasMessage("listener bug");
  }

  @Test
  void aFullQueueWaitsLosesNothingAndIsNoStall() throws Exception {
    Semaphore heartbeats = new Semaphore(0);
    play(
        wire -> {
          wire.accept().tweets(1, 50);
          while (true) {
            wire.line("").flush();
            Thread.sleep(20);
            heartbeats.release();
          }
        });
    var stream = open(options().queueCapacity(4).idleTimeout(Duration.ofSeconds(1)));
    until(() -> stream.stats().queued() >= 6);
    // The queue stays full for 60 heartbeats, which is longer than the idle timeout.
    heartbeats.drainPermits();
    heartbeats.acquire(60);
    assertThat(stream.stats().queued()).as("four lines and two states").isEqualTo(6);
    assertThat(take(stream, 50)).doesNotHaveDuplicates().endsWith("50");
    assertThat(heard.gaps).isEmpty();
  }

  @Test
  void droppedLinesAreCountedAndReportedAsOneGap() throws Exception {
    CountDownLatch drained = new CountDownLatch(1);
    play(
        wire -> {
          wire.accept().tweets(1, 50);
          drained.await();
          wire.tweets(51, 51).hang();
        });
    var stream = open(options().queueCapacity(10).dropWhenFull(true));
    until(() -> stream.stats().dropped() == 40);
    assertThat(take(stream, 10)).endsWith("10");
    drained.countDown();
    assertThat(take(stream, 1)).containsExactly("51");
    assertThat(heard.gaps).singleElement().asString().contains("queue was full");
  }

  @Test
  void allPartitionsMergeIntoOneStream() {
    otherwise =
        wire -> {
          int partition = Integer.parseInt(wire.url.queryParameter("partition"));
          wire.accept().tweets(partition, partition).hang();
        };
    var stream = client.streams().firehose().open();
    assertThat(take(stream, 20)).doesNotHaveDuplicates().hasSize(20);
    assertThat(stream.state()).isEqualTo(StreamState.CONNECTED);
    assertThat(take(client.streams().firehose().partition(7).open(), 1)).containsExactly("7");
    assertThat(requests).hasSize(21);
  }

  @Test
  void aWindowOfTimeIsReadAgainAfterADropAndEndsWhenXEndsIt() {
    play(
        wire -> wire.accept().tweets(1, 2),
        wire -> wire.accept().tweets(1, 3).chunk(tweet(4).getBytes(UTF_8)).end());
    var stream =
        client.streams().filtered().startTime(START.minusSeconds(60)).endTime(START).open();
    assertThat(take(stream, 99)).containsExactly("1", "2", "3", "4");
    assertThat(stream.state()).isEqualTo(StreamState.CLOSED);
    assertThat(stream.gaps()).isEmpty();
  }

  @Test
  void activityEventsThatShareAUuidAreRepeatsOnlyForOneTypeAndFilter() {
    String event =
        "{'data':{'event_uuid':'%s','event_type':'%s','filter':{'user_id':'%s'},'payload':{}}}"
            .replace('\'', '"');
    play(
        wire ->
            wire.accept()
                .line(event.formatted(1, "post.mention.create", 7))
                .line(event.formatted(1, "post.mention.create", 7))
                .line(event.formatted(1, "post.mention.create", 8))
                .line(event.formatted(1, "post.reply.create", 7))
                .line(event.formatted(2, "post.create", 7))
                .end(),
        wire -> wire.reply(401, "{}"));
    assertThat(client.streams().activity().open().stream().limit(4))
        .map(line -> line.data().eventUuid())
        .containsExactly("1", "1", "1", "2");
  }

  @Test
  void withDefaultSettingsADroppedFirstAttemptANoticeAndSparseLinesLoseNothing() {
    play(
        wire -> {},
        wire -> wire.accept().line("").tweets(1, 1).line(NOTICE).hang(),
        wire ->
            wire.accept()
                .tweets(1, 1)
                .line("{\"data\":{\"id\":\"2\"},\"matching_rules\":[{\"id\":1166916266197536768}]}")
                .line("{\"errors\":[{\"title\":\"Not Found Error\"}],\"data\":{\"id\":\"3\"}}")
                .hang());
    try (XClient plain = builder().build();
        var stream = plain.streams().filtered().open()) {
      List<StreamedTweet> events = stream.stream().limit(3).toList();
      assertThat(events).map(event -> event.tweet().id()).containsExactly("1", "2", "3");
      assertThat(events.get(1).matchingRules().get(0).id()).isEqualTo("1166916266197536768");
      assertThat(stream.gaps()).hasSize(2);
    }
  }

  @Test
  void powerstreamSkipsItsGreetingAndReadsWrappedTweets() {
    play(
        wire ->
            wire.accept()
                .line("{\"type\":\"connection_metadata\",\"datacenter\":\"a\"}")
                .line("[{\"id_str\":\"5\",\"text\":\"disconnect\"}]")
                .hang());
    var stream = client.streams().powerstream().open(options().build());
    assertThat(stream.iterator().next().id()).isEqualTo("5");
    assertThat(heard.errors).isEmpty();
  }

  @Test
  void v1NoticesAreEventsAndItsDisconnectReconnects() {
    play(
        wire ->
            wire.accept()
                .line("{\"id_str\":\"5\"}")
                .line("{\"limit\":{\"track\":3}}")
                .line("{\"disconnect\":{\"code\":4,\"reason\":\"Stall\"}}")
                .hang(),
        wire -> wire.accept().line("{\"id_str\":\"5\"}").line("{\"id_str\":\"6\"}").hang());
    assertThat(client.v1().streams().links().open().stream().limit(4).toList())
        .satisfiesExactly(
            first -> assertThat(((V1Tweet) first).id()).isEqualTo("5"),
            second -> assertThat(second).isInstanceOf(V1LimitNotice.class),
            third -> assertThat(third).isInstanceOf(V1DisconnectNotice.class),
            fourth -> assertThat(((V1Tweet) fourth).id()).isEqualTo("6"));
  }

  @Test
  void aSubscriberGetsOnlyWhatItAskedForAndCompletesWithTheClient() throws Exception {
    play(wire -> wire.accept().tweets(1, 10).hang());
    BlockingQueue<String> signals = new LinkedBlockingQueue<>();
    client
        .streams()
        .filtered()
        .publisher()
        .subscribe(
            new Flow.Subscriber<StreamedTweet>() {
              @Override
              public void onSubscribe(Flow.Subscription subscription) {
                subscription.request(2);
              }

              @Override
              public void onNext(StreamedTweet event) {
                signals.add(event.tweet().id());
              }

              @Override
              public void onError(Throwable failure) {
                signals.add(failure.toString());
              }

              @Override
              public void onComplete() {
                signals.add("complete");
              }
            });
    assertThat(List.of(signals.take(), signals.take())).containsExactly("1", "2");
    client.close();
    assertThat(signals.take()).isEqualTo("complete");
  }

  @Test
  void closeEndsAReadAFullQueueAndABackOffAndLeavesNoThread() throws Exception {
    play(
        wire -> wire.accept().hang(),
        wire -> wire.accept().tweets(1, 9).hang(),
        wire -> wire.reply(429, "{}", "Retry-After: 3600\r\n"));
    StreamOptions patient = options().queueCapacity(1).idleTimeout(Duration.ofHours(1)).build();
    XClient real = builder().build();
    var quiet = real.streams().sampled().open(patient);
    var full = real.streams().sampled().open(patient);
    StreamHandle waiting = real.streams().sampled().listen(patient, event -> {});
    var blocked = CompletableFuture.supplyAsync(() -> quiet.iterator().hasNext());
    assertThat(waiting.state()).isEqualTo(StreamState.DISCONNECTED);
    assertThat(threads()).hasSize(4).allMatch(Thread::isDaemon);

    quiet.close();
    assertThat(blocked.get()).isFalse();
    real.close();
    waiting.await();
    assertThat(full.iterator().hasNext()).isFalse();
    until(() -> threads().isEmpty() && openSockets.get() == 0);
    assertThatThrownBy(() -> real.streams().sampled().open())
        .isInstanceOf(CallCancelledException.class);
  }

  private static List<Thread> threads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("x-sdk streams.sampled "))
        .toList();
  }

  @Test
  void anInterruptEndsTheWaitAndNotTheStream() {
    play(wire -> wire.accept().tweets(1, 1).hang());
    var stream = open(options());
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> take(stream, 1)).isInstanceOf(CallCancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(take(stream, 1)).containsExactly("1");
  }

  @Test
  void optionsThatCannotWorkAreRefusedBeforeConnecting() {
    StreamOptions replay = options().recovery(GapRecovery.replay()).build();
    StreamOptions search = options().recovery(client.rules().searchRecovery(10)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> client.streams().sampled().publisher(replay))
        .withMessageContaining("REPLAY");
    assertThatIllegalArgumentException().isThrownBy(() -> client.streams().sampled().open(search));
    assertThatIllegalArgumentException().isThrownBy(() -> options().queueCapacity(0));
    assertThatIllegalArgumentException().isThrownBy(() -> options().idleTimeout(Duration.ZERO));
    assertThat(requests).isEmpty();
  }
}
