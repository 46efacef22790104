package dev.xsdk.archive.internal.formats;

import dev.xsdk.core.internal.json.Dates;
import dev.xsdk.core.text.Snowflake;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a time as pandas, Python and databases save it: as a number, or without a zone. */
final class SavedDates {
  private static final Pattern NUMBER = Pattern.compile("[0-9]{10,19}(\\.[0-9]{1,9})?");
  private static final Pattern LOCAL =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?))?"
              + "( ?(?:UTC|GMT)|\\+00)?");

  /** The years 2006 to 2099. The span is under a factor of 1,000, so it tells a number's unit. */
  private static final BigDecimal FIRST_SECOND = BigDecimal.valueOf(1_136_073_600L);

  private static final BigDecimal LAST_SECOND = BigDecimal.valueOf(4_102_444_800L);
  private static final long QUARTER_HOUR = 900;
  private static final long LARGEST_OFFSET = 14 * 3600;

  private SavedDates() {}

  /** Null if the value is no time. {@code tweetId} may be empty. */
  static @Nullable Instant parse(Object value, String tweetId) {
    if (value instanceof Number number) {
      return sinceEpoch(new BigDecimal(number.toString()));
    }
    if (!(value instanceof String saved)) {
      return null;
    }
    String text = saved.strip();
    Matcher local = LOCAL.matcher(text);
    if (!local.matches()) {
      return NUMBER.matcher(text).matches() ? sinceEpoch(new BigDecimal(text)) : spelled(text);
    }
    Instant fromId = Snowflake.time(tweetId).orElse(null);
    String clock = local.group(4);
    if (clock == null && fromId != null) {
      return fromId;
    }
    String day = String.join("-", local.group(1), local.group(2), local.group(3));
    Instant asUtc = spelled(day + "T" + (clock == null ? "00:00" : clock) + "Z");
    return asUtc == null || fromId == null || local.group(5) != null
        ? asUtc
        : withoutOffset(asUtc, fromId);
  }

  /** A time that is a whole number of quarter hours away from its id's was saved in local time. */
  private static Instant withoutOffset(Instant asUtc, Instant fromId) {
    long apart = Duration.between(fromId.truncatedTo(ChronoUnit.SECONDS), asUtc).toSeconds();
    long offset = Math.floorDiv(apart + QUARTER_HOUR / 2, QUARTER_HOUR) * QUARTER_HOUR;
    boolean local = Math.abs(apart - offset) <= 2 && Math.abs(offset) <= LARGEST_OFFSET;
    return local ? asUtc.minusSeconds(offset) : asUtc;
  }

  /** Seconds, milliseconds, microseconds or nanoseconds. */
  private static @Nullable Instant sinceEpoch(BigDecimal number) {
    for (int digits = 0; digits <= 9 && Math.abs((long) number.scale()) < 30; digits += 3) {
      BigDecimal seconds = number.movePointLeft(digits);
      if (seconds.compareTo(FIRST_SECOND) >= 0 && seconds.compareTo(LAST_SECOND) < 0) {
        return Instant.ofEpochSecond(0, seconds.movePointRight(9).longValue());
      }
    }
    return null;
  }

  private static @Nullable Instant spelled(String text) {
    return Dates.parse(text.toCharArray(), 0, text.length());
  }
}
