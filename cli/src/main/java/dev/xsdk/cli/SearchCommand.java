package dev.xsdk.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Saves the tweets that match a query.")
final class SearchCommand extends SavingCommand {
  @Parameters(index = "0", paramLabel = "QUERY", description = "In quotes, if it has spaces.")
  String query = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  void run() throws IOException {
    Job job = new Job("the search " + query, "tweets", Outputs.afterQuery(file));
    var request = search.request(client(), query, most());
    save(job, writer -> writer.appendAll(request));
  }
}
