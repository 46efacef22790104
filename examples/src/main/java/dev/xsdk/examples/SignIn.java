package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.store.Stores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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
  /** What the other examples need, besides reading tweets and staying signed in. */
  private static final String[] SCOPES = {
    Scopes.TWEET_WRITE, Scopes.MEDIA_WRITE, Scopes.DM_READ, Scopes.DM_WRITE
  };

  @Parameters(
      arity = "0..1",
      paramLabel = "MODE",
      description = "oauth2 (the default), exchange (from OAuth 1.0a to 2) or pin (OAuth 1.0a).")
  String mode = "oauth2";

  @Option(names = "--tokens", paramLabel = "DIR", description = "In place of X_TOKEN_DIR.")
  @Nullable Path tokenDirectory;

  @Option(names = "--redirect-uri", paramLabel = "URL", description = "In place of X_REDIRECT_URI.")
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
    switch (mode) {
      case "", "oauth2", "exchange" -> {
        if (isLive()) {
          oneAccount();
        } else {
          manyAccounts(fake());
        }
      }
      case "pin" -> out().println("Signed in as @" + username(PinSignIn.run(this)));
      default -> throw new IllegalArgumentException("Choose oauth2, exchange or pin");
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

  private static String username(XClient user) {
    return printable(user.users().me().execute().data().username());
  }
}
