package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth1Flow;
import dev.xsdk.core.auth.OAuth1Tokens;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.auth.TokenStore;
import dev.xsdk.testkit.FakeX;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** Signs a user in, with OAuth 2 or with an OAuth 1.0a PIN, and asks X who that is. */
public final class SignIn {
  static final Set<String> OPTIONS = Set.of("--tokens", "--redirect-uri");
  static final String USAGE =
      """
      Usage: SignIn [oauth2 | pin] [--tokens DIR] [--redirect-uri URL] [--live]
        oauth2              OAuth 2 with PKCE (the default)
        pin                 OAuth 1.0a with a PIN
        --tokens DIR        with --live, keep OAuth 2 tokens there, so that later runs need no sign-in
        --redirect-uri URL  one that the app has registered (default: http://127.0.0.1:8080/callback)
        --live              sign in to X itself; this costs money. It reads X_CLIENT_ID and any
                            X_CLIENT_SECRET, or for pin X_CONSUMER_KEY and X_CONSUMER_SECRET\
      """;

  private static final String ACCOUNT = "me";

  private SignIn() {}

  public static void main(String[] args) {
    Example.main(args, USAGE, OPTIONS, SignIn::run);
  }

  static void run(Example example) throws IOException {
    if (example.option("--tokens").isPresent() && !example.isLive()) {
      throw new IllegalArgumentException("--tokens needs --live: FakeX forgets its tokens");
    }
    try (XClient client =
        (example.isLive() ? XClient.builder() : example.fake().clientBuilder()).build()) {
      switch (String.join(" ", example.words())) {
        case "", "oauth2" -> oauth2(example, client);
        case "pin" -> pin(example, client);
        default -> throw new IllegalArgumentException("Choose oauth2 or pin");
      }
    }
  }

  private static void oauth2(Example example, XClient client) throws IOException {
    OAuth2Flow.Builder app;
    if (example.isLive()) {
      app = OAuth2Flow.builder(variable("X_CLIENT_ID"));
      Optional.ofNullable(System.getenv("X_CLIENT_SECRET"))
          .filter(secret -> !secret.isBlank())
          .ifPresent(app::clientSecret);
    } else {
      FakeX x = example.fake();
      app = OAuth2Flow.builder(x.auth().publicClientId()).baseUrl(x.baseUrl()).time(x.time());
    }
    app.redirectUri(example.option("--redirect-uri").orElse("http://127.0.0.1:8080/callback"));
    TokenStore store =
        example
            .option("--tokens")
            .map(Path::of)
            .map(TokenStore::inDirectory)
            .orElseGet(TokenStore::inMemory);

    try (OAuth2Flow flow = app.build()) {
      if (store.load(ACCOUNT).isEmpty()) {
        PendingSignIn signIn = flow.start("tweet.read", "users.read", "offline.access");
        String callback =
            ask(example, signIn, "the address that the browser ends at, within 30 seconds");
        store.save(ACCOUNT, flow.finish(signIn, callback));
      }
      XClient user = client.withCredentials(flow.credentials(store, ACCOUNT));
      example.out().println("Signed in as @" + username(user));
      if (!example.isLive()) {
        example.fake().advance(Duration.ofHours(3));
        example.out().println("Three hours later, still @" + username(user));
        example.out().println("Refreshes: " + example.fake().auth().refreshCount());
      }
    }
  }

  private static void pin(Example example, XClient client) throws IOException {
    OAuth1Flow.Builder app;
    if (example.isLive()) {
      app = OAuth1Flow.builder(variable("X_CONSUMER_KEY"), variable("X_CONSUMER_SECRET"));
    } else {
      FakeX x = example.fake();
      app =
          OAuth1Flow.builder(x.auth().consumerKey(), x.auth().consumerSecret())
              .baseUrl(x.baseUrl())
              .time(x.time());
    }
    try (OAuth1Flow flow = app.build()) {
      PendingSignIn signIn = flow.startWithPin();
      OAuth1Tokens tokens = flow.finishWithPin(signIn, ask(example, signIn, "the PIN"));
      example
          .out()
          .println("Signed in as @" + username(client.withCredentials(flow.credentials(tokens))));
    }
  }

  /** What the user brings back from X's page. Without --live, a sample user agrees at once. */
  private static String ask(Example example, PendingSignIn signIn, String what) throws IOException {
    example.out().println("Open " + signIn.url());
    if (!example.isLive()) {
      return example.fake().auth().approve(signIn.url(), example.fake().user("sample_ann"));
    }
    example.out().println("Then enter " + what + ":");
    String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
    if (line == null) {
      throw new IOException("The input ended before the sign-in did");
    }
    return line;
  }

  private static String username(XClient user) {
    return Example.printable(user.users().me().execute().data().username());
  }

  private static String variable(String name) {
    String value = System.getenv().getOrDefault(name, "");
    if (value.isBlank()) {
      throw new IllegalStateException("Set " + name);
    }
    return value;
  }
}
