package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.auth.AuthScheme;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.AccountRules;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.spend.SpendStore.Charge;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds a call's worst case against the budgets, and records what it did cost and for which
 * account. An account is an X user id, or empty for none.
 *
 * @param servesOneUser whether calls with the app's token belong to the client's user too
 */
public record SpendTracker(
    SpendStore store,
    Pricing pricing,
    Budgets budgets,
    AccountRules accounts,
    CallListeners events,
    boolean servesOneUser) {
  /** The call that finds out whose credentials are, which therefore cannot wait to know that. */
  private static final String WHO_AM_I = "users.me";

  public SpendTracker(
      SpendStore store,
      PriceTable prices,
      @Nullable Budget budget,
      AccountRules accounts,
      TimeSource time,
      CallListeners events) {
    this(
        store,
        new Pricing(prices),
        new Budgets(store, budget, accounts.budgets(), time),
        accounts,
        events,
        false);
  }

  SpendTracker forUser() {
    return new SpendTracker(store, pricing, budgets, accounts, events, true);
  }

  /** The spend of a range of days, which by default runs from the client's first to today. */
  Spend spend(@Nullable LocalDate from, @Nullable LocalDate to) {
    return store.spend(from == null ? budgets.builtOn() : from, to == null ? budgets.today() : to);
  }

  /** Holds the worst case of one attempt, and names the hold; null if none is needed. */
  @Nullable String hold(Call<?> call, Duration timeout) {
    long worst = budgets.exist() ? pricing.worstCase(call) : 0;
    if (worst == 0) {
      return null;
    }
    String account = limitedAccount(call);
    if (budgets.of(account).isEmpty()) {
      return null;
    }
    String hold = budgets.reserve(account, worst, timeout);
    Budgets.Balance tightest = hold == null ? budgets.tightest(account) : null;
    if (tightest != null) {
      throw tightest.refusal(call, worst);
    }
    return hold;
  }

  /**
   * Tests calls of one account. It asks the store at most once, and only if a call may not fit, so
   * {@link #hold} can still refuse because of other clients' spend or of calls under way.
   */
  Predicate<Call<?>> affordable() {
    if (!budgets.exist()) {
      return call -> true;
    }
    AtomicBoolean asked = new AtomicBoolean();
    return call -> {
      long worst = pricing.worstCase(call);
      boolean fits = worst == 0 || budgets.probablyFits(limitedAccount(call), worst);
      return fits || (!asked.getAndSet(true) && worst <= remaining(call));
    };
  }

  /** Ends a hold and records charges. A failing store must not cost the caller a paid response. */
  void settle(Call<?> call, List<Charge> charges, @Nullable String hold) {
    try {
      record(call, charges, hold);
    } catch (RuntimeException e) {
      CallListeners.warn("Could not record the spend of " + call.endpoint(), e);
    }
  }

  boolean hasBudget(Call<?> call) {
    return !budgets.of("").isEmpty() || (accounts.budgets() != null && userOf(call) != null);
  }

  /** What one event of a stream or a webhook costs. */
  <T> List<Charge> chargesOfEvent(Call<T> call, T event) {
    List<Charge> charges = pricing.charges(call, call.endpoint(), event);
    return forAccount(accounts.userOfEvent().apply(event).orElse(""), charges);
  }

  /** Holds an amount for a moment, and names the hold; null if it does not fit. */
  @Nullable String reserve(Call<?> call, long micros) {
    return budgets.reserve(limitedAccount(call), micros, Duration.ZERO);
  }

  /** What is left of the call's tightest budget, without holds; negative once it is passed. */
  long remaining(Call<?> call) {
    Budgets.Balance tightest = budgets.tightest(limitedAccount(call));
    return tightest == null ? Long.MAX_VALUE : tightest.left();
  }

  void checkNotPassed(Call<?> call) {
    Budgets.Balance tightest = budgets.tightest(limitedAccount(call));
    if (tightest != null && tightest.left() < 0) {
      throw tightest.passed(call);
    }
  }

  void record(Call<?> call, List<Charge> charges, @Nullable String hold) {
    if (!charges.isEmpty() || hold != null) {
      AbstractCredentials user = userOf(call);
      String account = user == null ? "" : Objects.requireNonNullElse(user.knownUserId(), "");
      Endpoint<?> operation = call.described();
      long added =
          store.record(budgets.today(), operation.name(), forAccount(account, charges), hold);
      if (added > 0) {
        budgets.added(account, added);
        events.spent(operation, added);
      }
    }
  }

  /** The account whose budget limits a call. No call may escape one, so this may have to ask X. */
  private String limitedAccount(Call<?> call) {
    AbstractCredentials user = accounts.budgets() == null ? null : userOf(call);
    if (user == null) {
      return "";
    }
    String known = user.knownUserId();
    if (known != null) {
      return known;
    }
    return call.endpoint().name().equals(WHO_AM_I)
        ? ""
        : accounts.findUserId().apply(call.transport(), user);
  }

  /** The credentials of the user that a call is made for; null if it is the app's own. */
  private @Nullable AbstractCredentials userOf(Call<?> call) {
    List<AbstractCredentials> ofCall = call.options().credentials();
    List<AbstractCredentials> held = ofCall == null ? call.transport().credentials() : ofCall;
    AbstractCredentials first = held.stream().filter(SpendTracker::isUser).findFirst().orElse(null);
    AbstractCredentials signer = first == null ? null : AttemptSender.choose(call.endpoint(), held);
    if (signer == null || isUser(signer)) {
      return signer;
    }
    return servesOneUser ? first : null;
  }

  private static boolean isUser(AbstractCredentials credentials) {
    return credentials.scheme() != AuthScheme.APP_BEARER;
  }

  private static List<Charge> forAccount(String account, List<Charge> charges) {
    return account.isEmpty()
        ? charges
        : charges.stream().map(charge -> charge.withAccount(account)).toList();
  }
}
