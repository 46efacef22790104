package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.store.Stores;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.polling.Poller;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.v2.model.Tweet;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import redis.clients.jedis.RedisClient;
import redis.embedded.RedisServer;

/**
 * What each kind of store adds to a read and to an idle poll, with stored tokens and a budget. The
 * stores take turns, so that a slow moment of the machine affects them alike.
 */
public final class StoreCosts {
  private static final int WARM_UP_ROUNDS = 700;
  private static final int MEASURED_ROUNDS = 300;

  private final XClient client;
  private final Poller<Tweet> poller;
  private final double[] reads = new double[MEASURED_ROUNDS];
  private final double[] polls = new double[MEASURED_ROUNDS];

  private StoreCosts(Stores stores, CannedServer server) {
    stores.tokenStore().save("ann", OAuth2Tokens.builder("token").build());
    OAuth2Flow flow = OAuth2Flow.builder("app").baseUrl(server.url()).build();
    client =
        XClient.builder()
            .baseUrl(server.url())
            .credentials(flow.credentials(stores.tokenStore(), "ann"))
            .stores(stores)
            .budget(Budget.perDay(new BigDecimal(1_000_000)))
            .build();
    poller = client.poller("idle", client.tweets().search("tea"));
  }

  public static void main(String[] args) throws IOException {
    AtomicLong ids = new AtomicLong();
    Path folder = Files.createTempDirectory("x-sdk-benchmark");
    RedisServer redisServer = BudgetBenchmark.startRedis();
    try (CannedServer server = new CannedServer(request -> response(request, ids));
        EmbeddedPostgres postgres = startPostgres();
        HikariDataSource pool = new HikariDataSource();
        RedisClient redis = RedisClient.create("127.0.0.1", redisServer.ports().get(0))) {
      server.reportRateLimit();
      pool.setDataSource(postgres.getPostgresDatabase());
      try (JdbcStores inFile = JdbcStores.sqlite(folder.resolve("app.db"));
          JdbcStores inPostgres = JdbcStores.postgres(pool)) {
        Map<String, StoreCosts> sides = new LinkedHashMap<>();
        sides.put("Memory", new StoreCosts(Stores.inMemory(), server));
        sides.put("Redis", new StoreCosts(RedisStores.of(redis, "benchmark"), server));
        sides.put("SQLite", new StoreCosts(inFile, server));
        sides.put("PostgreSQL", new StoreCosts(inPostgres, server));
        for (int round = -WARM_UP_ROUNDS; round < MEASURED_ROUNDS; round++) {
          for (StoreCosts side : sides.values()) {
            side.measure(Math.max(0, round));
          }
        }
        System.out.printf("%n| Store | A read | An idle poll |%n|---|---|---|%n");
        sides.forEach((name, side) -> side.finish(name));
      }
    } finally {
      redisServer.stop();
      Files.deleteIfExists(folder.resolve("app.db"));
      Files.delete(folder);
    }
  }

  private void measure(int round) {
    long start = System.nanoTime();
    client.tweets().get("20").execute();
    long between = System.nanoTime();
    poller.poll(tweet -> {});
    polls[round] = (System.nanoTime() - between) / 1e6;
    reads[round] = (between - start) / 1e6;
  }

  private void finish(String name) {
    client.close();
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f ms | %.2f ms |%n",
        name,
        Figures.median(reads),
        Figures.median(polls));
  }

  /** Each read gets a new tweet, since the stores have less to write for a repeat. */
  private static byte[] response(String request, AtomicLong ids) {
    String json =
        request.contains("/search")
            ? "{\"meta\":{\"result_count\":0}}"
            : "{\"data\":{\"id\":\"" + ids.incrementAndGet() + "\",\"text\":\"Tea\"}}";
    return json.getBytes(UTF_8);
  }

  /** As in production, it waits for the disk, which an embedded server does not by default. */
  private static EmbeddedPostgres startPostgres() throws IOException {
    return EmbeddedPostgres.builder()
        .setPGStartupWait(Duration.ofMinutes(1))
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("fsync", "on")
        .setServerConfig("synchronous_commit", "on")
        .start();
  }
}
