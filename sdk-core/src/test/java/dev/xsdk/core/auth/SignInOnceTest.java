package dev.xsdk.core.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.calls.Rig;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.internal.auth.EnvironmentCredentials;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SignInOnceTest extends Rig {
  private static final String SCOPES = "tweet.read users.read offline.access tweet.write";

  @TempDir Path directory;
  private final Map<String, String> variables = new HashMap<>();
  private final PipedOutputStream keyboard = new PipedOutputStream();
  private final CompletableFuture<HttpUrl> shown = new CompletableFuture<>();
  private PipedInputStream in;
  private volatile String lastLine;
  private String redirect;
  private OAuth2Flow flow;

  @BeforeEach
  void setUp() throws IOException {
    variables.put("X_CLIENT_ID", "client");
    variables.put("X_TOKEN_DIR", directory.toString());
    in = new PipedInputStream(keyboard);
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      redirect = "http://127.0.0.1:" + free.getLocalPort() + "/callback";
    }
    flow = OAuth2Flow.builder("client").baseUrl(url()).time(time).redirectUri(redirect).build();
  }

  private void signInOnce(String scope) {
    steps().once(scope);
  }

  private OneAccountSignIn steps() {
    PrintStream out =
        new PrintStream(OutputStream.nullOutputStream(), true, UTF_8) {
          @Override
          public void println(String line) {
            lastLine = line;
            if (line.startsWith("http")) {
              shown.complete(HttpUrl.get(line));
            }
          }
        };
    return flow.oneAccount(null, variables, in, out);
  }

  private void issue(String accessToken) {
    enqueue(
        reply(
            200,
            "{\"access_token\":\""
                + accessToken
                + "\",\"refresh_token\":\"r\",\"expires_in\":7200,\"scope\":\""
                + SCOPES
                + "\"}"));
  }

  private void identify(String userId) {
    enqueue(
        reply(200, "{\"data\":{\"id\":\"" + userId + "\",\"username\":\"name" + userId + "\"}}"));
  }

  private void saveRefused(String userId) {
    OAuth2Tokens.Builder dead = OAuth2Tokens.builder("dead").refusedFor("client");
    TokenStore.inDirectory(directory)
        .save("me", (userId == null ? dead : dead.userId(userId)).build());
    variables.putAll(Map.of("X_ACCESS_TOKEN", "7-token", "X_ACCESS_TOKEN_SECRET", "secret"));
  }

  private String callback() {
    return redirect + "?state=" + shown.join().queryParameter("state") + "&code=c";
  }

  private void signInByPasting(String scope) throws IOException {
    paste(() -> signInOnce(scope));
  }

  private void paste(Runnable signIn) throws IOException {
    CompletableFuture<Void> done = CompletableFuture.runAsync(signIn);
    keyboard.write(("oops\n\"" + callback() + "\"\r\n").getBytes(UTF_8));
    done.join();
  }

  private String saved() {
    return TokenStore.inDirectory(directory).load("me").get().accessToken();
  }

  private static int visit(String url) throws IOException {
    return ((HttpURLConnection) URI.create(url).toURL().openConnection()).getResponseCode();
  }

  @Test
  void afterOneSignInInTheBrowserTheEnvironmentFindsAndRenewsTheTokens() throws Exception {
    issue("first");
    identify("8");
    CompletableFuture<Void> done = CompletableFuture.runAsync(() -> signInOnce("tweet.write"));
    assertThat(shown.join().queryParameter("scope")).isEqualTo(SCOPES);
    assertThat(visit(redirect + "?state=older&code=c")).isEqualTo(404);
    assertThat(visit(callback())).isEqualTo(200);
    done.join();
    assertThat(lastLine).startsWith("Signed in as @name8 (user 8).");
    signInOnce("tweet.write");
    assertThat(server.getRequestCount()).isEqualTo(2);

    time.advance(Duration.ofHours(3));
    issue("second");
    enqueue(ok());
    Credentials found = new EnvironmentCredentials(variables).credentials(null).get(0);
    request(anonymous().credentials(found).build(), POST).execute();
    received();
    received();
    assertThat(body(received())).contains("grant_type=refresh_token", "client_id=client");
    assertThat(received().getHeaders().get("Authorization")).isEqualTo("Bearer second");
    assertThat(saved()).isEqualTo("second");
    assertThat(TokenStore.inDirectory(directory).load("me").get().userId()).contains("8");
  }

  @Test
  void anOldTokenInTheEnvironmentIsExchangedOnceWithoutABrowser() {
    variables.putAll(Map.of("X_ACCESS_TOKEN", "7-token", "X_ACCESS_TOKEN_SECRET", "secret"));
    issue("exchanged");
    signInOnce("tweet.write");
    signInOnce("tweet.write");
    assertThat(shown).isNotDone();
    assertThat(server.getRequestCount()).isEqualTo(1);
    assertThat(saved()).isEqualTo("exchanged");
    assertThat(new EnvironmentCredentials(variables).credentials(null))
        .extracting(Credentials::scheme)
        .containsExactly(AuthScheme.OAUTH2_USER);
  }

  @Test
  void aScopeThatTheSavedTokensLackAsksForANewSignIn() throws Exception {
    TokenStore.inDirectory(directory)
        .save("me", OAuth2Tokens.builder("old").scopes(List.of("tweet.read")).build());
    identify("8");
    issue("new");
    identify("8");
    signInByPasting("tweet.write");
    assertThat(saved()).isEqualTo("new");
  }

  @Test
  void deadTokensAskForANewSignInButAnOutageDoesNot() throws Exception {
    TokenStore.inDirectory(directory)
        .save(
            "me",
            OAuth2Tokens.builder("old").refreshToken("r").expiresAt(START).userId("8").build());
    enqueue(reply(503, ""));
    signInOnce("tweet.write");
    assertThat(shown).isNotDone();
    enqueue(reply(400, "{\"error\":\"invalid_request\"}"));
    issue("new");
    identify("8");
    signInByPasting("tweet.write");
    assertThat(saved()).isEqualTo("new");
  }

  @Test
  void deadTokensAreReplacedByAnExchangeForTheSameUser() {
    saveRefused("7");
    issue("exchanged");
    signInOnce("tweet.write");
    assertThat(saved()).isEqualTo("exchanged");
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = "8")
  void theOwnersOldTokenNeverStandsInForTheBots(String bot) throws Exception {
    saveRefused(bot);
    issue("new");
    identify("8");
    signInByPasting("tweet.write");
    assertThat(body(received())).contains("grant_type=authorization_code");
    variables.putAll(Map.of("X_CONSUMER_KEY", "key", "X_CONSUMER_SECRET", "secret"));
    assertThat(new EnvironmentCredentials(variables).credentials(null))
        .extracting(Credentials::scheme)
        .containsExactly(AuthScheme.OAUTH2_USER, AuthScheme.APP_BEARER);
  }

  @Test
  void anotherUserInTheBrowserIsNamedAndRefused() {
    saveRefused("8");
    issue("owners");
    identify("7");
    assertThatThrownBy(() -> signInByPasting("tweet.write"))
        .hasCauseInstanceOf(CredentialsException.class)
        .hasMessageContainingAll("@name7", "user 8", "signInAgain");
    assertThat(TokenStore.inDirectory(directory).accounts()).containsExactly("me");
    assertThat(saved()).isEqualTo("dead");
  }

  @Test
  void signInAgainTakesAnotherUserEvenIfXCannotSayWho() throws IOException {
    saveRefused("8");
    issue("owners");
    enqueue(reply(503, ""));
    paste(() -> steps().again());
    assertThat(saved()).isEqualTo("owners");
  }

  @Test
  void aSignInWhoseUserCouldNotBeReadIsFinishedAtTheNextStart() {
    saveRefused("8");
    issue("new");
    enqueue(reply(503, ""));
    assertThatThrownBy(() -> signInByPasting("tweet.write")).hasMessageContaining("503");
    assertThat(saved()).isEqualTo("dead");
    identify("8");
    signInOnce("tweet.write");
    assertThat(saved()).isEqualTo("new");
  }

  @Test
  void beforeTheSignInOnlyACallAsAUserSaysToSignIn() {
    assertThatThrownBy(() -> new EnvironmentCredentials(variables).credentials(null))
        .isInstanceOf(CredentialsException.class)
        .hasMessageContainingAll("signInOnce", directory.toString());
    variables.put("X_BEARER_TOKEN", "bearer-token");
    List<Credentials> found = new EnvironmentCredentials(variables).credentials(null);
    assertThat(found)
        .extracting(Credentials::scheme)
        .containsExactly(AuthScheme.APP_BEARER, AuthScheme.OAUTH2_USER);
    assertThatThrownBy(request(anonymous().credentials(found.get(1)).build(), POST)::execute)
        .hasMessageContaining("signInOnce");
  }

  @Test
  void theClientsOwnStoreIsSearchedForTheAccountThatTheEnvironmentNames() throws Exception {
    variables.put("X_ACCOUNT", "bot");
    TokenStore store = TokenStore.inMemory();
    store.save("bot", OAuth2Tokens.builder("stored").build());
    enqueue(ok());
    Credentials found = new EnvironmentCredentials(variables).credentials(store).get(0);
    request(anonymous().credentials(found).build(), POST).execute();
    assertThat(received().getHeaders().get("Authorization")).isEqualTo("Bearer stored");
  }
}
