package dev.xsdk.testkit.internal.wire;

import dev.xsdk.core.internal.json.Dates;
import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes JSON the way X does: what is absent or empty is left out. */
public final class ResponseJson {
  private ResponseJson() {}

  /** An object of alternating keys and values, without the keys whose value is null. */
  public static JsonObject obj(@Nullable Object... pairs) {
    return extend(JsonObject.empty(), pairs);
  }

  /** {@code base} with more keys, given as for {@link #obj}. */
  public static JsonObject extend(JsonObject base, @Nullable Object... pairs) {
    Fields fields = fields(base);
    for (int i = 0; i < pairs.length; i += 2) {
      fields.put(String.valueOf(pairs[i]), pairs[i + 1]);
    }
    return fields.json();
  }

  /** Starts an object that has too many keys for {@link #obj} to be readable. */
  public static Fields fields() {
    return fields(JsonObject.empty());
  }

  public static Fields fields(JsonObject base) {
    return new Fields(new LinkedHashMap<>(base));
  }

  /** An object that is being written. A key whose value is null is left out. */
  public record Fields(Map<String, @Nullable Object> members) {
    public Fields put(String key, @Nullable Object value) {
      if (value != null) {
        members.put(key, value);
      }
      return this;
    }

    public JsonObject json() {
      return JsonObject.of(members);
    }
  }

  public static JsonObject keep(JsonObject object, Predicate<String> wanted) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(object);
    members.keySet().removeIf(wanted.negate());
    return JsonObject.of(members);
  }

  public static @Nullable Object unlessEmpty(Collection<?> items) {
    return items.isEmpty() ? null : items;
  }

  public static @Nullable Object unlessEmpty(JsonObject object) {
    return object.isEmpty() ? null : object;
  }

  /** The string at a key, or "". */
  public static String text(JsonObject object, String key) {
    return object.string(key).orElse("");
  }

  public static List<String> strings(JsonObject object, String key) {
    return object.list(key).stream().map(String::valueOf).toList();
  }

  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  public static String iso(Instant time) {
    return Dates.iso(time.truncatedTo(ChronoUnit.MILLIS));
  }

  public static String millis(Instant time) {
    return Long.toString(time.toEpochMilli());
  }
}
