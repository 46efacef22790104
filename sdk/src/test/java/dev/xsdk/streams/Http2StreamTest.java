package dev.xsdk.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.stream.StreamOptions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class Http2StreamTest {
  /** Over HTTP/2 a timeout resets one exchange, and would leave a dead socket in a shared pool. */
  @Test
  void theAttemptAfterAStallUsesANewSocket() throws Exception {
    List<Protocol> http2 = List.of(Protocol.H2_PRIOR_KNOWLEDGE);
    try (MockWebServer server = new MockWebServer()) {
      server.setProtocols(http2);
      server.enqueue(new MockResponse.Builder().body("\r\n").bodyDelay(1, TimeUnit.HOURS).build());
      server.start();
      try (XClient client =
          XClient.builder()
              .credentials(Credentials.bearer("token"))
              .httpClient(new OkHttpClient.Builder().protocols(http2).build())
              .baseUrl(server.url("/").toString())
              .build()) {
        client
            .streams()
            .filtered()
            .open(StreamOptions.builder().idleTimeout(Duration.ofMillis(500)).build());
        assertThat(server.takeRequest().getConnectionIndex())
            .isNotEqualTo(server.takeRequest().getConnectionIndex());
      }
    }
  }
}
