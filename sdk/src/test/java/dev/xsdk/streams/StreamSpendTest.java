package dev.xsdk.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamState;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tweet costs half a cent. */
class StreamSpendTest extends StreamFixture {
  private XClient withBudget(String dollars) {
    return builder().time(time).budget(Budget.total(new BigDecimal(dollars))).build();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 10_000})
  void aBudgetStopsTheStreamWhileNobodyConsumesAndWhatWasPaidForIsDelivered(int capacity)
      throws Exception {
    play(wire -> wire.accept().tweets(1, 1).line("{").tweets(1, 500).hang());
    try (XClient own = withBudget("0.01")) {
      var stream = own.streams().filtered().open(options().queueCapacity(capacity).build());
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(take(stream, 3)).containsExactly("1", "2", "3");
      assertThatThrownBy(() -> take(stream, 1)).isInstanceOf(BudgetExceededException.class);
      assertThat(own.spend().total()).isEqualByComparingTo("0.015");
    }
  }

  @Test
  void aBudgetStopsAReplayToo() throws Exception {
    play(
        wire -> wire.accept().end(),
        wire -> wire.accept().hang(),
        wire -> wire.accept().tweets(1, 500).hang());
    try (XClient own = withBudget("0.01")) {
      var stream = own.streams().filtered().open(options().recovery(GapRecovery.replay()).build());
      until(() -> stream.state() == StreamState.FAILED && openSockets.get() == 0);
      assertThat(own.spend().total()).isEqualByComparingTo("0.015");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linesThatCloseDiscardsAreCounted(boolean budgeted) throws Exception {
    play(wire -> wire.accept().tweets(1, 1000).hang());
    try (XClient own = budgeted ? withBudget("100") : client) {
      var stream = own.streams().filtered().open();
      until(() -> stream.stats().queued() == 1002);
      assertThat(take(stream, 1)).containsExactly("1");
      stream.close();
      assertThat(own.spend().total()).isEqualByComparingTo("5");
    }
  }

  @Test
  void droppedLinesAreCountedWithoutABudget() throws Exception {
    play(wire -> wire.accept().tweets(1, 50).hang());
    var stream = open(options().queueCapacity(10).dropWhenFull(true));
    until(() -> stream.stats().dropped() == 40);
    assertThat(client.spend().total()).isEqualByComparingTo("0.2");
  }
}
