package dev.xsdk.core.auth;

import static dev.xsdk.core.auth.MigrationReport.Outcome.ALREADY_MIGRATED;
import static dev.xsdk.core.auth.MigrationReport.Outcome.DUPLICATE;
import static dev.xsdk.core.auth.MigrationReport.Outcome.FAILED;
import static dev.xsdk.core.auth.MigrationReport.Outcome.MIGRATED;
import static dev.xsdk.core.auth.MigrationReport.Outcome.NEEDS_SIGN_IN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.calls.Rig;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.state.StateStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class TokenMigrationTest extends Rig {
  private final TokenStore store = TokenStore.inMemory();
  private final StateStore progress = StateStore.inMemory();
  private final OAuth2Flow flow = OAuth2Flow.builder("client").baseUrl(url()).time(time).build();
  private final List<String> sent = new CopyOnWriteArrayList<>();
  private volatile Function<String, MockResponse.Builder> fault = token -> null;

  @BeforeEach
  void serveExchanges() {
    answer(
        request -> {
          String token = HttpUrl.get(url() + "/?" + body(request)).queryParameter("subject_token");
          sent.add(token);
          MockResponse.Builder reply = fault.apply(token);
          if (reply == null) {
            reply =
                reply(
                    200,
                    "{\"access_token\":\"for-"
                        + token
                        + "\",\"refresh_token\":\"r\",\"expires_in\":7200,\"scope\":\"tweet.read offline.access\"}");
          }
          return reply.setHeader("Connection", "close");
        });
  }

  /** Each account is named after the number of its user. */
  private TokenMigration migration(TokenStore tokens, int... users) {
    TokenMigration migration = flow.migration(tokens, progress);
    for (int user : users) {
      migration.add("user" + user, user + "-token", "secret");
    }
    return migration;
  }

  @Test
  void anExchangeSendsTheFormOfXsGuide() throws Exception {
    OAuth2Tokens tokens = flow.exchange("7-token", "a secret+");
    RecordedRequest request = received();
    assertThat(request.getTarget()).isEqualTo("/2/oauth2/token");
    assertThat(body(request).split("&"))
        .containsExactlyInAnyOrder(
            "grant_type=urn%3Aietf%3Aparams%3Aoauth%3Agrant-type%3Atoken-exchange",
            "subject_token=7-token",
            "subject_token_type=urn%3Ax%3Aparams%3Aoauth%3Atoken-type%3Aoauth1_token",
            "oauth_token_secret=a%20secret%2B",
            "client_id=client");
    assertThat(tokens.expiresAt()).contains(START.plusSeconds(7200));
    assertThat(tokens.scopes()).containsExactly("tweet.read", "offline.access");
  }

  @Test
  void aRefusedExchangeIsFinalAndEchoesNoSecret() {
    fault =
        token ->
            reply(
                400,
                "{\"error\":\"invalid_grant\",\"error_description\":\"7-long-token long-secret\"}");
    assertThatThrownBy(() -> flow.exchange("7-long-token", "long-secret"))
        .isInstanceOf(AuthenticationException.class)
        .hasMessageContaining("must sign in")
        .hasMessageNotContaining("long-");
    assertThat(sent).hasSize(1);
  }

  @Test
  void anExchangeIsRetriedAfterA503OrA429() {
    fault = token -> sent.size() == 3 ? null : reply(sent.size() == 1 ? 503 : 429, "");
    assertThat(flow.exchange("7-token", "secret").accessToken()).isEqualTo("for-7-token");
  }

  @Test
  void aRefusedPairIsExchangedAgainButNeverForAnotherUser() {
    migration(store, 1, 2, 3).run();
    store.save("user1", store.load("user1").get().toBuilder().refusedFor("client").build());
    store.save("user2", OAuth2Tokens.builder("dead").userId("9").refusedFor("client").build());
    MigrationReport report = migration(store, 1, 2, 3).run();
    assertThat(sent).containsExactly("1-token", "2-token", "3-token", "1-token");
    assertThat(report.accounts(NEEDS_SIGN_IN)).containsExactly("user2");
    assertThat(store.load("user1").get().refusedFor()).isEmpty();
    assertThat(store.load("user1").get().userId()).contains("1");
  }

  @Test
  void aRunThatWasStoppedGoesOnWithoutExchangingAnyAccountTwice() {
    assertThatThrownBy(
            () ->
                migration(store, 1, 2, 3)
                    .run(
                        (account, outcome) -> {
                          if (account.equals("user2")) {
                            throw new IllegalStateException("crash");
                          }
                        }))
        .hasMessage("crash");
    MigrationReport report = migration(store, 1, 2, 3).run();
    assertThat(report.accounts(ALREADY_MIGRATED)).containsExactly("user1", "user2");
    assertThat(report.accounts(MIGRATED)).containsExactly("user3");
    assertThat(sent).containsExactly("1-token", "2-token", "3-token");
    assertThat(store.accounts()).containsExactly("user1", "user2", "user3");
  }

  @Test
  void runsAtTheSameTimeExchangeEachAccountOnce() {
    CompletableFuture<MigrationReport> other =
        CompletableFuture.supplyAsync(() -> migration(store, 1, 2, 3, 4, 5, 6).run());
    migration(store, 1, 2, 3, 4, 5, 6).run();
    other.join();
    assertThat(sent).hasSize(6).doesNotHaveDuplicates();
  }

  @Test
  void anAccountThatSignedInOrLaterSignedOutIsLeftAlone() {
    store.save("user1", OAuth2Tokens.builder("signed-in").build());
    migration(store, 1, 2).run();
    store.delete("user2");
    assertThat(migration(store, 1, 2).run().accounts(ALREADY_MIGRATED)).hasSize(2);
    assertThat(sent).containsExactly("2-token");
    assertThat(store.load("user1").get().accessToken()).isEqualTo("signed-in");
  }

  @Test
  void twoNamesForOneUserGetOneExchangeInAnyOrderOrBatch() {
    MigrationReport report = migration(store, 1).add("twin", "1-newer-token", "secret").run();
    assertThat(report.accounts(DUPLICATE)).containsExactly("twin");
    assertThat(report.reason("twin").get()).contains("user1");
    flow.migration(store, progress).add("later", "1-token", "secret").run();
    flow.migration(store).add("twin", "1-token", "secret").add("user1", "1-token", "secret").run();
    assertThat(sent).containsExactly("1-token");
  }

  @Test
  void aRefusedTokenIsNotSentAgainAndAFailedOneIs() {
    fault =
        token ->
            switch (token) {
              case "1-token" -> reply(400, "{\"error\":\"invalid_grant\"}");
              case "2-token" -> reset();
              default -> null;
            };
    MigrationReport first = migration(store, 1, 2, 3).run();
    assertThat(first.accounts(FAILED)).containsExactly("user2");
    assertThat(first.isComplete()).isFalse();
    assertThat(first).hasToString("MigrationReport{MIGRATED=1, NEEDS_SIGN_IN=1, FAILED=1}");
    fault = token -> null;
    MigrationReport second = migration(store, 1, 2, 3).run();
    assertThat(second.accounts(NEEDS_SIGN_IN)).containsExactly("user1");
    assertThat(second.isComplete()).isTrue();
    assertThat(sent).containsExactly("1-token", "2-token", "3-token", "2-token");
  }

  @Test
  void aSpentRateLimitIsWaitedOut() {
    fault =
        token ->
            sent.size() > 1
                ? null
                : reply(429, "")
                    .setHeader("x-rate-limit-remaining", 0)
                    .setHeader("x-rate-limit-limit", 10000)
                    .setHeader("x-rate-limit-reset", START.getEpochSecond() + 600);
    assertThat(migration(store, 1).run().accounts(MIGRATED)).containsExactly("user1");
    assertThat(time.waits())
        .singleElement()
        .matches(wait -> wait.compareTo(Duration.ofMinutes(10)) >= 0);
  }

  @Test
  void aFaultOfTheAppOrTheNetworkStopsTheRunAndMarksNobody() {
    fault = token -> reply(400, "{\"error\":\"invalid_client\"}");
    assertThatThrownBy(migration(store, 1, 2)::run).hasMessageContaining("client id");
    fault = token -> reply(403, "<html>Blocked</html>");
    assertThatThrownBy(migration(store, 1, 2)::run).isExactlyInstanceOf(ApiException.class);
    fault = token -> reply(503, "");
    assertThatThrownBy(migration(store, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)::run)
        .isInstanceOf(ServerException.class);
    assertThat(sent).doesNotContain("11-token");
    fault = token -> null;
    assertThat(migration(store, 1, 2).run().accounts(MIGRATED)).hasSize(2);
  }

  @Test
  void aPairThatTheStoreRefusedIsSavedByTheNextRun() {
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    TokenMigration migration = migration(broken, 1, 2);
    assertThatThrownBy(migration::run).isInstanceOf(StoreException.class);
    broken.failingWrites.set(0);
    assertThat(migration.run().accounts(MIGRATED)).hasSize(2);
    assertThat(sent).containsExactly("1-token", "2-token");
  }

  @Test
  void aMissingTokenIsRefusedByItsAccountsName() {
    assertThatThrownBy(() -> migration(store).add("ann", null, "secret"))
        .hasMessageContaining("The token of ann is null");
    assertThatThrownBy(() -> migration(store, 1).add("user1", "2-token", "secret"))
        .hasMessageContaining("another token");
  }
}
