package dev.xsdk.it.accounts;

import static dev.xsdk.events.EventFamily.FOLLOWS;
import static dev.xsdk.events.EventFamily.MENTIONS;
import static dev.xsdk.events.EventFamily.TWEETS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.accounts.AccountEvent;
import dev.xsdk.accounts.Accounts;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.store.Stores;
import dev.xsdk.events.WebhookEnsureRequest;
import dev.xsdk.events.http.WebhookServer;
import dev.xsdk.testkit.FakeTokens;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An account's whole life, and the subscriptions of many. */
class AccountsTest {
  private final FakeX x = FakeX.builder().withOAuth2().withoutSamples().withoutRateLimits().start();
  private final FakeUser ann = x.user("ann");
  private final Stores stores = Stores.inMemory(x.time());
  private final List<String> events = new CopyOnWriteArrayList<>();
  private final XClient app = app(x.auth().clientSecret());
  private final Accounts accounts = app.accounts();

  @AfterEach
  void close() {
    app.close();
    x.close();
  }

  private OAuth2Flow flow(String secret) {
    return OAuth2Flow.builder(x.auth().clientId())
        .clientSecret(secret)
        .redirectUri("https://app.example/callback")
        .build();
  }

  private XClient app(String secret) {
    XClient client =
        x.clientBuilder()
            .credentials(Credentials.bearer(x.auth().bearerToken()))
            .oauth2(flow(secret))
            .stores(stores)
            .build();
    client.accounts().addListener(event -> events.add(event.kind().name()));
    return client;
  }

  private String signIn(FakeUser user) {
    PendingSignIn pending = accounts.startSignIn(Scopes.TWEET_WRITE, Scopes.LIKE_READ);
    return accounts.finishSignIn(pending, x.auth().approve(pending.url(), user)).userId();
  }

  private void post(XClient client) {
    client.forAccount(ann.id()).tweets().post("Post " + ann.tweets().size()).execute();
  }

  private WebhookServer webhook() throws IOException {
    return WebhookServer.start(
        app.events().receiver().clientSecret(x.auth().clientSecret()).build(), 0);
  }

  private static void assertFails(FailureKind kind, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(XException.class, e -> assertThat(e.failureKind()).isEqualTo(kind));
  }

  @Test
  void aSignInCostsOneReadAndItsClientKeepsTheAppsToken() {
    assertFails(FailureKind.ACCOUNT, () -> post(app));
    assertThat(signIn(ann)).isEqualTo(ann.id());
    x.advance(Duration.ofHours(3));
    post(app);
    app.forAccount(ann.id()).rules().list().execute();
    assertThat(app.forAccount(ann.id()).userId()).isEqualTo(ann.id());
    assertThat(ann.tweets()).hasSize(1);
    assertThat(x.requestCount("users.me")).isEqualTo(1);
    assertThat(accounts.userIds()).containsExactly(ann.id());
    assertThatThrownBy(() -> accounts.finishSignIn(null, "?code=c"))
        .hasMessageContaining("Start again");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignInOutlivesAFailedRead(boolean browserRetries) {
    PendingSignIn pending = accounts.startSignIn(Scopes.TWEET_WRITE);
    String callback = x.auth().approve(pending.url(), ann);
    x.fail("users.me", 4, Fault.serverError(503));
    assertFails(FailureKind.TEMPORARY, () -> accounts.finishSignIn(pending, callback));
    x.advance(Duration.ofHours(3));
    if (browserRetries) {
      assertThat(accounts.finishSignIn(pending, callback).user().username()).isEqualTo("ann");
    }
    assertThat(accounts.userIds()).containsExactly(ann.id());
    assertThat(stores.tokenStore().accounts()).containsExactly(ann.id());
    post(app);
    assertThat(events).containsExactly("SIGNED_IN");
  }

  @Test
  void tokensOfAnEarlierReleaseLearnTheirUserOnce() {
    FakeTokens old = x.auth().issueTokens(ann);
    stores
        .tokenStore()
        .save("shop", OAuth2Tokens.builder("expired").refreshToken(old.refreshToken()).build());
    for (int i = 0; i < 2; i++) {
      Credentials shop = flow(x.auth().clientSecret()).credentials(stores.tokenStore(), "shop");
      assertThat(app.withCredentials(shop).userId()).isEqualTo(ann.id());
    }
    assertThat(x.requestCount("users.me")).as("a 401, and the read").isEqualTo(2);

    stores.tokenStore().save(x.me().id(), stores.tokenStore().load("shop").get());
    assertThatThrownBy(app.forAccount(x.me().id()).tweets().post("Hi")::execute)
        .hasMessageContaining("those of user " + ann.id());
  }

  @Test
  void aRefusalIsRememberedByEveryInstanceAndAWrongSecretIsNot() {
    signIn(ann);
    x.auth().expireAccessTokens();
    try (XClient misconfigured = app("an old secret");
        XClient other = app(x.auth().clientSecret())) {
      assertFails(FailureKind.APP, () -> post(misconfigured));
      assertThat(accounts.needingSignIn()).isEmpty();
      x.activity().revoke(ann);
      assertFails(FailureKind.ACCOUNT, () -> post(app));
      long requests = x.requestCount("*");
      assertFails(FailureKind.ACCOUNT, () -> post(other));
      assertThat(x.requestCount("*")).isEqualTo(requests);
      assertThat(other.accounts().needingSignIn()).containsExactly(ann.id());
      signIn(ann);
      post(other);
    }
    assertThat(events).containsExactly("SIGNED_IN", "REFUSED", "SIGNED_IN");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRevocationSignsOutUnlessTheUserHasSignedInSince(boolean again) throws IOException {
    try (WebhookServer server = webhook()) {
      app.webhooks().ensure(server.url()).events(signIn(ann), MENTIONS, TWEETS).execute();
      // The first delivery fails, so X's retry comes after whatever the user does next.
      CompletableFuture<Void> failed = new CompletableFuture<>();
      x.failWhen(
          request -> Optional.of(Fault.serverError(503)).filter(once -> failed.complete(null)));
      x.activity().revoke(ann);
      failed.join();
      if (again) {
        signIn(ann);
      }
      x.webhooks().awaitDeliveries();
    }
    assertThat(accounts.isSignedIn(ann.id())).isEqualTo(again);
    assertThat(x.activity().subscriptions()).hasSize(again ? 2 : 0);
    assertThat(events).containsExactly("SIGNED_IN", again ? "SIGNED_IN" : "REVOKED");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRevocationTriesATokenThatCannotBeRenewedAndCountsThatRead(boolean again)
      throws IOException {
    try (WebhookServer server = webhook()) {
      app.webhooks().ensure(server.url()).events(signIn(ann), MENTIONS).execute();
      x.advance(Duration.ofDays(1));
      stores.tokenStore().save(ann.id(), OAuth2Tokens.builder("revoked").build());
      CompletableFuture<Void> failed = new CompletableFuture<>();
      x.failWhen(
          request -> Optional.of(Fault.serverError(501)).filter(once -> failed.complete(null)));
      x.activity().revoke(ann);
      failed.join();
      if (again) {
        String token = x.auth().issueTokens(ann).accessToken();
        stores.tokenStore().save(ann.id(), OAuth2Tokens.builder(token).build());
      }
      x.webhooks().awaitDeliveries();
    }
    assertThat(accounts.isSignedIn(ann.id())).isEqualTo(again);
    assertThat(app.spend().lines())
        .filteredOn(line -> line.operation().equals("users.me"))
        .extracting(Spend.Line::count)
        .containsExactly(again ? 2L : 1L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void signOutEndsTheTokensAndOnlyThatUsersSubscriptions(boolean withAppToken) {
    app.events().ensureAll(List.of(signIn(ann), signIn(x.user("bob"))), MENTIONS, TWEETS).execute();
    String accessToken = stores.tokenStore().load(ann.id()).get().accessToken();
    try (XClient bare =
        XClient.builder()
            .baseUrl(x.baseUrl())
            .time(x.time())
            .oauth2(flow(x.auth().clientSecret()))
            .stores(stores)
            .build()) {
      Accounts used = withAppToken ? accounts : bare.accounts();
      x.fail("oauth2.revoke", Fault.serverError(503));
      assertFails(FailureKind.TEMPORARY, () -> used.signOut(ann.id()));
      used.signOut(ann.id());
      used.signOut(ann.id());
    }
    assertThat(x.activity().subscriptions())
        .hasSize(4)
        .noneMatch(one -> one.toJson().contains(ann.id()));
    assertThat(accounts.userIds()).containsExactly(x.user("bob").id());
    assertFails(
        FailureKind.ACCOUNT,
        app.withCredentials(Credentials.oauth2(accessToken)).users().me()::execute);
  }

  @Test
  void aListenerCanSignOutAnAccountThatXHasRefused() {
    accounts.addListener(
        event -> {
          if (event.kind() == AccountEvent.Kind.REFUSED) {
            accounts.signOut(event.userId());
          }
        });
    signIn(ann);
    x.activity().revoke(ann);
    assertFails(FailureKind.ACCOUNT, () -> post(app));
    assertThat(events).containsExactly("SIGNED_IN", "REFUSED", "SIGNED_OUT");
  }

  @Test
  void aRefusedTokenIsRememberedThoughItHasNoRefreshToken() {
    stores.tokenStore().save(ann.id(), OAuth2Tokens.builder("revoked").build());
    x.fail("tweets.post", Fault.reply(401, "<html><body>Blocked</body></html>"));
    assertThatThrownBy(() -> post(app)).hasMessageContaining("firewall");
    assertThat(accounts.needingSignIn()).isEmpty();
    assertFails(FailureKind.ACCOUNT, () -> post(app));
    assertFails(FailureKind.ACCOUNT, () -> post(app));
    assertThat(x.requestCount("*")).isEqualTo(2);
    assertThat(accounts.needingSignIn()).containsExactly(ann.id());
    assertThat(events).containsExactly("REFUSED");
  }

  @Test
  void manyUsersTakeOneListingAndOneUsersFailureStopsNoOther() throws IOException {
    List<String> users = IntStream.range(0, 12).mapToObj(i -> signIn(x.user("user" + i))).toList();
    x.activity().revoke(x.user("user3"));
    List<String> failed = new ArrayList<>();
    app.events().ensureAll(users, MENTIONS).onFailure((id, why) -> failed.add(id)).execute();
    assertThat(failed).containsExactly(x.user("user3").id());
    assertThat(x.requestCount("activity.subscriptions")).isEqualTo(1);
    assertThat(app.events().ensureAll(users, MENTIONS).execute()).hasSize(22);
    assertThat(x.requestCount("activity.subscribe")).as("22, and one 401").isEqualTo(23);

    try (WebhookServer server = webhook()) {
      WebhookEnsureRequest chained = app.webhooks().ensure(server.url());
      for (String id : users) {
        chained = chained.events(id, TWEETS);
      }
      String webhookId = chained.execute().id();
      assertThat(x.requestCount("activity.subscriptions")).isLessThan(2 + users.size());
      assertThat(app.events().ensureAll(users, MENTIONS).webhookId(webhookId).execute())
          .allMatch(one -> one.webhookId().equals(Optional.of(webhookId)));
    }
    assertThat(app.events().removeAll(users, MENTIONS).execute()).hasSize(22);
    assertThat(x.requestCount("activity.unsubscribeMany")).isEqualTo(1);
    assertThat(x.activity().subscriptions()).hasSize(24);
  }

  @Test
  void anEventTypeThatXKeepsForUsersGetsTheUsersToken() {
    List<String> users = List.of(signIn(ann), signIn(x.user("bob")));
    x.failWhen(
        request ->
            request.operation().equals("activity.subscribe")
                    && request.header("Authorization").get().endsWith("bearer-token")
                ? Optional.of(
                    Fault.reply(400, "{\"errors\":[{\"message\":\"OauthAccessTokenRequired\"}]}"))
                : Optional.empty());
    assertThat(app.events().ensureAll(users, FOLLOWS).execute()).hasSize(4);
    assertThat(x.requestCount("activity.subscribe")).as("one refusal for each type").isEqualTo(6);
  }

  @Test
  void oauth1IsUsedOnlyWhereNothingElseWorks() throws IOException {
    Credentials bearer = Credentials.bearer(x.auth().bearerToken());
    try (WebhookServer server = webhook()) {
      x.client()
          .withCredentials(ann.credentials(), ann.oauth2Credentials(), bearer)
          .webhooks()
          .ensure(server.url())
          .events(ann.id(), MENTIONS, TWEETS)
          .execute();
    }
    assertThat(x.requests())
        .allMatch(one -> one.header("Authorization").get().startsWith("Bearer"));
    x.client()
        .withCredentials(x.me().credentials(), Credentials.oauth2("expired"), bearer)
        .events()
        .ensure(x.me().id(), MENTIONS)
        .execute();
    assertThat(x.activity().subscriptions()).hasSize(6);
  }
}
