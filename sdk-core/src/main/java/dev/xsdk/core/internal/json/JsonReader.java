package dev.xsdk.core.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.json.JsonObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one JSON document, for codecs. It stands at the start of the current value.
 *
 * <p>A value that a codec cannot hold whole becomes the reader's <em>stray</em>. The enclosing
 * object's codec collects it with {@link #keep} among its unknown keys, so nothing is lost.
 */
public final class JsonReader extends JsonScanner {
  /** What {@link #nextKey(Keys)} gives at the end of the object. */
  public static final int END = -2;

  /** What {@link #nextKey(Keys)} gives for a key that the model lacks. */
  public static final int UNKNOWN = -1;

  /** Whether the document stands for a member of an object rather than for a whole response. */
  boolean asMember;

  /** The last value as it was sent, if its codec could not hold all of it. */
  @Nullable Object stray;

  private int depth;
  private boolean justOpened;
  private int keyStart;
  private int values;
  private int objects;
  private long rereadBytes;

  JsonReader(byte[] source) {
    super(source);
  }

  /** Steps into the current value if it is an object, whose keys {@code nextKey} then gives. */
  public boolean enterObject() {
    if (!enter('{')) {
      return false;
    }
    if (++objects > Json.MAX_OBJECTS) {
      throw Json.overLimit("holds more than " + Json.MAX_OBJECTS + " objects");
    }
    return true;
  }

  /** Steps into the current value if it is an array, for {@link #nextElement}. */
  boolean enterArray() {
    return enter('[');
  }

  /**
   * Moves to the next member's value, and gives its key's index, {@link #UNKNOWN} or {@link #END}.
   */
  public int nextKey(Keys keys) {
    if (!atNextKey()) {
      return END;
    }
    keyStart = position;
    int end = endOfAscii(position + 1);
    int index;
    if (byteAt(end) == '"') {
      index = keys.indexOf(source, position + 1, end);
      position = end + 1;
    } else {
      byte[] key = scanString().getBytes(UTF_8);
      index = keys.indexOf(key, 0, key.length);
    }
    toValue();
    return index;
  }

  /** Moves to the next member's value and gives its key, or null at the end of the object. */
  @Nullable String nextKey() {
    if (!atNextKey()) {
      return null;
    }
    String key = scanString();
    toValue();
    return key;
  }

  boolean nextElement() {
    return next(']');
  }

  /** The current string, or a whole number's digits. */
  public @Nullable String string() {
    if (peek() == '"') {
      return scanString();
    }
    int start = position;
    String number = atNumber() ? scanNumber() : null;
    return number != null && isWhole(number) ? number : mismatch(start);
  }

  /** Consumes the value of the key that {@link #nextKey(Keys)} did not know, and keeps both. */
  public Map<String, @Nullable Object> unknown(@Nullable Map<String, @Nullable Object> unknown) {
    int start = position;
    position = keyStart;
    String key = scanString();
    position = start;
    return put(unknown, key, value());
  }

  /** Consumes a value that should have been an object. An array of one object stands for it. */
  public <T> @Nullable T notAnObject(Codec<T> codec) {
    int start = position;
    Object raw = value();
    T result = null;
    if (raw instanceof List<?> list && list.size() == 1 && list.get(0) instanceof JsonObject) {
      goBack(start);
      List<T> only = codec.list().read(this);
      result = only == null || only.isEmpty() ? null : only.get(0);
    }
    stray = raw;
    return result;
  }

  /** As {@link #notAnObject(Codec)}, and a bare value stands for an object with it at one key. */
  public <T> @Nullable T notAnObject(Codec<T> codec, String scalarKey) {
    if (peek() == '[' || peek() == 'n') {
      return notAnObject(codec);
    }
    stray = value();
    return Json.convert(JsonObject.empty().with(scalarKey, stray), codec);
  }

  /** Adds the stray, if the last value left one, to an object's unknown keys. */
  public @Nullable Map<String, @Nullable Object> keep(
      @Nullable Map<String, @Nullable Object> unknown, Keys keys, int key) {
    return stray != null ? put(unknown, keys.name(key), takeStray()) : unknown;
  }

  /** Adds a key to an object's unknown keys, which are null until there is one. */
  static Map<String, @Nullable Object> put(
      @Nullable Map<String, @Nullable Object> unknown, String key, @Nullable Object value) {
    Map<String, @Nullable Object> result = unknown == null ? new LinkedHashMap<>() : unknown;
    result.put(key, value);
    return result;
  }

  /** Consumes the current value as plain JSON values. */
  @Nullable Object value() {
    return switch (peek()) {
      case '"' -> scanString();
      case '{' -> object();
      case '[' -> array();
      case 't' -> literal("true", true);
      case 'f' -> literal("false", false);
      case 'n' -> literal("null", null);
      default -> number();
    };
  }

  /** Consumes the value that starts at an offset, keeping it as the stray unless it is null. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The result is always null.
  <T> @Nullable T mismatch(int start) {
    position = start;
    stray = value();
    return null;
  }

  /** Makes the value that has just ended the stray, exactly as it was sent. */
  void keepAsSent(int start) {
    goBack(start);
    stray = value();
  }

  /** Reads the current value with the codec that its top-level keys call for. */
  <T> @Nullable T readCase(UnionCodec<T> union) {
    int start = position;
    if (!enter('{')) {
      return notAnObject(union);
    }
    int counted = values;
    Map<String, String> keys = new LinkedHashMap<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      if (peek() == '"') {
        keys.put(key, scanString());
      } else {
        if (peek() != 'n') {
          keys.put(key, "");
        }
        skipUnchecked();
      }
    }
    values = counted;
    goBack(start);
    return Objects.requireNonNull(union.choose(keys).read(this));
  }

  boolean atNumber() {
    int next = peek();
    return next == '-' || (next >= '0' && next <= '9');
  }

  /** Whether the current value is the whole document. */
  boolean atRoot() {
    return depth == 0 && !asMember;
  }

  /** The number that the text of a number token spells. */
  BigDecimal decimal(String number) {
    try {
      return new BigDecimal(number);
    } catch (NumberFormatException e) {
      throw Json.overLimit("has a number with an exponent past 32 bits");
    }
  }

  boolean hasStray() {
    return stray != null;
  }

  @Nullable Object takeStray() {
    Object value = stray;
    stray = null;
    return value;
  }

  private boolean enter(char bracket) {
    if (peek() != bracket) {
      return false;
    }
    if (++depth > Json.MAX_DEPTH) {
      throw Json.tooDeep();
    }
    position++;
    justOpened = true;
    return true;
  }

  /** Steps to the next member or element, or out of the object or array. */
  private boolean next(char close) {
    int next = peekPastSpace();
    boolean first = justOpened;
    justOpened = false;
    if (next == close) {
      position++;
      depth--;
      return false;
    }
    if (!first) {
      if (next != ',') {
        throw malformed(position, "',' or '" + close + "'");
      }
      position++;
      peekPastSpace();
    }
    if (++values > Json.MAX_VALUES) {
      throw Json.overLimit("holds more than " + Json.MAX_VALUES + " values");
    }
    return true;
  }

  private boolean atNextKey() {
    boolean more = next('}');
    if (more && peek() != '"') {
      throw malformed(position, "a key");
    }
    return more;
  }

  private void toValue() {
    expect(':');
    peekPastSpace();
  }

  void goBack(int start) {
    rereadBytes += position - start;
    if (rereadBytes > Json.MAX_REREAD_BYTES) {
      throw Json.overLimit(
          "nests unions or mistyped values so that over "
              + (Json.MAX_REREAD_BYTES >> 20)
              + " MiB would be read twice");
    }
    position = start;
  }

  private JsonObject object() {
    enterObject();
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String key = nextKey(); key != null; key = nextKey()) {
      members.put(key, value());
    }
    return JsonObject.of(members);
  }

  private List<@Nullable Object> array() {
    enterArray();
    List<@Nullable Object> elements = new ArrayList<>();
    while (nextElement()) {
      elements.add(value());
    }
    return Collections.unmodifiableList(elements);
  }

  private @Nullable Boolean literal(String text, @Nullable Boolean value) {
    scanLiteral(text);
    return value;
  }

  private Number number() {
    long value = shortWholeNumber();
    if (value != NOT_SHORT) {
      return value;
    }
    if (!atNumber()) {
      throw malformed(position, "a value");
    }
    String number = scanNumber();
    if (!isWhole(number)) {
      return decimal(number);
    }
    BigInteger whole = new BigInteger(number);
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }

  private static boolean isWhole(String number) {
    return number.indexOf('.') < 0 && number.indexOf('e') < 0 && number.indexOf('E') < 0;
  }
}
