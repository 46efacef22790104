package dev.xsdk.streams;

import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Param;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.stream.GapFetcher;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.v2.internal.StreamsOperations;
import dev.xsdk.v2.model.MatchingRule;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Fills a gap of the filtered stream by searching each active rule over it. */
final class SearchRecovery implements GapFetcher.Factory {
  private static final int MAX_LIMIT = 100_000;
  private static final int SHORTFALLS_NAMED = 3;

  /** Seven days, less a margin for the time that the searches take. */
  private static final Duration REACH = Duration.ofDays(7).minusHours(1);

  private static final Comparator<String> OLDEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final int limit;

  SearchRecovery(int limit) {
    this.limit = Arguments.within("maxTweetsPerGap", limit, 1, MAX_LIMIT);
  }

  @Override
  @SuppressWarnings("unchecked") // The filtered stream's events are StreamedTweets.
  public <T> GapFetcher<T> forStream(Call<T> call) {
    if (!call.endpoint().equals(StreamsOperations.filtered())) {
      throw new IllegalArgumentException(
          "Search recovers only streams.filtered, not " + call.endpoint());
    }
    GapFetcher<StreamedTweet> fetcher = (gap, target) -> fill(call, gap, target);
    return (GapFetcher<T>) fetcher;
  }

  private void fill(Call<?> stream, StreamGap gap, GapFetcher.Target<StreamedTweet> target)
      throws InterruptedException {
    Instant end = GapFetcher.settledEnd(gap, stream.transport().time());
    Instant earliest = stream.transport().time().now().minus(REACH);
    List<XException> shortfalls = new ArrayList<>();
    Instant start = gap.from();
    if (start.isBefore(earliest)) {
      shortfalls.add(new XException("Search reaches only seven days back."));
      start = earliest;
    }
    // Held back until every rule is searched, since an event names all the rules that it matches.
    Map<String, StreamedTweet> found = new TreeMap<>(OLDEST_FIRST);
    int left = limit;
    try {
      for (StreamRule rule : rules(stream)) {
        var search = search(stream, rule, start.truncatedTo(ChronoUnit.SECONDS), end);
        try {
          for (StreamedTweet event : search.limit(left).items(SearchRecovery::event)) {
            left--;
            found.compute(
                event.tweet().id(), (id, known) -> matching(known != null ? known : event, rule));
          }
          if (RetweetCoverage.searchMissesRetweets(rule.value())) {
            shortfalls.add(
                new XException(
                    "The retweets that match rule "
                        + rule.id().orElse("")
                        + " are missing, since a search by keyword returns none. Its other tweets"
                        + " were delivered. If you do not need retweets, add -is:retweet to it."));
          }
        } catch (BadRequestException e) {
          // Rules may be longer than queries, and have operators that search lacks.
          String id = rule.id().orElse("");
          shortfalls.add(new XException("Search refused rule " + id + ". " + e.getMessage(), e));
        }
        if (left == 0) {
          throw new XException("Its limit of " + limit + " tweets (maxTweetsPerGap) was reached.");
        }
      }
    } finally {
      found.values().forEach(target::event);
    }
    if (!shortfalls.isEmpty()) {
      XException all =
          new XException(
              shortfalls.stream()
                  .limit(SHORTFALLS_NAMED)
                  .map(XException::getMessage)
                  .collect(Collectors.joining(" ")));
      shortfalls.forEach(all::addSuppressed);
      throw all;
    }
  }

  private static List<StreamRule> rules(Call<?> stream) {
    return optionsOf(stream).applyTo(new RulesService(stream.transport()).list()).stream().toList();
  }

  private static TweetsSearchRequest search(
      Call<?> stream, StreamRule rule, Instant start, Instant end) {
    TweetsSearchRequest search =
        new TweetsService(stream.transport()).search("query").startTime(start).endTime(end);
    // This skips the check of a query's length, so that X decides whether a rule is too long.
    Call<TweetPage> call = Requests.callOf(search).put("query", rule.value());
    for (Param param : call.endpoint().params()) {
      // The fields and expansions, which both operations name alike.
      if (stream.values().get(param.name()) instanceof List<?> chosen) {
        call = call.put(param.name(), chosen);
      }
    }
    return optionsOf(stream).applyTo(Requests.withCall(search, call));
  }

  /** The stream's headers and credentials. With the client's, it might read another app's rules. */
  private static CallOptions optionsOf(Call<?> stream) {
    CallOptions given = stream.options();
    CallOptions options =
        given.credentials() == null
            ? CallOptions.NONE
            : CallOptions.NONE.withCredentials(given.credentials());
    for (Map.Entry<String, String> header : given.headers().entrySet()) {
      options = options.withHeader(header.getKey(), header.getValue());
    }
    return options;
  }

  private static StreamedTweet event(Tweet tweet, TweetPage page) {
    return StreamedTweet.builder().tweet(tweet).includes(page.includes()).build();
  }

  private static StreamedTweet matching(StreamedTweet event, StreamRule rule) {
    List<MatchingRule> all = new ArrayList<>(event.matchingRules());
    all.add(MatchingRule.builder().id(rule.id().orElse("")).tag(rule.tag()).build());
    return event.toBuilder().matchingRules(all).build();
  }

  @Override
  public String toString() {
    return "search for up to " + limit + " tweets a gap";
  }
}
