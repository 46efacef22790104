package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.spend.SpendStore.Limit;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A client's overall budget and those of its accounts. An account is an X user id, or empty for
 * spend that belongs to none. Amounts are millionths of a dollar.
 */
final class Budgets {
  /** A hold outlasts its attempt's timeout by this, which covers renewing a token first. */
  private static final Duration HOLD_MARGIN = Duration.ofMinutes(3);

  private static final String OVERALL = "";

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

  /** Whether any budget limits this account's calls. */
  boolean limit(String account) {
    return overall != null || budgetOf(account) != null;
  }

  /**
   * Holds an amount for a little over {@code timeout}, and names the hold; null if it does not fit.
   */
  @Nullable String reserve(String account, long micros, Duration timeout) {
    String hold = UUID.randomUUID().toString();
    Instant now = time.now();
    Instant expiry = now.plus(timeout).plus(HOLD_MARGIN);
    LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
    Limit all = overall == null ? Limit.of(Long.MAX_VALUE, today) : limitOf(overall, today);
    Budget own = budgetOf(account);
    boolean held =
        own == null
            ? store.reserve(hold, micros, all.micros(), all.from(), now, expiry)
            : store.reserve(
                hold,
                micros,
                overall == null ? null : all,
                account,
                limitOf(own, today),
                now,
                expiry);
    return held ? hold : null;
  }

  /** Notes spend that this client has recorded. */
  void added(String account, long micros) {
    if (overall != null) {
      knownSpend.merge(OVERALL, micros, Long::sum);
    }
    if (ofAccounts != null && !account.isEmpty()) {
      knownSpend.merge(account, micros, Long::sum);
    }
  }

  /** What is left as far as this client knows, without asking the store. */
  long probablyLeft(String account) {
    return Math.min(probablyLeft(OVERALL, overall), probablyLeft(account, budgetOf(account)));
  }

  /** Asks the store for the budget that has the least left; null if none limits this account. */
  @Nullable Balance tightest(String account) {
    Balance all = balance(OVERALL, overall);
    Balance own = balance(account, budgetOf(account));
    return own == null || (all != null && all.left() < own.left()) ? all : own;
  }

  private long probablyLeft(String owner, @Nullable Budget budget) {
    return budget == null ? Long.MAX_VALUE : micros(budget) - knownSpend.getOrDefault(owner, 0L);
  }

  private @Nullable Balance balance(String owner, @Nullable Budget budget) {
    if (budget == null) {
      return null;
    }
    LocalDate today = today();
    LocalDate from = budget.firstDay(today, builtOn);
    long spent =
        owner.equals(OVERALL)
            ? store.total(from, today)
            : Money.micros("Spend", store.spend(owner, from, today).total());
    knownSpend.put(owner, spent);
    boolean startsAnew = budget.firstDay(today.plusMonths(1), builtOn).isAfter(today);
    String name = owner.equals(OVERALL) ? "the budget of " : "account " + owner + "'s budget of ";
    return new Balance(name + budget, micros(budget), spent, startsAnew);
  }

  private @Nullable Budget budgetOf(String account) {
    return ofAccounts == null || account.isEmpty() ? null : ofAccounts.apply(account);
  }

  private Limit limitOf(Budget budget, LocalDate today) {
    return Limit.of(micros(budget), budget.firstDay(today, builtOn));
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
      return new BudgetExceededException(
          refusalKind(worstCase),
          call.endpoint()
              + " was not sent: it could cost "
              + dollars(worstCase)
              + ", and "
              + dollars(Math.max(0, left()))
              + " of "
              + name
              + " is left"
              + (shortfall == 0
                  ? ", less what calls under way hold"
                  : ", so it needs " + dollars(shortfall) + " more")
              + ". Ask for less, or raise the budget.",
          Money.dollars(shortfall));
    }

    BudgetExceededException passed(Call<?> call) {
      return new BudgetExceededException(
          refusalKind(0),
          call.endpoint() + " was stopped: " + dollars(spent) + " is spent, past " + name + ".");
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
