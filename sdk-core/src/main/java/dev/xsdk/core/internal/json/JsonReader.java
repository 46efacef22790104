package dev.xsdk.core.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one JSON document, for codecs.
 *
 * <p>A value that a codec cannot hold whole becomes the reader's <em>stray</em>. The enclosing
 * object's codec collects it with {@link #keep} among its unknown keys, so nothing is lost.
 */
public final class JsonReader {
  final JsonParser parser;
  private final byte[] source;
  private final int baseDepth;
  private int values;
  private int objects;
  private long rereadBytes;
  private boolean hasStray;
  private @Nullable Object stray;

  JsonReader(JsonParser parser, byte[] source, int baseDepth) {
    this.parser = parser;
    this.source = source;
    this.baseDepth = baseDepth;
  }

  /** Whether the current value is an object, whose keys {@link #nextKey} then gives. */
  public boolean atObject() {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      return false;
    }
    if (++objects > Json.MAX_OBJECTS) {
      throw Json.overLimit("holds more than " + Json.MAX_OBJECTS + " objects");
    }
    checkDepth();
    return true;
  }

  /** Whether the current value is an array, through which {@link #nextElement} then steps. */
  boolean atArray() {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return false;
    }
    checkDepth();
    return true;
  }

  /** Moves to the next member's value and gives its key, or null at the end of the object. */
  public @Nullable String nextKey() throws IOException {
    String key = parser.nextFieldName();
    if (key != null) {
      countValue();
      parser.nextToken();
    }
    return key;
  }

  boolean nextElement() throws IOException {
    countValue();
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** The current string, or a whole number's digits. */
  public @Nullable String string() throws IOException {
    JsonToken token = parser.currentToken();
    return token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT
        ? parser.getText()
        : mismatch();
  }

  /** Consumes the value of a key that has no accessor, keeping it as the stray. */
  public void unknown() throws IOException {
    stray(value());
  }

  /** Consumes a value of the wrong type, keeping it as the stray unless it is null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The result is always null.
  public <T> @Nullable T mismatch() throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_NULL) {
      unknown();
    }
    return null;
  }

  /** Consumes a value that should have been an object. An array of one object stands for it. */
  public <T> @Nullable T notAnObject(Codec<T> codec) throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      return null;
    }
    int start = start();
    Object raw = value();
    T result =
        raw instanceof List<?> list && list.size() == 1 && list.get(0) instanceof JsonObject
            ? reread(start, again -> again.nextElement() ? codec.read(again) : null)
            : null;
    stray(raw);
    return result;
  }

  /** As {@link #notAnObject(Codec)}, and a bare value stands for an object with it at one key. */
  public <T> @Nullable T notAnObject(Codec<T> codec, String scalarKey) throws IOException {
    if (!parser.currentToken().isScalarValue() || parser.currentToken() == JsonToken.VALUE_NULL) {
      return notAnObject(codec);
    }
    Object raw = value();
    stray(raw);
    return Json.convert(JsonObject.empty().with(scalarKey, raw), codec);
  }

  /** Adds the stray, if the last value left one, to an object's unknown keys. */
  public @Nullable Map<String, @Nullable Object> keep(
      @Nullable Map<String, @Nullable Object> unknown, String key) {
    return hasStray ? put(unknown, key, takeStray()) : unknown;
  }

  /** Adds a key to an object's unknown keys, which are null until there is one. */
  public static Map<String, @Nullable Object> put(
      @Nullable Map<String, @Nullable Object> unknown, String key, @Nullable Object value) {
    Map<String, @Nullable Object> result = unknown == null ? new LinkedHashMap<>() : unknown;
    result.put(key, value);
    return result;
  }

  /** Consumes the current value as plain JSON values. */
  public @Nullable Object value() throws IOException {
    if (atObject()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      for (String key = nextKey(); key != null; key = nextKey()) {
        members.put(key, value());
      }
      return JsonObject.of(members);
    }
    if (atArray()) {
      List<@Nullable Object> elements = new ArrayList<>();
      while (nextElement()) {
        elements.add(value());
      }
      return Collections.unmodifiableList(elements);
    }
    return switch (parser.currentToken()) {
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT ->
          fitsLong() ? (Object) parser.getLongValue() : parser.getBigIntegerValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      default -> null;
    };
  }

  /** Reads the current object with the codec that its top-level keys call for. */
  <T> @Nullable T readCase(UnionCodec<T> union) throws IOException {
    int start = start();
    Map<String, String> keys = new LinkedHashMap<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      JsonToken token = parser.currentToken();
      if (token != JsonToken.VALUE_NULL) {
        keys.put(key, token == JsonToken.VALUE_STRING ? parser.getText() : "");
      }
      parser.skipChildren();
    }
    values -= keys.size();
    objects--;
    return Objects.requireNonNull(reread(start, union.choose(keys)::read));
  }

  /** Where the current value starts, for {@link #keepAsSent}. */
  int start() {
    return (int) parser.currentTokenLocation().getByteOffset();
  }

  /** Makes the array or object that has just ended the stray, exactly as it was sent. */
  void keepAsSent(int start) throws IOException {
    stray(reread(start, JsonReader::value));
  }

  /** Reads once more the array or object that has just ended, under this reader's limits. */
  private <T> @Nullable T reread(int start, Reading<T> reading) throws IOException {
    int end = start() + 1;
    rereadBytes += end - start;
    if (rereadBytes > Json.MAX_REREAD_BYTES) {
      throw Json.overLimit(
          "nests unions or mistyped values so that over "
              + (Json.MAX_REREAD_BYTES >> 20)
              + " MiB would be read twice");
    }
    byte[] slice = Arrays.copyOfRange(source, start, end);
    try (JsonParser again = Json.parser(slice)) {
      JsonReader nested =
          new JsonReader(again, slice, baseDepth + parser.getParsingContext().getNestingDepth());
      nested.values = values;
      nested.objects = objects;
      nested.rereadBytes = rereadBytes;
      again.nextToken();
      T result = reading.read(nested);
      values = nested.values;
      objects = nested.objects;
      rereadBytes = nested.rereadBytes;
      return result;
    }
  }

  private interface Reading<T> {
    @Nullable T read(JsonReader in) throws IOException;
  }

  boolean fitsLong() throws IOException {
    return parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  void stray(@Nullable Object value) {
    stray = value;
    hasStray = true;
  }

  boolean hasStray() {
    return hasStray;
  }

  @Nullable Object takeStray() {
    Object value = stray;
    stray = null;
    hasStray = false;
    return value;
  }

  private void countValue() {
    if (++values > Json.MAX_VALUES) {
      throw Json.overLimit("holds more than " + Json.MAX_VALUES + " values");
    }
  }

  private void checkDepth() {
    if (baseDepth + parser.getParsingContext().getNestingDepth() > Json.MAX_DEPTH) {
      throw Json.tooDeep();
    }
  }
}
