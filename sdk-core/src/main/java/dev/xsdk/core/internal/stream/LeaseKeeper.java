package dev.xsdk.core.internal.stream;

import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.stream.StreamReports.Status;
import dev.xsdk.core.stream.StreamLease;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamState;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Runs the producer's readers while it holds the lease. It keeps real time, as the store does: on a
 * virtual clock its waits would take none, and would move the clock for everyone.
 *
 * <p>Its monitor is held while the readers are started or stopped, and never while the store is
 * asked.
 */
final class LeaseKeeper {
  private final StreamProducer<?> producer;
  private final StreamLease lease;
  private final String name;
  private final Duration term;
  private final long renewalNanos;
  private final String holder = UUID.randomUUID().toString();
  private final CountDownLatch firstAttempt = new CountDownLatch(1);
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Thread thread;

  private volatile long currentUntil = System.nanoTime();
  private volatile boolean expired;
  private volatile boolean holding;
  private long nextTryAt = System.nanoTime();
  private boolean storeIsDown;

  /** The last position that the store had, for when it comes back empty. */
  private @Nullable Instant lastPosition;

  LeaseKeeper(StreamProducer<?> producer, StreamOptions options) {
    this.producer = producer;
    this.lease = options.lease().orElseThrow();
    this.name = options.leaseName().orElseThrow();
    this.term = options.leaseTerm();
    this.renewalNanos = term.toNanos() / 5;
    this.thread = producer.thread("lease", this::run);
  }

  void start() {
    thread.start();
    producer.thread("lease watch", this::watch).start();
  }

  void stop() {
    stop.countDown();
    firstAttempt.countDown();
  }

  void awaitFirstAttempt() throws InterruptedException {
    firstAttempt.await();
  }

  void awaitRelease() {
    StreamProducer.awaitBriefly(thread);
  }

  /** Once false, it stays so until the lease is taken anew, so that what was skipped is a gap. */
  boolean isCurrent() {
    if (System.nanoTime() - currentUntil > 0) {
      expired = true;
    }
    return !expired;
  }

  private void run() {
    try {
      do {
        takeOrRenew();
        firstAttempt.countDown();
      } while (!stop.await(renewalNanos, TimeUnit.NANOSECONDS));
      if (holding) {
        renewWithPosition();
        lease.release(name, holder);
      }
    } catch (RuntimeException e) {
      StreamReporter.LOG.log(
          System.Logger.Level.WARNING, "The lease " + name + " is left to expire", e);
    } catch (InterruptedException | Error e) {
      producer.fail(e);
    }
  }

  /** A renewal can hang for longer than the term, and the connection must not stay open with it. */
  private void watch() {
    try {
      while (!stop.await(renewalNanos / 2, TimeUnit.NANOSECONDS)) {
        standByIfExpired();
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      producer.fail(e);
    }
  }

  private void takeOrRenew() {
    // One renewal short of the term, so that the connection is closed before another can open.
    long until = System.nanoTime() + 4 * renewalNanos;
    try {
      if (!holding) {
        if (System.nanoTime() - nextTryAt >= 0) {
          acquire(until);
        }
      } else if (renewWithPosition()) {
        currentUntil = until;
        if (producer.isUnreachableFor(term)) {
          giveUp();
        }
      } else {
        expired = true;
      }
      storeIsDown = false;
    } catch (RuntimeException e) {
      if (!storeIsDown) {
        producer.reporter.errorAtOnce(new XException("The lease " + name + " failed: " + e, e));
      }
      storeIsDown = true;
    }
    if (!holding && firstAttempt.getCount() > 0) {
      announceStandby(null);
    }
    standByIfExpired();
  }

  private synchronized void standByIfExpired() {
    if (holding && !isCurrent()) {
      standBy();
      announceStandby(null);
    }
  }

  private synchronized void standBy() {
    holding = false;
    producer.standBy();
  }

  /** The fault may be this machine's, so the others get three tries in which to take over. */
  private void giveUp() {
    standBy();
    nextTryAt = System.nanoTime() + 3 * renewalNanos;
    String why = "No attempt got through for a whole term, so the lease " + name + " was given up.";
    try {
      lease.release(name, holder);
    } finally {
      announceStandby(new ConnectionException(why, null));
    }
  }

  private void announceStandby(@Nullable XException cause) {
    producer.reporter.status(Status.of(StreamState.STANDBY, null, cause));
  }

  private void acquire(long until) {
    boolean acquired = lease.acquire(name, holder, term);
    Instant stored = lease.position(name).orElse(null);
    Instant resumeFrom = stored != null ? stored : lastPosition;
    lastPosition = resumeFrom;
    if (!acquired) {
      return;
    }
    // A holder that dies before its first renewal must still leave a position.
    if (stored == null && !renew(resumeFrom != null ? resumeFrom : position())) {
      return;
    }
    synchronized (this) {
      // After a late response from the store, the lease may belong to another holder by now.
      if (System.nanoTime() - until <= 0) {
        currentUntil = until;
        expired = false;
        holding = true;
        producer.startReaders(resumeFrom == null ? null : resumeFrom.toEpochMilli());
      }
    }
  }

  private boolean renewWithPosition() {
    Instant position = position();
    // Read after the position: once the readers are gone, that no longer says what they missed.
    return holding && renew(position);
  }

  private boolean renew(Instant position) {
    boolean held = lease.renew(name, holder, term, position);
    if (held) {
      lastPosition = position;
    }
    return held;
  }

  private Instant position() {
    return Instant.ofEpochMilli(producer.position());
  }
}
