package dev.xsdk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.xsdk.core.internal.call.Catalogue;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Codecs;
import dev.xsdk.core.internal.json.DatabindCodec;
import dev.xsdk.core.internal.json.Json;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.json.OpenEnum;
import dev.xsdk.events.internal.EventsCatalogue;
import dev.xsdk.v1.internal.V1Catalogue;
import dev.xsdk.v2.internal.V2Catalogue;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Models, and your own classes, to and from JSON. A model is written in X's own form, with every
 * value that was read.
 *
 * <pre>{@code
 * String json = XJson.write(tweet);
 * Tweet same = XJson.read(json, Tweet.class);
 *
 * record Saved(Tweet tweet, Instant at) {}
 * Saved saved = XJson.read(XJson.write(new Saved(tweet, Instant.now())), Saved.class);
 * }</pre>
 *
 * <p>A missing, unknown or mistyped key never fails the reading of a model. Input that is not JSON
 * does, as does input past 32 MiB, 200 levels, 250,000 objects or 2,000,000 values.
 *
 * <p>Your own classes go through Jackson and follow its annotations. Keys that a class lacks are
 * skipped, times are ISO 8601 text, and an {@code Optional} is its value or null.
 */
public final class XJson {
  private XJson() {}

  /**
   * Reads a model, a union, an open enum, a {@link JsonObject}, a {@link JsonNode} or a class of
   * your own.
   *
   * @throws dev.xsdk.core.error.DecodeException if the text is not JSON of that shape, or is past a
   *     limit
   * @throws IllegalArgumentException if Jackson cannot make that class
   */
  public static <T> T read(String json, Class<T> type) {
    return Json.read(json, anyCodec(type));
  }

  /** As {@link #read(String, Class)}, from UTF-8. */
  public static <T> T read(byte[] json, Class<T> type) {
    return Json.read(json, anyCodec(type));
  }

  /** As {@link #read(String, Class)}, for a JSON array. */
  public static <T> List<T> readList(String json, Class<T> type) {
    return Json.read(json, isOurs(type) ? codec(type).list() : DatabindCodec.listOf(type));
  }

  /**
   * Writes a model, an open enum, a {@link JsonNode}, a plain value or a class of your own, or
   * lists and maps of them.
   *
   * @throws IllegalArgumentException if the value has no JSON form
   */
  public static String write(Object value) {
    return Json.write(Objects.requireNonNull(value, "value"));
  }

  /**
   * What {@link #write} writes, as Jackson 2's tree. Numbers keep every digit.
   *
   * @since 1.1.0
   */
  public static JsonNode toTree(Object value) {
    return read(write(value), JsonNode.class);
  }

  /**
   * As {@link #read(String, Class)}, from Jackson 2's tree.
   *
   * @since 1.1.0
   */
  public static <T> T fromTree(JsonNode tree, Class<T> type) {
    return read(write(tree), type);
  }

  private static boolean isOurs(Class<?> type) {
    return Model.class.isAssignableFrom(type)
        || OpenEnum.class.isAssignableFrom(type)
        || type == JsonObject.class;
  }

  private static <T> Codec<T> anyCodec(Class<T> type) {
    return isOurs(type) ? codec(type) : DatabindCodec.of(type);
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
