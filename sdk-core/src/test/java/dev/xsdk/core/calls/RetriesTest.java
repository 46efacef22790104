package dev.xsdk.core.calls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.CallAttempt;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.retry.RetryPolicy;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.SocketEffect;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetriesTest extends Rig {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReadIsRetriedWithDoublingJitteredPauses(boolean async) {
    enqueue(
        reply(500, ""),
        reply(200, "<html>"),
        ok().onResponseBody(new SocketEffect.CloseSocket()),
        ok());
    Req read = request(client(), READ);
    assertThat(async ? read.executeAsync().join() : read.execute()).containsKey("data");
    assertThat(time.waits()).hasSize(3);
    for (int i = 0; i < 3; i++) {
      assertThat(time.waits().get(i).toMillis()).isBetween(250L << i, 500L << i);
    }
    assertThat(heard.attempts).extracting(CallAttempt::number).containsExactly(1, 2, 3, 4);
    assertThat(heard.waits)
        .extracting(e -> e.getClass().getSimpleName())
        .containsExactly("ServerException", "DecodeException", "ConnectionException");
  }

  @Test
  void theLastFailureIsThrownWhenAttemptsRunOut() {
    answer(request -> reply(502, ""));
    assertThatThrownBy(request(client(), READ)::execute).isInstanceOf(ServerException.class);
    assertThat(server.getRequestCount()).isEqualTo(4);
  }

  @Test
  void noRetryStartsAfterTheDeadline() {
    answer(request -> reply(503, "").setHeader("Retry-After", "25"));
    assertThatThrownBy(request(client(), READ)::execute).isInstanceOf(ServerException.class);
    assertThat(time.waits()).containsExactly(Duration.ofSeconds(25), Duration.ofSeconds(25));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "<html>", "OK", "{\"data\":[", "{\"data\":1}{}"})
  void aSuccessThatIsNotJsonIsRetried(String body) {
    enqueue(reply(200, body), ok());
    request(client(), READ).execute();
    assertThat(server.getRequestCount()).isEqualTo(2);
  }

  @Test
  void jsonPastALimitIsNotRetried() {
    enqueue(reply(200, "{\"a\":".repeat(5000) + 1 + "}".repeat(5000)), ok());
    assertThatThrownBy(request(client(), READ)::execute).hasMessageContaining("nests deeper");
  }

  @Test
  void aPolicyCanBeDerivedFromAnother() {
    RetryPolicy first =
        RetryPolicy.builder()
            .maxAttempts(7)
            .deadline(Duration.ofHours(1))
            .backoff(Duration.ZERO, Duration.ofSeconds(2))
            .build();
    assertThat(first.toBuilder().build()).usingRecursiveComparison().isEqualTo(first);
  }

  @Test
  void retryAfterMayBeADate() {
    enqueue(reply(503, "").setHeader("Retry-After", "Sun, 01 Mar 2026 12:00:09 GMT"), ok());
    request(client(), READ).execute();
    assertThat(time.waits()).containsExactly(Duration.ofSeconds(9));
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 402, 403, 404, 409, 429, 501})
  void whatWaitingCannotCureIsNotRetried(int status) {
    answer(request -> reply(status, status == 429 ? "{\"title\":\"UsageCapExceeded\"}" : ""));
    assertThatThrownBy(request(client(), READ)::execute).isInstanceOf(ApiException.class);
    assertThat(server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void eachAttemptIsSignedAnew() throws Exception {
    enqueue(reply(503, "").setHeader("Retry-After", "5"), ok());
    request(client(), READ).credentials(Credentials.oauth1("k", "s", "t", "u")).execute();
    String first = received().getHeaders().get("Authorization");
    String nonce = first.substring(first.indexOf("oauth_nonce"), first.indexOf("oauth_signature"));
    assertThat(received().getHeaders().get("Authorization"))
        .doesNotContain(nonce)
        .contains("oauth_timestamp=\"" + (START.getEpochSecond() + 5));
  }

  static Stream<MockResponse.Builder> doubtful() {
    return Stream.of(
        reset(),
        reply(500, ""),
        reply(503, "").setHeader("Retry-After", "0"),
        reply(408, ""),
        reply(201, "<html>"),
        reply(201, ""),
        reply(201, "{}"),
        reply(200, "{\"errors\":[{\"code\":131}]}"),
        ok().onResponseBody(new SocketEffect.CloseSocket()));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void aWriteThatMayHaveArrivedIsNeverSentAgain(MockResponse.Builder fault) {
    answer(request -> request.getMethod().equals("GET") ? ok() : fault);
    int writes = 0;
    for (Transport client : List.of(client(), builder().httpClient(new OkHttpClient()).build())) {
      for (Endpoint<JsonObject> write : List.of(POST, endpoint("d", "DELETE", "/d").build())) {
        // OkHttp is readiest to resend on a connection that has worked before.
        request(client, READ).execute();
        assertThatThrownBy(request(client, write)::execute)
            .isInstanceOf(OutcomeUnknownException.class);
        assertThat(server.getRequestCount()).isEqualTo(2 * ++writes);
      }
    }
  }

  @Test
  void aPostThatTimesOutHasAnUnknownOutcome() {
    enqueue(stall());
    // The caller's read timeout starts only once the request is out, however slow the machine.
    OkHttpClient hasty = new OkHttpClient.Builder().readTimeout(Duration.ofMillis(50)).build();
    assertThatThrownBy(request(builder().httpClient(hasty).build(), POST)::execute)
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("timed out")
        .hasCauseInstanceOf(ConnectionException.class);
    assertThat(heard.attempts).hasSize(1);
  }

  @Test
  void aRequestsTimeoutEndsEachAttempt() {
    answer(request -> stall());
    Req read =
        request(builder().timeout(Duration.ofDays(1)).build(), READ).timeout(Duration.ofMillis(20));
    assertThatThrownBy(read::execute)
        .isInstanceOf(ConnectionException.class)
        .hasMessageContaining("timed out");
    assertThat(heard.attempts).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {307, 308, 401, 421})
  void theCallersClientFollowsUpNoPost(int status) {
    answer(request -> reply(status, "").setHeader("Location", "/again"));
    OkHttpClient own =
        new OkHttpClient.Builder().authenticator((route, response) -> response.request()).build();
    assertThatThrownBy(request(builder().httpClient(own).build(), POST)::execute)
        .isInstanceOf(ApiException.class);
    assertThat(server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void theCallersRetryingInterceptorCannotSendAPostTwice() {
    answer(request -> reply(500, ""));
    OkHttpClient own =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  chain.proceed(chain.request()).close();
                  return chain.proceed(chain.request());
                })
            .build();
    assertThatThrownBy(request(builder().httpClient(own).build(), POST)::execute)
        .isInstanceOf(OutcomeUnknownException.class);
    assertThat(server.getRequestCount()).isEqualTo(1);
  }

  @Test
  void aPostIsRetriedWhenNothingWasSentAndAfterA429() {
    AtomicInteger lookups = new AtomicInteger();
    OkHttpClient flaky =
        new OkHttpClient.Builder()
            .dns(
                host -> {
                  if (lookups.incrementAndGet() == 1) {
                    throw new java.net.UnknownHostException(host);
                  }
                  return List.of(InetAddress.getLoopbackAddress());
                })
            .build();
    enqueue(reply(429, ""), ok());
    request(
            builder().httpClient(flaky).baseUrl("http://localhost:" + server.getPort()).build(),
            POST)
        .execute();
    assertThat(heard.attempts).extracting(a -> a.status().orElse(0)).containsExactly(0, 429, 200);
  }

  @Test
  void aPostThatNeverConnectsIsKnownToHaveFailed() {
    OkHttpClient offline =
        new OkHttpClient.Builder()
            .addInterceptor(
                chain -> {
                  throw new java.net.ConnectException("refused");
                })
            .build();
    assertThatThrownBy(request(builder().httpClient(offline).build(), POST)::execute)
        .isInstanceOf(ConnectionException.class)
        .hasMessageContaining("could not reach");
  }

  @Test
  void aPostPassesOverAPooledConnectionThatTheServerHasClosed() throws Exception {
    try (ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      Transport client =
          builder()
              .baseUrl("http://127.0.0.1:" + listener.getLocalPort())
              .retryPolicy(RetryPolicy.none())
              .build();
      for (int i = 0; i < 2; i++) {
        CompletableFuture<JsonObject> post = request(client, POST).executeAsync();
        listener.setSoTimeout(60_000);
        try (Socket socket = listener.accept()) {
          for (int b = 0; b != '}' && b != -1; ) {
            b = socket.getInputStream().read();
          }
          socket
              .getOutputStream()
              .write(
                  ("HTTP/1.1 201 OK\r\nContent-Length: " + DATA.length() + "\r\n\r\n" + DATA)
                      .getBytes(UTF_8));
          assertThat(post.join()).containsKey("data");
        }
      }
    }
  }

  @Test
  void overHttp2ARefusedPostIsRetriedAndAResetOneIsNot() throws IOException {
    try (MockWebServer h2 = new MockWebServer()) {
      h2.setProtocols(List.of(Protocol.H2_PRIOR_KNOWLEDGE));
      h2.start(InetAddress.getLoopbackAddress(), 0);
      int refusedStream = 7;
      int internalError = 2;
      h2.enqueue(
          new MockResponse.Builder()
              .onResponseStart(new SocketEffect.CloseStream(refusedStream))
              .build());
      h2.enqueue(ok().build());
      h2.enqueue(
          new MockResponse.Builder()
              .onResponseStart(new SocketEffect.CloseStream(internalError))
              .build());
      OkHttpClient own =
          new OkHttpClient.Builder().protocols(List.of(Protocol.H2_PRIOR_KNOWLEDGE)).build();
      Req post =
          request(
              builder().httpClient(own).baseUrl("http://127.0.0.1:" + h2.getPort()).build(), POST);
      assertThat(post.execute()).containsKey("data");
      assertThatThrownBy(post::execute).isInstanceOf(OutcomeUnknownException.class);
      assertThat(h2.getRequestCount()).isEqualTo(3);
    }
  }

  @Test
  void anIdempotentWriteIsRetried() {
    enqueue(reply(500, ""), reset(), ok());
    assertThat(request(client(), endpoint("like", "POST", "/like").idempotent().build()).execute())
        .containsKey("data");
  }

  @Test
  void aListenerThatThrowsDoesNotFailTheCall() {
    enqueue(ok());
    CallListener broken =
        new CallListener() {
          @Override
          public void onAttempt(CallAttempt attempt) {
            throw new IllegalStateException("expected by the test");
          }
        };
    assertThat(request(builder().listener(broken).build(), POST).execute()).containsKey("data");
  }
}
