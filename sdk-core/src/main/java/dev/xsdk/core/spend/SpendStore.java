package dev.xsdk.core.spend;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps spend by UTC day, and the amounts held for calls under way. Clients that share a store
 * share a budget. Amounts are millionths of a US dollar, and ranges of days include both ends.
 *
 * <p>Implementations are thread-safe, make each method atomic, and take the time from their
 * arguments. They may block, and fail with {@link dev.xsdk.core.error.StoreException}: a call with
 * a budget is then refused, while a response that has already come is still returned.
 *
 * <p>The three methods for accounts are optional, and throw {@link UnsupportedOperationException}
 * by default. An account is an X user id, or empty for the whole app.
 */
public interface SpendStore {
  /**
   * A new store for one process. It remembers 250,000 resources a day, in 4 MiB; any more are
   * counted each time that they are read.
   */
  static SpendStore inMemory() {
    return new MemorySpendStore();
  }

  /**
   * Holds an amount, if it, all other holds, and the spend from {@code from} to the UTC day of
   * {@code now} together are at most {@code limit}.
   *
   * @param hold a new, unique name
   * @param expiresAt when the hold expires by itself, in case its process has died
   * @return whether the amount is held
   */
  boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt);

  /**
   * Holds an amount, if it fits every one of its limits.
   *
   * @return whether the amount is held
   * @since 1.2.0
   */
  default boolean reserve(Hold hold) {
    throw keepsNoAccounts();
  }

  /**
   * Adds charges to a day's spend and ends a hold, in one step. A charge with an id is left out if
   * that kind and id were already charged on that day, by any operation or earlier in the list. A
   * charge that counts is also added to the spend of its {@linkplain Charge#account() account}.
   *
   * @param charges may be empty, to end the hold only
   * @param hold null if there is none; one that has expired is no error
   * @return the amount added
   */
  long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold);

  /** The amount spent on these days, without holds. */
  long total(LocalDate from, LocalDate to);

  /** The spend of these days. */
  Spend spend(LocalDate from, LocalDate to);

  /**
   * One account's part of the spend of these days.
   *
   * @since 1.2.0
   */
  default Spend spend(String account, LocalDate from, LocalDate to) {
    throw keepsNoAccounts();
  }

  /**
   * The spend of each account that was charged on these days, in the order of the accounts.
   *
   * @since 1.2.0
   */
  default Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    throw keepsNoAccounts();
  }

  private UnsupportedOperationException keepsNoAccounts() {
    return new UnsupportedOperationException(
        getClass().getName() + " does not implement the methods of SpendStore for accounts");
  }

  /**
   * The most that an account may spend and hold, from a first UTC day to the present one.
   *
   * @since 1.2.0
   */
  record Limit(String account, long micros, LocalDate from) {}

  /**
   * An amount to hold for a call.
   *
   * @param limits the whole app's, one account's, or both
   * @since 1.2.0
   */
  record Hold(String name, long micros, List<Limit> limits, Instant now, Instant expiresAt) {
    /** The account that it counts for, as well as for the whole app; empty if there is none. */
    public String account() {
      return limits.stream().map(Limit::account).max(String::compareTo).orElse("");
    }

    /** The last day whose spend counts. */
    public LocalDate today() {
      return LocalDate.ofInstant(now, ZoneOffset.UTC);
    }
  }

  /** One resource that was read, or one request that was made. */
  final class Charge {
    private final String kind;
    private final String id;
    private final long micros;
    private final String account;

    private Charge(String kind, String id, long micros, String account) {
      this.account = account;
      this.kind = kind;
      this.id = id;
      this.micros = micros;
    }

    /** A charge with these values, and no account. */
    public static Charge of(String kind, String id, long micros) {
      return new Charge(kind, id, micros, "");
    }

    /**
     * The same charge, for an account.
     *
     * @since 1.2.0
     */
    public Charge withAccount(String account) {
      return new Charge(kind, id, micros, Objects.requireNonNull(account, "account"));
    }

    /**
     * The X user id of the account that it belongs to; empty if it belongs to none.
     *
     * @since 1.2.0
     */
    public String account() {
      return account;
    }

    /** Its kind in the price table. */
    public String kind() {
      return kind;
    }

    /** The resource's id; empty for a charge that counts every time. */
    public String id() {
      return id;
    }

    /** Its price. */
    public long micros() {
      return micros;
    }

    @Override
    public String toString() {
      return kind + " " + id;
    }
  }
}
