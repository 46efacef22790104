package dev.xsdk.it.stores;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.OAuth2Tokens;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.webhook.XSignatures;
import dev.xsdk.testkit.FakeTokens;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What the tests of an app with shared stores have in common. */
final class SharedApp {
  private static final OkHttpClient HTTP =
      new OkHttpClient.Builder().readTimeout(Duration.ofMinutes(1)).build();

  private SharedApp() {}

  /** Tokens of the fake's own user, which the SDK takes for expired. */
  static OAuth2Tokens expiredTokens(FakeX x) {
    FakeTokens issued = x.auth().issueTokens(x.me(), "tweet.read", "users.read", "offline.access");
    return OAuth2Tokens.builder(issued.accessToken())
        .refreshToken(issued.refreshToken())
        .expiresAt(Instant.EPOCH)
        .build();
  }

  /** A client for a user whose tokens are in the stores. */
  static XClient signedIn(FakeX x, XClient app, Stores stores, FakeUser user) {
    FakeTokens issued = x.auth().issueTokens(user, "tweet.read", "tweet.write", "users.read");
    stores.tokenStore().save(user.id(), OAuth2Tokens.builder(issued.accessToken()).build());
    OAuth2Flow flow = OAuth2Flow.builder(x.auth().publicClientId()).baseUrl(x.baseUrl()).build();
    return app.withCredentials(flow.credentials(stores.tokenStore(), user.id()));
  }

  /** Sends a signed Direct Message to a receiver, and gives the status. */
  static int deliver(FakeX x, String url, int id) throws IOException {
    byte[] body =
        """
        {"for_user_id":"1","direct_message_events":[{"type":"message_create","id":"%d",
         "message_create":{"sender_id":"2","target":{"recipient_id":"1"},
         "message_data":{"text":"Hello"}}}]}"""
            .formatted(id)
            .getBytes(UTF_8);
    Request request =
        new Request.Builder()
            .url(url)
            .header(
                "x-twitter-webhooks-signature", XSignatures.sign(x.auth().consumerSecret(), body))
            .post(RequestBody.create(body, MediaType.get("application/json")))
            .build();
    try (Response response = HTTP.newCall(request).execute()) {
      return response.code();
    }
  }

  static AbstractThrowableAssert<?, ?> assertStoreFails(ThrowingCallable operation) {
    return assertThatThrownBy(operation).isInstanceOf(StoreException.class);
  }

  /** Waits for as long as the test's timeout allows. */
  static void until(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }
}
