package dev.xsdk.core.internal.stream;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A lease within one JVM. */
public final class MemoryLease implements StreamLease {
  private record Hold(String holder, Instant until) {}

  private final TimeSource time;

  @GuardedBy("this")
  private final Map<String, Hold> holds = new HashMap<>();

  @GuardedBy("this")
  private final Map<String, Instant> positions = new HashMap<>();

  public MemoryLease(TimeSource time) {
    this.time = time;
  }

  @Override
  public synchronized boolean acquire(String name, String holder, Duration term) {
    if (!holderOf(name).orElse(holder).equals(holder)) {
      return false;
    }
    holds.put(name, new Hold(holder, time.now().plus(term)));
    return true;
  }

  @Override
  public synchronized boolean renew(String name, String holder, Duration term, Instant position) {
    if (!holderOf(name).equals(Optional.of(holder))) {
      return false;
    }
    holds.put(name, new Hold(holder, time.now().plus(term)));
    positions.put(name, position);
    return true;
  }

  @Override
  public synchronized void release(String name, String holder) {
    if (holderOf(name).equals(Optional.of(holder))) {
      holds.remove(name);
    }
  }

  @Override
  public synchronized Optional<Instant> position(String name) {
    return Optional.ofNullable(positions.get(name));
  }

  private synchronized Optional<String> holderOf(String name) {
    return Optional.ofNullable(holds.get(name))
        .filter(hold -> time.now().isBefore(hold.until()))
        .map(Hold::holder);
  }
}
