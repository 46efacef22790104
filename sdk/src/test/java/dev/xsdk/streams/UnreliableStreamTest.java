package dev.xsdk.streams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamStats;
import dev.xsdk.core.testing.TlsGateway;
import dev.xsdk.v2.model.StreamedTweet;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * 50,000 tweets, one every 50 ms of virtual time, over TLS and each HTTP version, through a server
 * that keeps failing. Tweets go on being made while the client is away, and come again only if it
 * asks for backfill.
 */
@Tag("slow")
class UnreliableStreamTest extends StreamFixture {
  private static final int TWEETS = 50_000;
  private static final int MILLIS_APART = 50;

  private final Random random = new Random(2026);
  private final int[] faults = new int[6];
  private final CompletableFuture<StreamHandle> handle = new CompletableFuture<>();
  private final BitSet received = new BitSet();
  private TlsGateway gateway;

  @ParameterizedTest
  @EnumSource
  void withBackfillEachTweetIsDeliveredExactlyOnce(TlsGateway.Protocol protocol) throws Exception {
    StreamStats stats = run(protocol, options().recovery(GapRecovery.backfill()));
    assertThat(received.cardinality()).isEqualTo(TWEETS);
    assertThat(stats.repeats()).isPositive();
  }

  @ParameterizedTest
  @EnumSource
  void withoutBackfillEveryMissingTweetLiesInAReportedGap(TlsGateway.Protocol protocol)
      throws Exception {
    run(protocol, options());
    List<Instant> missing =
        IntStream.range(0, TWEETS).filter(id -> !received.get(id)).mapToObj(this::madeAt).toList();
    assertThat(missing).hasSizeGreaterThan(500);
    assertThat(missing.stream().filter(made -> !isInAGap(made))).isEmpty();
    // Calling everything a gap would pass the check above.
    assertThat(IntStream.range(0, TWEETS).filter(id -> !isInAGap(madeAt(id))).count())
        .isGreaterThan(TWEETS / 5);
  }

  private boolean isInAGap(Instant made) {
    return heard.gaps.stream()
        .anyMatch(gap -> !made.isBefore(gap.from()) && !made.isAfter(gap.to()));
  }

  private StreamStats run(TlsGateway.Protocol protocol, StreamOptions.Builder options)
      throws Exception {
    try (TlsGateway edge = new TlsGateway(protocol, port())) {
      gateway = edge;
      client.close();
      client = builder().baseUrl(edge.url()).time(time).build();
      StreamStats stats = read(options);
      client.close();
      assertThat(edge.awaitClosed(Duration.ofSeconds(20))).as("connections left").isZero();
      return stats;
    }
  }

  private StreamStats read(StreamOptions.Builder options) {
    otherwise = this::serve;
    try (var stream = open(options.idleTimeout(Duration.ofMillis(150)).queueCapacity(500_000))) {
      handle.complete(stream);
      for (StreamedTweet event : stream) {
        int id = Integer.parseInt(event.tweet().id());
        if (id >= TWEETS) {
          break;
        }
        assertThat(received.get(id)).as("a repeat").isFalse();
        received.set(id);
      }
      assertThat(Arrays.stream(faults).sum()).isGreaterThanOrEqualTo(80);
      assertThat(Arrays.stream(faults).min().orElseThrow()).isPositive();
      assertThat(heard.errors).isEmpty();
      return stream.stats();
    }
  }

  private Instant madeAt(int id) {
    return START.plusMillis((long) id * MILLIS_APART);
  }

  private synchronized void serve(Wire wire) throws Exception {
    long before = handle.isDone() ? handle.join().stats().connections() : 0;
    String backfill = wire.url.queryParameter("backfill_minutes");
    if (handle.isDone()) {
      time.advance(Duration.ofMillis(random.nextInt(3000)));
    }
    int live = (int) (Duration.between(START, time.now()).toMillis() / MILLIS_APART);
    int missed = backfill == null ? 0 : Integer.parseInt(backfill) * 60_000 / MILLIS_APART;
    wire.accept().line("").flush();
    awaitClient(wire, () -> handle.join().stats().connections() > before);

    int last = live + 300 + random.nextInt(150);
    for (int id = Math.max(0, live - missed); id < last; id++) {
      Duration ahead = Duration.between(time.now(), madeAt(id));
      time.advance(ahead.isNegative() ? Duration.ZERO : ahead);
      wire.line(tweet(id));
    }
    // The two kinds of silence are rare, as they take real time.
    int fault = random.nextInt(26);
    fault = fault >= 24 ? fault - 20 : fault % 4;
    faults[fault]++;
    switch (fault) {
      case 0 -> wire.flush();
      case 1 -> wire.end();
      case 2 -> wire.chunk(tweet(last).substring(0, 1 + random.nextInt(20)).getBytes(UTF_8)).end();
      case 3 -> wire.line(NOTICE).hang();
      case 4 -> wire.hang();
      default -> gateway.endWith(TlsGateway.Ending.DEAD_PATH, wire.socket);
    }
  }

  /** Virtual time must not run ahead of a client that has yet to see the connection open. */
  private static void awaitClient(Wire wire, BooleanSupplier connected) throws Exception {
    while (!connected.getAsBoolean()) {
      wire.line("").flush();
      Thread.sleep(1);
    }
  }
}
