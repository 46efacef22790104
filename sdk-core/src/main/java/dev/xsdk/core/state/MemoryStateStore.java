package dev.xsdk.core.state;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** State in bounded memory. When full it refuses a new key, since to forget one could repost. */
final class MemoryStateStore implements StateStore {
  private static final int CAPACITY = 1_000_000;
  private static final int FIRST_SWEEP = 1024;

  private record Entry(String value, Instant stored, @Nullable Duration lifetime) {
    boolean expired(Instant now) {
      return lifetime != null && Duration.between(stored, now).compareTo(lifetime) >= 0;
    }
  }

  @GuardedBy("this")
  private final Map<String, Entry> entries = new HashMap<>();

  private final TimeSource time;

  @GuardedBy("this")
  private int sweepAt = FIRST_SWEEP;

  MemoryStateStore(TimeSource time) {
    this.time = Objects.requireNonNull(time, "time");
  }

  @Override
  public synchronized Optional<String> get(String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.expired(time.now())
        ? Optional.empty()
        : Optional.of(entry.value());
  }

  @Override
  public synchronized boolean compareAndSet(
      String key, @Nullable String expected, String value, @Nullable Duration lifetime) {
    if (!Objects.equals(get(key).orElse(null), expected)) {
      return false;
    }
    Instant now = time.now();
    if (entries.size() >= sweepAt && !entries.containsKey(key)) {
      entries.values().removeIf(entry -> entry.expired(now));
      sweepAt = Math.min(CAPACITY, Math.max(FIRST_SWEEP, 2 * entries.size()));
      if (entries.size() >= CAPACITY) {
        throw new StoreException(
            "The state store in memory is full, with "
                + CAPACITY
                + " keys. Give the client a database with stores(...).",
            null);
      }
    }
    entries.put(key, new Entry(Objects.requireNonNull(value, "value"), now, lifetime));
    return true;
  }

  @Override
  public synchronized boolean remove(String key, String expected) {
    return get(key).filter(expected::equals).isPresent() && entries.remove(key) != null;
  }
}
