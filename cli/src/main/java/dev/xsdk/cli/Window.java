package dev.xsdk.cli;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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

  /** Bounds a request. The listings have the same four methods, but no common type with them. */
  <R> R on(
      R request,
      BiFunction<R, Instant, R> startTime,
      BiFunction<R, Instant, R> endTime,
      BiFunction<R, String, R> since,
      BiFunction<R, String, R> until) {
    R bounded = start == null ? request : startTime.apply(request, start);
    bounded = end == null ? bounded : endTime.apply(bounded, end);
    bounded = sinceId == null ? bounded : since.apply(bounded, sinceId);
    return untilId == null ? bounded : until.apply(bounded, untilId);
  }

  static Instant time(String value) {
    String text = value.strip().replace(' ', 'T');
    try {
      if (!text.contains("T")) {
        return LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
      }
      return text.matches(".*T.*[Z+-].*")
          ? OffsetDateTime.parse(text).toInstant()
          : LocalDateTime.parse(text).toInstant(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new TypeConversionException(
          "needs a time such as 2026-12-01 or 2026-12-01T09:30:00Z, not " + value);
    }
  }
}
