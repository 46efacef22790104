package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;

import dev.xsdk.testkit.internal.state.IdGenerator;
import dev.xsdk.testkit.internal.state.Post;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** X's rules for {@code start_time}, {@code end_time}, {@code since_id} and {@code until_id}. */
final class TimeBounds {
  private static final List<String> TIMES = List.of("start_time", "end_time");
  private static final List<String> IDS = List.of("since_id", "until_id");

  private TimeBounds() {}

  /** The tweets within a request's bounds. Refuses a bad id, and a start not before its end. */
  static Predicate<Post> of(RoutedRequest request) {
    IDS.stream()
        .filter(request.in().query()::containsKey)
        .forEach(name -> RoutedRequest.checkId(name, request.param(name)));
    String since = request.param("since_id");
    String until = request.param("until_id");
    if (!until.isEmpty() && IdGenerator.ORDER.compare(since, until) >= 0) {
      throw invalid(request, "since_id", "must be less than 'until_id'");
    }
    Instant start = request.time("start_time").orElse(Instant.MIN);
    Instant end = request.time("end_time").orElse(Instant.MAX);
    if (!start.isBefore(end)) {
      throw invalid(request, "start_time", "must be before 'end_time'");
    }
    return post ->
        !post.createdAt.isBefore(start)
            && post.createdAt.isBefore(end)
            && IdGenerator.ORDER.compare(post.id, since) > 0
            && (until.isEmpty() || IdGenerator.ORDER.compare(post.id, until) < 0);
  }

  static void checkTimesFrom(RoutedRequest request, Instant earliest) {
    for (String name : TIMES) {
      if (request.time(name).orElse(earliest).isBefore(earliest)) {
        throw invalid(request, name, "must be on or after " + iso(earliest));
      }
    }
  }

  static void checkIdsFrom(RoutedRequest request, Instant earliest) {
    String least = Long.toString(IdGenerator.lowestAt(earliest));
    for (String name : IDS) {
      String id = request.param(name);
      if (!id.isEmpty() && IdGenerator.ORDER.compare(id, least) < 0) {
        String message =
            "'%s' must be a tweet id created after %s. Please use a '%s' that is larger than %s";
        throw request.invalid(name, message.formatted(name, iso(earliest), name, least));
      }
    }
  }

  /** Search and counts also take at most one of two parameters that say the same. */
  static void checkSearch(RoutedRequest request, Instant earliest) {
    checkNotBoth(request, "since_id", "start_time");
    checkNotBoth(request, "until_id", "end_time");
    checkNotBoth(request, "pagination_token", "next_token");
    of(request); // For its refusals.
    checkTimesFrom(request, earliest);
  }

  private static void checkNotBoth(RoutedRequest request, String one, String other) {
    if (request.in().query().keySet().containsAll(List.of(one, other))) {
      String message = "Invalid use of '%s' in conjunction with '%s'.".formatted(one, other);
      throw request.invalid(one, message);
    }
  }

  static Refusal invalid(RoutedRequest request, String name, String complaint) {
    return request.invalid(name, "Invalid '%s': it %s".formatted(name, complaint));
  }
}
