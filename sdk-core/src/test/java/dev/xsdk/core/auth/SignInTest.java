package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.calls.Rig;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.DecodeException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import okhttp3.HttpUrl;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest extends Rig {
  private static final String BACK = "https://example.com/back";
  private static final String REQUEST_TOKEN =
      "oauth_token=rt&oauth_token_secret=rs&oauth_callback_confirmed=true";
  private static final String ACCESS_TOKEN =
      "oauth_token=7-at&oauth_token_secret=the-secret&user_id=7&screen_name=ann";

  private OAuth2Flow.Builder oauth2() {
    return OAuth2Flow.builder("id").redirectUri(BACK).baseUrl(url()).time(time);
  }

  private OAuth1Flow.Builder oauth1() {
    return OAuth1Flow.builder("key", "secret").baseUrl(url());
  }

  private static String state(PendingSignIn signIn) {
    return HttpUrl.get(signIn.url()).queryParameter("state");
  }

  @Test
  void theSignInPageIsOnXsOwnHostWithANewStateEachTime() {
    OAuth2Flow flow = OAuth2Flow.builder("id").redirectUri(BACK).build();
    PendingSignIn signIn = flow.start("tweet.read", "offline.access");
    assertThat(signIn.url())
        .startsWith("https://x.com/i/oauth2/authorize?response_type=code&client_id=id&")
        .contains("scope=tweet.read%20offline.access", "code_challenge_method=S256");
    assertThat(state(signIn)).hasSize(43).isNotEqualTo(state(flow.start("tweet.read")));
    assertThatThrownBy(() -> flow.start("a b")).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aCodeIsExchangedWithTheVerifierOfItsChallenge(boolean confidential) throws Exception {
    try (OAuth2Flow flow = (confidential ? oauth2().clientSecret("s") : oauth2()).build()) {
      PendingSignIn signIn = PendingSignIn.fromJson(flow.start("tweet.read").toJson());
      enqueue(
          reply(
              200,
              "{\"access_token\":\"AT\",\"refresh_token\":\"RT\",\"expires_in\":7200,\"scope\":\"a b\"}"),
          ok(),
          ok());
      OAuth2Tokens tokens = flow.finish(signIn, BACK + "?state=" + state(signIn) + "&code=c%2B1#_");
      assertThat(tokens)
          .isEqualTo(
              OAuth2Tokens.builder("AT")
                  .refreshToken("RT")
                  .expiresAt(START.plusSeconds(7200))
                  .scopes(List.of("a", "b"))
                  .build());

      RecordedRequest sent = received();
      HttpUrl form = HttpUrl.get(BACK + "?" + body(sent));
      String verifier = form.queryParameter("code_verifier");
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(verifier.getBytes(UTF_8));
      assertThat(signIn.url())
          .contains(
              "code_challenge="
                  + Base64.getUrlEncoder().withoutPadding().encodeToString(hash)
                  + "&");
      assertThat(form.queryParameter("code")).isEqualTo("c+1");
      assertThat(form.queryParameter("client_id")).isEqualTo(confidential ? null : "id");
      assertThat(sent.getHeaders().get("Authorization"))
          .isEqualTo(confidential ? "Basic aWQ6cw==" : null);
      assertThat(signIn + " " + tokens).doesNotContain(verifier, "AT", "RT");

      flow.revoke(tokens);
      assertThat(body(received())).startsWith("token=RT");
      assertThat(body(received())).startsWith("token=AT");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "offline_access,offline.access",
    "offline,offline.access",
    "tweets.read,tweet.read",
    "user.read,users.read",
    "tweet.wirte,tweet.write",
    "DM:Read,dm.read"
  })
  void aMisspeltScopeIsRefusedWithTheRightOne(String typed, String meant) {
    assertThatThrownBy(() -> oauth2().build().start(typed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Did you mean " + meant);
  }

  @Test
  void aNullAmongTheArgumentsIsNamed() {
    OAuth2Flow flow = oauth2().build();
    List<String> scopes = Arrays.asList("tweet.read", null);
    Stream.<ThrowingCallable>of(
            () -> flow.start("tweet.read", null),
            () -> flow.start(scopes),
            () -> flow.signInOnce(TokenStore.inMemory(), "tweet.read", null),
            () -> OAuth2Tokens.builder("AT").scopes(scopes))
        .forEach(call -> assertThatThrownBy(call).hasMessage("scopes holds a null"));
    Credentials app = Credentials.bearer("token");
    assertThatThrownBy(() -> request(anonymous().build(), READ).credentials(app, app, null))
        .hasMessage("more holds a null");
  }

  @Test
  void everyKnownScopeAndANewOneAreAccepted() throws Exception {
    OAuth2Flow flow = oauth2().build();
    for (var field : Scopes.class.getFields()) {
      String scope = (String) field.get(null);
      assertThat(flow.start(scope, "note.read").url()).contains(scope + "%20note.read");
    }
  }

  @ParameterizedTest
  @CsvSource({"200,7", "503,", "402,"})
  void aSignInReadsItsUserAndOutlivesAFailedRead(int status, String userId) {
    OAuth2Flow flow = oauth2().build();
    PendingSignIn signIn = flow.start("tweet.read", "users.read");
    enqueue(
        reply(200, "{\"access_token\":\"AT\",\"scope\":\"tweet.read users.read\"}"),
        reply(status, "{\"data\":{\"id\":\"7\"}}"));
    OAuth2Tokens saved =
        OAuth2Tokens.fromJson(
            flow.finish(signIn, "code=c&state=" + state(signIn)).toJsonWithNotes());
    assertThat(saved.accessToken()).isEqualTo("AT");
    assertThat(saved.userId().orElse(null)).isEqualTo(userId);
  }

  @Test
  void onlyTheCookieOfThatSignInFinishesIt() throws Exception {
    OAuth2Flow flow = oauth2().build();
    PendingSignIn signIn = flow.start("tweet.read");
    assertThat(signIn.toCookie())
        .startsWith("__Host-")
        .endsWith("; HttpOnly; SameSite=Lax; Secure");
    String cookie = signIn.toCookie().split(";", 2)[0];
    String otherTab = flow.start("tweet.read").toCookie().split(";", 2)[0];
    String back = BACK + "?code=c&state=" + state(signIn);
    for (String header : new String[] {null, "", otherTab, cookie.replace("__Host-", "")}) {
      assertThatThrownBy(() -> flow.finish(PendingSignIn.fromCookies(header, back), back))
          .isInstanceOf(CredentialsException.class)
          .hasMessageContaining("no pending sign-in");
    }
    enqueue(reply(200, "{\"access_token\":\"AT\"}"));
    flow.finish(PendingSignIn.fromCookies("a=b; " + otherTab + "; " + cookie, back), back);
    assertThat(body(received()))
        .endsWith("&client_id=id")
        .contains("code_verifier=" + cookie.split("=", 2)[1]);
  }

  @Test
  void aCallbackThatIsForgedDeclinedOrEmptyReachesNoServer() {
    OAuth2Flow flow = oauth2().build();
    PendingSignIn signIn = flow.start("tweet.read");
    Map.of(
            "?code=c&state=other",
            "forged",
            "?code=c",
            "forged",
            "?error=access_denied&state=" + state(signIn),
            "declined",
            "?state=" + state(signIn),
            "no code")
        .forEach(
            (query, words) ->
                assertThatThrownBy(() -> flow.finish(signIn, BACK + query))
                    .isInstanceOf(CredentialsException.class)
                    .hasMessageContaining(words));
    assertThatThrownBy(() -> oauth1().build().finishWithPin(signIn, "1"))
        .hasMessageContaining("started with OAuth2Flow");
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void aGarbledTokenReplyIsNotQuoted() {
    try (OAuth2Flow flow = oauth2().build()) {
      PendingSignIn signIn = flow.start("tweet.read");
      enqueue(reply(200, "{\"access_token\":secretvalue}"));
      assertThatThrownBy(() -> flow.finish(signIn, "code=c&state=" + state(signIn)))
          .isInstanceOf(DecodeException.class)
          .hasNoCause()
          .hasMessageNotContaining("secretvalue");
    }
  }

  @Test
  void theThreeLeggedFlowChecksItsRequestToken() throws Exception {
    try (OAuth1Flow flow = oauth1().readOnly(true).build()) {
      enqueue(reply(200, REQUEST_TOKEN), reply(200, ACCESS_TOKEN), ok());
      PendingSignIn signIn = flow.start(BACK);
      assertThat(signIn.url()).isEqualTo(url() + "/oauth/authorize?oauth_token=rt");
      RecordedRequest first = received();
      assertThat(first.getHeaders().get("Authorization"))
          .contains("oauth_callback=\"https%3A%2F%2Fexample.com%2Fback\"")
          .doesNotContain("oauth_token");
      assertThat(body(first)).isEqualTo("x_auth_access_type=read");
      assertThatThrownBy(() -> flow.finish(signIn, "?oauth_token=other&oauth_verifier=v"))
          .hasMessageContaining("forged");
      assertThatThrownBy(() -> flow.finish(signIn, "?denied=rt")).hasMessageContaining("declined");

      OAuth1Tokens tokens = flow.finish(signIn, BACK + "?oauth_token=rt&oauth_verifier=v");
      assertThat(received().getHeaders().get("Authorization"))
          .contains("oauth_token=\"rt\"", "oauth_verifier=\"v\"");
      assertThat(List.of(tokens.token(), tokens.tokenSecret(), tokens.userId(), tokens.username()))
          .containsExactly("7-at", "the-secret", "7", "ann");
      flow.revoke(tokens.token(), tokens.tokenSecret());
      assertThat(received().getTarget()).isEqualTo("/1.1/oauth/invalidate_token.json");
    }
  }

  @Test
  void aMistypedPinSaysSo() throws Exception {
    try (OAuth1Flow flow = oauth1().build()) {
      enqueue(reply(200, REQUEST_TOKEN), reply(401, "Error processing your OAuth request"));
      PendingSignIn signIn = flow.startWithPin();
      assertThat(received().getHeaders().get("Authorization")).contains("oauth_callback=\"oob\"");
      assertThatThrownBy(() -> flow.finishWithPin(signIn, " 123\n"))
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining("PIN");
      assertThat(received().getHeaders().get("Authorization")).contains("oauth_verifier=\"123\"");
    }
  }

  @Test
  void anAppsTokenIsFetchedOnceAndAgainOnlyWhileThatCanHelp() throws Exception {
    MockResponse.Builder second = reply(200, "{\"access_token\":\"two\"}");
    enqueue(
        reply(200, "{\"access_token\":\"one\"}"),
        ok(),
        reply(401, ""),
        second,
        ok(),
        reply(401, ""),
        second,
        reply(401, ""));
    Req read = request(anonymous().credentials(Credentials.app("key", "s:1")).build(), READ);
    read.execute();
    read.execute();
    assertThatThrownBy(read::execute).isInstanceOf(AuthenticationException.class);
    assertThatThrownBy(read::execute).isInstanceOf(AuthenticationException.class);
    String basic = okhttp3.Credentials.basic("key", "s%3A1");
    for (String expected :
        List.of(
            basic,
            "Bearer one",
            "Bearer one",
            basic,
            "Bearer two",
            "Bearer two",
            basic,
            "Bearer two")) {
      assertThat(received().getHeaders().get("Authorization")).isEqualTo(expected);
    }
    assertThat(server.getRequestCount()).isEqualTo(8);
  }
}
