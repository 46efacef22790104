package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth1Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.testkit.FakeX;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** The {@code pin} mode of {@link SignIn}: OAuth 1.0a, which X ends on 31 January 2027. */
final class PinSignIn {
  private PinSignIn() {}

  /** Gives a client of the user who signed in. */
  static XClient run(Example example) throws IOException {
    FakeX x = example.live ? null : example.fake();
    OAuth1Flow.Builder app =
        x == null
            ? OAuth1Flow.builder(
                Example.variable("X_CONSUMER_KEY"), Example.variable("X_CONSUMER_SECRET"))
            : OAuth1Flow.builder(x.auth().consumerKey(), x.auth().consumerSecret())
                .baseUrl(x.baseUrl())
                .time(x.time());
    try (OAuth1Flow flow = app.build()) {
      PendingSignIn signIn = flow.startWithPin();
      example.print("Open " + signIn.url() + "\nThen enter the PIN:");
      String pin =
          x == null
              ? new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine()
              : x.auth().approve(signIn.url(), x.user("sample_ann"));
      if (pin == null) {
        throw new IOException("The input ended before the sign-in did");
      }
      return example.client().withCredentials(flow.credentials(flow.finishWithPin(signIn, pin)));
    }
  }
}
