package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;

import dev.xsdk.core.text.Snowflake;
import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** X's rules for {@code start_time}, {@code end_time}, {@code since_id} and {@code until_id}. */
final class TimeBounds {
  private static final List<String> TIMES = List.of("start_time", "end_time");
  private static final List<String> IDS = List.of("since_id", "until_id");

  private TimeBounds() {}

  /** Refuses an id that is not one, and a start that is not before its end. */
  static void checkOrder(RoutedRequest request) {
    IDS.stream()
        .filter(request.in().query()::containsKey)
        .forEach(name -> RoutedRequest.checkId(name, request.param(name)));
    String until = request.param("until_id");
    if (!until.isEmpty() && IdGenerator.ORDER.compare(request.param("since_id"), until) >= 0) {
      throw invalid(request, "since_id", "must be less than 'until_id'");
    }
    Instant start = request.time("start_time").orElse(Instant.MIN);
    if (!start.isBefore(request.time("end_time").orElse(Instant.MAX))) {
      throw invalid(request, "start_time", "must be before 'end_time'");
    }
  }

  static void checkTimesFrom(RoutedRequest request, Instant earliest) {
    for (String name : TIMES) {
      Optional<Instant> time = request.time(name);
      if (time.isPresent() && time.get().isBefore(earliest)) {
        throw invalid(request, name, "must be on or after " + iso(earliest));
      }
    }
  }

  static void checkIdsFrom(RoutedRequest request, Instant earliest) {
    String least = Snowflake.minId(earliest);
    for (String name : IDS) {
      String id = request.param(name);
      if (!id.isEmpty() && IdGenerator.ORDER.compare(id, least) < 0) {
        throw Refusal.invalid(
            name,
            id,
            "'%s' must be a tweet id created after %s. Please use a '%s' that is larger than %s"
                .formatted(name, iso(earliest), name, least));
      }
    }
  }

  /** Search and counts take at most one of two parameters that say the same. */
  static void checkOneOfEach(RoutedRequest request) {
    checkNotBoth(request, "since_id", "start_time");
    checkNotBoth(request, "until_id", "end_time");
    checkNotBoth(request, "pagination_token", "next_token");
  }

  private static void checkNotBoth(RoutedRequest request, String one, String other) {
    if (request.in().query().keySet().containsAll(List.of(one, other))) {
      String message = "Invalid use of '%s' in conjunction with '%s'.".formatted(one, other);
      throw Refusal.invalid(one, request.param(one), message);
    }
  }

  static Refusal invalid(RoutedRequest request, String name, String complaint) {
    return Refusal.invalid(
        name, request.param(name), "Invalid '%s': it %s".formatted(name, complaint));
  }
}
