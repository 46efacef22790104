package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.paging.PagedRequest;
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

  PagedRequest<?, TweetPage, Tweet> request(PaidCommands command, String query, long limit) {
    expansions.fitBudget(command, SMALLEST_PAGE);
    XClient client = command.client();
    return archive ? all(client, query, limit) : recent(client, query, limit);
  }

  TweetsSearchRequest recent(XClient client, String query, long limit) {
    return window
        .on(
            client.tweets().search(query),
            TweetsSearchRequest::startTime,
            TweetsSearchRequest::endTime,
            TweetsSearchRequest::sinceId,
            TweetsSearchRequest::untilId)
        .select(expansions.fields())
        .maxResults(pageSize == null ? 100 : pageSize)
        .limit(limit);
  }

  TweetsSearchAllRequest all(XClient client, String query, long limit) {
    return window
        .on(
            client.tweets().searchAll(query),
            TweetsSearchAllRequest::startTime,
            TweetsSearchAllRequest::endTime,
            TweetsSearchAllRequest::sinceId,
            TweetsSearchAllRequest::untilId)
        .select(expansions.fields())
        .maxResults(pageSize == null ? 500 : pageSize)
        .limit(limit);
  }
}
