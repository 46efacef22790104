package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.spend.SpendStore.Hold;
import dev.xsdk.core.spend.SpendStore.Limit;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A client's overall budget and those of its accounts. An account is an X user id, or empty for the
 * whole app. Amounts are millionths of a dollar.
 */
final class Budgets {
  /** A hold outlasts its attempt's timeout by this, which covers renewing a token first. */
  private static final Duration HOLD_MARGIN = Duration.ofMinutes(3);

  private final SpendStore store;
  private final @Nullable Budget overall;
  private final @Nullable Function<String, @Nullable Budget> ofAccounts;
  private final TimeSource time;
  private final LocalDate builtOn;

  /** The spend under each budget when the store was last asked, plus what this client has added. */
  private final Map<String, Long> knownSpend = new ConcurrentHashMap<>();

  Budgets(
      SpendStore store,
      @Nullable Budget overall,
      @Nullable Function<String, @Nullable Budget> ofAccounts,
      TimeSource time) {
    this.store = store;
    this.overall = overall;
    this.ofAccounts = ofAccounts;
    this.time = time;
    this.builtOn = today();
  }

  LocalDate builtOn() {
    return builtOn;
  }

  LocalDate today() {
    return LocalDate.ofInstant(time.now(), ZoneOffset.UTC);
  }

  boolean exist() {
    return overall != null || ofAccounts != null;
  }

  /** The budgets that limit an account's calls, by their owners. */
  Map<String, Budget> of(String account) {
    Map<String, Budget> budgets = new TreeMap<>();
    Budget own = ofAccounts == null || account.isEmpty() ? null : ofAccounts.apply(account);
    if (own != null) {
      budgets.put(account, own);
    }
    if (overall != null) {
      budgets.put("", overall);
    }
    return budgets;
  }

  /**
   * Holds an amount for a little over {@code timeout}, and names the hold; null if it does not fit.
   */
  @Nullable String reserve(String account, long micros, Duration timeout) {
    String hold = UUID.randomUUID().toString();
    Instant now = time.now();
    Instant expiry = now.plus(timeout).plus(HOLD_MARGIN);
    List<Limit> limits = limits(account, LocalDate.ofInstant(now, ZoneOffset.UTC));
    // A store that was written for an earlier release knows only the overall limit.
    boolean overallOnly = limits.size() == 1 && limits.get(0).account().isEmpty();
    boolean held =
        overallOnly
            ? store.reserve(hold, micros, limits.get(0).micros(), limits.get(0).from(), now, expiry)
            : store.reserve(new Hold(hold, micros, limits, now, expiry));
    return held ? hold : null;
  }

  /** Notes spend that this client has recorded. */
  void added(String account, long micros) {
    knownSpend.merge("", micros, Long::sum);
    if (ofAccounts != null && !account.isEmpty()) {
      knownSpend.merge(account, micros, Long::sum);
    }
  }

  /** Whether an amount fits as far as this client knows, without asking the store. */
  boolean probablyFits(String account, long micros) {
    return limits(account, today()).stream()
        .allMatch(limit -> micros <= limit.micros() - knownSpend.getOrDefault(limit.account(), 0L));
  }

  /** Asks the store for the budget that has the least left; null if none limits this account. */
  @Nullable Balance tightest(String account) {
    return of(account).entrySet().stream()
        .map(budget -> balance(budget.getKey(), budget.getValue()))
        .min(Comparator.comparingLong(Balance::left))
        .orElse(null);
  }

  private Balance balance(String owner, Budget budget) {
    LocalDate today = today();
    LocalDate from = budget.firstDay(today, builtOn);
    long spent =
        owner.isEmpty()
            ? store.total(from, today)
            : Money.micros("Spend", store.spend(owner, from, today).total());
    knownSpend.put(owner, spent);
    boolean startsAnew = budget.firstDay(today.plusMonths(1), builtOn).isAfter(today);
    String name = owner.isEmpty() ? "the budget of " : "account " + owner + "'s budget of ";
    return new Balance(name + budget, micros(budget), spent, startsAnew);
  }

  private List<Limit> limits(String account, LocalDate today) {
    List<Limit> limits = new ArrayList<>();
    of(account)
        .forEach(
            (owner, budget) ->
                limits.add(new Limit(owner, micros(budget), budget.firstDay(today, builtOn))));
    return limits;
  }

  private static long micros(Budget budget) {
    return Money.micros("A budget", budget.limit());
  }

  /** How much of one budget is spent, without what calls under way hold. */
  record Balance(String name, long limit, long spent, boolean startsAnew) {
    /** Negative once the budget is passed. */
    long left() {
      return limit - spent;
    }

    BudgetExceededException refusal(Call<?> call, long worstCase) {
      long shortfall = Math.max(0, worstCase - left());
      String why =
          shortfall == 0
              ? "less what calls under way hold"
              : "so it needs " + dollars(shortfall) + " more";
      String message =
          "%s was not sent: it could cost %s, and %s of %s is left, %s. Ask for less, or raise the budget."
              .formatted(
                  call.endpoint(), dollars(worstCase), dollars(Math.max(0, left())), name, why);
      return new BudgetExceededException(refusalKind(worstCase), message, Money.dollars(shortfall));
    }

    BudgetExceededException passed(Call<?> call) {
      return new BudgetExceededException(
          refusalKind(0),
          call.endpoint() + " was stopped: " + dollars(spent) + " is spent, past " + name + ".",
          null);
    }

    /** A refusal passes if the call will fit once other calls end, or in the next period. */
    private FailureKind refusalKind(long worstCase) {
      return worstCase <= (startsAnew ? limit : left()) ? FailureKind.TEMPORARY : FailureKind.APP;
    }

    private static String dollars(long micros) {
      return "$" + Money.dollars(micros).toPlainString();
    }
  }
}
