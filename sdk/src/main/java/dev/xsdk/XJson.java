package dev.xsdk;

import dev.xsdk.core.internal.call.Catalogue;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.events.internal.EventsCatalogue;
import dev.xsdk.v1.internal.V1Catalogue;
import dev.xsdk.v2.internal.V2Catalogue;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Models to and from JSON, in X's own form. What is written holds every value that was read.
 *
 * <pre>{@code
 * String json = XJson.write(tweet);
 * Tweet same = XJson.read(json, Tweet.class);
 * }</pre>
 *
 * <p>A missing, unknown or mistyped key never fails a read. Input that is not JSON does, as does
 * input past 32 MiB, 200 levels, 250,000 objects or 2,000,000 values.
 */
public final class XJson {
  private XJson() {}

  /**
   * Reads a model, a union, an open enum or a {@link JsonObject}.
   *
   * @throws dev.xsdk.core.error.DecodeException if the text is not JSON of that shape, or is past a
   *     limit
   */
  public static <T> T read(String json, Class<T> type) {
    return Json.read(json, codec(type));
  }

  /** As {@link #read(String, Class)}, from UTF-8. */
  public static <T> T read(byte[] json, Class<T> type) {
    return Json.read(json, codec(type));
  }

  /** As {@link #read(String, Class)}, for a JSON array. */
  public static <T> List<T> readList(String json, Class<T> type) {
    return Json.read(json, codec(type).list());
  }

  /**
   * Writes a model or an open enum, or lists and maps of them and of plain values.
   *
   * @throws IllegalArgumentException if the value is anything else
   */
  public static String write(Object value) {
    return Json.write(Objects.requireNonNull(value, "value"));
  }

  @SuppressWarnings("unchecked") // A catalogue gives the codec of the very type asked for.
  private static <T> Codec<T> codec(Class<T> type) {
    Codec<?> codec = type == JsonObject.class ? Codecs.OBJECT : null;
    if (codec == null) {
      codec = find(List.of(new V2Catalogue(), new V1Catalogue(), new EventsCatalogue()), type);
    }
    if (codec == null) {
      codec = find(ServiceLoader.load(Catalogue.class, type.getClassLoader()), type);
    }
    if (codec != null) {
      return (Codec<T>) codec;
    }
    // tweet.getClass() is the hidden implementation of Tweet.
    Class<?> parent = type.getSuperclass();
    if (parent != null
        && type.isMemberClass()
        && type.getPackageName().equals(parent.getPackageName())) {
      return (Codec<T>) codec(parent);
    }
    throw new IllegalArgumentException(type.getName() + " is not one of the SDK's models");
  }

  private static @Nullable Codec<?> find(Iterable<Catalogue> catalogues, Class<?> type) {
    for (Catalogue catalogue : catalogues) {
      Codec<?> codec = catalogue.codec(type);
      if (codec != null) {
        return codec;
      }
    }
    return null;
  }
}
