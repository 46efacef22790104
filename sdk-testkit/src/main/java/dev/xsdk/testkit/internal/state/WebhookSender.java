package dev.xsdk.testkit.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.internal.state.WebhookRegistry.Delivery;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** Calls webhooks as X does, one delivery at a time, and never off this machine. */
public final class WebhookSender implements AutoCloseable {
  private static final String SIGNATURE = "x-twitter-webhooks-signature";
  private static final MediaType JSON = MediaType.get("application/json");
  private static final List<Duration> RETRIES =
      List.of(Duration.ofSeconds(3), Duration.ofSeconds(27), Duration.ofSeconds(242));

  /** In real time. A virtual clock does not tell anyone that it has moved. */
  private static final long CLOCK_CHECK_MILLIS = 20;

  private record Retry(Instant due, Delivery delivery, int number) {}

  private final FakeState state;
  private final Queue<Retry> waiting = new PriorityQueue<>(Comparator.comparing(Retry::due));
  private final ScheduledExecutorService executor =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("FakeX webhooks"));

  @GuardedBy("this")
  private @Nullable OkHttpClient http;

  private boolean watchingClock;
  private long pending;
  private long failed;

  WebhookSender(FakeState state) {
    this.state = state;
  }

  /** Runs the CRC, and refuses a URL that fails it. The caller must not hold the state's lock. */
  public void challenge(HttpUrl url) {
    String token = ByteString.encodeUtf8(UUID.randomUUID().toString()).base64();
    Request request =
        new Request.Builder()
            .url(url.newBuilder().addQueryParameter("crc_token", token).build())
            .build();
    try (Response response = http().newCall(request).execute()) {
      if (response.code() != 200) {
        throw crcFailed("it answered with status " + response.code());
      }
      Object answer = JsonObject.parse(response.peekBody(4096).string()).get("response_token");
      if (!sign(Tokens.CONSUMER_SECRET, token).equals(answer)
          && !sign(Tokens.CLIENT_SECRET, token).equals(answer)) {
        throw crcFailed("its response_token is wrong");
      }
    } catch (DecodeException e) {
      throw crcFailed("its answer is not a JSON object");
    } catch (IOException e) {
      throw crcFailed("it could not be reached (" + e.getMessage() + ")");
    }
  }

  private static Refusal crcFailed(String reason) {
    return Refusal.named("CrcValidationFailed", "The URL failed the CRC: " + reason);
  }

  /** Queues a delivery. The caller holds the state's lock, as for the next two methods. */
  public void send(Delivery delivery) {
    pending++;
    queue(delivery, 0);
  }

  /**
   * Whether every delivery is accepted or given up. When only retries are left, this moves a
   * virtual clock to the next one.
   */
  public boolean finish() {
    Retry next = waiting.peek();
    if (next != null && waiting.size() == pending && state.time instanceof VirtualTime clock) {
      Duration left = Duration.between(clock.now(), next.due);
      clock.advance(left.isNegative() ? Duration.ZERO : left);
      queueDueRetries();
    }
    return pending == 0;
  }

  public long failed() {
    return failed;
  }

  private void queue(Delivery delivery, int retries) {
    try {
      executor.execute(() -> attempt(delivery, retries));
    } catch (RejectedExecutionException closed) {
      settle(false);
    }
  }

  private void attempt(Delivery delivery, int retries) {
    boolean accepted = post(delivery);
    if (accepted || retries == RETRIES.size()) {
      settle(accepted);
    } else {
      Retry retry = new Retry(state.time.now().plus(RETRIES.get(retries)), delivery, retries + 1);
      state.run(() -> await(retry));
    }
  }

  private void await(Retry retry) {
    waiting.add(retry);
    state.signal();
    if (!watchingClock && !executor.isShutdown()) {
      watchingClock = true;
      var unused =
          executor.scheduleWithFixedDelay(
              () -> state.run(this::queueDueRetries), 0, CLOCK_CHECK_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void queueDueRetries() {
    while (!waiting.isEmpty() && !waiting.element().due.isAfter(state.time.now())) {
      Retry retry = waiting.remove();
      queue(retry.delivery, retry.number);
    }
  }

  private void settle(boolean accepted) {
    state.run(
        () -> {
          pending--;
          failed += accepted ? 0 : 1;
          state.signal();
        });
  }

  private boolean post(Delivery delivery) {
    Request request =
        new Request.Builder()
            .url(delivery.hook().url)
            .header(SIGNATURE, sign(Tokens.CONSUMER_SECRET, delivery.body()))
            .header(SIGNATURE + "-oauth2", sign(Tokens.CLIENT_SECRET, delivery.body()))
            .post(RequestBody.create(delivery.body().getBytes(UTF_8), JSON))
            .build();
    try (Response response = http().newCall(request).execute()) {
      return response.code() == 200;
    } catch (IOException e) {
      return false;
    }
  }

  private static String sign(String secret, String message) {
    return "sha256="
        + ByteString.encodeUtf8(message).hmacSha256(ByteString.encodeUtf8(secret)).base64();
  }

  private synchronized OkHttpClient http() {
    if (http == null) {
      http =
          new OkHttpClient.Builder()
              .proxy(Proxy.NO_PROXY)
              .dns(localhost -> List.of(InetAddress.getLoopbackAddress()))
              .followRedirects(false)
              .callTimeout(Duration.ofSeconds(10))
              .build();
    }
    return http;
  }

  @Override
  public synchronized void close() {
    executor.shutdownNow();
    if (http != null) {
      http.dispatcher().cancelAll();
      http.connectionPool().evictAll();
    }
  }
}
