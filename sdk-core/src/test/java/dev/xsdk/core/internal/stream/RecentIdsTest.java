package dev.xsdk.core.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecentIdsTest {
  @Test
  void knowsEveryIdInItsWindowAndNeverTakesANewOneForARepeat() {
    Random random = new Random(3);
    for (int window : new int[] {1, 2, 32, 33, 64, 1000}) {
      RecentIds ids = new RecentIds(window);
      Map<Integer, Integer> lastSeen = new HashMap<>();
      for (int step = 0; step < 20_000; step++) {
        int id = step - random.nextInt(2 * window + 1);
        Integer last = lastSeen.put(id, step);
        boolean isNew = ids.add("19" + id);
        if (last == null || step - last <= window) {
          assertThat(isNew).isEqualTo(last == null);
        }
      }
      assertThat(ids.add("190")).as("long forgotten").isTrue();
    }
  }
}
