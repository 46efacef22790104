package dev.xsdk.core.internal.store;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.SharedSpend.Hold;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Spend on a server. Charges that the server could not take are buffered here, and are sent before
 * the next budget check or report.
 */
public final class BufferedSpendStore implements SpendStore {
  private final SharedSpend shared;
  private final System.Logger log;
  private final Outage outage;
  private final SpendBacklog backlog = new SpendBacklog();
  private final CatchUp catchUp;

  public BufferedSpendStore(SharedSpend shared, StoreExecutor executor, System.Logger log) {
    this.shared = shared;
    this.log = log;
    this.outage = new Outage(executor, log, "spend waits in this process");
    this.catchUp = new CatchUp(executor, backlog::isEmpty, this::sendNext);
  }

  @Override
  public boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    return reserve(new Hold(hold, micros, Limit.of(limit, from), "", null, now, expiresAt));
  }

  @Override
  public boolean reserve(
      String hold,
      long micros,
      @Nullable Limit overall,
      String account,
      Limit ofAccount,
      Instant now,
      Instant expiresAt) {
    return reserve(new Hold(hold, micros, overall, account, ofAccount, now, expiresAt));
  }

  private boolean reserve(Hold hold) {
    catchUp.run();
    try {
      return shared.reserve(hold);
    } catch (StoreException e) {
      // The server may have taken the hold, and nobody else would end it.
      backlog.addEntry(new SpendEntry(hold.today(), "", List.of(), hold.name()));
      throw e;
    }
  }

  /** What must wait for the server is reported at its full price: its repeats are not known. */
  @Override
  public long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold) {
    SpendEntry entry = SpendEntry.of(day, operation, charges, Objects.requireNonNullElse(hold, ""));
    // A hold shows that the server has just answered, and others may be refused until it ends.
    if (hold == null && outage.isHanging()) {
      backlog.addCharges(day, operation, charges);
      outage.attemptInBackground(catchUp::run);
      return entry.fullPrice();
    }
    AtomicBoolean sent = new AtomicBoolean();
    AtomicLong added = new AtomicLong(entry.fullPrice());
    boolean recorded =
        outage.attempt(
            () -> {
              catchUp.run();
              sent.set(true);
              added.set(shared.add(entry));
            });
    if (!recorded && (sent.get() || hold != null)) {
      backlog.addEntry(entry);
    } else if (!recorded) {
      backlog.addCharges(day, operation, charges);
    }
    return added.get();
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    catchUp.run();
    return shared.total(from, to);
  }

  @Override
  public Spend spend(LocalDate from, LocalDate to) {
    catchUp.run();
    return shared.spend(null, from, to);
  }

  @Override
  public Spend spend(String account, LocalDate from, LocalDate to) {
    catchUp.run();
    return shared.spend(Objects.requireNonNull(account, "account"), from, to);
  }

  @Override
  public Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    catchUp.run();
    Map<String, Spend> spends = new TreeMap<>();
    shared.linesByAccount(from, to).forEach((name, lines) -> spends.put(name, Spend.of(lines)));
    return Collections.unmodifiableMap(spends);
  }

  /** Tries once more to send what is buffered, and logs a warning if that fails. */
  public void flush() {
    try {
      catchUp.run();
    } catch (StoreException e) {
      log.log(Level.WARNING, "Some spend may never be recorded. " + e.getMessage());
    }
  }

  private void sendNext() {
    shared.add(Objects.requireNonNull(backlog.next()));
    backlog.sent();
  }
}
