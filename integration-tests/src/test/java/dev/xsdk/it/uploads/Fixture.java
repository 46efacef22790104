package dev.xsdk.it.uploads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.ReceivedRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A FakeX, and a scripted server for what the fake does not keep or do. */
@Timeout(300)
abstract class Fixture {
  static final String PNG = "\211PNG\r\n\32\n";
  static final String MP4 = "\0\0\0\30ftypisom";

  final FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start();
  final XClient client = x.client();
  final MockWebServer server = new MockWebServer();
  final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));
  @TempDir Path folder;
  private final List<XClient> clients = new ArrayList<>();

  @BeforeEach
  void start() throws IOException {
    server.start(InetAddress.getLoopbackAddress(), 0);
  }

  @AfterEach
  void stop() {
    clients.forEach(XClient::close);
    server.close();
    x.close();
  }

  XClient open(XClient.Builder builder) {
    XClient opened = builder.build();
    clients.add(opened);
    return opened;
  }

  XClient.Builder scripted() {
    return XClient.builder()
        .baseUrl(url(""))
        .time(time)
        .credentials(Credentials.bearer("app-token"), Credentials.oauth1("k", "ks", "t", "ts"));
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getPort() + path;
  }

  /** Queues a reply, with ' for ". */
  void reply(int status, String body) {
    server.enqueue(new MockResponse.Builder().code(status).body(body.replace('\'', '"')).build());
  }

  List<String> operations() {
    return x.requests().stream().map(ReceivedRequest::operation).toList();
  }

  /** A signature, then seeded noise. */
  static byte[] file(String start, int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    System.arraycopy(start.getBytes(ISO_8859_1), 0, bytes, 0, start.length());
    return bytes;
  }

  /** A clock whose waits last until the test ends them. */
  final class HeldTime implements TimeSource {
    private final BlockingQueue<CompletableFuture<Void>> waits = new LinkedBlockingQueue<>();

    @Override
    public Instant now() {
      return x.time().now();
    }

    @Override
    public void sleep(Duration duration) {
      throw new AssertionError("A wait must not hold a thread");
    }

    @Override
    public CompletableFuture<Void> after(Duration duration) {
      CompletableFuture<Void> wait = new CompletableFuture<>();
      waits.add(wait);
      return wait;
    }

    CompletableFuture<Void> nextWait() throws InterruptedException {
      CompletableFuture<Void> wait = waits.poll(2, TimeUnit.MINUTES);
      assertThat(wait).isNotNull();
      return wait;
    }
  }
}
