package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.FileContent;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.testing.TlsGateway;
import dev.xsdk.core.testing.TlsGateway.Protocol;
import dev.xsdk.it.calls.FaultyServer.Mishap;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The path to X dies without a word, while X itself stays well. */
@Timeout(100)
@Tag("slow")
class DeadPathTest {
  private static final Duration SHORT = Duration.ofMillis(250);

  /** More than loopback buffers. */
  private static final FileContent LARGE = FileContent.of(new byte[12 << 20]);

  private FaultyServer server;
  private XClient client;

  @BeforeAll
  static void trustTheGateway() {
    TlsGateway.trustItsKey();
  }

  private void connect(Protocol protocol, OkHttpClient own) throws IOException {
    server = new FaultyServer(protocol, null);
    XClient.Builder builder =
        XClient.builder()
            .baseUrl(server.url())
            .credentials(Credentials.oauth2("user"))
            .retryPolicy(RetryPolicy.none())
            .closeTimeout(Duration.ZERO)
            .timeout(Duration.ofSeconds(20));
    client = (own == null ? builder : builder.httpClient(own)).build();
  }

  @AfterEach
  void stop() throws IOException {
    client.close();
    server.close();
  }

  @ParameterizedTest
  @CsvSource({"HTTP_1_1, false", "HTTP_1_1, true", "HTTP_2, false", "HTTP_2, true"})
  void afterOneTimeoutNoCallMeetsADeadConnection(Protocol protocol, boolean own) throws Exception {
    connect(protocol, own ? new OkHttpClient() : null);
    // Over HTTP/1.1 these leave several connections in the pool.
    Stream.generate(client.tweets().get("20")::executeAsync)
        .limit(6)
        .toList()
        .forEach(CompletableFuture::join);
    server.gateway.killPaths();

    assertThatThrownBy(client.tweets().post("lost").timeout(SHORT)::execute)
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("timed out");
    for (int i = 0; i < 6; i++) {
      client.tweets().post("n" + i).execute();
    }

    client.close();
    assertThat(server.stored).hasSize(6);
    assertThat(server.gateway.awaitClosed(Duration.ofSeconds(20))).isZero();
  }

  @Test
  void aCallThatItsCallerGivesUpOnRetiresItsConnectionToo() throws Exception {
    connect(Protocol.HTTP_2, null);
    client.tweets().get("20").execute();
    server.next(Mishap.DEAD_PATH);
    FutureTask<Boolean> keptItsFlag =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(client.tweets().get("20")::execute)
                  .isInstanceOf(CallCancelledException.class);
              return Thread.interrupted();
            });
    Thread caller = new Thread(keptItsFlag);
    caller.start();
    awaitArrival(Mishap.DEAD_PATH);
    // A call that is cancelled within half a second casts no doubt on its connection.
    assertThatThrownBy(() -> keptItsFlag.get(600, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);

    caller.interrupt();

    assertThat(keptItsFlag.get()).isTrue();
    assertThat(client.tweets().post("next").execute().data().id()).isEqualTo("next");
  }

  @Test
  void aTimeoutDoesNotHarmAnotherCallOnTheSameConnection() throws Exception {
    connect(Protocol.HTTP_2, null);
    client.tweets().get("20").execute();
    server.next(Mishap.STALL);
    CompletableFuture<?> slow = client.tweets().post("slow").executeAsync();
    awaitArrival(Mishap.STALL);
    server.next(Mishap.STALL);

    assertThatThrownBy(client.tweets().get("20").timeout(SHORT)::execute)
        .isInstanceOf(ConnectionException.class);
    client.tweets().get("20").execute();

    assertThat(server.gateway.awaitClosed(Duration.ZERO)).isEqualTo(2);
    assertThat(slow).isNotDone();
  }

  @ParameterizedTest
  @CsvSource({"HTTP_1_1, write timeout", "HTTP_2, timeout", "HTTP_2, interrupt", "HTTP_2, close"})
  void anUploadThatIsStuckOnAFullSocketEndsAndHoldsUpNothingElse(Protocol protocol, String end)
      throws Exception {
    OkHttpClient own = new OkHttpClient.Builder().writeTimeout(Duration.ofSeconds(1)).build();
    connect(protocol, end.equals("write timeout") ? own : null);
    var upload = client.raw("POST", "/2/upload");
    server.next(Mishap.ERROR_BEFORE);
    // This opens a connection of those that carry uploads.
    assertThatThrownBy(upload.bodyParam("file", FileContent.of(new byte[100_000]))::execute)
        .hasMessageContaining("500");
    server.gateway.killPaths();

    Duration timeout = end.equals("timeout") ? Duration.ofSeconds(1) : Duration.ofDays(1);
    FutureTask<?> stuck =
        new FutureTask<>(upload.bodyParam("file", LARGE).timeout(timeout)::execute);
    Thread uploader = new Thread(stuck);
    uploader.start();
    client.tweets().get("20").execute();
    if (!end.endsWith("timeout")) {
      awaitBlockedWrite(uploader);
      Runnable stop = end.equals("close") ? client::close : uploader::interrupt;
      stop.run();
    }

    assertThatThrownBy(stuck::get).hasCauseInstanceOf(OutcomeUnknownException.class);
    client.close();
    own.connectionPool().evictAll();
    assertThat(server.gateway.awaitClosed(Duration.ofSeconds(20))).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void closingTheClientClosesTheConnectionsOfCallsUnderWay(Protocol protocol) throws Exception {
    connect(protocol, null);
    server.next(Mishap.STALL);
    CompletableFuture<?> read = client.tweets().get("20").executeAsync();
    awaitArrival(Mishap.STALL);

    client.close();

    assertThatThrownBy(read::join).hasCauseInstanceOf(CallCancelledException.class);
    assertThat(server.gateway.awaitClosed(Duration.ofSeconds(20))).isZero();
  }

  @Test
  void twoClientsShareTheConnectionsOfTheCallersPoolAndLeaveThemOpen() throws Exception {
    OkHttpClient own = new OkHttpClient();
    connect(Protocol.HTTP_2, own);
    try (XClient first =
        XClient.builder()
            .baseUrl(server.url())
            .credentials(Credentials.bearer("app"))
            .httpClient(own)
            .build()) {
      first.tweets().get("20").execute();
    }
    client.tweets().get("20").execute();
    assertThat(server.gateway.connectionCount()).isEqualTo(1);
  }

  private void awaitArrival(Mishap mishap) throws InterruptedException {
    while (!server.mishaps.containsKey(mishap)) {
      Thread.sleep(1);
    }
  }

  /** Until the thread has stayed in the JDK's socket write for ten looks. */
  private static void awaitBlockedWrite(Thread thread) throws InterruptedException {
    for (int looks = 0; looks < 10; Thread.sleep(10)) {
      boolean writing =
          Stream.of(thread.getStackTrace())
              .limit(8)
              .anyMatch(frame -> frame.getMethodName().equals("implWrite"));
      looks = writing ? looks + 1 : 0;
    }
  }
}
