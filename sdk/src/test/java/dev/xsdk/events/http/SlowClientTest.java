package dev.xsdk.events.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.webhook.XSignatures;
import dev.xsdk.events.XReceiver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowClientTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POST / HT",
        "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\n{",
        "PUT / HTTP/1.1\r\nContent-Length: 9\r\n\r\n{"
      })
  void aClientThatStopsInItsHeadersOrBodyIsDropped(String request) throws IOException {
    assertThat(exchange(request, Duration.ofMillis(100))).doesNotContain("200 OK");
  }

  @Test
  void aHandlerMayTakeLongerThanAClient() throws IOException {
    String request =
        "POST / HTTP/1.1\r\nConnection: close\r\nContent-Length: 2\r\n"
            + (XSignatures.CONSUMER_SECRET.header() + ": ")
            + (XSignatures.sign("secret", "{}".getBytes(UTF_8)) + "\r\n\r\n{}");
    assertThat(exchange(request, Duration.ofSeconds(3))).contains("200 OK");
  }

  /** All that the server says until it hangs up. One that never does fails the read. */
  private static String exchange(String request, Duration patience) throws IOException {
    XReceiver receiver =
        XReceiver.builder()
            .consumerSecret("secret")
            .onEvent(event -> Thread.sleep(patience.toMillis() + 200))
            .build();
    try (var server = WebhookServer.start(receiver, new InetSocketAddress(LOOPBACK, 0), patience);
        Socket client = new Socket(LOOPBACK, server.port())) {
      client.setSoTimeout(60_000);
      client.getOutputStream().write(request.getBytes(UTF_8));
      try {
        return new String(client.getInputStream().readAllBytes(), UTF_8);
      } catch (SocketException reset) {
        return "";
      }
    }
  }
}
