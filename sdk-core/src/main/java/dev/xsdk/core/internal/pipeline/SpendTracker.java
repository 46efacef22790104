package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.EventCharger;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.spend.SpendStore.Charge;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds a call's worst case against the budget, and records what it did cost. */
public final class SpendTracker {
  /** A hold outlasts its attempt's timeout by this, which covers renewing a token first. */
  private static final Duration HOLD_MARGIN = Duration.ofMinutes(3);

  private final SpendStore store;
  private final Pricing pricing;
  private final @Nullable Budget budget;
  private final long limit;
  private final TimeSource time;
  private final CallListeners events;
  private final LocalDate builtOn;

  public SpendTracker(
      SpendStore store,
      PriceTable prices,
      @Nullable Budget budget,
      TimeSource time,
      CallListeners events) {
    this.store = store;
    this.pricing = new Pricing(prices);
    this.budget = budget;
    this.limit = budget == null ? Long.MAX_VALUE : Money.micros("A budget", budget.limit());
    this.time = time;
    this.events = events;
    this.builtOn = today();
  }

  /** The spend of a range of days, which by default runs from the client's first to today. */
  Spend spend(@Nullable LocalDate from, @Nullable LocalDate to) {
    return store.spend(from == null ? builtOn : from, to == null ? today() : to);
  }

  /** Holds the worst case of one attempt, and names the hold; null if none is needed. */
  @Nullable String hold(Call<?> call, Duration timeout) {
    long worst = budget == null ? 0 : pricing.worstCase(call);
    if (budget == null || worst == 0) {
      return null;
    }
    String hold = reserve(worst, timeout);
    if (hold != null) {
      return hold;
    }
    long spent = limit - remaining();
    throw new BudgetExceededException(
        refusalKind(worst, spent),
        call.endpoint()
            + " was not sent: it could cost "
            + dollars(worst)
            + ", and "
            + dollars(Math.max(0, limit - spent))
            + " of the budget of "
            + budget
            + " is left"
            + (spent + worst <= limit ? ", less what calls under way hold" : "")
            + ". Ask for less, or raise the budget.");
  }

  /** A refusal passes if the call will fit once other calls end, or in the budget's next period. */
  private FailureKind refusalKind(long worst, long spent) {
    LocalDate today = today();
    boolean startsAnew = firstDay(today.plusMonths(1)).isAfter(today);
    return (startsAnew ? 0 : spent) + worst <= limit ? FailureKind.TEMPORARY : FailureKind.APP;
  }

  /** What calls under way hold is not counted, so {@link #hold} can still refuse. */
  Predicate<Call<?>> affordable() {
    if (budget == null) {
      return call -> true;
    }
    long left = Math.max(0, remaining());
    return call -> pricing.worstCase(call) <= left;
  }

  /** What a call that X carried out costs. */
  <T> List<Charge> charges(Call<T> call, T result, byte[] reply) {
    Endpoint<?> standsFor = call.options().standsFor();
    if (standsFor == null) {
      return pricing.charges(call, call.endpoint(), result);
    }
    return standsFor.billing().perItem() == null
        ? chargesOfRequest(call)
        : reread(call, standsFor, reply);
  }

  /** What a call costs whatever its reply holds. */
  List<Charge> chargesOfRequest(Call<?> call) {
    return pricing.chargesOfRequest(call);
  }

  /** Ends a hold and records charges. A failing store must not cost the caller a paid reply. */
  void settle(Call<?> call, List<Charge> charges, @Nullable String hold) {
    try {
      record(call, charges, hold);
    } catch (RuntimeException e) {
      CallListeners.warn("Could not record the spend of " + call.endpoint(), e);
    }
  }

  boolean hasBudget() {
    return budget != null;
  }

  <T> EventCharger<T> charger(Call<T> call) {
    return new BatchedEventCharger<>(call, this, pricing);
  }

  /**
   * Holds an amount for a little over {@code timeout}, and names the hold; null if it does not fit.
   */
  @Nullable String reserve(long micros, Duration timeout) {
    String hold = UUID.randomUUID().toString();
    Instant now = time.now();
    LocalDate from = firstDay(LocalDate.ofInstant(now, ZoneOffset.UTC));
    Instant lapse = now.plus(timeout).plus(HOLD_MARGIN);
    return store.reserve(hold, micros, limit, from, now, lapse) ? hold : null;
  }

  /** What is left of the budget, without holds; negative once it is passed. */
  long remaining() {
    LocalDate today = today();
    return limit - store.total(firstDay(today), today);
  }

  private LocalDate firstDay(LocalDate today) {
    return budget == null ? today : budget.firstDay(today, builtOn);
  }

  void checkNotPassed(Call<?> call) {
    long spent = limit - remaining();
    if (spent > limit) {
      throw new BudgetExceededException(
          refusalKind(0, spent),
          call.endpoint()
              + " was stopped: "
              + dollars(spent)
              + " is spent, past the budget of "
              + budget
              + ".");
    }
  }

  void record(Call<?> call, List<Charge> charges, @Nullable String hold) {
    if (!charges.isEmpty() || hold != null) {
      long added = store.record(today(), Pricing.described(call).name(), charges, hold);
      if (added > 0) {
        events.spent(Pricing.described(call), added);
      }
    }
  }

  private <T> List<Charge> reread(Call<?> call, Endpoint<T> endpoint, byte[] reply) {
    try {
      return pricing.charges(call, endpoint, endpoint.read(reply));
    } catch (DecodeException notItsModel) {
      return List.of();
    }
  }

  private LocalDate today() {
    return LocalDate.ofInstant(time.now(), ZoneOffset.UTC);
  }

  private static String dollars(long micros) {
    return "$" + Money.dollars(micros).toPlainString();
  }
}
