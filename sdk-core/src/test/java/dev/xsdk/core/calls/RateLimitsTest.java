package dev.xsdk.core.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimit.Window;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.ratelimit.RateLimitStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.Test;

class RateLimitsTest extends Rig {
  private static final String SHORT = "x-rate-limit";
  private static final String USER = "x-user-limit-24hour";
  private static final String APP = "x-app-limit-24hour";

  private static MockResponse.Builder window(
      MockResponse.Builder reply, String name, int left, long seconds) {
    return reply
        .setHeader(name + "-limit", 50)
        .setHeader(name + "-remaining", left)
        .setHeader(name + "-reset", START.getEpochSecond() + seconds);
  }

  @Test
  void aResponseHasAllThreeWindows() {
    enqueue(window(window(window(ok(), SHORT, 1, 10), USER, 2, 20), APP, 3, 30));
    assertThat(request(client(), READ).executeWithResponse().rateLimits())
        .containsExactly(
            RateLimit.of(Window.SHORT, 50, 1, START.plusSeconds(10)),
            RateLimit.of(Window.USER_DAILY, 50, 2, START.plusSeconds(20)),
            RateLimit.of(Window.APP_DAILY, 50, 3, START.plusSeconds(30)));
  }

  @Test
  void aCallWaitsRatherThanSendIntoASpentWindow() {
    enqueue(window(ok(), SHORT, 0, 30), ok());
    Req read = request(client(), READ);
    read.execute();
    read.executeAsync().join();
    assertThat(time.waits()).containsExactly(Duration.ofSeconds(31));
    assertThat(heard.waits).singleElement().isInstanceOf(RateLimitException.class);
  }

  @Test
  void aLongWaitThrowsUnsentUnlessTheCallMayWaitOutWindows() {
    enqueue(window(ok(), SHORT, 0, 900), ok());
    Req read = request(client(), READ);
    read.execute();
    assertThat(catchThrowableOfType(RateLimitException.class, read::execute).resetAt())
        .contains(START.plusSeconds(900));
    assertThat(server.getRequestCount()).isEqualTo(1);
    assertThat(time.waits()).isEmpty();
    read.rateLimitPolicy(RateLimitPolicy.waitOutWindows()).execute();
    assertThat(time.waits()).containsExactly(Duration.ofSeconds(901));
  }

  @Test
  void theLatestOfTheSpentWindowsDecides() {
    enqueue(window(window(window(reply(429, ""), SHORT, 49, 10), USER, 0, 8000), APP, 5, 9000));
    assertThat(
            catchThrowableOfType(RateLimitException.class, request(client(), POST)::execute)
                .resetAt())
        .contains(START.plusSeconds(8000));
    assertThat(time.waits()).isEmpty();
  }

  @Test
  void waitsOfOneCallAddUpToTheBound() {
    enqueue(window(reply(429, ""), SHORT, 0, 40), window(reply(429, ""), SHORT, 0, 80));
    assertThatThrownBy(request(client(), READ)::execute).isInstanceOf(RateLimitException.class);
    assertThat(time.waits()).containsExactly(Duration.ofSeconds(41));
  }

  @Test
  void waitingOutAWindowDoesNotUseUpTheRetryDeadline() {
    enqueue(window(reply(429, ""), SHORT, 0, 900), reply(500, ""), ok());
    assertThat(request(client(), READ).rateLimitPolicy(RateLimitPolicy.waitOutWindows()).execute())
        .containsKey("data");
  }

  @Test
  void aResetThatIsPastOrSenselessMeansBackOffAndRetryAfterIsExact() {
    enqueue(
        window(reply(429, ""), SHORT, 0, -5),
        window(reply(429, ""), SHORT, 0, 0).setHeader(SHORT + "-reset", "99999999999999999999"),
        reply(429, "").setHeader("Retry-After", 7),
        ok());
    request(client(), READ).execute();
    assertThat(time.waits().subList(0, 2))
        .allMatch(wait -> wait.toMillis() >= 250 && wait.toMillis() <= 1000);
    assertThat(time.waits().get(2)).isEqualTo(Duration.ofSeconds(7));
  }

  @Test
  void failFastNeverWaits() {
    enqueue(reply(429, ""));
    assertThatThrownBy(
            request(builder().rateLimitPolicy(RateLimitPolicy.failFast()).build(), READ)::execute)
        .isInstanceOf(RateLimitException.class);
    assertThat(time.waits()).isEmpty();
  }

  @Test
  void windowsAreKeptByOperationAndUserButTheAppsIsShared() {
    Transport client = client();
    Credentials ann = Credentials.oauth1("app", "s", "ann", "s");
    Credentials bob = Credentials.oauth1("app", "s", "bob", "s");
    enqueue(window(ok(), SHORT, 0, 900), ok(), window(ok(), APP, 0, 9000), ok());
    request(client, READ).credentials(ann).execute();
    request(client, READ).credentials(bob).execute();
    request(client, POST).credentials(ann).execute();
    assertThatThrownBy(request(client, POST).credentials(bob)::execute)
        .isInstanceOf(RateLimitException.class);
    request(client, POST).credentials(Credentials.oauth1("other app", "s", "bob", "s")).execute();
    assertThat(server.getRequestCount()).isEqualTo(4);
  }

  @Test
  void concurrentClientsOnOneStoreDoNotOverrunAKnownWindow() {
    AtomicInteger left = new AtomicInteger(10);
    answer(request -> window(ok(), SHORT, Math.max(0, left.decrementAndGet()), 900));
    Builder sharing = builder().rateLimitStore(RateLimitStore.inMemory());
    List<Req> reads = List.of(request(sharing.build(), READ), request(sharing.build(), READ));
    reads.get(0).execute();
    List<CompletableFuture<Boolean>> calls =
        IntStream.range(0, 40)
            .mapToObj(
                i -> reads.get(i % 2).executeAsync().handle((reply, failure) -> failure == null))
            .toList();
    assertThat(calls.stream().filter(CompletableFuture::join)).hasSize(9);
    assertThat(left).hasValue(0);
  }

  @Test
  void requestsThatXDidNotCountAreGivenBack() {
    answer(request -> window(ok(), SHORT, 2, 900));
    Req read = request(client(), READ);
    for (int i = 0; i < 5; i++) {
      assertThat(read.execute()).containsKey("data");
    }
  }
}
