package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.state.StateStore;
import dev.xsdk.core.store.Stores;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class StateStoreContractTest extends StoreContract<StateStore> {
  private static final Duration HOUR = Duration.ofHours(1);

  StateStoreContractTest() {
    super(Stores::stateStore);
  }

  @Test
  void aKeyChangesOnlyFromTheExpectedValue() {
    assertThat(one.compareAndSet("k", "", "a", null)).isFalse();
    assertThat(one.remove("k", "")).isFalse();
    assertThat(one.compareAndSet("k", null, "a", null)).isTrue();
    assertThat(other.compareAndSet("k", null, "a", null)).isFalse();
    assertThat(other.compareAndSet("k", "A", "b", null)).isFalse();
    assertThat(other.compareAndSet("k", "a", "b", null)).isTrue();
    assertThat(one.remove("k", "a")).isFalse();
    assertThat(one.get("k")).contains("b");
    assertThat(one.remove("k", "b")).isTrue();
    assertThat(other.get("k")).isEmpty();
  }

  @Test
  void ofManyRacersForOneChangeOneWins() throws Exception {
    assertThat(race(40, i -> either(i).compareAndSet("k", null, "same", HOUR))).isOne();
    assertThat(race(40, i -> either(i).compareAndSet("k", "same", "next", HOUR))).isOne();
    assertThat(race(40, i -> either(i).remove("k", "next"))).isOne();
  }

  @Test
  void anExpiredKeyIsAbsentAndEachChangeSetsTheLifetimeAnew() {
    one.compareAndSet("expires", null, "a", null);
    one.compareAndSet("expires", "a", "b", HOUR);
    one.compareAndSet("stays", null, "a", HOUR);
    one.compareAndSet("stays", "a", "a", null);
    pass(Duration.ofMinutes(40));
    assertThat(other.get("expires")).contains("b");
    pass(Duration.ofMinutes(20));
    assertThat(other.get("expires")).isEmpty();
    assertThat(other.remove("expires", "b")).isFalse();
    assertThat(other.compareAndSet("expires", "b", "c", HOUR)).isFalse();
    assertThat(other.compareAndSet("expires", null, "c", HOUR)).isTrue();
    assertThat(other.get("stays")).contains("a");
  }

  @Test
  void theShortestAndLongestLifetimesWork() {
    assertThat(one.compareAndSet("none", null, "a", Duration.ZERO)).isTrue();
    assertThat(other.get("none")).isEmpty();
    one.compareAndSet("long", null, "a", ChronoUnit.FOREVER.getDuration());
    pass(Duration.ofDays(20_000));
    assertThat(other.get("long")).contains("a");
  }

  @Test
  void keysAndValuesComeBackAsTheyWent() {
    for (String text : AWKWARD_NAMES) {
      assertThat(one.compareAndSet(text, null, text, HOUR)).isTrue();
    }
    for (String text : AWKWARD_NAMES) {
      assertThat(other.get(text)).contains(text);
      assertThat(other.remove(text, text)).isTrue();
    }
  }

  @Test
  void theLongestKeyAndValueFit() {
    String key = "語".repeat(500);
    String value = "語😀%".repeat(250_000);
    assertThat(one.compareAndSet(key, null, value, HOUR)).isTrue();
    assertThat(other.get(key).orElseThrow().equals(value)).isTrue();
  }
}
