package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.streams.RulesService;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamRulePage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "stream-rules", description = "Lists, adds or deletes the rules of the stream.")
final class StreamRulesCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "ACTION",
      description = "list (the default), add RULE, delete RULE or delete-all.")
  String action = "list";

  @Parameters(index = "1", arity = "0..1", paramLabel = "RULE", description = "A query.")
  String rule = "";

  @Option(names = "--tag", paramLabel = "TAG", description = "A label for the added rule.")
  @Nullable String tag;

  @Override
  void run() throws IOException {
    Iterable<StreamRulePage> responses =
        switch (action + (rule.isEmpty() ? "" : " RULE")) {
          case "list" -> rules().list().pages();
          case "add RULE" ->
              List.of(
                  rules()
                      .add(StreamRule.builder().value(rule).tag(Optional.ofNullable(tag)).build())
                      .execute());
          case "delete RULE" -> List.of(rules().deleteByValue(rule).execute());
          case "delete-all" -> List.of(rules().deleteAll().execute());
          default ->
              throw new IllegalArgumentException(
                  "Give list, add RULE, delete RULE or delete-all, not " + action + " " + rule);
        };
    for (StreamRulePage response : responses) {
      terminal.print(response.toJson());
      if (!response.errors().isEmpty()) {
        throw new IllegalStateException(
            "X refused: " + ErrorDetail.of(response.errors().get(0).toJsonObject()).message());
      }
    }
  }

  private RulesService rules() {
    return open(XClient.builder().credentialsFromEnv(keys())).rules();
  }
}
