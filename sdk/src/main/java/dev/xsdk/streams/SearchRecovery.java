package dev.xsdk.streams;

import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.stream.Filler;
import dev.xsdk.core.internal.stream.GapWindows;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.TweetsSearchRequest;
import dev.xsdk.v2.internal.StreamsOperations;
import dev.xsdk.v2.model.MatchingRule;
import dev.xsdk.v2.model.MediaField;
import dev.xsdk.v2.model.PlaceField;
import dev.xsdk.v2.model.PollField;
import dev.xsdk.v2.model.StreamRule;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.UserField;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Fills a gap of the filtered stream by searching each active rule over it. */
final class SearchRecovery implements Filler.Factory {
  private static final int MAX_LIMIT = 100_000;

  /** Seven days, less a margin for the time that the searches take. */
  private static final Duration REACH = Duration.ofDays(7).minusHours(1);

  private static final Comparator<String> OLDEST_FIRST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final int limit;

  SearchRecovery(int limit) {
    if (limit < 1 || limit > MAX_LIMIT) {
      throw new IllegalArgumentException(
          "maxTweetsPerGap must be from 1 to " + MAX_LIMIT + ", not " + limit);
    }
    this.limit = limit;
  }

  @Override
  @SuppressWarnings("unchecked") // The filtered stream's events are StreamedTweets.
  public <T> Filler<T> forStream(Call<T> call) {
    if (!call.endpoint().equals(StreamsOperations.filtered())) {
      throw new IllegalArgumentException(
          "Search recovers only streams.filtered, not " + call.endpoint());
    }
    Filler<StreamedTweet> filler = (gap, target) -> fill(call, gap, target);
    return (Filler<T>) filler;
  }

  private void fill(Call<?> stream, StreamGap gap, Filler.Target<StreamedTweet> target)
      throws InterruptedException {
    Instant end = GapWindows.settledEnd(gap, stream.transport().time());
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
      for (StreamRule rule : new RulesService(stream.transport()).list().stream().toList()) {
        TweetsSearchRequest search =
            search(stream, rule).startTime(start.truncatedTo(ChronoUnit.SECONDS)).endTime(end);
        try {
          for (StreamedTweet event : search.limit(left).items(SearchRecovery::event)) {
            left--;
            found.compute(
                event.tweet().id(), (id, known) -> matching(known != null ? known : event, rule));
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
      XException first = shortfalls.get(0);
      shortfalls.stream().skip(1).forEach(first::addSuppressed);
      throw first;
    }
  }

  private static TweetsSearchRequest search(Call<?> stream, StreamRule rule) {
    return new TweetsService(stream.transport())
        .search(rule.value())
        .tweetFields(chosen(stream, "tweetFields", TweetField::of))
        .expansions(chosen(stream, "expansions", TweetExpansion::of))
        .userFields(chosen(stream, "userFields", UserField::of))
        .mediaFields(chosen(stream, "mediaFields", MediaField::of))
        .pollFields(chosen(stream, "pollFields", PollField::of))
        .placeFields(chosen(stream, "placeFields", PlaceField::of));
  }

  private static <E> List<E> chosen(Call<?> stream, String name, Function<String, E> constant) {
    return stream.value(stream.endpoint().param(name)) instanceof List<?> values
        ? values.stream().map(String::valueOf).map(constant).toList()
        : List.of();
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
