package dev.xsdk.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.TooManyConnectionsException;
import dev.xsdk.core.error.UsageCapException;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.core.stream.StreamStatus;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReconnectTest extends StreamFixture {
  private static final String TOO_MANY =
      "{\"title\":\"ConnectionException\",\"connection_issue\":\"TooManyConnections\"}";

  private void failThenDeliver(int times, Script failure) {
    play(Collections.nCopies(times, failure).toArray(Script[]::new));
    play(wire -> wire.accept().tweets(1, 1).hang());
    assertThat(take(open(options()), 1)).containsExactly("1");
  }

  @Test
  void aConnectionThatIsAcceptedAndDroppedBacksOffAsForTheNetwork() {
    failThenDeliver(67, wire -> wire.accept().line(""));
    assertThat(heard.waitMillis())
        .startsWith(0L, 250L, 500L, 750L)
        .endsWith(15_750L, 16_000L, 16_000L, 16_000L);
    assertThat(heard.alerts).hasSize(1);
    assertThat(heard.gaps).hasSize(67);
  }

  @Test
  void serverErrorsDoubleFromFiveSeconds() {
    failThenDeliver(8, wire -> wire.reply(503, "{}"));
    assertThat(time.waits())
        .extracting(Duration::toSeconds)
        .containsExactly(5L, 10L, 20L, 40L, 80L, 160L, 320L, 320L);
    assertThat(heard.alerts.get(0).cause()).containsInstanceOf(ServerException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 420, 429})
  void tooManyConnectionsDoublesFromAMinuteInBandOrNot(int status) {
    failThenDeliver(3, wire -> wire.reply(status, TOO_MANY + "\r\n"));
    assertThat(heard.waitMillis()).containsExactly(60_000L, 120_000L, 240_000L);
    assertThat(heard.statuses.stream().flatMap(s -> s.cause().stream()))
        .hasOnlyElementsOfType(TooManyConnectionsException.class);
  }

  @Test
  void aRateLimitIsWaitedOutIfItOutlastsTheBackOff() {
    String headers =
        "x-rate-limit-limit: 50\r\nx-rate-limit-remaining: 0\r\nx-rate-limit-reset: "
            + START.plusSeconds(600).getEpochSecond();
    failThenDeliver(1, wire -> wire.reply(429, "{}", headers + "\r\n"));
    assertThat(time.now()).isBetween(START.plusSeconds(600), START.plusSeconds(610));
  }

  @Test
  void aConnectionThatLastedResetsTheBackOff() {
    Script drop = wire -> wire.accept().end();
    play(drop, drop, drop);
    play(
        wire -> {
          time.advance(Duration.ofMinutes(1));
          wire.accept().end();
        },
        drop,
        wire -> wire.accept().tweets(2, 200));
    failThenDeliverAfter(199);
    assertThat(heard.waitMillis()).containsExactly(0L, 250L, 500L, 0L, 250L, 0L);
  }

  private void failThenDeliverAfter(int tweets) {
    play(wire -> wire.accept().tweets(1, 1).hang());
    assertThat(take(open(options()), tweets + 1)).endsWith("1");
  }

  @Test
  void aNoticeReconnectsAtOnceThoughTheSocketStaysOpen() {
    failThenDeliver(1, wire -> wire.accept().line(NOTICE).hang());
    assertThat(heard.statuses)
        .extracting(status -> status.state().name())
        .containsExactly("CONNECTING", "CONNECTED", "DISCONNECTED", "CONNECTING", "CONNECTED");
    assertThat(heard.gaps.get(0).reason()).contains("Going away");
    assertThat(time.waits()).isEmpty();
  }

  @Test
  void aSilentSocketIsAStall() {
    play(wire -> wire.accept().line("").hang());
    otherwise = wire -> wire.accept().tweets(1, 1).hang();
    assertThat(take(open(options().idleTimeout(Duration.ofMillis(500))), 1)).containsExactly("1");
    assertThat(heard.statuses.toString()).contains("stalled");
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 403})
  void aFirewallsPageIsWaitedOut(int status) {
    failThenDeliver(2, wire -> wire.reply(status, "<html>Blocked</html>"));
    assertThat(heard.waitMillis()).containsExactly(5000L, 10_000L);
  }

  @Test
  void aStreamThatHasRunOutlastsAWrongCertificate() {
    AtomicInteger attempts = new AtomicInteger();
    Interceptor loginPortal =
        chain -> {
          if (attempts.incrementAndGet() == 2) {
            throw new SSLPeerUnverifiedException("Another host's certificate");
          }
          return chain.proceed(chain.request());
        };
    client.close();
    client =
        builder()
            .time(time)
            .httpClient(new OkHttpClient.Builder().addInterceptor(loginPortal).build())
            .build();
    play(wire -> wire.accept().line(tweet(1)).flush(), wire -> wire.accept().line(tweet(2)).hang());

    try (var stream = open(options())) {
      assertThat(take(stream, 2)).containsExactly("1", "2");
    }
  }

  @Test
  void aFailureThatACallWouldNotRetryIsThrownByOpen() {
    List<Interceptor> faults =
        List.of(
            chain -> {
              throw new SSLPeerUnverifiedException("Another host's certificate");
            },
            chain -> {
              throw new IllegalStateException("A broken interceptor");
            });
    for (Interceptor fault : faults) {
      client.close();
      client =
          builder().httpClient(new OkHttpClient.Builder().addInterceptor(fault).build()).build();
      assertThat(
              catchThrowableOfType(ConnectionException.class, () -> open(options())).isRetryable())
          .isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 402, 403, 409})
  void aRefusalIsThrownByOpenAndNotRetried(int status) {
    otherwise = wire -> wire.reply(status, "{\"title\":\"No\"}");
    assertThat(catchThrowableOfType(ApiException.class, () -> open(options())).status())
        .isEqualTo(status);
    assertThat(requests).hasSize(1);
  }

  @Test
  void aLaterRefusalComesAfterTheQueuedEventsAndALastGap() {
    play(wire -> wire.accept().tweets(1, 2));
    otherwise = wire -> wire.reply(429, "{\"title\":\"UsageCapExceeded\"}");
    List<String> ids = new CopyOnWriteArrayList<>();
    StreamHandle stream =
        client.streams().filtered().listen(options().build(), event -> ids.add(event.tweet().id()));
    assertThatThrownBy(stream::await).isInstanceOf(UsageCapException.class);
    assertThat(ids).containsExactly("1", "2");
    assertThat(heard.gaps).hasSize(1);
    assertThat(heard.statuses).last().extracting(StreamStatus::state).isEqualTo(StreamState.FAILED);
  }
}
