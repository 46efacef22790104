package dev.xsdk.core.webhook;

import dev.xsdk.core.internal.webhook.RepeatKeys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The keys that one event holds while it is handled: its own, and those of its other reports. */
final class EventClaim {
  private final EventClaims claims;
  private final EventClaims.Held own;
  private final Duration retention;
  private final Map<String, EventClaims.Held> held = new HashMap<>();
  private final Map<String, Duration> retentions = new HashMap<>();
  private final Set<String> done = new HashSet<>();

  EventClaim(EventClaims claims, EventClaims.Held own, Duration retention) {
    this.claims = claims;
    this.own = own;
    this.retention = retention;
  }

  /**
   * Claims the linked keys, and keeps those that a handler which is still to run will complete.
   *
   * @return null, or the response that asks for the event again; then nothing is held any more
   */
  @Nullable WebhookResponse extendTo(Collection<RepeatKeys> linked) {
    // In one order everywhere, so that of two reports that arrive together one always goes ahead.
    SortedSet<String> names = new TreeSet<>();
    for (RepeatKeys keys : linked) {
      names.addAll(keys.checks());
      keys.completes().forEach(one -> names.add(one.key()));
    }
    for (String name : names) {
      EventClaims.Outcome outcome = claims.take(name);
      if (outcome.refusal() != null) {
        finish(false);
        return outcome.refusal();
      } else if (outcome.held() != null) {
        held.put(name, outcome.held());
      } else {
        done.add(name);
      }
    }
    linked.stream()
        .filter(keys -> !isRepeat(keys))
        .flatMap(keys -> keys.completes().stream())
        .forEach(
            one ->
                retentions.put(one.key(), Objects.requireNonNullElse(one.retention(), retention)));
    for (String name : List.copyOf(held.keySet())) {
      if (!retentions.containsKey(name)) {
        claims.finish(Objects.requireNonNull(held.remove(name)), false, retention);
      }
    }
    return null;
  }

  boolean isRepeat(RepeatKeys keys) {
    return keys.checks().stream().anyMatch(done::contains);
  }

  boolean isStillHeld() {
    List<EventClaims.Held> all = new ArrayList<>(held.values());
    all.add(own);
    return all.stream().allMatch(claims::stillHeld);
  }

  void finish(boolean succeeded) {
    held.forEach(
        (name, key) -> claims.finish(key, succeeded, retentions.getOrDefault(name, retention)));
    claims.finish(own, succeeded, retention);
  }
}
