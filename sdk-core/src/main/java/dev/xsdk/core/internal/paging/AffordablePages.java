package dev.xsdk.core.internal.paging;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint.Paging;
import dev.xsdk.core.internal.call.Param;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the call for a page smaller when the budget cannot cover it whole. */
final class AffordablePages {

  private AffordablePages() {}

  /**
   * The largest page, up to this one, that the budget still covers; if none, the smallest.
   *
   * @param taken the items at the page's start that an earlier run delivered
   */
  static <P> Call<P> fit(Call<P> page, int taken) {
    Param param = sizeParam(page);
    if (param == null) {
      return page;
    }
    Predicate<Call<?>> affordable = page.transport().affordable();
    long low = least(param, taken);
    long high = size(page, param) - 1;
    if (low > high || affordable.test(page)) {
      return page;
    }
    while (low < high) {
      long middle = (low + high + 1) / 2;
      if (affordable.test(sized(page, param, middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return sized(page, param, low);
  }

  /**
   * For a page that was refused all the same, because other calls have reserved or spent part of
   * the budget; null if it cannot be smaller.
   */
  static <P> @Nullable Call<P> halve(Call<P> page, int taken) {
    Param param = sizeParam(page);
    if (param == null || size(page, param) <= least(param, taken)) {
      return null;
    }
    Call<P> smaller = fit(page, taken);
    if (smaller.values().equals(page.values())) {
      smaller = sized(page, param, Math.max(least(param, taken), size(page, param) / 2));
    }
    return smaller.values().equals(page.values()) ? null : smaller;
  }

  /**
   * Null where the size is not ours to change: page numbers depend on it, or the caller forced it.
   */
  private static @Nullable Param sizeParam(Call<?> page) {
    Paging paging = Objects.requireNonNull(page.endpoint().paging());
    if (paging.size() == null || paging.style() == Paging.Style.PAGE) {
      return null;
    }
    Param param = page.endpoint().param(paging.size());
    return page.options().query().containsKey(param.wire()) ? null : param;
  }

  private static long size(Call<?> page, Param param) {
    return page.value(param) instanceof Number size
        ? size.longValue()
        : param.bounds().assumedSize();
  }

  /** A page that ends within what was already delivered would be paid for and bring nothing. */
  private static long least(Param param, int taken) {
    return Math.max((long) param.bounds().min(), taken + 1L);
  }

  private static <P> Call<P> sized(Call<P> page, Param param, long size) {
    return page.endpoint().applyRules(page.put(param.name(), size));
  }
}
