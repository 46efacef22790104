package dev.xsdk.core.internal.store;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.internal.store.Outage.Outcome;
import dev.xsdk.core.ratelimit.RateLimit;
import dev.xsdk.core.ratelimit.RateLimitStore;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;

/** Rate-limit windows on a server. A local store sees the same calls, and decides in an outage. */
public final class FallbackRateLimitStore implements RateLimitStore {
  private record Settlement(
      List<String> keys, String ticket, Map<String, RateLimit> reports, Instant now) {}

  private final SharedWindows shared;
  private final Outage outage;
  private final RateLimitStore local = RateLimitStore.inMemory();

  /** The tickets that the server has from this process, by their windows, oldest first. */
  @GuardedBy("this")
  private final Map<List<String>, Deque<String>> tickets = new HashMap<>();

  /** Tickets that an outage kept from being settled. Any more are left to expire. */
  private final Queue<Settlement> missed = new LinkedBlockingQueue<>(10_000);

  public FallbackRateLimitStore(SharedWindows shared, StoreExecutor executor) {
    this.shared = shared;
    String consequence = "this process counts rate limits on its own";
    this.outage = new Outage(executor, consequence, missed::isEmpty, this::sendNextMissed);
  }

  @Override
  public Optional<Instant> reserve(List<String> keys, Instant now) {
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    if (outage.isHanging()) {
      return local.reserve(keys, now);
    }
    String ticket = UUID.randomUUID().toString();
    AtomicReference<Instant> spentUntil = new AtomicReference<>();
    Outcome outcome =
        outage.attempt(() -> shared.reserve(keys, ticket, now).ifPresent(spentUntil::set));
    if (spentUntil.get() != null) {
      return Optional.ofNullable(spentUntil.get());
    }
    // The local store sees only part of the calls, so it decides only when the server cannot.
    Optional<Instant> spentHere = local.reserve(keys, now);
    if (outcome == Outcome.NOT_SENT) {
      return spentHere;
    }
    if (outcome == Outcome.FAILED && spentHere.isPresent()) {
      missed.offer(new Settlement(List.copyOf(keys), ticket, Map.of(), now));
      return spentHere;
    }
    // After a failure too: the server may have taken the ticket and only its response been lost.
    addTicket(keys, ticket);
    return Optional.empty();
  }

  @Override
  public void settle(List<String> keys, Map<String, RateLimit> reports, Instant now) {
    if (keys.isEmpty()) {
      return;
    }
    local.settle(keys, reports, now);
    Settlement own =
        new Settlement(List.copyOf(keys), removeOldestTicket(keys), Map.copyOf(reports), now);
    boolean hasTicket = !own.ticket().isEmpty();
    boolean hanging = outage.isHanging();
    if ((hanging || outage.attempt(() -> send(own)) != Outcome.DONE) && hasTicket) {
      missed.offer(own);
    }
    if (hanging) {
      // This finds out when the server is back. A settlement with a ticket is sent by catching up.
      outage.attemptInBackground(hasTicket ? () -> {} : () -> send(own));
    }
  }

  /** Tries once more to settle what an outage left, since other instances count it as under way. */
  public void flush() {
    outage.flush();
  }

  private void sendNextMissed() {
    send(missed.element());
    missed.remove();
  }

  private void send(Settlement settlement) {
    shared.settle(settlement.keys(), settlement.ticket(), settlement.reports(), settlement.now());
  }

  private synchronized void addTicket(List<String> keys, String ticket) {
    tickets.computeIfAbsent(List.copyOf(keys), unused -> new ArrayDeque<>()).addLast(ticket);
  }

  /** Empty if this process has none in these windows. */
  private synchronized String removeOldestTicket(List<String> keys) {
    Deque<String> held = tickets.get(keys);
    if (held == null) {
      return "";
    }
    if (held.size() == 1) {
      tickets.remove(keys);
    }
    return held.removeFirst();
  }
}
