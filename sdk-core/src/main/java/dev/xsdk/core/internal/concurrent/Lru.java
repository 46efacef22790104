package dev.xsdk.core.internal.concurrent;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes maps of a limited size, for what is remembered about input that has no limit. */
public final class Lru {
  private Lru() {}

  /** A thread-safe map that drops the entry that was used least recently when it is too full. */
  public static <K, V> Map<K, V> map(int capacity) {
    return Collections.synchronizedMap(
        new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true) {
          private static final long serialVersionUID = 1L;

          @Override
          protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            return size() > capacity;
          }
        });
  }
}
