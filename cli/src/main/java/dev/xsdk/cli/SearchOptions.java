package dev.xsdk.cli;

import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.TweetsSearchAllRequest;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a search, which {@code search}, {@code estimate} and {@code html} share. */
final class SearchOptions {
  static final int SMALLEST_PAGE = 10;

  @Option(names = "--archive")
  boolean archive;

  @Mixin Window window = new Window();
  @Mixin Expansions expansions = new Expansions();

  @Option(names = "--max-results", paramLabel = "N")
  @Nullable Integer pageSize;

  /** The search, with the expansions that the command's budget allows. */
  PagedRequest<?, TweetPage, Tweet> request(PaidCommands command, String query, long limit) {
    FieldSelection fields = expansions.fieldsWithinBudget(command, SMALLEST_PAGE);
    TweetsService tweets = command.client().tweets();
    return archive
        ? all(tweets, query).select(fields).limit(limit)
        : recent(tweets, query).select(fields).limit(limit);
  }

  TweetsSearchRequest recent(TweetsService tweets, String query) {
    return window.on(tweets.search(query)).maxResults(pageSize == null ? 100 : pageSize);
  }

  TweetsSearchAllRequest all(TweetsService tweets, String query) {
    return window.on(tweets.searchAll(query)).maxResults(pageSize == null ? 500 : pageSize);
  }
}
