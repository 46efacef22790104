package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.jdbc.JdbcStores;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Commands that X may bill. Each runs under a budget, and says at its end what it spent. */
abstract class PaidCommands extends Commands {
  @Option(names = "--budget", paramLabel = "DOLLARS")
  BigDecimal budget = new BigDecimal("1.00");

  @Option(names = "--spend-file", paramLabel = "FILE")
  @Nullable Path spendFile;

  final Ledger ledger = new Ledger(this);
  private final AtomicReference<BigDecimal> spent = new AtomicReference<>(BigDecimal.ZERO);
  private @Nullable SpendStore store;
  private @Nullable XClient client;

  /** The client of this run, with the keys in the environment. */
  final XClient client() {
    if (client == null) {
      client = openPaid(builder().credentialsFromEnv(keys()));
    }
    return client;
  }

  /** The client's settings, other than its server, keys and budget. */
  XClient.Builder builder() {
    return XClient.builder().rateLimitPolicy(RateLimitPolicy.waitOutWindows());
  }

  /** Builds a client that is closed at the end. All such clients share the budget. */
  final XClient openPaid(XClient.Builder builder) {
    if (store == null) {
      SpendStore opened = spendFile == null ? SpendStore.inMemory() : sharedSpend(spendFile);
      atEnd(() -> reportSpend(opened));
      store = opened;
    }
    Budget limit = spendFile == null ? Budget.total(budget) : Budget.since(LocalDate.EPOCH, budget);
    return open(builder.budget(limit).spendStore(store).listener(new Listener()));
  }

  private SpendStore sharedSpend(Path file) {
    JdbcStores stores = JdbcStores.sqlite(file);
    atEnd(stores);
    return new SingleCallerSpend(stores.spendStore());
  }

  private void reportSpend(SpendStore spend) {
    if (spent().signum() > 0 || spendFile != null || !failed) {
      String allRuns =
          spendFile == null
              ? ""
              : ", and "
                  + dollars(spend.spend(LocalDate.EPOCH, LocalDate.of(9999, 12, 31)).total())
                  + " in all runs";
      terminal.note(
          "Spent about " + dollars(spent()) + allRuns + (demo ? " (a demo is free)." : "."));
    }
  }

  /** What this run has spent so far. */
  final BigDecimal spent() {
    return Objects.requireNonNull(spent.get());
  }

  /** An amount with two decimals, or more if it needs them. */
  static String dollars(BigDecimal amount) {
    return "$" + amount.setScale(Math.max(2, amount.stripTrailingZeros().scale())).toPlainString();
  }

  private final class Listener implements CallListener {
    @Override
    public void onSpend(Operation operation, BigDecimal dollars) {
      terminal.progress.spent(dollars(spent.accumulateAndGet(dollars, BigDecimal::add)));
      if (!demo) {
        ledger.add(operation.name(), dollars);
      }
    }

    @Override
    public void onWait(Operation operation, Duration wait, XException reason) {
      if (wait.toSeconds() >= 5) {
        String why = reason instanceof RateLimitException ? "for X's rate limit" : "to try again";
        terminal.note("Waiting " + wait.toSeconds() + " s " + why + ".");
      }
    }
  }
}
