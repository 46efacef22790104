package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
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
   */
  public <T> JsonWriter put(String key, @Nullable T value, Codec<T> codec) {
    if (value == null
        || (value instanceof Collection<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty() && !(value instanceof JsonObject))) {
      return this;
    }
    boolean unchanged =
        unknown.containsKey(key) && value.equals(Json.convert(unknown.get(key), codec));
    members.put(key, unchanged ? unknown.get(key) : codec.write(value));
    return this;
  }

  /** Writes a plain accessor's value unless it only stands in for a key that X left out. */
  public <T> JsonWriter putPlain(String key, T value, T standIn, Codec<T> codec) {
    return put(key, value.equals(standIn) ? null : value, codec);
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
}
