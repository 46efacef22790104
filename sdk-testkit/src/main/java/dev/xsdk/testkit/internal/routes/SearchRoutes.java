package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.QueryParser;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Search and counts, of the last seven days and of the whole archive. */
final class SearchRoutes extends Routes {
  private static final Duration RECENT = Duration.ofDays(7);
  private static final Duration ARCHIVE_DEFAULT = Duration.ofDays(30);
  private static final Duration COUNTS_PAGE = Duration.ofDays(31);
  private static final Instant FIRST_TWEET = Instant.parse("2006-03-21T00:00:00Z");

  SearchRoutes(Router router) {
    super(router);

    on("tweets.search", r -> search(r, recentStart(r)));
    on("tweets.searchAll", r -> search(r, archiveStart(r)));
    on("tweets.counts", r -> counts(r, recentStart(r)));
    on("tweets.countsAll", r -> counts(r, archiveStart(r)));
  }

  private Response search(RoutedRequest request, Instant oldest) {
    String query = request.required("query");
    if (isReplay()) {
      return find.tweets(
          request, ListingPage.inOrder(request, state.posts.replayed, post -> post.id));
    }
    Predicate<Post> matches = QueryParser.parse(state, query);
    return find.timeline(request, post -> !post.createdAt.isBefore(oldest) && matches.test(post));
  }

  private Instant recentStart(RoutedRequest request) {
    Instant limit = state.time.now().minus(RECENT);
    TimeBounds.checkSearch(request, limit);
    if (!isReplay()) { // A recording's ids are as old as the recording.
      TimeBounds.checkIdsFrom(request, limit);
    }
    return request.time("start_time").orElse(limit);
  }

  /** With no lower bound, X looks back 30 days from the upper one. */
  private Instant archiveStart(RoutedRequest request) {
    TimeBounds.checkSearch(request, FIRST_TWEET);
    if (!request.param("since_id").isEmpty()) {
      return timeOf(request.param("since_id"));
    }
    Instant end =
        request.param("until_id").isEmpty()
            ? request.time("end_time").orElse(Instant.MAX)
            : timeOf(request.param("until_id"));
    return request
        .time("start_time")
        .orElse(Collections.min(List.of(end, state.time.now())).minus(ARCHIVE_DEFAULT));
  }

  private static Instant timeOf(String id) {
    return IdGenerator.timeOf(id).orElse(FIRST_TWEET);
  }

  private boolean isReplay() {
    return !state.posts.replayed.isEmpty();
  }

  /** A page has up to 31 days, oldest period first. The next page has the days before them. */
  private Response counts(RoutedRequest request, Instant oldest) {
    ChronoUnit unit =
        switch (request.param("granularity")) {
          case "minute" -> ChronoUnit.MINUTES;
          case "day" -> ChronoUnit.DAYS;
          default -> ChronoUnit.HOURS;
        };
    Instant end = pageEnd(request);
    Instant lastPeriodEnd = end.minusNanos(1).truncatedTo(unit).plus(1, unit);
    Instant start = Collections.max(List.of(oldest, lastPeriodEnd.minus(COUNTS_PAGE)));
    Predicate<Post> matches = QueryParser.parse(state, request.required("query"));
    Map<Instant, Long> counts =
        state
            .posts
            .all()
            .filter(post -> !post.createdAt.isBefore(start) && post.createdAt.isBefore(end))
            .filter(TimeBounds.of(request).and(matches))
            .filter(post -> state.posts.isVisible(post, null))
            .collect(groupingBy(post -> post.createdAt.truncatedTo(unit), counting()));
    List<JsonObject> buckets = new ArrayList<>();
    for (Instant from = start; from.isBefore(end); ) {
      Instant bucket = from.truncatedTo(unit);
      Instant to = Collections.min(List.of(bucket.plus(1, unit), end));
      buckets.add(
          obj("end", iso(to), "start", iso(from), "tweet_count", counts.getOrDefault(bucket, 0L)));
      from = to;
    }
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    String next =
        start.isAfter(oldest) ? ListingPage.token(Long.toString(start.getEpochSecond())) : null;
    return new ResponseBuilder(state, request)
        .response(
            unlessEmpty(buckets), "meta", obj("total_tweet_count", total, "next_token", next));
  }

  private Instant pageEnd(RoutedRequest request) {
    String position = ListingPage.position(request);
    if (position.matches("[0-9]{1,12}")) {
      return Instant.ofEpochSecond(Long.parseLong(position));
    }
    if (!position.isEmpty()) {
      throw TimeBounds.invalid(request, "next_token", "is not a token of these counts");
    }
    Instant now = state.time.now().plusMillis(1);
    return request.time("end_time").filter(now::isAfter).orElse(now);
  }
}
