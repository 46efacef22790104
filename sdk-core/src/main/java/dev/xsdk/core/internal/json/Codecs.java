package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The codecs of JSON's own types. A value of another type is coerced only where that is exact. */
public final class Codecs {

  private static final int LONG_DIGITS = 19;
  private static final int MAX_NUMBER_LENGTH = 40;

  public static final Codec<String> STRING =
      new Plain<>() {
        @Override
        public @Nullable String read(JsonReader in) {
          return in.string();
        }
      };

  public static final Codec<Long> LONG =
      new Plain<>() {
        @Override
        public @Nullable Long read(JsonReader in) {
          return whole(in, Long.MIN_VALUE, Long.MAX_VALUE);
        }
      };

  public static final Codec<Integer> INTEGER =
      new Codec<>() {
        @Override
        public @Nullable Integer read(JsonReader in) {
          int start = in.position;
          long usual = in.shortWholeNumber();
          if (usual >= 0 && usual <= Integer.MAX_VALUE) {
            return (int) usual;
          }
          in.position = start;
          Long value = whole(in, Integer.MIN_VALUE, Integer.MAX_VALUE);
          return value == null ? null : value.intValue();
        }

        @Override
        public Object write(Integer value) {
          return value.longValue();
        }
      };

  public static final Codec<Double> DOUBLE =
      new Codec<>() {
        @Override
        public @Nullable Double read(JsonReader in) {
          int start = in.position;
          double usual = in.shortFraction();
          if (!Double.isNaN(usual)) {
            return usual;
          }
          BigDecimal exact = decimal(in);
          if (exact == null || !Double.isFinite(exact.doubleValue())) {
            return in.mismatch(start);
          }
          double value = exact.doubleValue();
          boolean simple =
              exact.precision() <= JsonScanner.DOUBLE_DIGITS && Math.abs(exact.scale()) < 100;
          if (!simple && BigDecimal.valueOf(value).compareTo(exact) != 0) {
            in.keepAsSent(start);
          }
          return value;
        }

        @Override
        public Object write(Double value) {
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " has no JSON form");
          }
          return BigDecimal.valueOf(value);
        }
      };

  public static final Codec<Boolean> BOOLEAN =
      new Plain<>() {
        @Override
        public @Nullable Boolean read(JsonReader in) {
          int start = in.position;
          if (in.peek() == 't' || in.peek() == 'f') {
            return (Boolean) in.value();
          }
          String text = in.peek() == '"' ? in.scanString() : "";
          return (text.equals("true") || text.equals("false"))
              ? Boolean.valueOf(text)
              : in.mismatch(start);
        }
      };

  public static final Codec<JsonObject> OBJECT =
      new Plain<>() {
        @Override
        public @Nullable JsonObject read(JsonReader in) {
          return in.peek() == '{' ? (JsonObject) in.value() : in.mismatch(in.position);
        }

        @Override
        @Nullable JsonObject readDocument(byte[] json) {
          return PlainParser.parse(json) instanceof JsonObject object ? object : null;
        }

        @Override
        public JsonObject merge(List<JsonObject> parts) {
          return Models.mergeObjects(parts);
        }
      };

  public static final Codec<Object> ANY =
      new Codec<>() {
        @Override
        public @Nullable Object read(JsonReader in) {
          return in.value();
        }

        @Override
        @Nullable Object readDocument(byte[] json) {
          return PlainParser.parse(json);
        }

        @Override
        public Object write(Object value) {
          return Objects.requireNonNull(Json.plain(value));
        }
      };

  private Codecs() {}

  /** Whether the text is a whole number exactly as JSON would write it. */
  public static boolean isWholeNumber(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (text.length() == first || text.length() > MAX_NUMBER_LENGTH) {
      return false;
    }
    for (int i = first; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return text.charAt(first) != '0' || text.length() == 1;
  }

  static @Nullable Long whole(JsonReader in, long min, long max) {
    int start = in.position;
    long value = in.shortWholeNumber();
    if (value == JsonScanner.NOT_SHORT) {
      BigDecimal exact = decimal(in);
      // The scale is checked first: 1e999999999 would take minutes to expand.
      if (exact == null || Math.abs((long) exact.scale()) > LONG_DIGITS) {
        return in.mismatch(start);
      }
      try {
        value = exact.longValueExact();
      } catch (ArithmeticException inexact) {
        return in.mismatch(start);
      }
    }
    return value < min || value > max ? in.mismatch(start) : (Long) value;
  }

  /** Reads a number, or a string that spells one in the usual way; null for any other value. */
  private static @Nullable BigDecimal decimal(JsonReader in) {
    if (in.atNumber()) {
      return in.decimal(in.scanNumber());
    }
    String text = in.peek() == '"' ? in.scanString() : "";
    if (text.isEmpty() || text.length() > MAX_NUMBER_LENGTH) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text);
      return value.toString().equals(text) ? value : null;
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private abstract static class Plain<T> extends Codec<T> {
    @Override
    public Object write(T value) {
      return value;
    }
  }
}
