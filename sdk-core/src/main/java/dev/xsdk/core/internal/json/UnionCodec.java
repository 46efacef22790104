package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.Model;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a union by looking over an object's keys first, since the deciding one may come last. */
public abstract class UnionCodec<T> extends Codec<T> {
  /**
   * The codec of the case that an object is.
   *
   * @param keys its keys that are not null, each with its value if that is a string, else ""
   */
  protected abstract Codec<? extends T> choose(Map<String, String> keys);

  @Override
  public final @Nullable T read(JsonReader in) {
    return in.readCase(this);
  }

  @Override
  public final Object write(T value) {
    return ((Model) value).toJsonObject();
  }
}
