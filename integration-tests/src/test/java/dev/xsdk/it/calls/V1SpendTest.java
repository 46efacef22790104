package dev.xsdk.it.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.time.VirtualTime;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class V1SpendTest {
  private static final String USER = "{'id_str':'7','name':'A','screen_name':'a'}";
  private static final String TWEET = "{'id_str':'1','text':'Hi','user':" + USER + "}";

  private final MockWebServer server = new MockWebServer();
  private XClient client;

  @BeforeEach
  void start() throws IOException {
    server.start();
    client =
        XClient.builder()
            .credentials(Credentials.oauth1("k", "s", "t", "u"))
            .baseUrl("http://127.0.0.1:" + server.getPort())
            .time(VirtualTime.startingAt(Instant.parse("2026-08-01T12:00:00Z")))
            .budget(Budget.total(new BigDecimal("0.10")))
            .build();
  }

  @AfterEach
  void stop() {
    client.close();
    server.close();
  }

  @Test
  void aPostAndAMessageCostWhatTheyDoInV2() {
    answer(
        TWEET,
        "{'event':{'id':'5','message_create':{'target':{'recipient_id':'7'},'message_data':{'text':'Hi'}}}}");
    client.v1().statuses().update("Hi").execute();
    client.v1().directMessages().sendText("7", "Hi").execute();
    assertThat(client.spend().byKind())
        .isEqualTo(
            Map.of("post.create", new BigDecimal("0.015"), "dm.create", new BigDecimal("0.015")));
  }

  @Test
  void theBudgetRefusesWhatCouldPassIt() {
    for (var request :
        List.of(
            client.v1().statuses().update("See example.com"),
            client.raw("POST", "/1.1/statuses/update.json").bodyParam("status", "See example.com"),
            client.v1().statuses().userTimeline().count(21),
            client.v1().lists().list())) {
      assertThatThrownBy(request::execute).isInstanceOf(BudgetExceededException.class);
    }
    assertThat(server.getRequestCount()).isZero();
  }

  @Test
  void aTweetCountsOnceWhicheverVersionReadsIt() {
    answer("[" + TWEET + "]", TWEET, "{'data':{'id':'1','text':'Hi'}}");
    client.v1().statuses().userTimeline().count(20).execute();
    client.v1().statuses().show("1").execute();
    client.tweets().get("1").execute();
    assertThat(client.spend().byKind()).isEqualTo(Map.of("post", new BigDecimal("0.005")));
  }

  @Test
  void oneFollowerOfTwoUsersIsTwoFollows() {
    for (String id : List.of("1", "2")) {
      answer("{'users':[" + USER + "],'next_cursor_str':'0'}");
      client.v1().followers().list().userId(id).count(5).execute();
    }
    assertThat(client.spend().byKind()).isEqualTo(Map.of("follow", new BigDecimal("0.02")));
  }

  private void answer(String... bodies) {
    for (String body : bodies) {
      server.enqueue(new MockResponse.Builder().body(body.replace('\'', '"')).build());
    }
  }
}
