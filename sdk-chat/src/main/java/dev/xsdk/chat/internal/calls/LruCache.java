package dev.xsdk.chat.internal.calls;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the 10,000 values that were used last, so that strangers cannot fill the memory. */
public final class LruCache<K, V> {
  private static final int CAPACITY = 10_000;

  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

  public synchronized V get(K key, Function<K, V> ifAbsent) {
    V value = values.computeIfAbsent(key, ifAbsent);
    if (values.size() > CAPACITY) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
