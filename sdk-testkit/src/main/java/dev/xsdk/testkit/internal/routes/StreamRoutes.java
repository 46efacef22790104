package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ReplyJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.StreamLog;
import dev.xsdk.testkit.internal.wire.ErrorReplyException;
import dev.xsdk.testkit.internal.wire.Reply;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Opens the filtered, the sampled and the activity stream. The sample is every tweet. */
final class StreamRoutes {
  private static final String ACTIVITY = "streams.activity";
  private static final int ACTIVITY_CONNECTIONS = 2;
  private static final Duration RECOVERY_REACH = Duration.ofHours(24);
  private static final Map<String, String> OPERATIONS =
      Map.of("filtered_stream", "streams.filtered", "sample_stream", "streams.sampled");

  private final FakeState state;
  private final Duration keepAlive;

  StreamRoutes(FakeState state, Duration keepAlive) {
    this.state = state;
    this.keepAlive = keepAlive;
  }

  void register(Router router) {
    router.on("streams.filtered", v -> open(v, true));
    router.on("streams.sampled", v -> open(v, false));
    router.on(ACTIVITY, v -> open(v, false));
    router.on(
        "connections.terminateAll",
        v -> Reply.data("successful_kills", state.feed.closeAll(), "failed_kills", 0));
    router.on(
        "connections.terminateEndpoint",
        v ->
            Reply.data(
                "successful_kills",
                state.feed.close(name -> name.equals(OPERATIONS.get(v.path(0)))),
                "failed_kills",
                0));
  }

  private Reply open(RoutedRequest routed, boolean filtered) {
    if (filtered && state.feed.rules.isEmpty()) {
      throw ErrorReplyException.problem(
          409,
          "conflict",
          "ConnectionException",
          "Your stream has no rules. Add one before connecting.");
    }
    Instant from = routed.time("start_time").orElse(null);
    Instant to = routed.time("end_time").orElse(null);
    if ((from == null) != (to == null)) {
      throw ErrorReplyException.invalid(
          "start_time",
          routed.param("start_time"),
          "A recovery window needs `start_time` and `end_time`.");
    }
    TimeBounds.checkTimesFrom(routed, state.time.now().minus(RECOVERY_REACH));
    String name = routed.endpoint().name();
    long open = state.feed.live().stream().filter(reader -> reader.operation.equals(name)).count();
    int most = name.equals(ACTIVITY) ? ACTIVITY_CONNECTIONS : Integer.MAX_VALUE;
    if (state.selfServe && name.equals("streams.filtered")) {
      most = 1;
    }
    if (to == null && open >= Math.min(most, state.feed.connectionLimit)) {
      throw ErrorReplyException.tooManyConnections();
    }
    long backfill =
        routed.param("backfill_minutes").isEmpty() ? 0 : routed.number("backfill_minutes");
    if (from == null && backfill > 0) {
      from = state.time.now().minus(Duration.ofMinutes(backfill));
    }
    StreamLog.Reader reader = state.feed.open(name, from, to);
    return Reply.streaming(
        new StreamWriter(state, reader, keepAlive, entry -> line(routed, entry, filtered)));
  }

  private String line(RoutedRequest routed, StreamLog.Entry entry, boolean filtered) {
    if (routed.endpoint().name().equals(ACTIVITY)) {
      return entry instanceof StreamLog.ActivityLine line ? line.json() + "\r\n" : "";
    }
    if (!(entry instanceof StreamLog.Published published)
        || (filtered && published.rules().isEmpty())) {
      return "";
    }
    List<JsonObject> rules =
        published.rules().stream()
            .map(rule -> obj("id", rule.id(), "tag", Objects.requireNonNullElse(rule.tag(), "")))
            .toList();
    ReplyBuilder projection = new ReplyBuilder(state, routed);
    return projection
            .envelope(projection.tweet(published.post()), "matching_rules", filtered ? rules : null)
            .toJson()
        + "\r\n";
  }
}
