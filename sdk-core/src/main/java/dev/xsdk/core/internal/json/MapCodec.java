package dev.xsdk.core.internal.json;

import dev.xsdk.core.json.JsonObject;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An object whose keys are data. As in a list, one bad value costs only itself. */
final class MapCodec<T> extends Codec<Map<String, T>> {
  private final Codec<T> values;

  MapCodec(Codec<T> values) {
    this.values = values;
  }

  @Override
  public @Nullable Map<String, T> read(JsonReader in) throws IOException {
    if (!in.atObject()) {
      return in.mismatch();
    }
    Map<String, T> entries = new LinkedHashMap<>();
    int start = in.start();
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
    // A model's map has no order, and equal models should give equal text.
    Map<String, Object> raw = new TreeMap<>();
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
