package dev.xsdk.core.webhook;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Seen events in bounded memory. */
final class MemorySeenEvents implements SeenEvents {
  static final int DEFAULT_CAPACITY = 100_000;

  private record Lease(String owner, Instant end) {}

  @GuardedBy("this")
  private final Map<String, Lease> leases = new HashMap<>();

  @GuardedBy("this")
  private final Map<String, Instant> doneUntil = new LinkedHashMap<>();

  private final int capacity;
  private final TimeSource time;

  MemorySeenEvents(int capacity, TimeSource time) {
    this.capacity = capacity;
    this.time = time;
  }

  @Override
  public synchronized Claim claim(String key, String owner, Duration lease) {
    Instant now = time.now();
    Instant until = doneUntil.get(key);
    if (until != null && until.isAfter(now)) {
      return Claim.DONE;
    }
    Lease held = leases.get(key);
    if (held != null && held.end().isAfter(now) && !held.owner().equals(owner)) {
      return Claim.IN_PROGRESS;
    }
    if (held == null && leases.size() >= capacity) {
      leases.values().removeIf(other -> !other.end().isAfter(now));
      if (leases.size() >= capacity) {
        throw new XException(
            "The store of seen events is full: " + capacity + " events are in progress.");
      }
    }
    leases.put(key, new Lease(owner, now.plus(lease)));
    return Claim.ACQUIRED;
  }

  @Override
  public synchronized void complete(String key, Duration retention) {
    Instant now = time.now();
    leases.remove(key);
    doneUntil.remove(key);
    doneUntil.put(key, now.plus(retention));
    Iterator<Instant> oldest = doneUntil.values().iterator();
    while (oldest.hasNext() && (!oldest.next().isAfter(now) || doneUntil.size() > capacity)) {
      oldest.remove();
    }
  }

  @Override
  public synchronized void release(String key, String owner) {
    leases.computeIfPresent(key, (unused, held) -> held.owner().equals(owner) ? null : held);
  }
}
