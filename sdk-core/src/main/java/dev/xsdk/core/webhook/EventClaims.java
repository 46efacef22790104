package dev.xsdk.core.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.internal.concurrent.Leases;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.webhook.SeenEvents.Claim;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** One receiver's use of the store: what its answers, and its failures, mean for a delivery. */
final class EventClaims {
  private static final System.Logger LOG = System.getLogger(WebhookReceiver.class.getName());
  private static final int MAX_KEY = 200;
  private static final int MAX_UNCONFIRMED = 10_000;
  private static final WebhookResponse IN_PROGRESS =
      WebhookResponse.error(503, "Another delivery of this event is in progress. Send it again.");
  private static final WebhookResponse STORE_DOWN =
      WebhookResponse.error(503, "The store of seen events did not answer. Send it again.");

  /** A key that this receiver holds, and renews, until it is given to {@link #finish}. */
  record Held(String key, String owner, Lease lease) {}

  private final Leases leases = new Leases();

  /**
   * The owners of claims that threw, by key, oldest first. Such a claim may have taken effect, so
   * the next one for its key is made as the same owner.
   */
  @GuardedBy("itself")
  private final Map<String, String> unconfirmed = new LinkedHashMap<>();

  private final SeenEvents seen;
  private final Duration term;
  private volatile boolean closed;

  EventClaims(SeenEvents seen, Duration term) {
    this.seen = seen;
    this.term = term;
  }

  /**
   * What came of a claim. With neither part, the key is done.
   *
   * @param held the key, which must be given to {@link #finish}
   * @param refusal the response that asks the sender to try again
   */
  record Outcome(@Nullable Held held, @Nullable WebhookResponse refusal) {}

  /** Runs {@code work}, which must finish the claim, if the key is free. */
  WebhookResponse once(
      String name, Supplier<WebhookResponse> ifDone, Function<Held, WebhookResponse> work) {
    Outcome outcome = take(name);
    if (outcome.held() != null) {
      return work.apply(outcome.held());
    }
    return outcome.refusal() != null ? outcome.refusal() : ifDone.get();
  }

  Outcome take(String name) {
    String key =
        name.length() <= MAX_KEY
            ? name
            : "sha256:" + ByteString.of(name.getBytes(UTF_8)).sha256().hex();
    // Within one receiver, even a handler whose lease was lost is not run twice.
    if (!leases.enter(key)) {
      return new Outcome(null, IN_PROGRESS);
    }
    String owner = ownerFor(key);
    Claim claim = null;
    try {
      claim = seen.claim(key, owner, term);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "Could not claim " + key + "; answering 503.", e);
      noteUnconfirmed(key, owner);
      return new Outcome(null, STORE_DOWN);
    } finally {
      if (claim != Claim.ACQUIRED) {
        leases.leave(key);
      }
    }
    return switch (claim) {
      case ACQUIRED -> new Outcome(keep(key, owner), null);
      case IN_PROGRESS -> new Outcome(null, IN_PROGRESS);
      case DONE -> new Outcome(null, null);
    };
  }

  /**
   * Renews the lease. If the store is down the event still runs: it may have been acknowledged, and
   * then nothing else will bring it back.
   */
  boolean stillHeld(Held held) {
    try {
      return held.lease.renew();
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "Could not renew the claim on " + held.key + ".", e);
      return true;
    }
  }

  /** A failure here changes no response: a 503 after a success would only ask for a second run. */
  void finish(Held held, boolean succeeded, Duration retention) {
    try {
      CompletableFuture<Void> unused =
          held.lease.end(
              succeeded
                  ? () -> seen.complete(held.key, retention)
                  : () -> seen.release(held.key, held.owner));
    } finally {
      leases.leave(held.key);
    }
  }

  /** Stops the work in the background, but for the renewals of handlers that are still running. */
  void close() {
    closed = true;
  }

  private Held keep(String key, String owner) {
    Lease lease =
        new Lease(
            leases,
            key,
            term,
            () -> seen.claim(key, owner, term) == Claim.ACQUIRED,
            () -> closed && !leases.isInUse(key));
    lease.keep();
    return new Held(key, owner, lease);
  }

  private String ownerFor(String key) {
    synchronized (unconfirmed) {
      String last = unconfirmed.remove(key);
      return last != null ? last : leases.newHolder();
    }
  }

  private void noteUnconfirmed(String key, String owner) {
    synchronized (unconfirmed) {
      unconfirmed.put(key, owner);
      if (unconfirmed.size() > MAX_UNCONFIRMED) {
        unconfirmed.remove(unconfirmed.keySet().iterator().next());
      }
    }
  }
}
