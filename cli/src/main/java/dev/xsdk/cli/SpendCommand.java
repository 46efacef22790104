package dev.xsdk.cli;

import static dev.xsdk.cli.PaidCommand.dollars;

import dev.xsdk.XClient;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "spend",
    description = "Prints what xsdk has spent on this machine, and the balance at X.")
final class SpendCommand extends Subcommand {
  @Option(
      names = "--days",
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "How many UTC days to count, with today (default: 30).")
  int days = 30;

  @Override
  void run() throws IOException {
    LocalDate today = LocalDate.ofInstant(time().now(), ZoneOffset.UTC);
    LocalDate first = today.minusDays(Math.min(days - 1L, today.toEpochDay()));
    SpendStore store = demo ? SpendStore.inMemory() : new Ledger(this).stores().spendStore();
    Spend spend = store.spend(first, today);
    for (Map.Entry<String, BigDecimal> line : spend.byOperation().entrySet()) {
      print(line.getKey(), line.getValue());
    }
    print("Estimate since " + first, spend.total());
    try {
      XClient client = open(XClient.builder().credentialsFromEnv(keys()));
      var balance = client.usage().credits().execute().data().totalBalance();
      if (balance.isPresent()) {
        print("Balance at X", BigDecimal.valueOf(balance.get()));
      }
    } catch (XException e) {
      terminal.note("The balance is not known. " + Failures.explain(e));
    }
  }

  private void print(String label, BigDecimal amount) throws IOException {
    terminal.print("%-32s %12s".formatted(label, dollars(amount)));
  }
}
