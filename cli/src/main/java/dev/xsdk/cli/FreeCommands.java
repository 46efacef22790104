package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.spend.Spend;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamRulePage;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands that X does not bill. */
final class FreeCommands extends Commands {
  @Command(name = "spend")
  void spend(@Option(names = "--days", paramLabel = "N", defaultValue = "30") Integer days) {
    LocalDate today = LocalDate.ofInstant(time().now(), ZoneOffset.UTC);
    LocalDate first = today.minusDays(Math.min(days - 1L, today.toEpochDay()));
    SpendStore store = demo ? SpendStore.inMemory() : new Ledger(this).stores().spendStore();
    Spend spend = store.spend(first, today);
    spend.byOperation().forEach(this::print);
    print("Estimate since " + first, spend.total());
    try {
      var balance = client().usage().credits().execute().data().totalBalance();
      balance.ifPresent(dollars -> print("Balance at X", BigDecimal.valueOf(dollars)));
    } catch (XException e) {
      terminal.note("The balance is not known. " + Failures.explain(e));
    }
  }

  private void print(String label, BigDecimal amount) {
    terminal.print("%-32s %12s".formatted(label, PaidCommands.dollars(amount)));
  }

  @Command(name = "stream-rules")
  void streamRules(
      @Parameters(paramLabel = "ACTION", defaultValue = "list") String action,
      @Parameters(paramLabel = "RULE", defaultValue = "") String query,
      @Option(names = "--tag", paramLabel = "TAG") @Nullable String tag) {
    StreamRule rule = StreamRule.builder().value(query).tag(Optional.ofNullable(tag)).build();
    Iterable<StreamRulePage> responses =
        switch (action + (query.isEmpty() ? "" : " RULE")) {
          case "list" -> client().rules().list().pages();
          case "add RULE" -> List.of(client().rules().add(rule).execute());
          case "delete RULE" -> List.of(client().rules().deleteByValue(query).execute());
          case "delete-all" -> List.of(client().rules().deleteAll().execute());
          default ->
              throw new IllegalArgumentException("Give list, add RULE, delete RULE or delete-all");
        };
    for (StreamRulePage response : responses) {
      terminal.print(response.toJson());
      Failures.requireNone(response.toJsonObject().objects("errors"));
    }
  }

  @Command(name = "completion")
  void completion() {
    // This command has only the options that may come before any command.
    CommandLine root = parser("completion").setCommandName("xsdk");
    for (String name : Xsdk.names()) {
      root.addSubcommand(
          name, name.equals("fake") ? CommandSpec.create() : Xsdk.groupOf(name).parser(name));
    }
    terminal.print(AutoComplete.bash("xsdk", root));
  }

  private XClient client() {
    return open(XClient.builder().credentialsFromEnv(keys()));
  }
}
