package dev.xsdk.chat.internal.calls;

import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps the 10,000 values that were used last, so that strangers cannot fill the memory. */
public final class LruCache<K, V> {
  private static final int CAPACITY = 10_000;

  @GuardedBy("this")
  private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key));
  }

  public synchronized V get(K key, Supplier<V> ifAbsent) {
    V value = values.get(key);
    return value != null ? value : put(key, ifAbsent.get());
  }

  /** Returns the value that it was given. */
  public synchronized V put(K key, V value) {
    values.put(key, value);
    if (values.size() > CAPACITY) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
