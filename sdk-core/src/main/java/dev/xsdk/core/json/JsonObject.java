package dev.xsdk.core.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object that keeps the order of its keys.
 *
 * <p>A value is a {@code String}, a {@code Boolean}, a {@code Long} (a {@code BigInteger} past 64
 * bits), a {@code BigDecimal}, a {@code List} of values, a {@code JsonObject} or null. No number
 * passes through a {@code double}.
 *
 * <pre>{@code
 * Optional<String> label = tweet.unknownFields().object("new_thing").string("label");
 * }</pre>
 */
public final class JsonObject extends AbstractMap<String, @Nullable Object> {
  private static final JsonObject EMPTY = new JsonObject(new LinkedHashMap<>());

  private final Map<String, @Nullable Object> members;

  private JsonObject(Map<String, @Nullable Object> members) {
    this.members = Collections.unmodifiableMap(members);
  }

  /** The object with no keys. */
  public static JsonObject empty() {
    return EMPTY;
  }

  /**
   * A deep copy of a map. Values may also be other numbers, collections, maps, models, enums, a
   * {@code JsonNode}, and your own classes, which Jackson writes.
   *
   * @throws IllegalArgumentException if a value has no JSON form or nests too deeply
   */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static JsonObject of(Map<String, ? extends @Nullable Object> members) {
    return copy(members, 0);
  }

  /**
   * Reads JSON text.
   *
   * @throws dev.xsdk.core.error.DecodeException if it is not one JSON object
   */
  public static JsonObject parse(String json) {
    return Json.read(json, Codecs.OBJECT);
  }

  /** A copy in which {@code key} has the given value. */
  public JsonObject with(String key, @Nullable Object value) {
    Map<String, @Nullable Object> copy = new LinkedHashMap<>(members);
    copy.put(Objects.requireNonNull(key, "key"), normalize(value, 1));
    return new JsonObject(copy);
  }

  /** The string at {@code key}, or the digits of a whole number there. */
  public Optional<String> string(String key) {
    Object value = get(key);
    return value instanceof String || value instanceof Long || value instanceof BigInteger
        ? Optional.of(value.toString())
        : Optional.empty();
  }

  /** The whole number at {@code key}. */
  public Optional<Long> integer(String key) {
    return get(key) instanceof Long number ? Optional.of(number) : Optional.empty();
  }

  /** The boolean at {@code key}. */
  public Optional<Boolean> bool(String key) {
    return get(key) instanceof Boolean flag ? Optional.of(flag) : Optional.empty();
  }

  /** The object at {@code key}, or an empty one. */
  public JsonObject object(String key) {
    return get(key) instanceof JsonObject object ? object : EMPTY;
  }

  /** The array at {@code key}, or an empty list. */
  public List<@Nullable Object> list(String key) {
    return get(key) instanceof List<?> list ? Collections.unmodifiableList(list) : List.of();
  }

  /** The objects in the array at {@code key}. */
  public List<JsonObject> objects(String key) {
    return list(key).stream()
        .filter(JsonObject.class::isInstance)
        .map(JsonObject.class::cast)
        .toList();
  }

  /**
   * The value at {@code key} as a class of your own, a model or a {@code JsonNode}, read by
   * Jackson. Empty if the key is absent or null.
   *
   * @throws dev.xsdk.core.error.DecodeException if the value does not fit the class
   * @throws IllegalArgumentException if Jackson cannot make that class
   * @since 1.1.0
   */
  public <T> Optional<T> get(String key, Class<T> type) {
    return Optional.ofNullable(get(key)).map(value -> Json.bind(value, type));
  }

  /**
   * This object as a class of your own, a model or a {@code JsonNode}, read by Jackson. Keys that
   * the class lacks are skipped.
   *
   * @throws dev.xsdk.core.error.DecodeException if it does not fit the class
   * @throws IllegalArgumentException if Jackson cannot make that class
   * @since 1.1.0
   */
  public <T> T as(Class<T> type) {
    return Objects.requireNonNull(Json.bind(this, type));
  }

  /** This object as compact JSON text. */
  public String toJson() {
    return Json.write(this);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return members.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return members.containsKey(key);
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return members.entrySet();
  }

  @Override
  public String toString() {
    return toJson();
  }

  private static JsonObject copy(Map<?, ?> members, int depth) {
    if (members instanceof JsonObject object) {
      return object;
    }
    if (members.isEmpty()) {
      return EMPTY;
    }
    Map<String, @Nullable Object> copy = new LinkedHashMap<>();
    for (Entry<?, ?> member : members.entrySet()) {
      copy.put(String.valueOf(member.getKey()), normalize(member.getValue(), depth + 1));
    }
    return new JsonObject(copy);
  }

  private static @Nullable Object normalize(@Nullable Object value, int depth) {
    if (value == null
        || value instanceof String
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof BigDecimal) {
      return value;
    }
    if (depth > Json.MAX_DEPTH) {
      throw new IllegalArgumentException("JSON nests deeper than " + Json.MAX_DEPTH + " levels");
    }
    if (value instanceof Map<?, ?> map) {
      return copy(map, depth);
    }
    if (value instanceof Collection<?> items) {
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      for (Object item : items) {
        copy.add(normalize(item, depth + 1));
      }
      return Collections.unmodifiableList(copy);
    }
    if (value instanceof BigInteger big) {
      return big.bitLength() < Long.SIZE ? (Object) big.longValue() : big;
    }
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Number number) {
      if (!Double.isFinite(number.doubleValue())) {
        throw new IllegalArgumentException(number + " has no JSON form");
      }
      return new BigDecimal(number.toString());
    }
    if (value instanceof Model model) {
      return model.toJsonObject();
    }
    if (value instanceof OpenEnum constant) {
      return constant.value();
    }
    return Json.plainByDatabind(value);
  }
}
