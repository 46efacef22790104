package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.OutcomeUnknownException;
import java.io.IOException;
import java.util.List;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnconfirmedWriteTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"{}", "{\"data\":null}", "{\"data\":{},\"event\":{}}", "{\"status\":\"ok\"}"})
  void aReplyThatNamesNoNewPostOrMessageLeavesTheOutcomeUnknown(String body) throws IOException {
    try (MockWebServer server = new MockWebServer()) {
      server.start();
      try (XClient client =
          XClient.builder()
              .credentials(Credentials.oauth1("k", "s", "t", "u"))
              .baseUrl("http://127.0.0.1:" + server.getPort())
              .build()) {
        var writes =
            List.of(
                client.tweets().post("Hi"),
                client.directMessages().send("7", "Hi"),
                client.directMessages().sendToConversation("7", "Hi"),
                client.v1().statuses().update("Hi"),
                client.v1().directMessages().sendText("7", "Hi"));
        for (var write : writes) {
          server.enqueue(new MockResponse.Builder().body(body).build());
          assertThatThrownBy(write::execute, "%s", write)
              .isInstanceOf(OutcomeUnknownException.class);
        }
        assertThat(server.getRequestCount()).isEqualTo(writes.size());
      }
    }
  }
}
