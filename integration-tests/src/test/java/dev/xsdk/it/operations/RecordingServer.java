package dev.xsdk.it.operations;

import dev.xsdk.XClient;
import dev.xsdk.core.Request;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.MockServers;
import dev.xsdk.core.time.VirtualTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A loopback server that keeps each request and gives one answer. Single quotes stand for double.
 */
abstract class RecordingServer {
  static final Credentials APP = Credentials.bearer("app");
  static final Credentials USER = Credentials.oauth2("user");
  static final Credentials OAUTH1 = Credentials.oauth1("key", "secret", "token", "secret");

  final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
  XClient client;
  private final List<XClient> clients = new ArrayList<>();
  private volatile MockResponse answer =
      new MockResponse.Builder().body("{\"data\":{\"id\":\"1\"}}").build();
  private MockWebServer server;

  @BeforeEach
  void start() {
    server =
        MockServers.answering(
            request -> {
              requests.add(request);
              return answer;
            });
    client = holding(APP, USER, OAUTH1);
  }

  @AfterEach
  void stop() {
    clients.forEach(XClient::close);
    server.close();
  }

  XClient holding(Credentials first, Credentials... more) {
    XClient opened =
        XClient.builder()
            .baseUrl("http://127.0.0.1:" + server.getPort())
            .time(VirtualTime.startingAt(Sample.TIME))
            .credentials(first, more)
            .build();
    clients.add(opened);
    return opened;
  }

  void answer(int status, String body) {
    answer = new MockResponse.Builder().code(status).body(body.replace('\'', '"')).build();
  }

  RecordedRequest last() {
    return requests.get(requests.size() - 1);
  }

  RecordedRequest sent(Request<?, ?> request) {
    request.execute();
    return last();
  }

  JsonObject bodyOf(Request<?, ?> request) {
    return JsonObject.parse(sent(request).getBody().utf8());
  }

  static JsonObject json(String text) {
    return JsonObject.parse(text.replace('\'', '"'));
  }
}
