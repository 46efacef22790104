package dev.xsdk.core.spend;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps spend by UTC day, and the amounts held for calls under way. Clients that share a store
 * share a budget. Amounts are millionths of a US dollar, and ranges of days include both ends.
 *
 * <p>Implementations are thread-safe, make each method atomic, and take the time from their
 * arguments. They may block, and fail with {@link dev.xsdk.core.error.StoreException}: a call with
 * a budget is then refused, while a reply that has already come is still returned.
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
   * @param expiresAt when the hold lapses by itself, in case its process has died
   * @return whether the amount is held
   */
  boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt);

  /**
   * Adds charges to a day's spend and ends a hold, in one step. A charge with an id is left out if
   * that kind and id were already charged on that day, by any operation or earlier in the list.
   *
   * @param charges may be empty, to end the hold only
   * @param hold null if there is none; one that has lapsed is no error
   * @return the amount added
   */
  long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold);

  /** The amount spent on these days, without holds. */
  long total(LocalDate from, LocalDate to);

  /** The spend of these days. */
  Spend spend(LocalDate from, LocalDate to);

  /** One resource that was read, or one request that was made. */
  final class Charge {
    private final String kind;
    private final String id;
    private final long micros;

    private Charge(String kind, String id, long micros) {
      this.kind = kind;
      this.id = id;
      this.micros = micros;
    }

    /** A charge with these values. */
    public static Charge of(String kind, String id, long micros) {
      return new Charge(kind, id, micros);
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
