package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.Scopes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Signs a user in with OAuth 2, or moves one from OAuth 1.0a, and asks X who that is. */
@Command(
    description = {
      "Signs a user in, and asks X who that is.",
      "With --live, it reads X_CLIENT_ID and any X_CLIENT_SECRET, and exchanges X_ACCESS_TOKEN and X_ACCESS_TOKEN_SECRET if they are set. For pin it reads X_CONSUMER_KEY and X_CONSUMER_SECRET."
    })
public final class SignIn extends Example {
  /** What the other examples need, besides reading tweets and staying signed in. */
  static final String[] SCOPES = {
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

  public static void main(String[] args) {
    new SignIn().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    if (tokenDirectory != null && !live) {
      throw new IllegalArgumentException("--tokens needs --live: FakeX forgets its tokens");
    }
    switch (mode) {
      case "", "oauth2", "exchange" -> {
        if (live) {
          oneAccount();
        } else {
          AppSignIn.run(this);
        }
      }
      case "pin" -> print("Signed in as @" + username(PinSignIn.run(this)));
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
      print("Signed in as @" + username(user));
    }
  }

  static String username(XClient user) {
    return user.users().me().execute().data().username();
  }
}
