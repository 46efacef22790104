package dev.xsdk.it.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionPool;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.ByteString;

/** X's side of a webhook, for a server that the test started. It signs without the SDK's help. */
final class Sender implements AutoCloseable {
  static final String SECRET = "sample-secret";

  record Answer(int status, String body) {}

  private final OkHttpClient http =
      new OkHttpClient.Builder()
          .proxy(Proxy.NO_PROXY)
          .connectionPool(new ConnectionPool(128, 1, TimeUnit.MINUTES))
          .connectTimeout(Duration.ofMinutes(1))
          .readTimeout(Duration.ofMinutes(1))
          .build();

  static byte[] message(String id, String text) {
    return """
        {"for_user_id":"1","direct_message_events":[{"type":"message_create","id":"%s",
         "message_create":{"sender_id":"2","target":{"recipient_id":"1"},
         "message_data":{"text":"%s"}}}]}"""
        .formatted(id, text)
        .getBytes(UTF_8);
  }

  static String sign(String secret, byte[] body) {
    return "sha256=" + ByteString.of(body).hmacSha256(ByteString.encodeUtf8(secret)).base64();
  }

  int deliver(String url, byte[] body) {
    return post(url, body, sign(SECRET, body), "application/json");
  }

  int post(String url, byte[] body, String signature, String type) {
    Request.Builder request =
        new Request.Builder().url(url).post(RequestBody.create(body, MediaType.get(type)));
    if (signature != null) {
      request.header("X-Twitter-Webhooks-Signature", signature);
    }
    return send(request).status();
  }

  Answer send(Request.Builder request) {
    try (Response response = http.newCall(request.build()).execute()) {
      return new Answer(response.code(), response.body().string());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    http.connectionPool().evictAll();
  }
}
