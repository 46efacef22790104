package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.testing.MockServers;
import dev.xsdk.core.time.VirtualTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation")
class RetirementTest {
  private static final Credentials OAUTH1 = Credentials.oauth1("key", "secret", "1-token", "other");
  private static final Credentials BEARER = Credentials.bearer("app-token");
  private static final String TODAY = "2026-12-20T00:00:00Z";

  private final Logger log = Logger.getLogger("dev.xsdk.retiring");
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final Handler handler =
      new Handler() {
        @Override
        public void publish(LogRecord record) {
          warnings.add(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };
  private volatile int status = 200;
  private MockWebServer server;

  @BeforeEach
  void start() {
    log.setLevel(Level.WARNING);
    log.setUseParentHandlers(false);
    log.addHandler(handler);
    server =
        MockServers.answering(
            request -> {
              String body = status == 200 ? "{\"data\":{\"id\":\"1\"}}" : "{\"detail\":\"No\"}";
              return new MockResponse.Builder().code(status).body(body).build();
            });
  }

  @AfterEach
  void stop() {
    log.removeHandler(handler);
    log.setLevel(null);
    server.close();
  }

  @Test
  void eachOperationWarnsOncePerClientAndIsStillSent() {
    try (XClient client = client(TODAY, BEARER);
        XClient other = client(TODAY, BEARER)) {
      IntStream.range(0, 8)
          .parallel()
          .forEach(i -> client.accountActivity().subscriptions("w" + i).execute());
      client.withCredentials(BEARER).accountActivity().subscriptions("w").executeAsync().join();
      client.raw("GET", "/2/account_activity/webhooks/w/subscriptions/all/list").execute();
      assertThat(warnings)
          .singleElement()
          .asString()
          .startsWith("accountActivity.subscriptions (GET ")
          .contains(
              "X ends Account Activity on 1 January 2027.", "client.activity().subscriptions");

      client.accountActivity().subscriptionCount().execute();
      other.accountActivity().subscriptionCount().execute();
      assertThat(warnings).hasSize(3);
      assertThat(server.getRequestCount()).isEqualTo(12);
    }
  }

  @Test
  void aCurrentOperationWarnsOnlyWhenItIsSignedWithOAuth1() {
    try (XClient client = client(TODAY, BEARER)) {
      client.tweets().get("20").execute();
      client.raw("GET", "/2/new/thing").execute();
      assertThat(warnings).isEmpty();

      client.tweets().get("20").credentials(OAUTH1).execute();
      client.raw("GET", "/2/new/thing").credentials(OAUTH1).execute();
      client.raw("GET", "/2/new/other").credentials(OAUTH1).bytes().execute();
      assertThat(warnings)
          .hasSize(2)
          .allMatch(line -> line.contains("X ends OAuth 1.0a on 31 January 2027."));
    }
  }

  @Test
  void twoEndsOfOneCallShareOneWarning() {
    try (XClient client = client(TODAY, OAUTH1)) {
      client.directMessages().get("1").execute();

      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("X ended legacy Direct Messages on 9 December 2026.", "X ends OAuth 1.0a");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2027-01-30T23:59:59Z, 401, X ends OAuth 1.0a on 31 January 2027.",
    "2027-01-30T23:59:59Z, 404,",
    "2027-01-31T23:59:59Z, 400, X ends OAuth 1.0a on 31 January 2027.",
    "2027-02-01T00:00:00Z, 403, X ended OAuth 1.0a on 31 January 2027.",
    "2027-02-01T00:00:00Z, 410, X ended OAuth 1.0a on 31 January 2027.",
    "2027-02-01T00:00:00Z, 402,",
    "2027-02-01T00:00:00Z, 429,",
    "2027-02-01T00:00:00Z, 503,"
  })
  void aRefusalThatAnEndCanCauseSaysSoByTheClientsClock(String now, int code, String sentence) {
    try (XClient client = client(now, OAUTH1)) {
      String message = refusal(code, () -> client.v1().account().verifyCredentials().execute());

      if (sentence == null) {
        assertThat(message).doesNotContain("2027.");
      } else {
        assertThat(message).containsOnlyOnce(sentence).contains("Use client.users().me(...).");
      }
    }
  }

  @Test
  void retiredOperationsAndPathsThatTheSdkLacksAreExplainedToo() {
    try (XClient client = client(TODAY, BEARER)) {
      assertThat(refusal(404, () -> client.v1().statuses().show("20").execute()))
          .contains("X has retired this operation. Use client.tweets().get(...).");
      assertThat(refusal(404, () -> client.raw("GET", "/2/users/7/sources/3").execute()))
          .contains("X ends the per-user routes for broadcasts and sources on 1 January 2027.");
      assertThat(refusal(404, () -> client.raw("GET", "/2/users/7/sourcesmith").execute()))
          .doesNotContain("X ends");
    }
  }

  @Test
  void aParameterThatEndsMattersOnlyWhenItIsSet() {
    try (XClient client = client(TODAY, Credentials.oauth2("user-token"))) {
      var cancel = client.broadcasts().deleteScheduled("1");
      assertThat(refusal(400, cancel::execute)).doesNotContain("recurring");
      assertThat(
              refusal(
                  400, client.broadcasts().schedule("key", Instant.EPOCH, Instant.EPOCH)::execute))
          .contains("stream key", "1 January 2027");
      assertThat(warnings).as("a source's id is as likely as a stream key").isEmpty();

      assertThat(refusal(400, cancel.rollForward(true)::execute))
          .contains("X is ending recurring broadcast schedules, and has named no date.");
      assertThat(warnings).hasSize(1);
    }
  }

  private String refusal(int code, Runnable call) {
    status = code;
    return catchThrowableOfType(ApiException.class, call::run).getMessage();
  }

  private XClient client(String now, Credentials credentials) {
    return XClient.builder()
        .baseUrl(server.url("/").toString())
        .credentials(credentials)
        .time(VirtualTime.startingAt(Instant.parse(now)))
        .retryPolicy(RetryPolicy.none())
        .rateLimitPolicy(RateLimitPolicy.failFast())
        .build();
  }
}
