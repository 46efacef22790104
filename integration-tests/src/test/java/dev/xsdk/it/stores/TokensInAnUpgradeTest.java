package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.testing.LastRelease;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.redis.RedisStores;
import dev.xsdk.testkit.FakeX;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import redis.clients.jedis.UnifiedJedis;

/** The last release and this one take turns at renewing one account's tokens. */
@Tag("slow")
class TokensInAnUpgradeTest {
  /** An app's own store, which relies on equal tokens having equal text. */
  record TextStore(Map<String, String> rows) implements TokenStore {
    @Override
    public Optional<OAuth2Tokens> load(String account) {
      return Optional.ofNullable(rows.get(account)).map(OAuth2Tokens::fromJson);
    }

    @Override
    public void save(String account, OAuth2Tokens tokens) {
      rows.put(account, tokens.toJson());
    }

    @Override
    public boolean replace(String account, OAuth2Tokens expected, OAuth2Tokens next) {
      return rows.replace(account, expected.toJson(), next.toJson());
    }

    @Override
    public void delete(String account) {
      rows.remove(account);
    }

    @Override
    public Lock lock(String account, Duration maxWait) {
      return () -> {};
    }
  }

  /** Gives the account's username, on either release. It makes new credentials for each call. */
  static final class App implements UnaryOperator<String> {
    private final TokenStore store;
    private final OAuth2Flow flow;
    private final XClient client;

    @SuppressWarnings("unchecked")
    App(String baseUrl, String clientId, Object place) {
      if (place instanceof UnifiedJedis redis) {
        store = RedisStores.of(redis, "app", Duration.ofMinutes(1)).tokenStore();
      } else if (place instanceof Path path) {
        store =
            path.toString().endsWith(".db")
                ? JdbcStores.sqlite(path).tokenStore()
                : TokenStore.inDirectory(path);
      } else {
        store = new TextStore((Map<String, String>) place);
      }
      flow =
          OAuth2Flow.builder(clientId)
              .baseUrl(baseUrl)
              .redirectUri("https://app.example/back")
              .build();
      client = XClient.builder().baseUrl(baseUrl).build();
    }

    XClient shop() {
      return client.withCredentials(flow.credentials(store, "shop"));
    }

    @Override
    public String apply(String unused) {
      return shop().users().me().execute().data().username();
    }
  }

  @TempDir Path directory;

  @Test
  void inFiles() throws Exception {
    takeTurns(directory, true);
  }

  @Test
  void inSqlite() throws Exception {
    takeTurns(directory.resolve("app.db"), true);
  }

  @Test
  void inRedis() throws Exception {
    try (StoreServer server = Backend.REDIS.start()) {
      takeTurns(server.closeLater(RedisServer.client(Integer.parseInt(server.address()))), true);
    }
  }

  @Test
  void inAStoreThatComparesText() throws Exception {
    takeTurns(new ConcurrentHashMap<String, String>(), false);
  }

  private static void takeTurns(Object place, boolean keepsNotes) throws Exception {
    try (FakeX x = FakeX.builder().withoutSamples().start()) {
      String clientId = x.auth().publicClientId();
      UnaryOperator<String> old = LastRelease.start(App.class, x.baseUrl(), clientId, place);
      App current = new App(x.baseUrl(), clientId, place);
      PendingSignIn pending =
          current.flow.start(Scopes.TWEET_READ, Scopes.USERS_READ, Scopes.OFFLINE_ACCESS);
      current.store.save(
          "shop", current.flow.finish(pending, x.auth().approve(pending.url(), x.me())));
      assertThat(current.shop().userId()).isEqualTo(x.me().id());
      assertThat(x.requestCount("users.me")).as("the sign-in's read").isOne();

      for (int turn = 0; turn < 2; turn++) {
        x.auth().expireAccessTokens();
        assertThat(old.apply("")).isEqualTo("sample_app");
        assertThat(current.shop().userId()).isEqualTo(x.me().id());
        x.auth().expireAccessTokens();
        assertThat(current.apply("")).isEqualTo("sample_app");
        assertThat(current.store.load("shop").get().userId().isPresent()).isEqualTo(keepsNotes);
      }
      assertThat(x.auth().refreshCount()).isEqualTo(4);
    }
  }
}
