package dev.xsdk.core.webhook;

import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.internal.concurrent.Leases;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.core.webhook.SeenEvents.Claim;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/**
 * Claims keys in the store of seen events for one receiver, and renews them while they are held.
 */
final class EventClaims {
  private static final System.Logger LOG = System.getLogger(WebhookReceiver.class.getName());
  private static final int MAX_KEY = 200;
  private static final int MAX_UNCONFIRMED = 10_000;
  private static final String IN_PROGRESS = "Another delivery of this event is in progress.";

  /** A key cannot be claimed now, so the sender must try again. */
  static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1L;

    private Unavailable(String why) {
      super(why, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }

    WebhookResponse response() {
      return WebhookResponse.error(503, getMessage() + " Send it again.");
    }
  }

  private final Leases leases = new Leases();

  /**
   * The owners of claims that threw, by key. Such a claim may have taken effect, so the next one
   * for its key is made as the same owner.
   */
  private final Map<String, String> unconfirmed = Lru.map(MAX_UNCONFIRMED);

  private final SeenEvents seen;
  private final Duration term;
  private volatile boolean closed;

  EventClaims(SeenEvents seen, Duration term) {
    this.seen = seen;
    this.term = term;
  }

  /** Claims a key, which the caller must then finish. Null if it is done already. */
  @Nullable Held take(String name) throws Unavailable {
    String key =
        name.length() <= MAX_KEY ? name : "sha256:" + ByteString.encodeUtf8(name).sha256().hex();
    // Within one receiver, even a handler whose lease was lost is not run twice.
    if (!leases.enter(key)) {
      throw new Unavailable(IN_PROGRESS);
    }
    String owner = Objects.requireNonNullElseGet(unconfirmed.remove(key), leases::newHolder);
    Claim claim = null;
    try {
      claim = seen.claim(key, owner, term);
    } catch (RuntimeException e) {
      LOG.log(Level.WARNING, "Could not claim " + key + "; answering 503.", e);
      unconfirmed.put(key, owner);
      throw new Unavailable("The store of seen events did not answer.");
    } finally {
      if (claim != Claim.ACQUIRED) {
        leases.leave(key);
      }
    }
    return switch (claim) {
      case ACQUIRED -> new Held(key, owner);
      case IN_PROGRESS -> throw new Unavailable(IN_PROGRESS);
      case DONE -> null;
    };
  }

  /** Stops the work in the background, except for the renewals of handlers that are running. */
  void close() {
    closed = true;
  }

  /** A key that this receiver holds, and renews, until it is finished. */
  final class Held {
    private final String key;
    private final String owner;
    private final Lease lease;

    private Held(String key, String owner) {
      this.key = key;
      this.owner = owner;
      BooleanSupplier renewal = () -> seen.claim(key, owner, term) == Claim.ACQUIRED;
      this.lease = new Lease(leases, key, term, renewal, () -> closed && !leases.isInUse(key));
      lease.keep();
    }

    /**
     * Renews the lease. If the store is down the event still runs: it may have been acknowledged,
     * and then nothing else will bring it back.
     */
    boolean isStillHeld() {
      try {
        return lease.renew();
      } catch (RuntimeException e) {
        LOG.log(Level.WARNING, "Could not renew the claim on " + key + ".", e);
        return true;
      }
    }

    /** A failure here changes no response: a 503 after a success would only cause a second run. */
    void finish(boolean succeeded, Duration retention) {
      try {
        CompletableFuture<Void> unused =
            lease.end(
                succeeded ? () -> seen.complete(key, retention) : () -> seen.release(key, owner));
      } finally {
        leases.leave(key);
      }
    }
  }
}
