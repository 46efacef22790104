package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts one model's typed values and unknown keys back together as a JSON object. */
public final class JsonWriter {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();
  private final JsonObject unknown;

  public JsonWriter(JsonObject unknown) {
    this.unknown = unknown;
  }

  /**
   * Writes a value unless it is absent or an empty collection. Where the key is also among the
   * unknown ones, because what X sent did not fit, that is written instead, as long as the value is
   * still what it read as.
   *
   * @param otherKeys the aliases or the twin that the value may have been read from
   */
  public <T> JsonWriter put(String key, @Nullable T value, Codec<T> codec, String... otherKeys) {
    if (value == null
        || (value instanceof Collection<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty() && !(value instanceof JsonObject))) {
      return this;
    }
    boolean unchanged = unknown.containsKey(key) && isSame(value, asRead(key, otherKeys, codec));
    members.put(key, unchanged ? unknown.get(key) : codec.write(value));
    return this;
  }

  /** Writes a plain accessor's value unless it only stands in for a key that X left out. */
  public <T> JsonWriter putPlain(
      String key, T value, T standIn, Codec<T> codec, String... otherKeys) {
    return put(key, value.equals(standIn) ? null : value, codec, otherKeys);
  }

  /** As {@link #putPlain}, but adds no wrapper around a model that X sent without one. */
  public <T extends Model> JsonWriter putWrapped(
      String key, T value, T standIn, Codec<T> codec, String... otherKeys) {
    return value.equals(Models.unwrapped(unknown, codec))
        ? this
        : putPlain(key, value, standIn, codec, otherKeys);
  }

  /** Writes the numeric twin of an id, unless X's own, different one was kept. */
  public JsonWriter putTwin(String key, @Nullable String id) {
    if (id != null && !unknown.containsKey(key) && Codecs.isWholeNumber(id)) {
      members.put(key, new BigInteger(id));
    }
    return this;
  }

  public JsonObject finish() {
    for (Map.Entry<String, @Nullable Object> member : unknown.entrySet()) {
      if (!members.containsKey(member.getKey())) {
        members.put(member.getKey(), member.getValue());
      }
    }
    return JsonObject.of(members);
  }

  /** Merging the parts of a lookup drops the elements that several of them had. */
  private static boolean isSame(Object value, @Nullable Object asRead) {
    return value.equals(asRead)
        || (asRead instanceof List<?> list && value.equals(list.stream().distinct().toList()));
  }

  private <T> @Nullable T asRead(String key, String[] otherKeys, Codec<T> codec) {
    T value = Json.convert(unknown.get(key), codec);
    for (int i = 0; value == null && i < otherKeys.length; i++) {
      value = Json.convert(unknown.get(otherKeys[i]), codec);
    }
    return value;
  }
}
