package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.store.Stores;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.time.Duration;
import java.util.Objects;

/** {@link SignIn} on the fake: the way of an app with many users, whose tokens renew themselves. */
final class AppSignIn {
  private AppSignIn() {}

  static void run(SignIn example) {
    FakeX x = example.fake();
    FakeUser ann = x.user("sample_ann");
    Stores stores = Stores.inMemory(x.time());
    try (OAuth2Flow flow =
            OAuth2Flow.builder(x.auth().publicClientId())
                .redirectUri(
                    Objects.toString(example.redirectUri, "http://127.0.0.1:8080/callback"))
                .baseUrl(x.baseUrl())
                .time(x.time())
                .build();
        XClient app = x.clientBuilder().stores(stores).oauth2(flow).build()) {
      if (example.mode.equals("exchange")) {
        var migration = flow.migration(stores.tokenStore());
        example.print(migration.add(ann.id(), ann.token(), ann.tokenSecret()).run());
      } else {
        PendingSignIn signIn = app.accounts().startSignIn(SignIn.SCOPES);
        example.print("Open " + signIn.url());
        app.accounts().finishSignIn(signIn, x.auth().approve(signIn.url(), ann));
      }
      XClient user = app.forAccount(ann.id());
      example.print("Signed in as @" + SignIn.username(user));
      x.advance(Duration.ofHours(3));
      example.print("Three hours later, still @" + SignIn.username(user));
      example.print("Refreshes: " + x.auth().refreshCount());
    }
  }
}
