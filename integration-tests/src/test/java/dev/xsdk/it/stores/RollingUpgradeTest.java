package dev.xsdk.it.stores;

import static dev.xsdk.it.stores.StoreContract.race;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.core.testing.PostgresProcess;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import redis.clients.jedis.UnifiedJedis;

/** An instance of the last release and one of this, on a store that the older one set up. */
@Tag("slow")
class RollingUpgradeTest {
  /** The same app on either release. Its budget covers 20 posts and one tweet that is read. */
  static final class App implements UnaryOperator<String> {
    private final Stores stores;
    private final XClient client;

    App(Object server, String baseUrl, List<String> keys, boolean limitsAccounts) {
      Duration patient = Duration.ofMinutes(1);
      JdbcStores.Builder jdbc = JdbcStores.builder().timeout(patient);
      if (server instanceof UnifiedJedis redis) {
        stores = RedisStores.of(redis, "app", patient);
      } else {
        stores =
            server instanceof DataSource pool ? jdbc.postgres(pool) : jdbc.sqlite((Path) server);
      }
      XClient.Builder settings =
          XClient.builder()
              .baseUrl(baseUrl)
              .credentials(Credentials.oauth1(keys.get(0), keys.get(1), keys.get(2), keys.get(3)))
              .timeout(patient)
              .stores(stores)
              .rateLimitPolicy(RateLimitPolicy.failFast())
              .budget(Budget.since(LocalDate.EPOCH, new BigDecimal("0.305")));
      client =
          (limitsAccounts ? settings.budgetPerAccount(Budget.perDay(BigDecimal.TEN)) : settings)
              .build();
    }

    @Override
    public String apply(String command) {
      try {
        switch (command) {
          case "post" -> client.tweets().post("Post " + System.nanoTime()).execute();
          case "spend" -> {
            return client.spend(LocalDate.MIN, LocalDate.MAX).toString();
          }
          case "close" -> {
            client.close();
            if (stores instanceof JdbcStores jdbc) {
              jdbc.close();
            }
          }
          default -> client.tweets().get(command).execute();
        }
        return "done";
      } catch (BudgetExceededException | RateLimitException e) {
        return "refused";
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQLITE", "POSTGRES", "REDIS"})
  void togetherTheyKeepToOneRateLimitAndOneBudget(Backend backend) throws Exception {
    try (StoreServer server = backend.start();
        FakeX x = FakeX.builder().withoutSamples().time(TimeSource.system()).start()) {
      Object location =
          switch (backend) {
            case SQLITE -> Path.of(server.address());
            case REDIS -> server.closeLater(RedisServer.client(Integer.parseInt(server.address())));
            default -> server.closeLater((AutoCloseable) PostgresProcess.pool(server.address()));
          };
      FakeUser ann = x.user("ann");
      List<String> keys =
          List.of(
              x.auth().consumerKey(), x.auth().consumerSecret(), ann.token(), ann.tokenSecret());
      String id = ann.post("Tea");
      x.rateLimit("tweets.get", 25, Duration.ofHours(1));
      UnaryOperator<String> old = LastRelease.start(App.class, location, x.baseUrl(), keys, false);
      server.closeLater(() -> assertThat(old.apply("close")).isEqualTo("done"));
      assertThat(old.apply(id)).isEqualTo("done");
      App current = new App(location, x.baseUrl(), keys, true);
      server.closeLater(() -> assertThat(current.apply("close")).isEqualTo("done"));
      List<UnaryOperator<String>> both = List.of(old, current);

      assertThat(race(60, i -> both.get(i % 2).apply(id).equals("done"))).isEqualTo(24);
      assertThat(x.requestCount("tweets.get")).as("X refused none").isEqualTo(25);

      int posted = race(60, i -> both.get(i % 2).apply("post").equals("done"));
      assertThat(x.requestCount("tweets.post")).isEqualTo(20).isEqualTo(posted);
      assertThat(old.apply("spend")).startsWith("About $0.305").isEqualTo(current.apply("spend"));
      assertThat(current.client.spendByAccount(LocalDate.MIN, LocalDate.MAX))
          .containsOnlyKeys(ann.id());

      // The older release can still start, as it must for a rollback.
      UnaryOperator<String> again =
          LastRelease.start(App.class, location, x.baseUrl(), keys, false);
      server.closeLater(() -> assertThat(again.apply("close")).isEqualTo("done"));
      assertThat(again.apply("post")).isEqualTo("refused");
    }
  }
}
