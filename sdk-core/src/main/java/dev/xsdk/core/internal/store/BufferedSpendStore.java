package dev.xsdk.core.internal.store;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.store.Outage.Outcome;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Spend on a server. Charges that the server could not take are buffered here, and are sent before
 * the next budget check or report.
 */
public final class BufferedSpendStore implements SpendStore {
  private final SharedSpend shared;
  private final Outage outage;
  private final SpendBacklog backlog = new SpendBacklog();

  public BufferedSpendStore(SharedSpend shared, StoreExecutor executor) {
    this.shared = shared;
    this.outage =
        new Outage(executor, "spend waits in this process", backlog::isEmpty, this::sendNext);
  }

  @Override
  public boolean reserve(
      String hold, long micros, long limit, LocalDate from, Instant now, Instant expiresAt) {
    return reserve(new Hold(hold, micros, List.of(new Limit("", limit, from)), now, expiresAt));
  }

  @Override
  public boolean reserve(Hold hold) {
    outage.catchUp();
    try {
      return shared.reserve(hold);
    } catch (StoreException e) {
      // The server may have taken the hold, and nobody else would end it.
      backlog.addEntry(new SpendEntry(hold.today(), "", List.of(), hold.name()));
      throw e;
    }
  }

  /** Charges that are buffered are reported at full price, since only the server knows repeats. */
  @Override
  public long record(LocalDate day, String operation, List<Charge> charges, @Nullable String hold) {
    SpendEntry entry = SpendEntry.of(day, operation, charges, Objects.requireNonNullElse(hold, ""));
    // With a hold, always try the server: it has just answered, and the hold blocks other calls.
    if (hold == null && outage.isHanging()) {
      backlog.merge(entry);
      outage.attemptInBackground(() -> {});
      return entry.fullPrice();
    }
    AtomicLong added = new AtomicLong(entry.fullPrice());
    Outcome outcome = outage.attempt(() -> added.set(shared.add(entry)));
    if (outcome == Outcome.NOT_SENT && hold == null) {
      backlog.merge(entry);
    } else if (outcome != Outcome.DONE) {
      backlog.addEntry(entry);
    }
    return added.get();
  }

  @Override
  public long total(LocalDate from, LocalDate to) {
    outage.catchUp();
    return shared.total(from, to);
  }

  @Override
  public Spend spend(LocalDate from, LocalDate to) {
    return spend("", from, to);
  }

  @Override
  public Spend spend(String account, LocalDate from, LocalDate to) {
    outage.catchUp();
    return shared.spend(account, from, to);
  }

  @Override
  public Map<String, Spend> spendByAccount(LocalDate from, LocalDate to) {
    outage.catchUp();
    Map<String, Spend> spends = new TreeMap<>();
    shared.linesByAccount(from, to).forEach((name, lines) -> spends.put(name, Spend.of(lines)));
    return spends;
  }

  /** Tries once more to send what is buffered, and logs a warning if that fails. */
  public void flush() {
    outage.flush();
  }

  private void sendNext() {
    shared.add(Objects.requireNonNull(backlog.next()));
    backlog.sent();
  }
}
