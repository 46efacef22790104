package dev.xsdk.core.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.calls.Rig;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.retry.RetryPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RefreshTest extends Rig {
  private final TokenStore store = TokenStore.inMemory();
  private final OAuth2Flow flow =
      OAuth2Flow.builder("client").clientSecret("client-secret").build();
  private final AtomicInteger generation = new AtomicInteger(1);
  private final List<RecordedRequest> refreshes = new CopyOnWriteArrayList<>();
  private volatile Handler beforeRefresh = request -> null;

  private static OAuth2Tokens pair(int number, long seconds) {
    return OAuth2Tokens.builder("access-" + number)
        .refreshToken("refresh-" + number)
        .expiresAt(START.plusSeconds(seconds))
        .build();
  }

  /** Takes each refresh token once, and only the latest access token. */
  @BeforeEach
  void serveRotatingTokens() {
    answer(
        request -> {
          int now = generation.get();
          if (!request.getTarget().equals("/2/oauth2/token")) {
            return ("Bearer access-" + now).equals(request.getHeaders().get("Authorization"))
                ? ok()
                : reply(401, "");
          }
          refreshes.add(request);
          MockResponse.Builder fault = beforeRefresh.answer(request);
          if (fault != null) {
            return fault;
          }
          if (!body(request).equals("grant_type=refresh_token&refresh_token=refresh-" + now)
              || !generation.compareAndSet(now, now + 1)) {
            return reply(
                400,
                "{\"error\":\"invalid_request\",\"error_description\":\"Invalid: "
                    + body(request)
                    + "\"}");
          }
          return reply(
              200,
              String.format(
                  "{\"access_token\":\"access-%s\",\"refresh_token\":\"refresh-%<s\",\"expires_in\":7200}",
                  now + 1));
        });
  }

  private Req post(TokenStore tokens) {
    return request(anonymous().credentials(flow.credentials(tokens, "ann")).build(), POST);
  }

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
        .hasMessageContaining("sign in again")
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
  void aRefusalThatAnotherProcessCausedGivesWayToItsUnsavedPair() throws Exception {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    assertThatThrownBy(post(broken)::execute).isInstanceOf(StoreException.class);
    Credentials elsewhere =
        OAuth2Flow.builder("client").clientSecret("s").build().credentials(store, "ann");
    Req post = request(anonymous().credentials(elsewhere).build(), POST);
    assertThatThrownBy(post::execute).isInstanceOf(AuthenticationException.class);
    broken.failingWrites.set(0);
    broken.written.await();
    assertThat(post.execute()).containsKey("data");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tokensSavedDuringARefreshWinWhetherOrNotItSucceeds(boolean succeeds) {
    store.save("ann", pair(1, -1));
    beforeRefresh =
        request -> {
          store.save("ann", pair(9, 7200));
          generation.set(9);
          return succeeds ? reply(200, "{\"access_token\":\"older\"}") : reply(400, "");
        };
    assertThat(post(store).execute()).containsKey("data");
    assertThat(store.load("ann")).contains(pair(9, 7200));
  }

  @Test
  void aPairThatCouldNotBeSavedIsKeptAndNotUsedUntilItIs(@TempDir Path directory)
      throws IOException {
    TokenStore files = TokenStore.inDirectory(directory);
    files.save("ann", pair(1, -1));
    Path obstacle = directory.resolve("locks/write.lock");
    Files.delete(obstacle);
    Files.createDirectory(obstacle);
    Req post = post(files);
    assertThatThrownBy(post::execute)
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("could not be saved");
    assertThat(heard.attempts).isEmpty();

    Files.delete(obstacle);
    post.execute();
    assertThat(refreshes).hasSize(1);
    assertThat(files.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void anInterruptDuringARefreshDoesNotLoseTheNewPair() throws Exception {
    store.save("ann", pair(1, -1));
    CountDownLatch gaveUp = new CountDownLatch(1);
    Thread caller = Thread.currentThread();
    beforeRefresh =
        request -> {
          caller.interrupt();
          gaveUp.await();
          return null;
        };
    Req post = post(store);
    assertThatThrownBy(post::execute).isInstanceOf(CallCancelledException.class);
    assertThat(Thread.interrupted()).isTrue();
    gaveUp.countDown();
    store.lock("ann", Duration.ofMinutes(1)).close();
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void closeWaitsForARefreshSoThatAProgramMayExitRightAfter() throws Exception {
    store.save("ann", pair(1, -1));
    var client =
        anonymous()
            .credentials(flow.credentials(store, "ann"))
            .closeTimeout(Duration.ofMinutes(2))
            .build();
    CountDownLatch refreshing = new CountDownLatch(1);
    CountDownLatch closing = new CountDownLatch(1);
    Thread closer = Thread.currentThread();
    beforeRefresh =
        request -> {
          refreshing.countDown();
          closing.await();
          // X answers only once close() is waiting. A close() that did not wait finds the old pair.
          while (closer.getState() == Thread.State.RUNNABLE && !Thread.interrupted()) {
            Thread.onSpinWait();
          }
          return null;
        };
    Runnable unused = client.onClose(closing::countDown);
    var read = request(client, READ).executeAsync();
    refreshing.await();

    client.close();

    assertThat(store.load("ann")).contains(pair(2, 7200));
    assertThatThrownBy(read::join).hasCauseInstanceOf(CallCancelledException.class);
  }

  @Test
  void closingTheClientEndsAWaitForARefreshAndDoesNotLoseTheNewPair() throws Exception {
    store.save("ann", pair(1, -1));
    var client =
        anonymous().credentials(flow.credentials(store, "ann")).closeTimeout(Duration.ZERO).build();
    CountDownLatch gaveUp = new CountDownLatch(1);
    beforeRefresh =
        request -> {
          client.close();
          gaveUp.await();
          return null;
        };
    assertThatThrownBy(request(client, POST)::execute).isInstanceOf(CallCancelledException.class);
    gaveUp.countDown();
    store.lock("ann", Duration.ofMinutes(1)).close();
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void oneFailedSaveIsTriedAgainWithinTheCall() {
    store.save("ann", pair(1, -1));
    FlakyTokenStore flaky = new FlakyTokenStore(store);
    flaky.failingWrites.set(1);
    post(flaky).execute();
    assertThat(store.load("ann")).contains(pair(2, 7200));
    assertThat(heard.refreshes).containsExactly("ann");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flow", "client"})
  void anUnsavedPairIsFoundByNewCredentialsOfTheSameFlowOrClient(String kept) {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    Req first = post(broken);
    assertThatThrownBy(first::execute).isInstanceOf(StoreException.class);

    OAuth2Flow other = OAuth2Flow.builder("client").clientSecret("client-secret").build();
    Req next =
        kept.equals("flow") ? post(store) : first.credentials(other.credentials(store, "ann"));
    // The first store object never recovers, like one that was closed with its request.
    next.execute();
    assertThat(refreshes).hasSize(1);
    assertThat(store.load("ann")).contains(pair(2, 7200));
  }

  @Test
  void anUnsavedPairIsSavedWhenTheStoreRecoversWithoutAnotherCall() throws Exception {
    store.save("ann", pair(1, -1));
    FlakyTokenStore broken = new FlakyTokenStore(store);
    broken.failingWrites.set(Integer.MAX_VALUE);
    assertThatThrownBy(post(broken)::execute).isInstanceOf(StoreException.class);
    broken.failingWrites.set(0);
    broken.written.await();
    assertThat(store.load("ann")).contains(pair(2, 7200));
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

  @Test
  void aRefusedRefreshNamesItsAccount() {
    store.save("ann", pair(0, -1));
    assertThatThrownBy(post(store)::execute)
        .hasMessageContaining("tokens of ann")
        .isInstanceOfSatisfying(
            AuthenticationException.class, e -> assertThat(e.account()).contains("ann"));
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
