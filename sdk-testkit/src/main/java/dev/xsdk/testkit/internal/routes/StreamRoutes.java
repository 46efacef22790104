package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.StreamLog;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Opens the filtered, the sampled and the activity stream. The sample is every tweet. */
final class StreamRoutes extends Routes {
  private static final String ACTIVITY = "streams.activity";
  private static final int ACTIVITY_CONNECTIONS = 2;
  private static final Duration RECOVERY_REACH = Duration.ofHours(24);
  private static final Map<String, String> OPERATIONS =
      Map.of("filtered_stream", "streams.filtered", "sample_stream", "streams.sampled");

  private final Duration keepAlive;

  StreamRoutes(Router router, Duration keepAlive) {
    super(router);
    this.keepAlive = keepAlive;
    on("streams.filtered", r -> open(r, true));
    on("streams.sampled", r -> open(r, false));
    on(ACTIVITY, r -> open(r, false));
    on("connections.terminateAll", r -> terminate(operation -> true));
    on("connections.terminateEndpoint", r -> terminate(it -> it.equals(OPERATIONS.get(r.path(0)))));
  }

  private Response terminate(Predicate<String> operations) {
    return Response.data("successful_kills", state.streams.close(operations), "failed_kills", 0);
  }

  private Response open(RoutedRequest request, boolean filtered) {
    if (filtered && state.streams.rules.isEmpty()) {
      String detail = "Your stream has no rules. Add one before connecting.";
      throw Refusal.problem(409, "conflict", "ConnectionException", detail);
    }
    Instant from = request.time("start_time").orElse(null);
    Instant to = request.time("end_time").orElse(null);
    if ((from == null) != (to == null)) {
      throw request.invalid("start_time", "A recovery window needs `start_time` and `end_time`.");
    }
    TimeBounds.checkTimesFrom(request, state.time.now().minus(RECOVERY_REACH));
    String name = request.endpoint().name();
    long open =
        state.streams.live().stream().filter(reader -> reader.operation.equals(name)).count();
    int most = name.equals(ACTIVITY) ? ACTIVITY_CONNECTIONS : Integer.MAX_VALUE;
    if (state.selfServe && name.equals("streams.filtered")) {
      most = 1;
    }
    if (to == null && open >= Math.min(most, state.streams.connectionLimit)) {
      throw Refusal.tooManyConnections();
    }
    long backfill =
        request.param("backfill_minutes").isEmpty() ? 0 : request.number("backfill_minutes");
    if (from == null && backfill > 0) {
      from = state.time.now().minus(Duration.ofMinutes(backfill));
    }
    StreamLog.Reader reader = state.streams.open(name, from, to);
    return Response.streaming(
        new StreamWriter(state, reader, keepAlive, entry -> line(request, entry, filtered)));
  }

  private String line(RoutedRequest request, StreamLog.Entry entry, boolean filtered) {
    if (request.endpoint().name().equals(ACTIVITY)) {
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
    ResponseBuilder builder = new ResponseBuilder(state, request);
    JsonObject tweet = builder.tweet(published.post());
    if (tweet.isEmpty()) {
      return ""; // Its author has been protected or suspended since.
    }
    return builder.envelope(tweet, "matching_rules", filtered ? rules : null).toJson() + "\r\n";
  }
}
