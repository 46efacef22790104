package dev.xsdk.core.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.retry.RetryPolicy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When tokens are renewed, and what a refusal means. */
class RefreshTest extends RefreshRig {
  @ParameterizedTest
  @ValueSource(strings = {"one client", "a client each", "a file store each"})
  void sixtyFourThreadsMeetingAnExpiredTokenCauseOneRefresh(String sharing, @TempDir Path directory)
      throws Exception {
    Supplier<TokenStore> stores =
        () -> sharing.contains("file") ? TokenStore.inDirectory(directory) : store;
    stores.get().save("ann", pair(1, -1));
    Req shared = post(store);
    Callable<JsonObject> call =
        () ->
            (sharing.equals("one client")
                    ? shared
                    : shared.credentials(flow.credentials(stores.get(), "ann")))
                .execute();
    ExecutorService threads = Executors.newFixedThreadPool(64);
    try {
      for (Future<JsonObject> reply : threads.invokeAll(Collections.nCopies(64, call))) {
        assertThat(reply.get()).containsKey("data");
      }
    } finally {
      threads.shutdown();
    }
    assertThat(refreshes).hasSize(1);
    assertThat(refreshes.get(0).getHeaders().get("Authorization"))
        .isEqualTo(okhttp3.Credentials.basic("client", "client-secret"));
    assertThat(heard.refreshes).containsExactly("ann");
    assertThat(stores.get().load("ann")).contains(pair(2, 7200));
  }

  @Test
  void aTokenIsRenewedAheadOfItsEnd() {
    store.save("ann", pair(1, 120));
    Req post = post(store);
    post.execute();
    assertThat(refreshes).isEmpty();
    time.advance(Duration.ofSeconds(70));
    post.execute();
    assertThat(refreshes).hasSize(1);
    assertThat(heard.attempts).allMatch(attempt -> attempt.failure().isEmpty());
  }

  @Test
  void aFailedEarlyRenewalDoesNotFailTheCallAndIsNotRepeatedAtOnce() {
    store.save("ann", pair(1, 30));
    beforeRefresh = request -> reply(503, "");
    Req post = post(store);
    post.execute();
    post.execute();
    assertThat(refreshes).hasSize(1);
  }

  @Test
  void aPostGoesAgainOnceAfterA401EvenWithoutRetries() {
    store.save("ann", OAuth2Tokens.builder("revoked").refreshToken("refresh-1").build());
    post(store).retryPolicy(RetryPolicy.none()).execute();
    assertThat(heard.attempts)
        .extracting(attempt -> attempt.status().get())
        .containsExactly(401, 200);
  }

  @Test
  void aSecond401IsThrown() {
    store.save("ann", pair(0, 7200));
    beforeRefresh = request -> reply(200, "{\"access_token\":\"wrong-" + refreshes.size() + "\"}");
    assertThatThrownBy(post(store)::execute).isInstanceOf(AuthenticationException.class);
    assertThat(refreshes).hasSize(1);
    assertThat(store.load("ann").get().refreshToken()).contains("refresh-0");
  }

  @Test
  void aStreamRenewsItsTokenOnA401() {
    store.save("ann", OAuth2Tokens.builder("revoked").refreshToken("refresh-1").build());
    Call<JsonObject> call =
        Call.of(anonymous().credentials(flow.credentials(store, "ann")).build(), READ);
    try (okhttp3.Response response = call.transport().connect(call).open(Duration.ZERO)) {
      assertThat(response.code()).isEqualTo(200);
    }
  }

  @Test
  void aRefreshThatBreaksLeavesAPostKnownToBeUnsent() {
    store.save("ann", pair(1, -1));
    beforeRefresh = request -> reset();
    assertThatThrownBy(post(store)::execute)
        .isInstanceOf(ConnectionException.class)
        .hasMessageContaining("/2/oauth2/token");
    assertThat(heard.attempts).isEmpty();
  }

  @Test
  void aSpentRefreshTokenSaysToSignInAgainAndErasesNothing() {
    store.save("ann", pair(0, -1));
    assertThatThrownBy(post(store)::execute)
        .isInstanceOf(AuthenticationException.class)
        .hasMessageContainingAll("tokens of ann", "sign in again")
        .hasMessageNotContaining("refresh-0");
    assertThat(store.load("ann")).contains(pair(0, -1));
  }

  @Test
  void aRefusalIsRememberedForThatAppUntilTheNextSignIn() {
    store.save("ann", pair(0, -1));
    for (int i = 0; i < 3; i++) {
      assertThatThrownBy(post(store)::execute)
          .isInstanceOfSatisfying(
              AuthenticationException.class, e -> assertThat(e.account()).contains("ann"));
    }
    assertThat(server.getRequestCount()).isEqualTo(1);
    assertThat(store.load("ann").get().refusedFor()).contains("client");
    store.save("ann", pair(1, -1).toBuilder().refusedFor("a wrong client id").build());
    post(store).execute();
    assertThat(store.load("ann").get().refusedFor()).isEmpty();
  }

  @Test
  void keptCredentialsFollowANewSignInAndASignOutAtOnce() {
    store.save("ann", pair(1, 7200));
    Req post = post(store);
    post.execute();
    store.save("ann", pair(5, 7200));
    generation.set(5);
    post.execute();
    assertThat(heard.attempts).hasSize(2).allMatch(attempt -> attempt.failure().isEmpty());
    store.delete("ann");
    assertThatThrownBy(post::execute).isInstanceOf(CredentialsException.class);
    assertThat(heard.attempts).hasSize(2);
  }

  @Test
  void keptCredentialsOutlastAStoreThatCannotBeReadAndAskItEveryFiveSeconds() {
    store.save("ann", pair(1, 7200));
    FlakyTokenStore flaky = new FlakyTokenStore(store);
    Req post = post(flaky);
    post.execute();
    flaky.failingReads.set(10);
    post.execute();
    post.execute();
    assertThat(flaky.failingReads).hasValue(9);
    time.advance(Duration.ofSeconds(5));
    post.execute();
    assertThat(flaky.failingReads).hasValue(8);
  }

  @ParameterizedTest
  @CsvSource({
    "403,<!DOCTYPE html><title>Just a moment...</title>",
    "401,<html>Denied</html>",
    "400,<h1>Blocked</h1>",
    "403,error code: 1010",
    "403,''",
    "200,<html>Hotel wifi</html>"
  })
  void aFirewallOnTheTokenRouteDoesNotReadAsADeadToken(int status, String page) {
    store.save("ann", pair(1, -1));
    beforeRefresh = request -> reply(status, page);
    assertThatThrownBy(post(store)::execute)
        .isNotInstanceOfAny(AuthenticationException.class, CredentialsException.class)
        .hasMessageContaining("firewall")
        .hasMessageNotContaining("sign in");
    beforeRefresh = request -> null;
    assertThat(post(store).execute()).containsKey("data");
  }

  @Test
  void aWrongClientSecretDoesNotSendTheUserToSignIn() {
    store.save("ann", pair(1, -1));
    beforeRefresh = request -> reply(401, "{\"error\":\"unauthorized_client\"}");
    assertThatThrownBy(post(store)::execute)
        .hasMessageContaining("client id and secret")
        .hasMessageNotContaining("sign in");
    assertThat(store.load("ann").get().refusedFor()).isEmpty();
  }

  @Test
  void missingTokensSayWhatToDo() {
    assertThatThrownBy(post(store)::execute)
        .isInstanceOf(CredentialsException.class)
        .hasMessageContaining("no tokens for ann");
    store.save("ann", OAuth2Tokens.builder("a").expiresAt(START).build());
    assertThatThrownBy(post(store)::execute)
        .isInstanceOf(CredentialsException.class)
        .hasMessageContaining("offline.access");
    assertThat(server.getRequestCount()).isZero();
  }
}
