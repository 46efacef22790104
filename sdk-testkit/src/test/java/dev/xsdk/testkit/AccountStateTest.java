package dev.xsdk.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Protected, suspended, locked, Premium and revoked accounts, and the self-serve limits. */
class AccountStateTest {
  private final FakeX x = FakeX.builder().withoutSamples().withSelfServeLimits().start();
  private final FakeUser ann = x.user("ann");
  private final Wire app = Wire.app(x);
  private final Wire asAnn = Wire.user(x, ann);
  private final Wire asMe = Wire.user(x, x.me());
  private final String tweet = ann.post("Hello");

  @AfterEach
  void close() {
    x.close();
  }

  @Test
  void onlyFollowersSeeAProtectedAccountsTweets() throws IOException {
    String reply = x.user("bob").reply(tweet, "Hi");
    ann.setProtected(true);
    String[] reads = {
      "/2/tweets/" + tweet,
      "/2/tweets?ids=" + tweet,
      "/2/users/" + ann.id() + "/tweets",
      "/2/tweets/" + reply + "?expansions=referenced_tweets.id"
    };
    for (String read : reads) {
      assertThat(asMe.get(read).body())
          .contains("not-authorized-for-resource")
          .doesNotContain("Hello");
    }
    assertThat(app.get("/2/tweets/search/recent?query=from:ann").json()).containsOnlyKeys("meta");
    x.me().follow(ann);
    for (String read : reads) {
      assertThat(asMe.get(read).body()).contains("Hello");
    }
  }

  @Test
  void aSuspendedAccountIsHiddenAndALockedOneIsNot() throws IOException {
    ann.setLocked(true);
    assertThat(asAnn.post("/2/tweets", "{'text':'Hi'}").body()).contains("temporarily locked");
    assertThat(app.get("/2/tweets/" + tweet).body()).contains("Hello");
    ann.setLocked(false);
    assertThat(asAnn.post("/2/tweets", "{'text':'Hi'}").status()).isEqualTo(201);
    ann.setSuspended(true);
    assertThat(asAnn.get("/2/users/me").body()).contains("user-suspended");
    assertThat(app.get("/2/tweets/" + tweet).json()).containsOnlyKeys("errors");
    assertThat(app.get("/2/users/by/username/ann").body()).contains("has been suspended: [ann]");
  }

  @Test
  void aStreamsRecoveryLeavesOutWhatIsNowHidden() throws IOException {
    Instant now = x.time().now();
    x.streams().addRule("Hello OR Hi");
    ann.post("Hello again");
    x.user("bob").post("Hi again");
    ann.setProtected(true);
    String window = "?start_time=" + now + "&end_time=" + now.plusSeconds(1);
    assertThat(app.get("/2/tweets/search/stream" + window).body().lines())
        .singleElement()
        .asString()
        .contains("Hi again");
  }

  @Test
  void premiumAllowsLongPostsAndEdits() throws IOException {
    String longPost = "{'text':'" + "a".repeat(281) + "'}";
    String edit = "{'text':'Hullo','edit_options':{'previous_post_id':'" + tweet + "'}}";
    for (boolean premium : new boolean[] {false, true}) {
      ann.setPremium(premium);
      assertThat(asAnn.post("/2/tweets", longPost).status()).isEqualTo(premium ? 201 : 403);
      assertThat(asAnn.post("/2/tweets", edit).status()).isEqualTo(premium ? 201 : 403);
      assertThat(asAnn.get("/2/users/me?user.fields=subscription_type,verified").data())
          .containsEntry("subscription_type", premium ? "Premium" : "None")
          .containsEntry("verified", premium);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          /2/users/ME/likes     | {'tweet_id':'TWEET'}                                     | 403
          /2/users/ME/following | {'target_user_id':'ANN'}                                 | 403
          /2/users/ME/retweets  | {'tweet_id':'TWEET'}                                     | 200
          /2/tweets             | {'text':'a','quote_tweet_id':'TWEET'}                    | 403
          /2/tweets             | {'text':'$A and $B'}                                     | 403
          /2/tweets             | {'text':'$A for $5'}                                     | 201
          /2/tweets             | {'text':'a','reply':{'in_reply_to_tweet_id':'TWEET'}}    | 403
          /2/tweets             | {'text':'a','reply':{'in_reply_to_tweet_id':'MENTION'}}  | 201
          """)
  void selfServeLimits(String path, String body, int status) throws IOException {
    String json =
        body.replace("TWEET", tweet)
            .replace("ANN", ann.id())
            .replace("MENTION", ann.post("@sample_app"));
    assertThat(asMe.post(path.replace("ME", x.me().id()), json).status()).isEqualTo(status);
  }

  @Test
  void aRevocationEndsEveryTokenOfTheUser() throws IOException {
    Wire standing = new Wire(x, "Bearer " + ann.oauth2AccessToken());
    x.activity().revoke(ann);
    assertThat(asAnn.get("/2/users/me").status()).isEqualTo(401);
    assertThat(standing.get("/2/users/me").status()).isEqualTo(401);
    assertThat(asMe.get("/2/users/me").status()).isEqualTo(200);
  }

  @Test
  void aRetryOfADeliveryWaitsForTheClock() throws Exception {
    Inbox inbox = new Inbox(x);
    try {
      inbox.subscribe(x);
      Semaphore attempts = new Semaphore(0);
      inbox.status =
          () -> {
            attempts.release();
            return inbox.received.size() == 1 ? 500 : 200;
          };
      Instant start = x.time().now();
      x.webhooks().deliver("{\"first\":1}");
      x.webhooks().deliver("{}");
      attempts.acquire(2); // Deliveries go out in turn, so the first one's retry is now waiting.
      assertThat(x.time().now()).isEqualTo(start);
      x.advance(Duration.ofSeconds(3));
      attempts.acquire();
      assertThat(inbox.received.get(2)).containsKey("first");
    } finally {
      inbox.stop();
    }
  }
}
