package dev.xsdk.core.internal.json;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes one Java type. The generator makes one for each model. */
public abstract class Codec<T> {
  // Made on first use, so that no codec's initializer waits on another's. Races are harmless.
  private @Nullable Codec<List<T>> list;

  /**
   * Consumes the reader's current value. Gives null for a JSON null or a value that does not fit.
   * Where the result does not hold all of the value, the codec leaves the value with the reader as
   * a {@linkplain JsonReader#stray stray}.
   */
  public abstract @Nullable T read(JsonReader in);

  /** Reads a whole document; null if it is well-formed, but of another shape. */
  @Nullable T readDocument(byte[] json) {
    return Json.scan(json, this);
  }

  /** The value as plain JSON values, those that a {@code JsonObject} holds. */
  public abstract Object write(T value);

  /** The codec of an array of these. */
  public final Codec<List<T>> list() {
    Codec<List<T>> codec = list;
    if (codec == null) {
      codec = new ListCodec<>(this, null);
      list = codec;
    }
    return codec;
  }

  /** The codec of an array of these, each of which X may wrap in an object with this one key. */
  public final Codec<List<T>> list(String wrapper) {
    return new ListCodec<>(this, wrapper);
  }

  /** The codec of an object whose values are these. */
  public final Codec<Map<String, T>> map() {
    return new MapCodec<>(this);
  }

  /** Refuses a value that is about to be sent if a part of it is out of X's bounds. */
  public void check(T value, String operation) {}

  /** Whether a response holds a result rather than only errors. */
  public boolean hasData(T value) {
    return true;
  }

  /**
   * Joins the responses to the parts of a split lookup. A value that cannot be joined is the last.
   */
  public T merge(List<T> parts) {
    return parts.get(parts.size() - 1);
  }

  /** Reports each billed resource in the value. */
  public void meter(T value, boolean included, ResourceSink sink) {}

  /** Receives the resources that a response holds. */
  public interface ResourceSink {
    /**
     * Takes one resource.
     *
     * @param id empty if X sent none
     * @param included whether it came as an expansion rather than as the result
     */
    void accept(String kind, String id, boolean included);
  }
}
