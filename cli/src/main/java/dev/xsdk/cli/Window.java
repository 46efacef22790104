package dev.xsdk.cli;

import dev.xsdk.core.paging.PagedRequest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bound a listing by time or by id. */
final class Window {
  @Option(names = "--start-time", paramLabel = "TIME")
  @Nullable Instant start;

  @Option(names = "--end-time", paramLabel = "TIME")
  @Nullable Instant end;

  @Option(names = "--since-id", paramLabel = "ID")
  @Nullable String sinceId;

  @Option(names = "--until-id", paramLabel = "ID")
  @Nullable String untilId;

  /** Bounds a listing. They all have these four methods, but no common type declares them. */
  <R extends PagedRequest<R, ?, ?>> R on(R request) {
    R inTime = set(set(request, "startTime", start), "endTime", end);
    return set(set(inTime, "sinceId", sinceId), "untilId", untilId);
  }

  /** {@code queryParam} would not do, since paging and checkpoints do not look at it. */
  @SuppressWarnings("unchecked") // An option of a request returns one of the same class.
  private static <R> R set(R request, String option, @Nullable Object value) {
    try {
      return value == null
          ? request
          : (R) request.getClass().getMethod(option, value.getClass()).invoke(request, value);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }
}
