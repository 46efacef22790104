package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.store.Stores;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RateLimitStoreContractTest extends StoreContract<RateLimitStore> {
  private static final List<String> A = List.of("a");
  private static final Instant RESET = START.plusSeconds(900);

  RateLimitStoreContractTest() {
    super(Stores::rateLimitStore);
  }

  static RateLimit report(long remaining, Instant reset) {
    return RateLimit.of(RateLimit.Window.SHORT, Math.max(900, remaining), remaining, reset);
  }

  /** Makes a call whose response reports the window. */
  static void learn(RateLimitStore store, String key, long remaining, Instant reset) {
    assertThat(store.reserve(List.of(key), START)).isEmpty();
    store.settle(List.of(key), Map.of(key, report(remaining, reset)), START);
  }

  @Test
  void anUnknownWindowAlwaysHasRoom() throws Exception {
    assertThat(race(30, i -> either(i).reserve(A, START).isEmpty())).isEqualTo(30);
    assertThat(one.reserve(List.of(), START)).isEmpty();
  }

  @Test
  void racersTakeExactlyWhatIsLeft() throws Exception {
    learn(one, "a", 25, RESET);
    assertThat(race(80, i -> either(i).reserve(A, START).isEmpty())).isEqualTo(25);
  }

  @Test
  void aSpentWindowOpensAtItsReset() {
    learn(one, "a", 0, RESET);
    pass(Duration.ofSeconds(899));
    assertThat(other.reserve(A, time.now())).contains(RESET);
    pass(Duration.ofSeconds(1));
    assertThat(other.reserve(A, time.now())).isEmpty();
  }

  @Test
  void aRefusalTakesFromNoWindowAndNamesTheLatestReset() {
    learn(one, "a", 1, RESET.plusSeconds(99));
    learn(one, "b", 0, RESET.plusSeconds(5));
    learn(one, "c", 0, RESET);
    assertThat(other.reserve(List.of("a", "b", "c"), START)).contains(RESET.plusSeconds(5));
    assertThat(other.reserve(A, START)).isEmpty();
  }

  @Test
  void requestsUnderWayCountAgainstTheFirstReport() {
    other.reserve(A, START);
    other.reserve(A, START);
    learn(one, "a", 3, RESET);
    assertThat(one.reserve(A, START)).isEmpty();
    assertThat(one.reserve(A, START)).contains(RESET);
  }

  @Test
  void aRequestThatXDidNotCountIsGivenBack() {
    learn(one, "a", 1, RESET);
    one.reserve(A, START);
    assertThat(other.reserve(A, START)).contains(RESET);
    one.settle(A, Map.of(), START);
    assertThat(other.reserve(A, START)).isEmpty();
  }

  @Test
  void lateResponsesDoNotRaiseTheCount() {
    other.reserve(A, START);
    other.reserve(A, START);
    learn(one, "a", 0, RESET);
    other.settle(A, Map.of("a", report(7, RESET)), START);
    other.settle(A, Map.of("a", report(7, RESET.minusSeconds(60))), START);
    assertThat(other.reserve(A, START)).contains(RESET);
  }

  @Test
  void aResetIsExactToTheMillisecond() {
    learn(one, "a", 0, START.plusMillis(1001));
    assertThat(other.reserve(A, START.plusSeconds(1))).contains(START.plusMillis(1001));
  }

  @Test
  void everyKeyIsAWindowOfItsOwn() {
    AWKWARD_NAMES.forEach(key -> learn(one, key, 0, RESET));
    assertThat(other.reserve(AWKWARD_NAMES, START)).contains(RESET);
  }

  @Test
  void anAbsurdReportIsNoError() {
    learn(one, "a", Long.MAX_VALUE, Instant.MAX);
    learn(other, "a", 0, Instant.MAX);
    assertThat(one.reserve(A, START)).isPresent();
  }

  @Test
  void randomCallsGetTheAnswersOfTheReference() {
    record Call(RateLimitStore store, List<String> keys) {}
    RateLimitStore reference = RateLimitStore.inMemory();
    Random random = new Random(9);
    List<Call> underWay = new ArrayList<>();
    int refused = 0;
    for (int step = 0; step < 800; step++) {
      Instant now = START.plusSeconds(step);
      if (underWay.isEmpty() || random.nextBoolean()) {
        Call call = new Call(either(random.nextInt(2)), List.of("user" + random.nextInt(2), "app"));
        Optional<Instant> expected = reference.reserve(call.keys(), now);
        assertThat(call.store().reserve(call.keys(), now)).as("step " + step).isEqualTo(expected);
        if (expected.isEmpty()) {
          underWay.add(call);
        } else {
          refused++;
        }
      } else {
        Call call = underWay.remove(random.nextInt(underWay.size()));
        Map<String, RateLimit> reports = new HashMap<>();
        for (String key : call.keys()) {
          if (random.nextInt(4) > 0) {
            long window = step / 30L + (random.nextInt(5) == 0 ? 0 : 1);
            reports.put(key, report(random.nextInt(9), START.plusSeconds(window * 30)));
          }
        }
        reference.settle(call.keys(), reports, now);
        call.store().settle(call.keys(), reports, now);
      }
    }
    assertThat(refused).isBetween(50, 500);
  }
}
