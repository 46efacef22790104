package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth1Flow;
import dev.xsdk.core.auth.OAuth1Tokens;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FakeXExtension.class)
class SigningInTest {
  private static final String TOKEN = "/2/oauth2/token";
  // The example of RFC 7636, appendix B.
  private static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
  private static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

  @Test
  void eachOperationTakesOnlyItsKindsOfCredentials(FakeX x) throws IOException {
    assertThat(new Wire(x, "").get("/2/tweets/1").status()).isEqualTo(401);
    assertThat(new Wire(x, "Bearer wrong").get("/2/tweets/1").status()).isEqualTo(401);
    assertThat(Wire.app(x).get("/2/users/me").body()).contains("unsupported-authentication");
    assertThat(Wire.user(x, x.me()).get("/2/tweets/search/stream/rules").status()).isEqualTo(403);
    assertThat(
            Wire.user(x, x.me(), "tweet.read", "users.read")
                .post("/2/tweets", "{'text':'a'}")
                .status())
        .isEqualTo(403);
  }

  @Test
  void signaturesAreVerifiedAndWorkOnce(FakeX x) throws IOException {
    FakeUser ann = x.user("ann");
    assertThat(ann.client().tweets().search("\"a b+c*,!~é😀\"").execute().data()).isEmpty();
    assertThat(ann.client().users().me().execute().data().username()).isEqualTo("ann");
    String used = x.requests("users.me").get(0).header("authorization").orElseThrow();
    assertThat(new Wire(x, used).get("/2/users/me").status()).isEqualTo(401);

    Credentials wrong =
        Credentials.oauth1(x.auth().consumerKey(), x.auth().consumerSecret(), ann.token(), "wrong");
    try (XClient client = x.clientBuilder().credentials(wrong).build()) {
      assertThatThrownBy(() -> client.users().me().execute())
          .isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void theAppTokenNeedsTheKeyAndTheSecret(FakeX x) throws IOException {
    String form = "grant_type=client_credentials";
    assertThat(
            basic(x, x.auth().consumerKey(), x.auth().consumerSecret())
                .post("/oauth2/token", form)
                .json())
        .containsEntry("access_token", x.auth().bearerToken());
    assertThat(basic(x, x.auth().consumerKey(), "wrong").post("/oauth2/token", form).status())
        .isEqualTo(403);
  }

  @Test
  void aCodeNeedsItsVerifierWorksOnceAndLastsThirtySeconds(FakeX x) throws IOException {
    Wire client = basic(x, x.auth().clientId(), x.auth().clientSecret());
    assertThat(client.post(TOKEN, exchange(x) + "wrong").body()).contains("code verifier");
    assertThat(new Wire(x, "").post(TOKEN, exchange(x) + VERIFIER).body())
        .contains("unauthorized_client");

    String form = exchange(x) + VERIFIER;
    String access = text(client.post(TOKEN, form).json(), "access_token");
    assertThat(new Wire(x, "Bearer " + access).get("/2/users/me").data())
        .containsEntry("username", "ann");
    assertThat(client.post(TOKEN, form).status()).isEqualTo(400);

    String late = exchange(x) + VERIFIER;
    x.advance(Duration.ofSeconds(31));
    assertThat(client.post(TOKEN, late).status()).isEqualTo(400);
    assertThat(x.auth().deny(page(x))).isEqualTo("app://back?error=access_denied&state=s%201");
  }

  @Test
  void aRefreshTokenWorksOnceAndRevocationEndsTheNext(FakeX x) throws IOException {
    FakeTokens first = x.auth().issueTokens(x.me());
    x.advance(Duration.ofHours(2));
    assertThat(new Wire(x, "Bearer " + first.accessToken()).get("/2/users/me").status())
        .isEqualTo(401);

    Wire anonymous = new Wire(x, "");
    String client = "client_id=" + x.auth().publicClientId();
    String refresh = client + "&grant_type=refresh_token&refresh_token=";
    JsonObject second = anonymous.post(TOKEN, refresh + first.refreshToken()).json();
    Wire user = new Wire(x, "Bearer " + text(second, "access_token"));
    assertThat(user.get("/2/users/me").status()).isEqualTo(200);
    assertThat(anonymous.post(TOKEN, refresh + first.refreshToken()).status()).isEqualTo(400);
    assertThat(x.auth().refreshCount()).isEqualTo(1);

    anonymous.post("/2/oauth2/revoke", client + "&token=" + text(second, "refresh_token"));
    assertThat(user.get("/2/users/me").status()).isEqualTo(401);
    assertThat(anonymous.post(TOKEN, refresh + text(second, "refresh_token")).status())
        .isEqualTo(400);
  }

  @Test
  void theThreeLeggedFlowGivesATokenThatCanBeRevoked(FakeX x) {
    try (OAuth1Flow flow = oauth1(x).build()) {
      PendingSignIn signIn = flow.start("app://back");
      OAuth1Tokens tokens = flow.finish(signIn, x.auth().approve(signIn.url(), x.user("ann")));
      XClient client = x.client().withCredentials(flow.credentials(tokens));
      assertThat(client.users().me().execute().data().username()).isEqualTo("ann");

      String bearer = x.auth().bearerToken();
      flow.revokeBearerToken(bearer, tokens.token(), tokens.tokenSecret());
      assertThat(x.auth().bearerToken()).isNotEqualTo(bearer);
      flow.revoke(tokens.token(), tokens.tokenSecret());
      assertThatThrownBy(() -> client.users().me().execute())
          .isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void aPinMustBeRightAndAReadOnlyTokenCannotPost(FakeX x) {
    try (OAuth1Flow flow = oauth1(x).readOnly(true).build()) {
      PendingSignIn signIn = flow.startWithPin();
      String pin = x.auth().approve(signIn.url(), x.me());
      assertThatThrownBy(() -> flow.finishWithPin(signIn, "0000000"))
          .isInstanceOf(XException.class);
      XClient client =
          x.client().withCredentials(flow.credentials(flow.finishWithPin(signIn, pin)));
      assertThatThrownBy(() -> client.tweets().post("Hi").execute())
          .isInstanceOf(ForbiddenException.class);
    }
  }

  @Test
  void theClientSignsInWithPkceAndRefreshesOnTheFakesClock(FakeX x) {
    try (OAuth2Flow flow =
        OAuth2Flow.builder(x.auth().publicClientId())
            .redirectUri("app://back")
            .baseUrl(x.baseUrl())
            .time(x.time())
            .build()) {
      PendingSignIn signIn = flow.start("tweet.read", "users.read", "offline.access");
      TokenStore store = TokenStore.inMemory();
      store.save("ann", flow.finish(signIn, x.auth().approve(signIn.url(), x.user("ann"))));
      var me = x.client().withCredentials(flow.credentials(store, "ann")).users().me();
      x.advance(Duration.ofHours(3));
      assertThat(me.execute().data().username()).isEqualTo("ann");
      x.auth().expireAccessTokens();
      me.execute();
      assertThat(x.auth().refreshCount()).isEqualTo(2);
    }
  }

  private static OAuth1Flow.Builder oauth1(FakeX x) {
    return OAuth1Flow.builder(x.auth().consumerKey(), x.auth().consumerSecret())
        .baseUrl(x.baseUrl());
  }

  private static Wire basic(FakeX x, String name, String secret) {
    return new Wire(x, okhttp3.Credentials.basic(name, secret));
  }

  private static String page(FakeX x) {
    return x.baseUrl()
        + "/i/oauth2/authorize?response_type=code&redirect_uri=app://back&scope=tweet.read%20users.read&state=s%201"
        + "&code_challenge_method=S256&code_challenge="
        + CHALLENGE
        + "&client_id="
        + x.auth().clientId();
  }

  /** The form that exchanges a fresh code, up to the verifier's value. */
  private static String exchange(FakeX x) {
    String code = x.auth().approve(page(x), x.user("ann")).replaceFirst(".*&code=", "");
    return "grant_type=authorization_code&redirect_uri=app://back&code=" + code + "&code_verifier=";
  }
}
