package dev.xsdk.it.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.streams.RuleSyncException;
import dev.xsdk.streams.RulesService;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.StreamedTweet;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StreamsOnFakeXTest {
  private final FakeX x = FakeX.builder().withoutSamples().withoutRateLimits().start();
  private final FakeUser author = x.user("sample_dev");

  @AfterEach
  void stop() {
    x.close();
  }

  @Test
  void syncConvergesAndAnInvalidRuleChangesNothing() {
    RulesService rules = x.client().rules();
    rules.sync(Map.of("a", "cats", "b", "dogs")).execute();
    rules.sync(Map.of("pets", "cats", "c", "birds")).execute();
    assertThat(rules.sync(Map.of("d", "(fish")).dryRun(true).execute().problems()).hasSize(1);
    assertThatThrownBy(() -> rules.sync(Map.of("d", "(fish")).execute())
        .isInstanceOf(RuleSyncException.class);
    assertThat(rules.list().items())
        .extracting(rule -> rule.tag().orElseThrow() + "=" + rule.value())
        .containsExactlyInAnyOrder("pets=cats", "c=birds");
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "replay"})
  void whatWasPostedWhileNobodyHeldTheStreamIsRecovered(String way) {
    x.streams().addRule("java");
    StreamOptions options =
        StreamOptions.builder()
            .lease(StreamLease.inMemory(), "filtered")
            .recovery(
                way.equals("search")
                    ? x.client().rules().searchRecovery(100)
                    : GapRecovery.replay())
            .build();
    x.streams().limitConnections(3);
    x.client().streams().filtered().open(options).close();
    x.advance(Duration.ofMinutes(30));
    String missed = author.post("java while nobody listens");
    x.advance(Duration.ofMinutes(30));
    try (var stream = x.client().streams().filtered().open(options)) {
      StreamedTweet event = stream.iterator().next();
      assertThat(event.tweet().id()).isEqualTo(missed);
      assertThat(event.matchingRules()).hasSize(1);
    }
  }

  @Test
  void aBudgetEndsTheStreamAndEveryDeliveredEventIsCounted() {
    x.streams().addRule("java");
    try (XClient client = x.clientBuilder().budget(Budget.total(new BigDecimal("0.02"))).build();
        var stream = client.streams().filtered().open()) {
      author.post("java 0");
      assertThatThrownBy(() -> stream.forEach(event -> author.post("java " + event.tweet().id())))
          .isInstanceOf(BudgetExceededException.class);
      assertThat(stream.stats().delivered()).isEqualTo(5);
      assertThat(client.spend().total()).isEqualByComparingTo("0.025");
    }
  }

  @Test
  void droppedLinesAreCountedAsSpent() throws Exception {
    x.streams().addRule("java");
    StreamOptions options = StreamOptions.builder().queueCapacity(1).dropWhenFull(true).build();
    try (XClient client = x.clientBuilder().budget(Budget.total(new BigDecimal("0.02"))).build();
        var stream = client.streams().filtered().open(options)) {
      IntStream.range(0, 20).forEach(number -> author.post("java " + number));
      while (stream.state() != StreamState.FAILED) {
        Thread.sleep(2);
      }
      assertThat(stream.stats().dropped()).isEqualTo(3);
      assertThat(client.spend().total()).isEqualByComparingTo("0.025");
    }
  }
}
