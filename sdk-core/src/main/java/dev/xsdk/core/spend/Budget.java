package dev.xsdk.core.spend;

import dev.xsdk.core.internal.pipeline.Money;
import java.math.BigDecimal;
import java.time.LocalDate;

/**
 * A limit on estimated spend, in US dollars. A call whose worst case would pass it, together with
 * the calls under way, throws {@link dev.xsdk.core.error.BudgetExceededException} and is not sent.
 *
 * <pre>{@code
 * XClient.builder().budget(Budget.perDay(new BigDecimal("5.00")));
 * }</pre>
 */
public final class Budget {
  private enum Period {
    DAY,
    MONTH,
    TOTAL
  }

  private final BigDecimal limit;
  private final Period period;

  private Budget(BigDecimal limit, Period period) {
    this.limit = Money.dollars(Money.micros("A budget", limit));
    this.period = period;
  }

  /** A limit for each UTC day. */
  public static Budget perDay(BigDecimal dollars) {
    return new Budget(dollars, Period.DAY);
  }

  /** A limit for each calendar month in UTC, which need not be X's billing cycle. */
  public static Budget perMonth(BigDecimal dollars) {
    return new Budget(dollars, Period.MONTH);
  }

  /** A limit that never starts anew. It counts from the UTC day on which the client was built. */
  public static Budget total(BigDecimal dollars) {
    return new Budget(dollars, Period.TOTAL);
  }

  /** The limit in dollars. */
  public BigDecimal limit() {
    return limit;
  }

  /** The first day whose spend counts today, for a client built on {@code builtOn}. */
  public LocalDate firstDay(LocalDate today, LocalDate builtOn) {
    return switch (period) {
      case DAY -> today;
      case MONTH -> today.withDayOfMonth(1);
      case TOTAL -> builtOn.isAfter(today) ? today : builtOn;
    };
  }

  @Override
  public String toString() {
    return "$"
        + limit.toPlainString()
        + switch (period) {
          case DAY -> " a day";
          case MONTH -> " a month";
          case TOTAL -> " in all";
        };
  }
}
