package dev.xsdk.core.internal.http;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimit.Window;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** Reads the headers that say when to come back. A value that makes no sense counts as absent. */
public final class RateLimitHeaders {
  /** Twelve digits keep the sum of such a number and the present within an Instant. */
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,12}");

  private static final Duration EARLIEST_RESET = Duration.ofMinutes(1);
  private static final Duration LATEST_RESET = Duration.ofHours(25);

  private record Names(Window window, String limit, String remaining, String reset) {
    Names(Window window, String prefix) {
      this(window, prefix + "-limit", prefix + "-remaining", prefix + "-reset");
    }
  }

  private static final List<Names> NAMES =
      List.of(
          new Names(Window.SHORT, "x-rate-limit"),
          new Names(Window.USER_DAILY, "x-user-limit-24hour"),
          new Names(Window.APP_DAILY, "x-app-limit-24hour"));

  private RateLimitHeaders() {}

  public static List<RateLimit> windows(Headers headers) {
    List<RateLimit> windows = new ArrayList<>();
    for (Names names : NAMES) {
      long remaining = number(headers.get(names.remaining));
      long reset = remaining < 0 ? -1 : number(headers.get(names.reset));
      if (reset >= 0) {
        long limit = Math.max(remaining, number(headers.get(names.limit)));
        windows.add(RateLimit.of(names.window, limit, remaining, Instant.ofEpochSecond(reset)));
      }
    }
    return Collections.unmodifiableList(windows);
  }

  /**
   * The present by X's clock, which is the one that its resets are on.
   *
   * <p>That is the response's {@code Date}, unless the local clock agrees with it to the second. A
   * {@code Date} that makes nonsense of the response's own resets is some other machine's, and is
   * ignored.
   */
  public static Instant serverNow(Function<String, @Nullable String> header, Instant local) {
    Instant reset = null;
    for (int i = 0; reset == null && i < NAMES.size(); i++) {
      long seconds = number(header.apply(NAMES.get(i).reset));
      reset = seconds < 0 ? null : Instant.ofEpochSecond(seconds);
    }
    reset = reset == null ? date(header.apply("Retry-After")) : reset;
    Instant date = reset == null || header.apply("Age") != null ? null : date(header.apply("Date"));
    if (reset == null
        || date == null
        || reset.isBefore(date.minus(EARLIEST_RESET))
        || reset.isAfter(date.plus(LATEST_RESET))) {
      return local;
    }
    return local.getEpochSecond() == date.getEpochSecond() ? local : date;
  }

  /** The same, for the response that a failure came from. */
  public static Instant serverNow(ApiException failure, Instant local) {
    return serverNow(name -> failure.header(name).orElse(null), local);
  }

  /** The time in an HTTP date; null if the text is none. */
  public static @Nullable Instant date(@Nullable String text) {
    try {
      return text == null || number(text) >= 0
          ? null
          : DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from);
    } catch (DateTimeException notADate) {
      return null;
    }
  }

  /** The time that Retry-After names, in seconds or as a date, if it is still to come. */
  public static @Nullable Instant retryAfter(@Nullable String value, Instant now) {
    long seconds = number(value);
    return later(null, seconds >= 0 ? now.plusSeconds(seconds) : date(value), now);
  }

  /** When a 429 ends, by X's clock: the latest of Retry-After and the spent windows' resets. */
  public static @Nullable Instant resetAt(Headers headers, Instant local) {
    Instant now = serverNow(headers::get, local);
    Instant latest = retryAfter(headers.get("Retry-After"), now);
    for (Names names : NAMES) {
      long remaining = number(headers.get(names.remaining));
      long reset = number(headers.get(names.reset));
      // A 429 with a reset and no count is about that window.
      if (reset >= 0 && remaining <= 0) {
        latest = later(latest, Instant.ofEpochSecond(reset), now);
      }
    }
    return latest;
  }

  private static @Nullable Instant later(
      @Nullable Instant latest, @Nullable Instant next, Instant now) {
    return next != null && next.isAfter(latest == null ? now : latest) ? next : latest;
  }

  private static long number(@Nullable String text) {
    return text != null && NUMBER.matcher(text).matches() ? Long.parseLong(text) : -1;
  }
}
