package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.Shapes.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Feed;
import dev.xsdk.testkit.internal.state.World;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** Opens the filtered and the sampled stream. The sample is every tweet. */
final class StreamRoutes {
  private final World world;
  private final Duration keepAlive;

  StreamRoutes(World world, Duration keepAlive) {
    this.world = world;
    this.keepAlive = keepAlive;
  }

  void register(Router router) {
    router.on("streams.filtered", v -> open(v, true));
    router.on("streams.sampled", v -> open(v, false));
    router.on(
        "connections.terminateAll",
        v -> Reply.data("successful_kills", world.feed.closeAll(), "failed_kills", 0));
  }

  private Reply open(Visit visit, boolean filtered) {
    if (filtered && world.feed.rules.isEmpty()) {
      throw Refusal.problem(
          409,
          "conflict",
          "ConnectionException",
          "Your stream has no rules. Add one before connecting.");
    }
    Instant from = visit.time("start_time").orElse(null);
    Instant to = visit.time("end_time").orElse(null);
    if ((from == null) != (to == null)) {
      throw Refusal.invalid(
          "start_time",
          visit.param("start_time"),
          "A recovery window needs `start_time` and `end_time`.");
    }
    String name = visit.endpoint().name();
    long open = world.feed.live().stream().filter(reader -> reader.operation.equals(name)).count();
    if (to == null && open >= world.feed.connectionLimit) {
      throw Refusal.tooManyConnections();
    }
    long backfill =
        visit.param("backfill_minutes").isEmpty() ? 0 : visit.number("backfill_minutes");
    if (from == null && backfill > 0) {
      from = world.time.now().minus(Duration.ofMinutes(backfill));
    }
    Feed.Reader reader = world.feed.open(name, from, to);
    return Reply.streaming(
        new StreamWriter(world, reader, keepAlive, published -> line(visit, published, filtered)));
  }

  private String line(Visit visit, Feed.Published published, boolean filtered) {
    if (filtered && published.rules().isEmpty()) {
      return "";
    }
    List<JsonObject> rules =
        published.rules().stream()
            .map(rule -> obj("id", rule.id(), "tag", Objects.requireNonNullElse(rule.tag(), "")))
            .toList();
    Projection projection = new Projection(world, visit);
    return projection
            .envelope(projection.tweet(published.post()), "matching_rules", filtered ? rules : null)
            .toJson()
        + "\r\n";
  }
}
