package dev.xsdk.core.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The codecs of JSON's own types. A value of another type is coerced only where that is exact. */
public final class Codecs {
  /** A double holds any decimal of this many characters closely enough to give it back. */
  private static final int SAFE_DOUBLE_LENGTH = 15;

  private static final int LONG_DIGITS = 19;
  private static final int MAX_NUMBER_LENGTH = 40;

  public static final Codec<String> STRING =
      new Plain<>() {
        @Override
        public @Nullable String read(JsonReader in) throws IOException {
          return in.string();
        }
      };

  public static final Codec<Long> LONG =
      new Plain<>() {
        @Override
        public @Nullable Long read(JsonReader in) throws IOException {
          return whole(in, Long.MIN_VALUE, Long.MAX_VALUE);
        }
      };

  public static final Codec<Integer> INTEGER =
      new Codec<>() {
        @Override
        public @Nullable Integer read(JsonReader in) throws IOException {
          if (in.parser.currentToken() == JsonToken.VALUE_NUMBER_INT
              && in.parser.getTextLength() < 10) {
            return in.parser.getIntValue();
          }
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
        public @Nullable Double read(JsonReader in) throws IOException {
          BigDecimal exact = decimal(in);
          if (exact == null || !Double.isFinite(exact.doubleValue())) {
            return in.mismatch();
          }
          double value = exact.doubleValue();
          boolean simple = exact.precision() <= SAFE_DOUBLE_LENGTH && Math.abs(exact.scale()) < 100;
          if (!simple && BigDecimal.valueOf(value).compareTo(exact) != 0) {
            in.unknown();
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
        public @Nullable Boolean read(JsonReader in) throws IOException {
          JsonToken token = in.parser.currentToken();
          if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
          }
          String text = token == JsonToken.VALUE_STRING ? in.parser.getText() : "";
          return (text.equals("true") || text.equals("false"))
              ? Boolean.valueOf(text)
              : in.mismatch();
        }
      };

  public static final Codec<JsonObject> OBJECT =
      new Plain<>() {
        @Override
        public @Nullable JsonObject read(JsonReader in) throws IOException {
          return in.parser.currentToken() == JsonToken.START_OBJECT
              ? (JsonObject) in.value()
              : in.mismatch();
        }

        @Override
        public JsonObject merge(List<JsonObject> parts) {
          return Models.mergeObjects(parts);
        }
      };

  public static final Codec<Object> ANY =
      new Codec<>() {
        @Override
        public @Nullable Object read(JsonReader in) throws IOException {
          return in.value();
        }

        @Override
        public Object write(Object value) {
          return Objects.requireNonNull(Json.plain(value));
        }
      };

  private Codecs() {}

  public static <T> Codec<List<T>> list(Codec<T> element) {
    return element.list();
  }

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

  static @Nullable Long whole(JsonReader in, long min, long max) throws IOException {
    long value;
    if (in.parser.currentToken() == JsonToken.VALUE_NUMBER_INT && in.fitsLong()) {
      value = in.parser.getLongValue();
    } else {
      BigDecimal exact = decimal(in);
      // The scale is checked first: 1e999999999 would take minutes to expand.
      if (exact == null || Math.abs((long) exact.scale()) > LONG_DIGITS) {
        return in.mismatch();
      }
      try {
        value = exact.longValueExact();
      } catch (ArithmeticException inexact) {
        return in.mismatch();
      }
    }
    return value < min || value > max ? in.mismatch() : (Long) value;
  }

  /** The current number, or a string that spells one in the usual way. Consumes nothing. */
  private static @Nullable BigDecimal decimal(JsonReader in) throws IOException {
    JsonToken token = in.parser.currentToken();
    if (token.isNumeric()) {
      return new BigDecimal(in.parser.getText());
    }
    if (token != JsonToken.VALUE_STRING || in.parser.getTextLength() > MAX_NUMBER_LENGTH) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(in.parser.getText());
      return value.toString().equals(in.parser.getText()) ? value : null;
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
