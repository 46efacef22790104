package dev.xsdk.cli;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.tweets.SearchEstimate;
import dev.xsdk.tweets.TweetsService;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "estimate", description = "Says how many tweets a search has, and their price.")
final class EstimateCommand extends PaidCommand {
  @Parameters(paramLabel = "QUERY", description = "In quotes, if it has spaces.")
  String query = "";

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "Price only the first N tweets.")
  @Nullable Integer limit;

  @Mixin SearchOptions search = new SearchOptions();

  @Override
  void run() throws IOException {
    TweetsService tweets = client().tweets();
    long most = limit == null ? Long.MAX_VALUE : limit;
    SearchEstimate estimate =
        search.archive
            ? tweets.estimate(search.all(client(), query, most)).execute()
            : tweets.estimate(search.recent(client(), query, most)).execute();
    terminal.print(
        JsonObject.empty()
            .with("tweet_count", estimate.tweetCount())
            .with("lowest_cost", estimate.lowestCost())
            .with("highest_cost", estimate.highestCost())
            .toJson());
    terminal.note(
        String.format(
            Locale.ROOT,
            "About %,d tweets match. The search would cost from %s to %s.",
            estimate.tweetCount(),
            dollars(estimate.lowestCost()),
            dollars(estimate.highestCost())));
  }
}
