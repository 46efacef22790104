package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.OpenEnum;
import org.jspecify.annotations.Nullable;

/** Reads and writes an open enum. */
public abstract class EnumCodec<T extends OpenEnum> extends Codec<T> {
  public abstract T of(String value);

  @Override
  public final @Nullable T read(JsonReader in) {
    String value = in.string();
    return value == null ? null : of(value);
  }

  @Override
  public final Object write(T value) {
    return value.value();
  }
}
