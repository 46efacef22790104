package dev.xsdk.it.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.Spend.Line;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.spend.SpendStore.Charge;
import dev.xsdk.core.spend.SpendStore.Hold;
import dev.xsdk.core.spend.SpendStore.Limit;
import dev.xsdk.core.store.Stores;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpendStoreContractTest extends StoreContract<SpendStore> {
  static final LocalDate DAY = LocalDate.parse("2026-03-10");

  SpendStoreContractTest() {
    super(Stores::spendStore);
  }

  static List<Charge> request(long micros) {
    return List.of(Charge.of("create", "", micros));
  }

  static List<Charge> posts(int from, int to) {
    return IntStream.range(from, to).mapToObj(id -> Charge.of("post", "" + id, 5)).toList();
  }

  private boolean hold(SpendStore store, String name, long micros, long limit) {
    return store.reserve(name, micros, limit, DAY, time.now(), time.now().plusSeconds(3600));
  }

  @Test
  void racersHoldExactlyTheBudget() throws Exception {
    one.record(DAY, "op", request(30), null);
    assertThat(race(60, i -> hold(either(i), "hold" + i, 10, 200))).isEqualTo(17);
  }

  static List<Charge> charged(String account, List<Charge> charges) {
    return charges.stream().map(charge -> charge.withAccount(account)).toList();
  }

  private boolean hold(int number, String account, long ofAccount, Limit... overall) {
    List<Limit> limits = new ArrayList<>(List.of(overall));
    limits.add(new Limit(account, ofAccount, DAY));
    Hold hold = new Hold(account + number, 10, limits, START, START.plusSeconds(3600));
    return either(number).reserve(hold);
  }

  @Test
  void racersHoldExactlyEachAccountsBudgetAndTheOverallOne() throws Exception {
    one.record(DAY, "op", charged("ann", request(30)), null);
    one.record(DAY.minusDays(1), "op", charged("bob", request(30)), null);
    assertThat(race(20, i -> hold(i, "ann", 100))).isEqualTo(7);
    assertThat(race(20, i -> hold(i, "bob", 100, new Limit("", 999, DAY)))).isEqualTo(10);
    assertThat(race(20, i -> hold(i, "user" + i, 100, new Limit("", 250, DAY)))).isEqualTo(5);
  }

  @Test
  void anAccountsHoldEndsWhenItIsRecorded() {
    assertThat(hold(0, "ann", 14)).isTrue();
    assertThat(hold(1, "ann", 14)).isFalse();
    one.record(DAY, "op", charged("ann", request(4)), "ann0");
    assertThat(hold(2, "ann", 13)).isFalse();
    assertThat(hold(3, "ann", 14)).isTrue();
  }

  @Test
  void aResourceCountsForTheFirstAccountThatReadsIt() {
    List<Charge> mixed = new ArrayList<>(charged("bob", posts(0, 2)));
    mixed.addAll(charged("ann", posts(1, 3)));
    mixed.addAll(posts(2, 4));
    assertThat(one.record(DAY, "op", mixed, null)).isEqualTo(20);
    other.record(DAY, "op", charged("cy", posts(0, 4)), null);
    other.record(DAY.plusDays(1), "op", charged("ann", posts(0, 2)), null);

    Spend two = Spend.of(List.of(Line.of("op", "post", 2, 10)));
    assertThat(other.spendByAccount(DAY, DAY))
        .containsExactly(
            entry("ann", Spend.of(List.of(Line.of("op", "post", 1, 5)))), entry("bob", two));
    assertThat(one.spend("ann", DAY.plusDays(1), LocalDate.MAX)).isEqualTo(two);
    assertThat(one.spendByAccount(DAY, LocalDate.MAX).get("ann").total())
        .isEqualByComparingTo("0.000015");
    assertThat(one.spend("cy", DAY, DAY).lines()).isEmpty();
    assertThat(one.total(DAY, DAY)).isEqualTo(20);
  }

  @Test
  void recordingTurnsAHoldIntoWhatWasSpent() {
    assertThat(hold(one, "a", 100, 100)).isTrue();
    assertThat(one.total(DAY, DAY)).isZero();
    assertThat(hold(other, "b", 1, 100)).isFalse();
    assertThat(one.record(DAY, "op", request(40), "a")).isEqualTo(40);
    assertThat(hold(other, "c", 61, 100)).isFalse();
    assertThat(hold(other, "d", 60, 100)).isTrue();
    assertThat(other.record(DAY, "op", List.of(), "d")).isZero();
    assertThat(hold(one, "e", 60, 100)).isTrue();
  }

  @Test
  void theHoldOfADeadProcessExpiresAndAShortHoldDoesNotEndALongOne() {
    hold(one, "a", 90, 100);
    one.reserve("brief", 10, 100, DAY, START, START.plusSeconds(1));
    pass(Duration.ofMinutes(30));
    assertThat(hold(other, "b", 11, 100)).isFalse();
    pass(Duration.ofMinutes(30));
    assertThat(hold(other, "c", 100, 100)).isTrue();
    assertThat(one.record(DAY, "op", request(7), "a")).isEqualTo(7);
  }

  @Test
  void aResourceCountsOnceADayAndARequestEveryTime() {
    Charge post = Charge.of("post", "1", 5);
    assertThat(one.record(DAY, "a", List.of(post, post, Charge.of("user", "1", 10)), null))
        .isEqualTo(15);
    assertThat(other.record(DAY, "b", List.of(post), null)).isZero();
    assertThat(other.record(DAY.plusDays(1), "b", List.of(post), null)).isEqualTo(5);
    assertThat(other.record(DAY, "late", List.of(post), null)).isZero();
    one.record(DAY, "c", request(15), null);
    one.record(DAY, "c", request(15), null);
    assertThat(other.spend(DAY, DAY.plusDays(1)).lines())
        .containsExactly(
            Line.of("a", "post", 1, 5),
            Line.of("a", "user", 1, 10),
            Line.of("b", "post", 1, 5),
            Line.of("c", "create", 2, 30));
  }

  @Test
  void overlappingPagesReadAtOnceAreChargedOnce() throws Exception {
    race(
        20,
        i -> {
          List<Charge> page = new ArrayList<>(charged("user" + i, posts(i * 50, i * 50 + 100)));
          Collections.shuffle(page, new Random(i));
          return either(i).record(DAY, "op", page, null) > 0;
        });
    assertThat(one.total(DAY, DAY)).isEqualTo(1050 * 5);
  }

  @Test
  void rangesIncludeBothEndsAndNothingElse() {
    assertThat(one.spend(DAY, DAY).lines()).isEmpty();
    one.record(DAY.minusDays(100), "op", request(1), null);
    one.record(DAY.minusDays(1), "op", request(10), null);
    one.record(DAY, "op", request(100), null);
    one.record(DAY.plusDays(1), "op", request(1000), null);
    assertThat(other.total(DAY.minusDays(1), DAY)).isEqualTo(110);
    assertThat(other.total(DAY.minusDays(100), DAY)).isEqualTo(111);
    assertThat(other.total(DAY.minusDays(99), DAY)).isEqualTo(110);
    assertThat(other.total(LocalDate.MIN, LocalDate.MAX)).isEqualTo(1111);
    assertThat(other.total(DAY, DAY.minusDays(1))).isZero();
    assertThat(other.spend(DAY.minusDays(1), DAY).lines())
        .containsExactly(Line.of("op", "create", 2, 110));
    assertThat(other.reserve("a", 1, 110, DAY.minusDays(1), START, START.plusSeconds(9))).isFalse();
    assertThat(other.reserve("b", 1, 111, DAY.minusDays(1), START, START.plusSeconds(9))).isTrue();
  }

  @Test
  void aBillionDollarsAreExactToTheMillionth() {
    long billion = 1_000_000_000_000_001L;
    assertThat(one.record(DAY, "op", request(billion), null)).isEqualTo(billion);
    assertThat(other.total(DAY, DAY)).isEqualTo(billion);
    assertThat(hold(one, "a", 2, billion + 1)).isFalse();
    assertThat(hold(one, "b", 1, billion + 1)).isTrue();
    assertThat(hold(one, "c", Long.MAX_VALUE / 4, Long.MAX_VALUE)).isTrue();
  }

  @Test
  void aHugeResponseIsRecordedWhole() {
    assertThat(one.record(DAY, "op", posts(0, 10_000), null)).isEqualTo(50_000);
    assertThat(other.total(DAY, DAY)).isEqualTo(50_000);
  }

  @Test
  void namesComeBackAsTheyWent() {
    for (String name : AWKWARD_NAMES) {
      one.record(DAY, name, charged(name, List.of(Charge.of(name, name, 0))), null);
    }
    assertThat(other.spendByAccount(DAY, DAY))
        .containsOnlyKeys(AWKWARD_NAMES.subList(1, AWKWARD_NAMES.size()));
    assertThat(other.spend(DAY, DAY).lines())
        .containsExactlyInAnyOrderElementsOf(
            AWKWARD_NAMES.stream().map(name -> Line.of(name, name, 1, 0)).toList());
  }
}
