package dev.xsdk.core.webhook;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.webhook.EventClaims.Held;
import dev.xsdk.core.webhook.EventClaims.Unavailable;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The keys that one event holds while it is handled: its own, and those of its copies. */
final class EventClaim {
  private final Held own;
  private final Duration retention;
  private final Map<String, Held> held = new HashMap<>();
  private final Map<String, Duration> retentions = new HashMap<>();
  private final Set<String> done = new HashSet<>();

  /**
   * Claims the linked keys, and keeps those that a handler which is still to run will complete. If
   * this throws, nothing is held any more.
   */
  EventClaim(EventClaims claims, Held own, List<RepeatKeys> linked, Duration retention)
      throws Unavailable {
    this.own = own;
    this.retention = retention;
    // In one order everywhere, so that of two copies that arrive together one always goes ahead.
    SortedSet<String> names = new TreeSet<>();
    for (RepeatKeys keys : linked) {
      names.addAll(keys.checks());
      keys.completes().forEach(one -> names.add(one.key()));
    }
    try {
      for (String name : names) {
        Held key = claims.take(name);
        if (key == null) {
          done.add(name);
        } else {
          held.put(name, key);
        }
      }
    } catch (Unavailable e) {
      finish(false);
      throw e;
    }
    linked.stream()
        .filter(keys -> !isRepeat(keys))
        .flatMap(keys -> keys.completes().stream())
        .forEach(one -> retentions.put(one.key(), requireNonNullElse(one.retention(), retention)));
    for (String name : List.copyOf(held.keySet())) {
      if (!retentions.containsKey(name)) {
        requireNonNull(held.remove(name)).finish(false, retention);
      }
    }
  }

  boolean isRepeat(RepeatKeys keys) {
    return keys.checks().stream().anyMatch(done::contains);
  }

  boolean isStillHeld() {
    return held.values().stream().allMatch(Held::isStillHeld) && own.isStillHeld();
  }

  void finish(boolean succeeded) {
    held.forEach((name, key) -> key.finish(succeeded, retentions.getOrDefault(name, retention)));
    own.finish(succeeded, retention);
  }
}
