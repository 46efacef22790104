package dev.xsdk.core.internal.paging;

import dev.xsdk.core.error.BudgetExceededException;
import java.util.List;
import java.util.function.Function;

/**
 * The response to a lookup of as many ids as the budget covered.
 *
 * @param count how many ids, from the start of the list, were looked up
 */
public record AffordableLookup<T>(T response, int count) {
  /** The most ids that X takes in one lookup. */
  public static final int MAX_IDS = 100;

  /** Looks up the first 100 ids, or half as many each time that the budget refuses. */
  public static <T> AffordableLookup<T> of(List<String> ids, Function<List<String>, T> lookup) {
    for (int count = Math.min(ids.size(), MAX_IDS); ; count /= 2) {
      try {
        return new AffordableLookup<>(lookup.apply(ids.subList(0, count)), count);
      } catch (BudgetExceededException e) {
        if (count == 1) {
          throw e;
        }
      }
    }
  }
}
