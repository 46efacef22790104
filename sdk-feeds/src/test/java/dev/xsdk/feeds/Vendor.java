package dev.xsdk.feeds;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.feeds.xanguard.XanguardClient;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;

/** A vendor's server on loopback, and ways to script it. JSON is written with single quotes. */
final class Vendor implements AutoCloseable {
  static final String KEY = "sample_key_0123456789";

  final MockWebServer server = new MockWebServer();
  final VirtualTime time = VirtualTime.startingAt(Instant.parse("2026-01-01T00:00:00Z"));
  private final CountDownLatch closed = new CountDownLatch(1);

  Vendor() {
    try {
      server.start(InetAddress.getLoopbackAddress(), 0);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static JsonObject object(String singleQuoted) {
    return JsonObject.parse(json(singleQuoted));
  }

  static String alert(Object id) {
    return "{'type':'alert','data':{'tweet_id':'" + id + "','handle':'sample','text':'hi'}}";
  }

  static MockResponse socket(Consumer<WebSocket> script) {
    return new MockResponse.Builder()
        .webSocketUpgrade(
            new WebSocketListener() {
              @Override
              public void onOpen(WebSocket socket, Response response) {
                script.accept(socket);
              }
            })
        .build();
  }

  static MockResponse sending(String... frames) {
    return socket(socket -> Stream.of(frames).map(Vendor::json).forEach(socket::send));
  }

  String url() {
    return "http://127.0.0.1:" + server.getPort();
  }

  XanguardClient.Builder xanguard() {
    return XanguardClient.builder().apiKey(KEY).baseUrl(url()).time(time);
  }

  void reply(int status, String body) {
    server.enqueue(new MockResponse.Builder().code(status).body(json(body)).build());
  }

  /** Accepts the upgrade, and then neither reads nor closes, so no ping is answered. */
  void halfOpen(String frame) {
    server.enqueue(
        socket(
            socket -> {
              socket.send(json(frame));
              try {
                closed.await();
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            }));
  }

  /** The next request's method, target and body. */
  String next() throws InterruptedException {
    RecordedRequest request = server.takeRequest();
    String body = request.getBody() == null ? "" : request.getBody().utf8();
    return (request.getMethod() + " " + request.getTarget() + " " + body.replace('"', '\''))
        .strip();
  }

  @Override
  public void close() {
    closed.countDown();
    server.close();
  }
}
