package dev.xsdk.internal.state;

import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Lease;
import dev.xsdk.core.internal.concurrent.Leases;
import dev.xsdk.core.internal.text.StoredHash;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.state.StateStore;
import java.io.Closeable;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The SDK's one lock on a state store: a key that the store expires 30 seconds after its holder
 * last renewed it. It is free sooner if its holder is known to have ended. Get one from {@link
 * StoredRecord#tryLock} or {@link StoredRecord#tryClaim}.
 *
 * <p>Without contention, taking it and releasing it are one store operation each.
 */
public final class StoreLock implements Closeable {
  private static final Duration TERM = Duration.ofSeconds(30);

  /** Release 1.1.0 compares a lock's {@code until} with its own clock, so ours is the year 9999. */
  private static final long NEVER = 253_402_300_799_000L;

  /** A key of one store, by the store's identity. One thread of a client may hold it at a time. */
  private record Name(int store, String key) {}

  /** Another holder has taken the lock, so the request that it guards was not sent. */
  public static final class Lost extends XException {
    private static final long serialVersionUID = 1L;

    private Lost(String key) {
      super(
          FailureKind.TEMPORARY,
          "Nothing was sent, because another instance has taken over " + key + ".",
          null);
    }
  }

  private final Leases leases;
  private final StateStore store;
  private final String key;
  private final Name name;
  private final BooleanSupplier recordIsUnchanged;
  private final String holder;
  private final String value;
  private final Lease lease;
  private volatile boolean hasExpired;
  private boolean heldByAnotherProcess;

  /**
   * @param members what the stored value holds besides the lock's own
   */
  StoreLock(
      Transport client,
      StateStore store,
      String key,
      JsonObject members,
      BooleanSupplier recordIsUnchanged) {
    this.leases = client.leases();
    this.holder = leases.newHolder();
    this.store = store;
    this.key = key;
    this.name = new Name(System.identityHashCode(store), key);
    this.recordIsUnchanged = recordIsUnchanged;
    this.value =
        StoredRecord.text(
            members
                .with("holder", holder)
                .with("process", ProcessName.current())
                .with("until", NEVER));
    this.lease = new Lease(leases, key, TERM, this::startTerm, client::isClosed);
  }

  /**
   * Checks that the lock is still held, and starts a new term. A lock that has expired is taken
   * again, provided that nobody has taken it or changed its record meanwhile.
   */
  public boolean renew() {
    return lease.renew() && (!hasExpired || recordIsUnchanged.getAsBoolean());
  }

  /** As {@link #renew}, but throws {@link Lost}. */
  public void check() {
    if (!renew()) {
      throw lost();
    }
  }

  /** The failure for a holder that finds that another has written its record. */
  public Lost lost() {
    return new Lost(key);
  }

  /** The request, which will {@link #check} the lock just before each attempt, after any wait. */
  public <R extends AbstractRequest<R, T>, T> R guard(R request) {
    return Requests.beforeSend(request, this::check);
  }

  /**
   * Ends a claim by storing a result in its place, unless another holder has the key. This never
   * throws: if the store fails, the write is repeated in the background.
   */
  public void finish(JsonObject result, @Nullable Duration lifetime) {
    String text = StoredRecord.text(result);
    Runnable write =
        () -> {
          if (!store.compareAndSet(key, value, text, lifetime)) {
            store.compareAndSet(key, null, text, lifetime);
          }
        };
    // Until the result is stored, other threads must not take the claim for an abandoned one.
    CompletableFuture<Void> unused = lease.end(write).thenRun(this::leave);
  }

  /** Frees the lock, unless it is finished. This never throws, as {@link #finish} does not. */
  @Override
  public void close() {
    closeAfter(() -> {});
  }

  /** As {@link #close}, after a last write to the record, which is repeated in the same way. */
  public void closeAfter(Runnable write) {
    CompletableFuture<Void> unused =
        lease.end(
            () -> {
              try {
                write.run();
                store.remove(key, value);
              } finally {
                leave();
              }
            });
  }

  /**
   * Takes the lock. False if another holds it.
   *
   * @param expected what the key is thought to hold
   * @param reread whether to read the key and try once more, if it holds something else
   */
  boolean tryTake(@Nullable String expected, boolean reread) {
    if (!leases.enter(name)) {
      return false;
    }
    leases.enter(holder);
    boolean taken;
    try {
      taken = replace(expected) || (reread && replace(store.get(key).orElse(null)));
    } catch (RuntimeException | Error e) {
      if (!(e instanceof RuntimeException) || !tookEffect()) {
        close();
        throw e;
      }
      taken = true;
    }
    if (taken) {
      lease.keep();
    } else {
      leave();
    }
    return taken;
  }

  /** After a try that failed: whether the holder was seen to be in another process. */
  boolean isHeldByAnotherProcess() {
    return heldByAnotherProcess;
  }

  private boolean replace(@Nullable String found) {
    return (found == null || !isHeld(found)) && store.compareAndSet(key, found, value, TERM);
  }

  /** A write that timed out may have been made all the same. */
  private boolean tookEffect() {
    try {
      return store.compareAndSet(key, value, value, TERM);
    } catch (RuntimeException stillFailing) {
      return false;
    }
  }

  private boolean startTerm() {
    if (store.compareAndSet(key, value, value, TERM)) {
      return true;
    }
    hasExpired = true;
    return store.compareAndSet(key, null, value, TERM);
  }

  private boolean isHeld(String found) {
    JsonObject json = StoredRecord.parse(key, found);
    String other = json.string("holder").orElse("");
    heldByAnotherProcess = !ProcessName.isCurrent(json.object("process"));
    if (leases.isOwn(other)) {
      // If it has ended, its release failed, or its write timed out but took effect.
      return leases.isInUse(other);
    } else if (ProcessName.hasEnded(json.object("process"))) {
      return false;
    } else if (json.integer("until").orElse(NEVER) != NEVER) {
      expireUnlessRenewed(found);
    }
    // The last two are the claims of Chat 1.1.0, which the store expires.
    return json.containsKey("until")
        || json.containsKey("registering")
        || json.containsKey("handling");
  }

  /**
   * Release 1.1.0 stored a lock for weeks, with an end by its own machine's clock. Storing the same
   * text for one term leaves a live holder able to renew it, and lets the store expire a dead one.
   * A second key notes that this was done, since to do it again would start the term again.
   */
  private void expireUnlessRenewed(String found) {
    String note = "lock-seen:" + StoredHash.of(key + "\n" + found);
    if (store.compareAndSet(
        note, null, StoredRecord.text(JsonObject.empty()), TERM.multipliedBy(2))) {
      store.compareAndSet(key, found, found, TERM);
    }
  }

  private void leave() {
    if (leases.leave(holder)) {
      leases.leave(name);
    }
  }
}
