package dev.xsdk.it.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.Operations;
import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.auth.OAuth1Flow;
import dev.xsdk.core.auth.OAuth1Tokens;
import dev.xsdk.core.auth.PendingSignIn;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import dev.xsdk.v2.model.TweetExpansion;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okio.Buffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientTest {
  private final FakeX x = FakeX.builder().withoutSamples().start();

  @AfterEach
  void stop() {
    x.close();
  }

  @Test
  void aBudgetStopsAPagerWithACheckpointThatLosesNothing() {
    IntStream.range(0, 25).forEach(i -> x.me().post("java " + i));
    List<String> texts = new ArrayList<>();
    try (XClient client = x.clientBuilder().budget(Budget.perDay(new BigDecimal("0.12"))).build()) {
      var search = client.tweets().search("java").maxResults(10);
      BudgetExceededException stop =
          catchThrowableOfType(
              BudgetExceededException.class,
              () -> search.items().forEach(tweet -> texts.add(tweet.text())));
      assertThat(texts).hasSize(20);
      assertThat(client.spend().byOperation())
          .isEqualTo(Map.of("tweets.search", new BigDecimal("0.10")));

      x.advance(Duration.ofDays(1));
      search
          .resumeFrom(stop.checkpoint().orElseThrow())
          .items()
          .forEach(tweet -> texts.add(tweet.text()));
      assertThat(texts).hasSize(25).doesNotHaveDuplicates();
    }
  }

  @Test
  void aPagerCanWaitOutWindows() {
    IntStream.range(0, 25).forEach(i -> x.me().post("java " + i));
    x.rateLimit("tweets.search", 1, Duration.ofMinutes(15));
    assertThat(
            x
                .client()
                .tweets()
                .search("java")
                .maxResults(10)
                .rateLimitPolicy(RateLimitPolicy.waitOutWindows())
                .stream())
        .hasSize(25);
    assertThat(x.requestCount("tweets.search")).isEqualTo(3);
  }

  @Test
  void laterCredentialsReplaceEarlierOnes() {
    try (XClient ann = x.clientBuilder().credentials(x.user("ann").credentials()).build()) {
      assertThat(ann.users().me().execute().data().username()).isEqualTo("ann");
    }
  }

  @Test
  void aNewTweetIsNotBilledAsAReadUntilItIsRead() {
    x.client().tweets().post("Hello").execute();
    assertThat(x.client().spend().byKind())
        .isEqualTo(Map.of("post.create", new BigDecimal("0.015")));
    assertThat(x.client().tweets().search(Query.phrase("Hello")).items()).hasSize(1);
    assertThat(x.client().spend().total()).isEqualTo("0.02");
  }

  @Test
  void expandedAuthorsAreInTheEstimate() {
    String id = x.me().post("java");
    x.client().tweets().get(id).expansions(TweetExpansion.AUTHOR_ID).execute();
    assertThat(x.client().spend().byKind())
        .isEqualTo(Map.of("post", new BigDecimal("0.005"), "user", new BigDecimal("0.01")));
  }

  @Test
  void everyKindThatTheSpecBillsHasAPrice() {
    Set<String> kinds =
        Operations.all().stream()
            .map(operation -> ((Endpoint<?>) operation).billing())
            .flatMap(
                billing -> Stream.of(billing.perItem(), billing.perRequest(), billing.withUrl()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    assertThat(kinds).contains("post").isSubsetOf(PriceTable.standard().prices().keySet());
  }

  @Test
  void aRawCallToAKnownPathHasItsCredentialsPriceAndCare() {
    XClient client = x.client();
    String id =
        client
            .raw("post", "/2/tweets")
            .bodyParam("text", "Hello")
            .execute()
            .object("data")
            .string("id")
            .orElseThrow();
    byte[] reply = client.raw("GET", "/2/tweets?ids=" + id).bytes().execute();
    assertThat(new String(reply, UTF_8)).contains("Hello");
    assertThat(client.spend().byOperation())
        .isEqualTo(
            Map.of(
                "tweets.post", new BigDecimal("0.015"), "tweets.lookup", new BigDecimal("0.005")));

    x.fail("tweets.post", Fault.dropAfterWrite());
    assertThatThrownBy(client.raw("POST", "/2/tweets").bodyParam("text", "Again")::execute)
        .isInstanceOf(OutcomeUnknownException.class);
    assertThat(x.me().tweets()).hasSize(2);
  }

  @Test
  void aRawCallToAnUnknownPathGoesToXsHostAsItWasSpelled() {
    List<String> seen = new ArrayList<>();
    OkHttpClient offline =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  Buffer body = new Buffer();
                  chain.request().body().writeTo(body);
                  seen.add(
                      chain.request().url()
                          + " "
                          + body.readUtf8()
                          + " "
                          + chain.request().body().isOneShot());
                  throw new IOException("Nothing leaves this test");
                })
            .build();
    try (XClient client =
        XClient.builder()
            .httpClient(offline)
            .retryPolicy(RetryPolicy.none())
            .credentials(Credentials.bearer("t"))
            .build()) {
      var raw = client.raw("POST", "//example.com/new?a=b%20c").bodyParam("n", List.of(1, 2));
      assertThatThrownBy(raw::execute).isInstanceOf(ConnectionException.class);
      assertThatThrownBy(raw.form().safeToRepeat()::execute)
          .isInstanceOf(ConnectionException.class);
    }
    assertThat(seen)
        .containsExactly(
            "https://api.x.com//example.com/new?a=b%20c {\"n\":[1,2]} true",
            "https://api.x.com//example.com/new?a=b%20c n=1%2C2 false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.com/",
        "@example.com/",
        "/2/../x",
        "/2/%2E%2e",
        "/a b",
        "/a#b",
        "/a?x=1&x=2",
        "/2/tweets/search/stream"
      })
  void aRawPathThatCannotBeMeantIsRefused(String path) {
    assertThatThrownBy(() -> x.client().raw("GET", path))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anAppsKeyAndSecretAreEnoughToRead() {
    String id = x.me().post("java");
    XClient app =
        x.client()
            .withCredentials(Credentials.app(x.auth().consumerKey(), x.auth().consumerSecret()));
    assertThat(app.tweets().get(id).execute().data().text()).isEqualTo("java");
    assertThatThrownBy(app.tweets().post("no")::execute)
        .isInstanceOf(CredentialsException.class)
        .hasMessageContaining("tweet.write");
  }

  @Test
  void aUserWhoSignedInWithOAuth1ActsUntilTheTokenIsRevoked() {
    try (OAuth1Flow flow =
        OAuth1Flow.builder(x.auth().consumerKey(), x.auth().consumerSecret())
            .baseUrl(x.baseUrl())
            .time(x.time())
            .build()) {
      PendingSignIn signIn = flow.start("https://example.com/back");
      OAuth1Tokens tokens = flow.finish(signIn, x.auth().approve(signIn.url(), x.user("ann")));
      var me = x.client().withCredentials(flow.credentials(tokens)).users().me();
      assertThat(me.execute().data().id()).isEqualTo(tokens.userId());
      flow.revoke(tokens);
      assertThatThrownBy(me::execute).isInstanceOf(AuthenticationException.class);

      Credentials app = Credentials.bearer(x.auth().bearerToken());
      flow.revokeBearerToken(x.auth().bearerToken(), x.me().token(), x.me().tokenSecret());
      assertThatThrownBy(x.client().tweets().get("1").credentials(app)::execute)
          .isInstanceOf(AuthenticationException.class);
    }
  }
}
