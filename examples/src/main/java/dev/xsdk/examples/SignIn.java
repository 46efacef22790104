package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth1Flow;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.store.Stores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Signs a user in with OAuth 2, or moves one from OAuth 1.0a, and asks X who that is. */
@Command(
    name = "SignIn",
    description = {
      "Signs a user in, and asks X who that is.",
      "With --live, it reads X_CLIENT_ID and any X_CLIENT_SECRET, and exchanges X_ACCESS_TOKEN and X_ACCESS_TOKEN_SECRET if they are set. For pin it reads X_CONSUMER_KEY and X_CONSUMER_SECRET."
    })
public final class SignIn extends Example {
  /** What the other examples need. */
  private static final String[] SCOPES = {
    Scopes.TWEET_READ,
    Scopes.TWEET_WRITE,
    Scopes.USERS_READ,
    Scopes.MEDIA_WRITE,
    Scopes.DM_READ,
    Scopes.DM_WRITE,
    Scopes.OFFLINE_ACCESS
  };

  @Parameters(
      arity = "0..1",
      paramLabel = "MODE",
      description = {
        "oauth2: OAuth 2 with PKCE (the default).",
        "exchange: trade an OAuth 1.0a token for OAuth 2 tokens.",
        "pin: OAuth 1.0a with a PIN, which X ends on 31 January 2027."
      })
  String mode = "oauth2";

  @Option(
      names = "--tokens",
      paramLabel = "DIR",
      description =
          "With --live, keep the tokens there, for X_TOKEN_DIR to name. By default they go where XClient.fromEnv() and the other examples find them.")
  @Nullable Path tokenDirectory;

  @Option(
      names = "--redirect-uri",
      paramLabel = "URL",
      description =
          "One that the app has registered (default: X_REDIRECT_URI, or else%nhttp://127.0.0.1:8080/callback).")
  @Nullable String redirectUri;

  SignIn() {}

  public static void main(String[] args) {
    new SignIn().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    if (tokenDirectory != null && !isLive()) {
      throw new IllegalArgumentException("--tokens needs --live: FakeX forgets its tokens");
    }

    if (!Set.of("", "oauth2", "exchange", "pin").contains(mode)) {
      throw new IllegalArgumentException("Choose oauth2, exchange or pin");
    }
    if (mode.equals("pin")) {
      pin();
    } else if (isLive()) {
      oneAccount();
    } else {
      manyAccounts(fake());
    }
  }

  /** The way of a bot or a script. */
  private void oneAccount() {
    Map<String, String> variables = new HashMap<>(System.getenv());
    variables.compute("X_TOKEN_DIR", (name, set) -> Objects.toString(tokenDirectory, set));
    variables.compute("X_REDIRECT_URI", (name, set) -> Objects.toString(redirectUri, set));
    try (OAuth2Flow flow = OAuth2Flow.builderFromEnv(variables).build()) {
      flow.signInOnce(SCOPES);
    }
    try (XClient user = XClient.builder().credentialsFromEnv(variables).build()) {
      out().println("Signed in as @" + username(user));
    }
  }

  /** The way of an app with many users. */
  private void manyAccounts(FakeX x) {
    FakeUser ann = x.user("sample_ann");
    Stores stores = Stores.inMemory(x.time());
    try (OAuth2Flow flow =
            OAuth2Flow.builder(x.auth().publicClientId())
                .redirectUri(Objects.toString(redirectUri, "http://127.0.0.1:8080/callback"))
                .baseUrl(x.baseUrl())
                .time(x.time())
                .build();
        XClient app = x.clientBuilder().stores(stores).oauth2(flow).build()) {
      if (mode.equals("exchange")) {
        var migration = flow.migration(stores.tokenStore());
        out().println(migration.add(ann.id(), ann.token(), ann.tokenSecret()).run());
      } else {
        PendingSignIn signIn = app.accounts().startSignIn(SCOPES);
        out().println("Open " + signIn.url());
        app.accounts().finishSignIn(signIn, x.auth().approve(signIn.url(), ann));
      }
      XClient user = app.forAccount(ann.id());
      out().println("Signed in as @" + username(user));
      x.advance(Duration.ofHours(3));
      out().println("Three hours later, still @" + username(user));
      out().println("Refreshes: " + x.auth().refreshCount());
    }
  }

  private void pin() throws IOException {
    OAuth1Flow.Builder app =
        isLive()
            ? OAuth1Flow.builder(variable("X_CONSUMER_KEY"), variable("X_CONSUMER_SECRET"))
            : OAuth1Flow.builder(fake().auth().consumerKey(), fake().auth().consumerSecret())
                .baseUrl(fake().baseUrl())
                .time(fake().time());
    try (OAuth1Flow flow = app.build()) {
      PendingSignIn signIn = flow.startWithPin();
      out().println("Open " + signIn.url() + "\nThen enter the PIN:");
      String pin =
          isLive()
              ? new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine()
              : fake().auth().approve(signIn.url(), fake().user("sample_ann"));
      if (pin == null) {
        throw new IOException("The input ended before the sign-in did");
      }
      var credentials = flow.credentials(flow.finishWithPin(signIn, pin));
      out().println("Signed in as @" + username(client().withCredentials(credentials)));
    }
  }

  private static String username(XClient user) {
    return printable(user.users().me().execute().data().username());
  }
}
