package dev.xsdk.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamedTweet;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import okhttp3.Response;
import okio.BufferedSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StreamingTest {
  private static final String STREAM = "/2/tweets/search/stream";

  @RegisterExtension
  static final FakeXExtension FAKE =
      new FakeXExtension(FakeX.builder().withoutSamples().keepAlive(Duration.ofHours(1)));

  @Test
  void theSamplesStreamWithNoSetUp() {
    try (FakeX x = FakeX.start();
        var stream = x.client().streams().filtered().open()) {
      StreamedTweet first = stream.iterator().next();
      assertThat(first.tweet().text()).contains("Java");
      assertThat(first.matchingRules().get(0).tag()).contains("sample");
    }
  }

  @Test
  void rulesAreAddedCheckedAndDeleted(FakeX x) throws IOException {
    Wire app = Wire.app(x);
    String rules = STREAM + "/rules";
    assertThat(app.get(STREAM).status()).isEqualTo(409);
    assertThat(
            app.post(rules + "?dry_run=true", "{'add':[{'value':'cat'}]}").json().objects("data"))
        .hasSize(1);
    assertThat(app.post(rules, "{'add':[{'value':'cat'},{'value':'(dog'}]}").body())
        .contains("invalid-rules");
    assertThat(app.get(rules).json()).doesNotContainKey("data");

    app.post(rules, "{'add':[{'value':'cat'},{'value':'dog'}]}");
    assertThat(app.post(rules, "{'add':[{'value':'cat'},{'value':'owl'}]}").body())
        .contains("duplicate-rules");
    x.client().rules().deleteByValue(List.of("dog")).execute();
    assertThat(x.client().rules().list().stream().map(StreamRule::value))
        .containsExactly("cat", "owl");
    x.client().rules().deleteAll().execute();
    assertThat(x.client().rules().list().items()).isEmpty();
  }

  @Test
  void faultsKeepTheirPlaceAmongTheTweetsAndBackfillRepeatsThem(FakeX x) throws IOException {
    x.streams().addRule("cat");
    x.me().post("cat 0");
    x.advance(Duration.ofMinutes(2));
    try (Response response = Wire.app(x).open("GET", STREAM, null)) {
      x.me().post("cat 1");
      x.me().post("dog");
      x.streams().sendLine("not json");
      x.streams().disconnectWithNotice();
      x.me().post("cat 2");
      List<String> lines = response.body().string().lines().toList();
      assertThat(lines).hasSize(3);
      assertThat(String.join("\n", lines))
          .containsSubsequence("cat 1", "not json", "operational-disconnect");
    }
    try (Response response = Wire.app(x).open("GET", STREAM + "?backfill_minutes=1", null)) {
      x.streams().disconnectMidLine();
      BufferedSource lines = response.body().source();
      assertThat(lines.readUtf8LineStrict()).contains("cat 1");
      assertThat(lines.readUtf8LineStrict()).contains("cat 2");
      assertThatThrownBy(lines::readUtf8LineStrict).isInstanceOf(IOException.class);
      assertThat(lines.getBuffer().readUtf8()).startsWith("{\"data\"");
    }
  }

  @Test
  void aRecoveryWindowReplaysAndEnds(FakeX x) throws IOException {
    x.streams().addRule("cat");
    Instant start = x.time().now();
    x.me().post("cat inside");
    x.advance(Duration.ofMinutes(1));
    x.me().post("cat outside");
    assertThat(
            Wire.app(x).get(STREAM + "?start_time=" + start + "&end_time=" + x.time().now()).data())
        .containsEntry("text", "cat inside");
  }

  @Test
  void aQuietStreamSendsKeepAlives() throws IOException {
    try (FakeX x = FakeX.builder().withoutSamples().keepAlive(Duration.ofMillis(5)).start();
        Response response = Wire.app(x).open("GET", "/2/tweets/sample/stream", null)) {
      assertThat(response.body().source().readUtf8(6)).isEqualTo("\r\n\r\n\r\n");
    }
  }

  @Test
  void aConnectionCountsUntilItsClientLeaves(FakeX x) throws IOException {
    x.streams().addRule("cat");
    x.streams().limitConnections(1);
    try (Response first = Wire.app(x).open("GET", STREAM, null)) {
      assertThat(first.code()).isEqualTo(200);
      assertThat(Wire.app(x).get(STREAM).body()).contains("TooManyConnections");
    }
    x.streams().awaitConnections(0);
  }

  @Test
  void theClientComesBackAfterADropAndAStall(FakeX x) {
    x.streams().addRule("cat");
    StreamOptions options =
        StreamOptions.builder()
            .idleTimeout(Duration.ofMillis(500))
            .recovery(GapRecovery.backfill())
            .build();
    try (var stream = x.client().streams().filtered().open(options)) {
      Iterator<StreamedTweet> events = stream.iterator();
      for (Runnable fault : List.<Runnable>of(x.streams()::disconnect, x.streams()::stall)) {
        x.streams().awaitConnections(1);
        fault.run();
        String id = x.me().post("cat");
        assertThat(events.next().tweet().id()).isEqualTo(id);
      }
    }
    assertThat(x.requestCount("streams.filtered")).isGreaterThanOrEqualTo(3);
  }

  @Test
  void postingDoesNotWaitForAReader(FakeX x) throws IOException {
    try (Response response = Wire.app(x).open("GET", "/2/tweets/sample/stream", null)) {
      FakeUser ann = x.user("ann");
      IntStream.range(0, 20_000).forEach(i -> ann.post("n" + i));
      for (int i = 0; i < 20_000; i++) {
        assertThat(response.body().source().readUtf8LineStrict()).contains("\"n" + i + "\"");
      }
    }
  }
}
