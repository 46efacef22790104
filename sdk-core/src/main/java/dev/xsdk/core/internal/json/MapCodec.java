package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object whose keys are data. As in a list, one bad value costs only itself. */
final class MapCodec<T> extends Codec<Map<String, T>> {
  private final Codec<T> values;

  MapCodec(Codec<T> values) {
    this.values = values;
  }

  @Override
  public @Nullable Map<String, T> read(JsonReader in) {
    int start = in.position;
    if (!in.enterObject()) {
      return in.mismatch(start);
    }
    Map<String, T> entries = new LinkedHashMap<>();
    boolean misfit = false;
    for (String key = in.nextKey(); key != null; key = in.nextKey()) {
      T value = values.read(in);
      if (value != null) {
        entries.put(key, value);
      }
      if (value == null || in.hasStray()) {
        in.takeStray();
        misfit = true;
      }
    }
    if (misfit) {
      in.keepAsSent(start);
    }
    return Collections.unmodifiableMap(entries);
  }

  @Override
  public JsonObject write(Map<String, T> entries) {
    Map<String, Object> raw = new LinkedHashMap<>();
    entries.forEach((key, value) -> raw.put(key, values.write(value)));
    return JsonObject.of(raw);
  }

  @Override
  public Map<String, T> merge(List<Map<String, T>> parts) {
    Map<String, T> all = new LinkedHashMap<>();
    parts.forEach(all::putAll);
    return Collections.unmodifiableMap(all);
  }

  @Override
  public void meter(Map<String, T> entries, boolean included, ResourceSink sink) {
    entries.values().forEach(value -> values.meter(value, included, sink));
  }
}
