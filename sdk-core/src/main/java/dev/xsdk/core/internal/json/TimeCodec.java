package dev.xsdk.core.internal.json;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The ways in which X writes a time. Each reads the spelled-out forms too, since X mixes them. */
public final class TimeCodec extends Codec<Instant> {
  public static final TimeCodec DATE_TIME = new TimeCodec(Form.ISO);

  /** For parameters: timelines refuse a fraction of a second. */
  public static final TimeCodec WHOLE_SECONDS = new TimeCodec(Form.ISO_SECONDS);

  public static final TimeCodec ENGLISH_DATE = new TimeCodec(Form.ENGLISH);
  public static final TimeCodec MINUTE_STAMP = new TimeCodec(Form.MINUTE_STAMP);
  public static final TimeCodec EPOCH_MILLIS = new TimeCodec(Form.MILLIS);
  public static final TimeCodec EPOCH_MILLIS_TEXT = new TimeCodec(Form.MILLIS_TEXT);
  public static final TimeCodec EPOCH_SECONDS = new TimeCodec(Form.SECONDS);
  public static final TimeCodec EPOCH_SECONDS_TEXT = new TimeCodec(Form.SECONDS_TEXT);

  /** The last second of the year 9999. */
  private static final long MAX_SECONDS = 253_402_300_799L;

  private enum Form {
    ISO,
    ISO_SECONDS,
    ENGLISH,
    MINUTE_STAMP,
    MILLIS,
    MILLIS_TEXT,
    SECONDS,
    SECONDS_TEXT
  }

  private final Form form;

  private TimeCodec(Form form) {
    this.form = form;
  }

  @Override
  public @Nullable Instant read(JsonReader in) {
    int start = in.position;
    if (in.peek() == '"') {
      int length = in.scanChars();
      Instant time = Dates.parse(in.chars, 0, length);
      if (time == null && form == Form.MINUTE_STAMP) {
        time = Dates.parseMinuteStamp(new String(in.chars, 0, length));
      }
      if (time != null) {
        if (form != Form.ISO && form != Form.ENGLISH && Dates.hasFraction(time)) {
          in.keepAsSent(start); // The declared form may not hold the fraction.
        }
        return time;
      }
      in.position = start;
    }
    if (form == Form.MILLIS || form == Form.MILLIS_TEXT) {
      Long millis = Codecs.whole(in, -MAX_SECONDS * 1000, MAX_SECONDS * 1000);
      return millis == null ? null : Instant.ofEpochMilli(millis);
    }
    if (form == Form.SECONDS || form == Form.SECONDS_TEXT) {
      Long seconds = Codecs.whole(in, -MAX_SECONDS, MAX_SECONDS);
      return seconds == null ? null : Instant.ofEpochSecond(seconds);
    }
    return in.mismatch(start);
  }

  @Override
  public Object write(Instant time) {
    return switch (form) {
      case ISO -> Dates.iso(time);
      case ISO_SECONDS -> Instant.ofEpochSecond(time.getEpochSecond()).toString();
      case ENGLISH -> !Dates.hasFraction(time) ? Dates.english(time) : Dates.iso(time);
      case MINUTE_STAMP -> Dates.minuteStamp(time);
      case MILLIS -> time.toEpochMilli();
      case MILLIS_TEXT -> Long.toString(time.toEpochMilli());
      case SECONDS -> time.getEpochSecond();
      case SECONDS_TEXT -> Long.toString(time.getEpochSecond());
    };
  }
}
