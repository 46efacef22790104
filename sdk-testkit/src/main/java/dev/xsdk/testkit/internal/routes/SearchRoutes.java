package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.iso;
import static dev.xsdk.testkit.internal.wire.Shapes.obj;
import static dev.xsdk.testkit.internal.wire.Shapes.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.state.Query;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Recent and full-archive search, and recent counts. */
final class SearchRoutes {
  private static final Duration RECENT = Duration.ofDays(7);

  private final World world;
  private final Lookups find;

  SearchRoutes(World world) {
    this.world = world;
    this.find = new Lookups(world);
  }

  void register(Router router) {
    router.on("tweets.search", v -> search(v, oldest(v)));
    router.on("tweets.searchAll", v -> search(v, Instant.MIN));
    router.on("tweets.counts", this::counts);
  }

  private Reply search(Visit visit, Instant oldest) {
    String query = visit.required("query");
    Set<String> given = visit.in().query().keySet();
    if ((given.contains("since_id") || given.contains("until_id"))
        && (given.contains("start_time") || given.contains("end_time"))) {
      throw Refusal.invalid(
          "since_id",
          visit.param("since_id"),
          "Invalid use of 'since_id' or 'until_id' in conjunction with 'start_time' or 'end_time'.");
    }
    if (!world.posts.replayed.isEmpty()) {
      return find.tweets(visit, Slice.inOrder(visit, world.posts.replayed, post -> post.id));
    }
    Predicate<Post> matches = Query.parse(world, query);
    return find.timeline(visit, post -> !post.createdAt.isBefore(oldest) && matches.test(post));
  }

  private Instant oldest(Visit visit) {
    Instant limit = world.time.now().minus(RECENT);
    Instant start = visit.time("start_time").orElse(limit);
    if (start.isBefore(limit)) {
      throw Refusal.invalid(
          "start_time",
          visit.param("start_time"),
          "Invalid 'start_time': it must be on or after " + iso(limit));
    }
    return start;
  }

  private Reply counts(Visit visit) {
    ChronoUnit unit =
        switch (visit.param("granularity")) {
          case "minute" -> ChronoUnit.MINUTES;
          case "day" -> ChronoUnit.DAYS;
          default -> ChronoUnit.HOURS;
        };
    Instant start = oldest(visit);
    Instant now = world.time.now().plusMillis(1);
    Instant end = visit.time("end_time").filter(now::isAfter).orElse(now);
    Map<Instant, Long> counts =
        world
            .posts
            .all()
            .filter(post -> !post.createdAt.isBefore(start))
            .filter(Lookups.bounds(visit).and(Query.parse(world, visit.required("query"))))
            .collect(
                Collectors.groupingBy(
                    post -> post.createdAt.truncatedTo(unit), Collectors.counting()));
    List<JsonObject> buckets = new ArrayList<>();
    for (Instant from = start; from.isBefore(end); ) {
      Instant bucket = from.truncatedTo(unit);
      Instant to = Collections.min(List.of(bucket.plus(1, unit), end));
      buckets.add(
          obj("end", iso(to), "start", iso(from), "tweet_count", counts.getOrDefault(bucket, 0L)));
      from = to;
    }
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    return Reply.ok("data", unlessEmpty(buckets), "meta", obj("total_tweet_count", total));
  }
}
