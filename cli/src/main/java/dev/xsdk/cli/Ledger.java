package dev.xsdk.cli;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.spend.SpendStore.Charge;
import dev.xsdk.core.store.Stores;
import dev.xsdk.jdbc.JdbcStores;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What outlasts a run: its spend, for {@code xsdk spend}, and the keys of its posts. They are in a
 * SQLite file, one for X and one for each other server. A demo keeps nothing.
 */
final class Ledger {
  private static final long SAVE_NANOS = Duration.ofSeconds(1).toNanos();

  private final Commands command;
  private final Map<String, BigDecimal> unsaved = new HashMap<>();
  private long nextSave = System.nanoTime();
  private boolean broken;
  private @Nullable JdbcStores file;

  Ledger(Commands command) {
    this.command = command;
    command.atEnd(this::close);
  }

  /** Opened on first use, since loading SQLite takes as long as a call. */
  synchronized Stores stores() {
    if (file == null) {
      Path home = Path.of(System.getProperty("user.home"), ".x-sdk");
      String server =
          command.server().map(url -> "-" + url.replaceAll("^\\w+://|/$", "")).orElse("");
      file =
          JdbcStores.sqlite(
              command
                  .variable("XSDK_HOME")
                  .map(Path::of)
                  .orElse(home)
                  .resolve("xsdk" + server.replaceAll("[^\\w.]", "-") + ".db"));
    }
    return file;
  }

  /** Saves at most once a second, so that the disk does not slow a fast job. */
  synchronized void add(String operation, BigDecimal dollars) {
    unsaved.merge(operation, dollars, BigDecimal::add);
    if (System.nanoTime() - nextSave >= 0) {
      save();
      nextSave = System.nanoTime() + SAVE_NANOS;
    }
  }

  /** A run's budget does not rest on the file, so the run goes on without it. */
  private void save() {
    if (broken) {
      return;
    }
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    try {
      unsaved.forEach(
          (operation, dollars) -> {
            Charge charge = Charge.of(operation, "", dollars.movePointRight(6).longValue());
            stores().spendStore().record(today, operation, List.of(charge), null);
          });
      unsaved.clear();
    } catch (StoreException | IllegalArgumentException e) {
      broken = true;
      command.terminal.note("Warning: \"xsdk spend\" will not count this run. " + e.getMessage());
    }
  }

  private synchronized void close() {
    save();
    if (file != null) {
      file.close();
    }
  }
}
