package dev.xsdk.testkit;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.webhook.XSignatures;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/** A webhook on loopback that keeps the bodies whose signatures are right. */
final class Inbox extends Dispatcher {
  final List<JsonObject> received = new CopyOnWriteArrayList<>();
  volatile IntSupplier status = () -> 200;
  volatile String secret;
  private final MockWebServer server = new MockWebServer();

  Inbox(FakeX x) throws IOException {
    secret = x.auth().consumerSecret();
    server.setDispatcher(this);
    server.start(InetAddress.getLoopbackAddress(), 0);
  }

  String url() {
    return "http://localhost:" + server.getPort() + "/hook";
  }

  /** Registers this webhook for {@code x.me()}, and gives its id. */
  String subscribe(FakeX x) {
    String id = x.client().webhooks().create(url()).execute().data().id();
    x.client().accountActivity().subscribe(id).execute();
    return id;
  }

  void stop() {
    server.close();
  }

  @Override
  public MockResponse dispatch(RecordedRequest request) {
    String token = request.getUrl().queryParameter("crc_token");
    if (token != null) {
      return new MockResponse.Builder()
          .body(obj("response_token", XSignatures.crcResponse(secret, token)).toJson())
          .build();
    }
    if (XSignatures.verify(
        secret,
        request.getBody().toByteArray(),
        request.getHeaders().get("x-twitter-webhooks-signature"))) {
      received.add(JsonObject.parse(request.getBody().utf8()));
    }
    return new MockResponse.Builder().code(status.getAsInt()).build();
  }
}
