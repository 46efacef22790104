package dev.xsdk.events.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.webhook.WebhookReceiver;
import dev.xsdk.core.webhook.WebhookRequest;
import dev.xsdk.core.webhook.WebhookResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import okhttp3.HttpUrl;

/**
 * A receiver on the JDK's HTTP server, answering on every path, 64 requests at a time. It speaks
 * plain HTTP, so it belongs behind a proxy that ends TLS. A client has 10 seconds to send its
 * request, and 10 to read the response; handlers have no limit.
 *
 * <pre>{@code
 * try (WebhookServer server = WebhookServer.start(receiver, 8080)) {
 *   client.webhooks().ensure("https://example.com/x").events(userId, EventFamily.MENTIONS).execute();
 *   server.await();
 * }
 * }</pre>
 */
public final class WebhookServer implements AutoCloseable {
  private static final int THREADS = 64;
  private static final int BACKLOG = 1024;
  private static final int SECONDS_THAT_X_WAITS = 10;

  private final ThreadFactory daemons = DaemonThreads.named("x-sdk-webhook-server");
  private final CountDownLatch closed = new CountDownLatch(1);
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, daemons);
  private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, daemons);

  @SuppressWarnings("ThreadLocalUsage") // The JDK calls the executor and the handler apart.
  private final ThreadLocal<ClientDeadline> deadline;

  private final WebhookReceiver receiver;
  private final HttpServer server;

  private WebhookServer(WebhookReceiver receiver, HttpServer server, Duration clientTimeout) {
    timer.setRemoveOnCancelPolicy(true);
    deadline = ThreadLocal.withInitial(() -> new ClientDeadline(timer, clientTimeout));
    this.receiver = receiver;
    this.server = server;
  }

  /** Listens on a port of the loopback address. Port 0 takes any free one. */
  public static WebhookServer start(WebhookReceiver receiver, int port) {
    return start(receiver, new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
  }

  /**
   * Listens on an address. The server closes the receiver when it is closed itself.
   *
   * @throws XException if the address cannot be bound
   */
  public static WebhookServer start(WebhookReceiver receiver, InetSocketAddress address) {
    return start(receiver, address, Duration.ofSeconds(SECONDS_THAT_X_WAITS));
  }

  static WebhookServer start(
      WebhookReceiver receiver, InetSocketAddress address, Duration clientTimeout) {
    Objects.requireNonNull(receiver, "receiver");
    HttpServer server;
    try {
      server = HttpServer.create(address, BACKLOG);
    } catch (IOException e) {
      throw new XException("Could not listen on " + address + ": " + e.getMessage(), e);
    }
    WebhookServer started = new WebhookServer(receiver, server, clientTimeout);
    server.createContext("/", started::serve);
    server.setExecutor(request -> started.threads.execute(() -> started.runTimed(request)));
    // The JDK's accepting thread is a daemon only if the thread that starts it is one.
    CompletableFuture.runAsync(server::start, work -> started.daemons.newThread(work).start())
        .join();
    return started;
  }

  /**
   * A receiver as a handler for a JDK server of your own, which should have an executor and
   * timeouts.
   */
  @SuppressWarnings("exports") // jdk.httpserver is optional, so it cannot be required transitively.
  public static HttpHandler handler(WebhookReceiver receiver) {
    Objects.requireNonNull(receiver, "receiver");
    return exchange -> {
      try (exchange) {
        send(exchange, receiver.handle(request(exchange, exchange.getRequestBody())));
      }
    };
  }

  /** The port that it listens on. */
  public int port() {
    return server.getAddress().getPort();
  }

  /** Its own address, such as {@code http://127.0.0.1:8080/}, for a proxy or for {@code FakeX}. */
  public String url() {
    InetAddress bound = server.getAddress().getAddress();
    InetAddress host = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    String literal = host.getHostAddress().replaceFirst("%.*", "");
    return new HttpUrl.Builder().scheme("http").host(literal).port(port()).build().toString();
  }

  /** Blocks until the server is closed. Its threads are daemons, so they keep no program alive. */
  public void await() throws InterruptedException {
    closed.await();
  }

  /** Takes no more requests, gives those under way 10 seconds, and closes the receiver. */
  @Override
  public void close() {
    threads.shutdown();
    try {
      threads.awaitTermination(SECONDS_THAT_X_WAITS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    server.stop(0);
    receiver.close();
    closed.countDown();
    threads.shutdownNow();
    timer.shutdownNow();
  }

  /** The JDK reads a request's headers in this task, before it calls {@link #serve}. */
  private void runTimed(Runnable request) {
    deadline.get().start();
    try {
      request.run();
    } finally {
      deadline.get().stop();
    }
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      InputStream body = deadline.get().until(exchange.getRequestBody());
      WebhookResponse response = receiver.handle(request(exchange, body));
      deadline.get().start();
      send(exchange, response);
    }
  }

  private static WebhookRequest request(HttpExchange exchange, InputStream body) {
    return WebhookRequest.of(
        exchange.getRequestMethod(),
        exchange.getRequestURI().getRawQuery(),
        exchange.getRequestHeaders()::getFirst,
        body);
  }

  private static void send(HttpExchange exchange, WebhookResponse response) throws IOException {
    byte[] body = response.body().getBytes(UTF_8);
    boolean hasBody = body.length > 0 && !exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", response.contentType());
    exchange.sendResponseHeaders(response.status(), hasBody ? body.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(body);
    }
  }
}
