package dev.xsdk.core.internal.json;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** X's date spellings, whatever the default locale. The two usual ones are read by position. */
public final class Dates {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final int SHORTEST = "2018-10-10T20:19Z".length();
  private static final int LONGEST = "2018-10-10T20:19:24.123456789+00:00".length();

  private Dates() {}

  /** Reads an ISO 8601, English or RFC 1123 date; null if the text is none of them. */
  public static @Nullable Instant parse(char[] text, int at, int length) {
    if (length < SHORTEST || length > LONGEST) {
      return null;
    }
    Instant time = null;
    if (length == 24 && fits(text, at, "9999-99-99T99:99:99.999Z")) {
      time =
          of(
              number(text, at, 4),
              number(text, at + 5, 2),
              number(text, at + 8, 2),
              text,
              at + 11,
              number(text, at + 20, 3));
    } else if (length == 30 && fits(text, at, "??? ??? 99 99:99:99 +0000 9999")) {
      time =
          of(
              number(text, at + 26, 4),
              month(text, at + 4),
              number(text, at + 8, 2),
              text,
              at + 11,
              0);
    }
    return time != null ? time : Formats.parse(new String(text, at, length));
  }

  static @Nullable Instant parseMinuteStamp(String text) {
    try {
      return LocalDateTime.parse(text, Formats.MINUTE_STAMP).toInstant(ZoneOffset.UTC);
    } catch (DateTimeException notAStamp) {
      return null;
    }
  }

  /** With at least milliseconds, as v2 writes it. */
  public static String iso(Instant time) {
    String text = time.toString();
    return !hasFraction(time) ? text.substring(0, text.length() - 1) + ".000Z" : text;
  }

  static boolean hasFraction(Instant time) {
    return time.get(ChronoField.NANO_OF_SECOND) != 0;
  }

  public static String english(Instant time) {
    return Formats.ENGLISH.format(time.atOffset(ZoneOffset.UTC));
  }

  static String minuteStamp(Instant time) {
    return Formats.MINUTE_STAMP.format(time.atOffset(ZoneOffset.UTC));
  }

  /** In the pattern, 9 is any digit and ? any character. */
  private static boolean fits(char[] text, int at, String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      char want = pattern.charAt(i);
      char c = text[at + i];
      if (want == '9' ? c < '0' || c > '9' : want != '?' && want != c) {
        return false;
      }
    }
    return true;
  }

  private static int number(char[] text, int at, int digits) {
    int value = 0;
    for (int i = at; i < at + digits; i++) {
      value = value * 10 + (text[i] - '0');
    }
    return value;
  }

  private static int month(char[] text, int at) {
    for (int i = 0; i < MONTHS.length(); i += 3) {
      if (MONTHS.charAt(i) == text[at]
          && MONTHS.charAt(i + 1) == text[at + 1]
          && MONTHS.charAt(i + 2) == text[at + 2]) {
        return i / 3 + 1;
      }
    }
    return 0;
  }

  private static @Nullable Instant of(
      int year, int month, int day, char[] text, int clock, int millis) {
    int hour = number(text, clock, 2);
    int minute = number(text, clock + 3, 2);
    int second = number(text, clock + 6, 2);
    if (hour > 23 || minute > 59 || second > 59) {
      return null;
    }
    try {
      long days = LocalDate.of(year, month, day).toEpochDay();
      return Instant.ofEpochSecond(
          days * 86_400 + hour * 3600L + minute * 60L + second, millis * 1_000_000L);
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  /** Apart, because loading formatters is slow and the usual dates do not need them. */
  private static final class Formats {
    static final DateTimeFormatter ENGLISH = strict("EEE MMM dd HH:mm:ss Z uuuu");
    static final DateTimeFormatter MINUTE_STAMP = strict("uuuuMMddHHmm");
    static final List<DateTimeFormatter> ALL =
        List.of(
            DateTimeFormatter.ISO_OFFSET_DATE_TIME,
            ENGLISH,
            isoLike('T', "+HHMM"),
            isoLike(' ', "+HHMM"),
            isoLike(' ', "+HH:MM"),
            DateTimeFormatter.RFC_1123_DATE_TIME);

    /** ISO 8601 as X's older APIs, Python and databases bend it. */
    private static DateTimeFormatter isoLike(char separator, String offset) {
      return new DateTimeFormatterBuilder()
          .append(DateTimeFormatter.ISO_LOCAL_DATE)
          .appendLiteral(separator)
          .append(DateTimeFormatter.ISO_LOCAL_TIME)
          .appendPattern("[ ]")
          .appendOffset(offset, "Z")
          .toFormatter(Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);
    }

    private static DateTimeFormatter strict(String pattern) {
      return DateTimeFormatter.ofPattern(pattern, Locale.US)
          .withResolverStyle(ResolverStyle.STRICT);
    }

    static @Nullable Instant parse(String text) {
      for (DateTimeFormatter format : ALL) {
        try {
          OffsetDateTime time = OffsetDateTime.parse(text, format);
          return time.getYear() < 0 || time.getYear() > 9999 ? null : time.toInstant();
        } catch (DateTimeException otherSpelling) {
          // The next format may fit.
        }
      }
      return null;
    }
  }
}
