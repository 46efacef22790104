package dev.xsdk.it.v1;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.testing.MockServers;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/** A loopback server that answers as a test says, and a client that talks to it. */
final class V1Server implements AutoCloseable {
  final XClient client;
  final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
  private final MockWebServer server;

  /** A body that starts with {@code errors} is sent as a 404. Single quotes stand for double. */
  V1Server(Function<RecordedRequest, String> answer) throws IOException {
    server =
        MockServers.answering(
            request -> {
              requests.add(request);
              String body = answer.apply(request);
              return new MockResponse.Builder()
                  .code(body.startsWith("{'errors'") ? 404 : 200)
                  .body(body.replace('\'', '"'))
                  .build();
            });
    client =
        XClient.builder()
            .credentials(Credentials.oauth1("key", "key-secret", "token", "token-secret"))
            .baseUrl("http://127.0.0.1:" + server.getPort())
            .build();
  }

  /** A query parameter's value in each request so far, or "-" where it was left out. */
  List<String> sent(String name) {
    return requests.stream().map(request -> query(request, name, "-")).toList();
  }

  static String query(RecordedRequest request, String name, String fallback) {
    String value = request.getUrl().queryParameter(name);
    return value == null ? fallback : value;
  }

  @Override
  public void close() {
    client.close();
    server.close();
  }
}
