package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.benchmarks.Compares.Side;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.stream.EventSource;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.v2.model.StreamedTweet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Iterator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import redis.clients.jedis.RedisClient;
import redis.embedded.RedisServer;

/**
 * Events a second from a stream under a budget in a real Redis, against one with no budget. Full
 * lines are tweets with their authors. Small lines cost least to parse, so the store shows most.
 */
public class BudgetBenchmark extends Interleaved {
  private static final String HOST = "127.0.0.1";
  private static final int FULL = LoopbackBenchmark.EVENTS;
  private static final int SMALL = 200_000;

  private final CannedServer server;
  private final RedisServer redisServer;
  private final RedisClient redis;
  private final XClient unbudgeted;
  private final XClient budgeted;

  public BudgetBenchmark() {
    try {
      byte[] full = LoopbackBenchmark.lines(Pages.v2());
      byte[] small = sixtyByteLines();
      server = new CannedServer(request -> request.contains("/sample") ? small : full);
      redisServer = startRedis();
      redis = RedisClient.create(HOST, redisServer.ports().get(0));
      unbudgeted = builder(server).build();
      budgeted =
          builder(server)
              .spendStore(RedisStores.of(redis, "benchmark").spendStore())
              .budget(Budget.perDay(new BigDecimal(1_000_000)))
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static RedisServer startRedis() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getAllByName(HOST)[0])) {
      port = free.getLocalPort();
    }
    RedisServer redis =
        RedisServer.newRedisServer().bind(HOST).port(port).setting("save \"\"").build();
    redis.start();
    return redis;
  }

  private static XClient.Builder builder(CannedServer server) {
    return XClient.builder().credentials(Credentials.bearer("token")).baseUrl(server.url());
  }

  /** Otherwise every event would be a repeat, which Redis has less to do for. */
  @Setup(Level.Invocation)
  public void forgetEvents() {
    redis.flushAll();
  }

  @TearDown
  public void stop() throws IOException {
    unbudgeted.close();
    budgeted.close();
    redis.close();
    redisServer.stop();
    server.close();
  }

  @Benchmark
  @OperationsPerInvocation(FULL)
  @Compares(
      work = "Stream under a budget in Redis",
      unit = "events",
      with = @Side(name = "x-sdk with no budget", target = 0.2))
  public void fullLines(Blackhole sink) {
    read((side() == 0 ? budgeted : unbudgeted).streams().filtered(), FULL, sink);
  }

  @Benchmark
  @OperationsPerInvocation(SMALL)
  @Compares(
      work = "The same with 60-byte events",
      unit = "events",
      with = @Side(name = "x-sdk with no budget", target = 0.2))
  public void smallLines(Blackhole sink) {
    read((side() == 0 ? budgeted : unbudgeted).streams().sampled(), SMALL, sink);
  }

  private static void read(EventSource<StreamedTweet> source, int count, Blackhole sink) {
    try (var stream = source.open()) {
      Iterator<StreamedTweet> events = stream.iterator();
      for (int i = 0; i < count; i++) {
        sink.consume(events.next());
      }
    }
  }

  private static byte[] sixtyByteLines() {
    StringBuilder lines = new StringBuilder();
    // More than is read and queued, so that the client does not meet the end of the stream.
    for (long i = 0; i < SMALL * 5 / 4; i++) {
      lines.append("{\"data\":{\"id\":\"").append(1_500_000_000_000_000_000L + i);
      lines.append("\",\"text\":\"Tea is ready\"}}\r\n");
    }
    return lines.toString().getBytes(UTF_8);
  }
}
