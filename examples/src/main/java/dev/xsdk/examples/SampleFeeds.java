package dev.xsdk.examples;

import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;

/** Stands in for the sockets of Xanguard and 1322 on loopback, with sample tweets. */
final class SampleFeeds implements AutoCloseable {
  private static final List<String> XANGUARD =
      List.of(
          alert("101", "Java 17 & records: a sample that both feeds carry"),
          alert("102", "A sample about lunch"),
          alert("105", "A sample about the weather"),
          alert("103", "A sample #java tweet that only Xanguard carries"));

  private static final List<String> FEED1322 =
      List.of(
          stage("tweet.mini.update", "101", "Java 17 & records: a sample that both feeds carry"),
          stage("tweet.mini.update", "104", "A long sample whose first stage is cut"),
          stage(
              "tweet.update.expanded", "104", "A long sample whose first stage is cut before Java"),
          stage("tweet.full", "104", "A long sample whose first stage is cut"));

  /** How many events each socket sends. */
  static final int EVENTS = 4;

  private final MockWebServer server = new MockWebServer();

  SampleFeeds() throws IOException {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            return socket(request.getTarget().equals("/v1/ws") ? XANGUARD : FEED1322);
          }
        });
    server.start(InetAddress.getLoopbackAddress(), 0);
  }

  String url() {
    return "http://localhost:" + server.getPort();
  }

  @Override
  public void close() {
    server.close();
  }

  private static MockResponse socket(List<String> frames) {
    return new MockResponse.Builder()
        .webSocketUpgrade(
            new WebSocketListener() {
              @Override
              public void onOpen(WebSocket socket, Response response) {
                frames.forEach(socket::send);
              }
            })
        .build();
  }

  private static String alert(String id, String text) {
    Map<String, ?> data = Map.of("tweet_id", id, "handle", "sample_dev", "text", text);
    return JsonObject.of(Map.of("type", "alert", "data", data)).toJson();
  }

  private static String stage(String type, String id, String text) {
    Map<String, ?> tweet =
        Map.of("id", id, "author", Map.of("handle", "sample_dev"), "body", Map.of("text", text));
    return JsonObject.of(Map.of("id", type + id, "type", type, "tweet", tweet)).toJson();
  }
}
