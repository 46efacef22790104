package dev.xsdk.core.internal.concurrent;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What ends when a client closes: its streams and other resources, and the calls and token
 * refreshes under way. Those that must not be cut short get a grace period. A per-user client's
 * work is its parent's too.
 */
public final class WorkUnderWay {
  /** Cancelled work needs only a moment to report its failure, unless a socket is stuck. */
  private static final long NANOS_TO_REPORT = TimeUnit.SECONDS.toNanos(2);

  private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(2);

  private final @Nullable WorkUnderWay parent;
  private final Duration grace;
  private final Set<Entry> entries = ConcurrentHashMap.newKeySet();
  private final Set<AutoCloseable> resources = ConcurrentHashMap.newKeySet();

  /** The threads that are running a handler. A client shares this with its per-user clients. */
  private final Set<Thread> inHandler;

  private volatile @Nullable Long graceEnds;
  private volatile boolean graceIsOver;
  private volatile boolean finished;

  public WorkUnderWay(Duration grace) {
    this(null, grace);
  }

  private WorkUnderWay(@Nullable WorkUnderWay parent, Duration grace) {
    this.parent = parent;
    this.grace = grace;
    this.inHandler = parent == null ? ConcurrentHashMap.newKeySet() : parent.inHandler;
  }

  /** The work of a per-user client, which this one does not keep from being collected. */
  public WorkUnderWay child() {
    return new WorkUnderWay(this, grace);
  }

  /**
   * Notes work that closing waits for and never cancels, such as a token refresh.
   *
   * @return run it when the work has ended
   */
  public Runnable begin() {
    return add(null)::end;
  }

  /** As {@link #begin}, for work on this thread, which may itself close the client. */
  public Runnable beginOnThisThread() {
    Entry entry = add(null);
    entry.runsOn(Thread.currentThread());
    return entry::end;
  }

  /**
   * Runs a user's handler. Closing waits for it, and the calls that it makes on this thread go on
   * working until the grace period ends, even reads and those that have not begun.
   */
  public void runHandler(Runnable handler) {
    Runnable ended = beginOnThisThread();
    boolean outermost = inHandler.add(Thread.currentThread());
    try {
      handler.run();
    } finally {
      if (outermost) {
        inHandler.remove(Thread.currentThread());
      }
      ended.run();
    }
  }

  /** How many pieces of work the client and its per-user clients have under way. */
  public int count() {
    return parent == null ? entries.size() : parent.count();
  }

  /** Whether the client has begun to close. */
  public boolean isClosing() {
    return graceEnds != null || (parent != null && parent.isClosing());
  }

  /** Notes a task, which is wound down at once if the client is closed. */
  public Entry add(@Nullable ResumableTask<?> task) {
    Entry entry = new Entry(task);
    for (WorkUnderWay owner = this; owner != null; owner = owner.parent) {
      owner.entries.add(entry);
      if (owner.graceEnds != null) {
        entry.windDown();
      }
    }
    return entry;
  }

  /**
   * Has a resource closed with the client, at once if that has begun to close.
   *
   * @return undoes this; run it when the resource closes by itself
   */
  public Runnable onClose(AutoCloseable resource) {
    for (WorkUnderWay owner = this; owner != null; owner = owner.parent) {
      owner.resources.add(resource);
    }
    if (isClosing()) {
      closeOnce(resource);
    }
    return () -> forget(resource);
  }

  /** Whether the resource was still registered. */
  private boolean forget(AutoCloseable resource) {
    boolean here = resources.remove(resource);
    // The root decides, so that two clients that close at once do not both close a resource.
    return parent == null ? here : parent.forget(resource);
  }

  private void closeOnce(AutoCloseable resource) {
    if (forget(resource)) {
      try {
        resource.close();
      } catch (Exception e) {
        System.getLogger("dev.xsdk.calls").log(Level.WARNING, "Could not close a resource", e);
      }
    }
  }

  /**
   * Stops all that the grace period does not cover, waits for the work that it does, and cancels
   * what is left at its end.
   */
  public void close() {
    long end = startGrace();
    entries.forEach(Entry::windDown);
    resources.forEach(this::closeOnce);
    awaitUntil(end, () -> isBusy(false));
    graceIsOver = true;
    entries.forEach(Entry::cancel);
    awaitUntil(System.nanoTime() + NANOS_TO_REPORT, () -> isBusy(true));
    finished = true;
  }

  /** Gives the end of the grace period, which a second close does not extend. */
  private synchronized long startGrace() {
    if (graceEnds == null) {
      graceEnds = System.nanoTime() + grace.toNanos();
    }
    return graceEnds;
  }

  public boolean isFinished() {
    return finished || (parent != null && parent.isFinished());
  }

  private boolean graceIsOver() {
    return graceIsOver || (parent != null && parent.graceIsOver());
  }

  private boolean isBusy(boolean tasksOnly) {
    // A callback that closes the client must not wait for itself.
    Thread closer = Thread.currentThread();
    return entries.stream()
        .anyMatch(e -> e.awaited && !closer.equals(e.thread) && (e.task != null || !tasksOnly));
  }

  /**
   * Waits through interrupts, and leaves the flag as it was. A program that is shutting down has
   * often interrupted the very thread that closes the client.
   */
  public static void awaitUntil(long nanoTime, BooleanSupplier busy) {
    boolean interrupted = false;
    while (busy.getAsBoolean() && nanoTime - System.nanoTime() > 0) {
      interrupted |= Thread.interrupted();
      LockSupport.parkNanos(NANOS_BETWEEN_CHECKS);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** One piece of work. */
  public final class Entry {
    private final @Nullable ResumableTask<?> task;
    private final boolean ofHandler = inHandler.contains(Thread.currentThread());
    private volatile boolean awaited;
    private volatile @Nullable Thread thread;

    private Entry(@Nullable ResumableTask<?> task) {
      this.task = task;
      this.awaited = task == null;
    }

    /** Says which thread is doing the work, if any is. */
    public void runsOn(@Nullable Thread thread) {
      this.thread = thread;
    }

    public void end() {
      for (WorkUnderWay owner = WorkUnderWay.this; owner != null; owner = owner.parent) {
        owner.entries.remove(this);
      }
    }

    private void windDown() {
      if (task != null && ((ofHandler && !graceIsOver()) || task.windDown())) {
        awaited = true;
      }
    }

    private void cancel() {
      if (task != null) {
        task.cancel();
      }
    }
  }
}
