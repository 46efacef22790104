package dev.xsdk.spring;

import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.store.Stores;
import dev.xsdk.core.stream.StreamState;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;

/** Judges from what the app has already seen, and from one read of the stores. It never calls X. */
record HealthCheck(
    Stores stores, BudgetProperties budget, LastCall lastCall, EventSubscriptions events) {
  /** An instance that is down gets no traffic, so it may make no call that would clear it. */
  private static final Duration FAILURE_COUNTS_FOR = Duration.ofMinutes(1);

  /** The status is UP or DOWN. */
  record Report(String status, Map<String, Object> details) {}

  Report at(Instant now) {
    Map<String, Object> details = new LinkedHashMap<>();
    boolean storesAnswer = readStores(LocalDate.ofInstant(now, ZoneOffset.UTC), details);
    budget.toBudget().ifPresent(limit -> details.put("budget", limit.toString()));
    var last = lastCall.result();
    last.ifPresent(
        call ->
            details.put("lastCall", call.operation() + ": " + call.outcome() + " at " + call.at()));
    boolean callsFail =
        last.filter(call -> call.affectsAll() && call.at().plus(FAILURE_COUNTS_FOR).isAfter(now))
            .isPresent();
    var stream = events.streamState();
    stream.ifPresent(state -> details.put("activityStream", state.name()));
    // Only a detail: X's challenge cannot reach an instance that a load balancer takes for down.
    events.progress().ifPresent(progress -> details.put("subscriptions", progress));
    boolean streamFailed = stream.filter(StreamState.FAILED::equals).isPresent();
    return new Report(storesAnswer && !callsFail && !streamFailed ? "UP" : "DOWN", details);
  }

  private boolean readStores(LocalDate today, Map<String, Object> details) {
    try {
      details.put("spentToday", stores.spendStore().spend(today, today).total());
      return true;
    } catch (StoreException e) {
      details.put("storesError", String.valueOf(e.getMessage()));
      return false;
    }
  }
}
