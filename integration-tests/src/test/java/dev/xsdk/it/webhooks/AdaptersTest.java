package dev.xsdk.it.webhooks;

import static dev.xsdk.it.webhooks.Sender.SECRET;
import static dev.xsdk.it.webhooks.Sender.message;
import static dev.xsdk.it.webhooks.Sender.sign;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.error.XException;
import dev.xsdk.events.XReceiver;
import dev.xsdk.events.http.WebhookServer;
import java.net.URLEncoder;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdaptersTest {
  private static final String JSON = "application/json";

  private final Sender x = new Sender();
  private final List<String> handled = new CopyOnWriteArrayList<>();
  private final XReceiver.Builder builder =
      XReceiver.builder()
          .consumerSecret(SECRET)
          .maxBodyBytes(2000)
          .onDirectMessage(message -> handled.add(message.text()));

  @AfterEach
  void stop() {
    x.close();
  }

  @ParameterizedTest
  @EnumSource
  void aChallengeIsAnsweredButAnEventIsNeverSignedAsOne(Host host) {
    try (Host.Running server = host.start(builder.build())) {
      String url = server.url() + "?crc_token=";
      assertThat(x.send(new Request.Builder().url(url + "a+b%2F%3D&nonce=1")).body())
          .isEqualTo("{\"response_token\":\"" + sign(SECRET, "a+b/=".getBytes(UTF_8)) + "\"}");
      String event = URLEncoder.encode("{\"for_user_id\":\"7\"}", UTF_8);
      Sender.Answer refusal = x.send(new Request.Builder().url(url + event));
      assertThat(refusal.status()).isEqualTo(400);
      assertThat(refusal.body()).doesNotContain("sha256=");
      assertThat(x.send(new Request.Builder().url(url).head()).status()).isEqualTo(405);
    }
  }

  @ParameterizedTest
  @EnumSource
  void tamperedUnsignedWronglyKeyedOversizedAndReplayedDeliveriesRunNoHandler(Host host) {
    try (Host.Running server = host.start(builder.build())) {
      String url = server.url();
      byte[] real = message("1", "pay 1");
      assertThat(x.post(url, message("1", "pay 9"), sign(SECRET, real), JSON)).isEqualTo(401);
      assertThat(x.post(url, real, null, JSON)).isEqualTo(401);
      assertThat(x.post(url, real, "sha256=", JSON)).isEqualTo(401);
      assertThat(x.post(url, real, sign("another", real), JSON)).isEqualTo(401);
      assertThat(x.deliver(url, message("1", "a".repeat(2000)))).isEqualTo(413);
      assertThat(handled).isEmpty();
      assertThat(x.deliver(url, real)).isEqualTo(200);
      assertThat(x.deliver(url, real)).isEqualTo(200);
      assertThat(handled).containsExactly("pay 1");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theRawBytesAreVerifiedWhateverTheContentTypeSays(Host host) {
    try (Host.Running server = host.start(builder.build())) {
      byte[] body = message("1", "é😀+%20");
      String form = "application/x-www-form-urlencoded; charset=ISO-8859-1";
      assertThat(x.post(server.url(), body, sign(SECRET, body), form)).isEqualTo(200);
      assertThat(handled).containsExactly("é😀+%20");
    }
  }

  @ParameterizedTest
  @EnumSource
  void stoppingTheServerDrainsAcknowledgedEvents(Host host) {
    XReceiver slow =
        XReceiver.builder()
            .consumerSecret(SECRET)
            .acknowledgeFirst(1, 100)
            .onEvent(event -> Thread.sleep(20))
            .onEvent(event -> handled.add(event.key()))
            .build();
    try (Host.Running server = host.start(slow)) {
      for (int i = 0; i < 20; i++) {
        assertThat(x.deliver(server.url(), message("" + i, "hi"))).isEqualTo(200);
      }
    }
    assertThat(handled).hasSize(20);
  }

  @Test
  void theJdkServerAddsOnlyDaemonThreadsAndNamesATakenPort() throws InterruptedException {
    var before = Thread.getAllStackTraces().keySet();
    WebhookServer server = WebhookServer.start(builder.build(), 0);
    try (server) {
      x.deliver(server.url(), message("1", "hi"));
      assertThat(Thread.getAllStackTraces().keySet())
          .filteredOn(thread -> !before.contains(thread))
          .filteredOn(thread -> thread.getName().matches("HTTP-Dispatcher|x-sdk-webhook.*"))
          .hasSizeGreaterThan(1)
          .allMatch(Thread::isDaemon);
      assertThatThrownBy(() -> WebhookServer.start(builder.build(), server.port()))
          .isInstanceOf(XException.class)
          .hasMessageContaining(":" + server.port());
    }
    server.await();
  }
}
