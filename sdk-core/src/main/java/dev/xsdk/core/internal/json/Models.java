package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps that every generated model and codec shares. */
public final class Models {
  private Models() {}

  public static <T> T from(Map<String, ?> json, Codec<T> codec) {
    return Objects.requireNonNull(Json.convert(JsonObject.of(json), codec));
  }

  public static JsonObject unknownFields(@Nullable Map<String, @Nullable Object> unknown) {
    return unknown == null ? JsonObject.empty() : JsonObject.of(unknown);
  }

  /** Where X sent a value under two names, keeps the second among the unknown keys. */
  public static <T> @Nullable Map<String, @Nullable Object> keepAlias(
      @Nullable Map<String, @Nullable Object> unknown,
      String key,
      @Nullable T first,
      @Nullable T second,
      Codec<T> codec) {
    if (first == null || second == null || (unknown != null && unknown.containsKey(key))) {
      return unknown;
    }
    return JsonReader.put(unknown, key, codec.write(second));
  }

  /** Keeps a numeric id that differs from its string, as it does once something has rounded it. */
  public static @Nullable Map<String, @Nullable Object> keepTwin(
      @Nullable Map<String, @Nullable Object> unknown,
      String key,
      @Nullable String id,
      @Nullable String twin) {
    if (twin == null || (id == null ? Codecs.isWholeNumber(twin) : id.equals(twin))) {
      return unknown;
    }
    return JsonReader.put(unknown, key, Codecs.isWholeNumber(twin) ? new BigInteger(twin) : twin);
  }

  /** Items by key. The first of two with one key wins, and an empty key finds nothing. */
  public static <T> Map<String, T> index(List<T> items, Function<T, String> key) {
    Map<String, T> index = new HashMap<>();
    items.forEach(item -> index.putIfAbsent(key.apply(item), item));
    index.remove("");
    return index;
  }

  public static <T> void meter(
      @Nullable T value, Codec<T> codec, boolean included, Codec.ResourceSink sink) {
    if (value != null) {
      codec.meter(value, included, sink);
    }
  }

  public static <M, T> T merge(List<M> parts, Function<M, T> property, Codec<T> codec) {
    return codec.merge(parts.stream().map(property).toList());
  }

  public static <M, T> Optional<T> mergePresent(
      List<M> parts, Function<M, Optional<T>> property, Codec<T> codec) {
    List<T> present = parts.stream().map(property).flatMap(Optional::stream).toList();
    return present.isEmpty() ? Optional.empty() : Optional.of(codec.merge(present));
  }

  /** Joins objects key by key, and arrays end to end. Of other values the last wins. */
  static JsonObject mergeObjects(List<JsonObject> parts) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (JsonObject part : parts) {
      part.forEach((key, value) -> all.put(key, mergeValues(all.get(key), value)));
    }
    return JsonObject.of(all);
  }

  private static @Nullable Object mergeValues(@Nullable Object earlier, @Nullable Object later) {
    if (earlier instanceof JsonObject first && later instanceof JsonObject second) {
      return mergeObjects(List.of(first, second));
    }
    if (earlier instanceof List<?> first && later instanceof List<?> second) {
      List<@Nullable Object> both = new ArrayList<>(first);
      both.addAll(second);
      return both;
    }
    return later;
  }
}
