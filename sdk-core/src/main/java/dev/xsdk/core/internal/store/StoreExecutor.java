package dev.xsdk.core.internal.store;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a store's operations on threads of its own, so that the caller's wait has a limit whatever
 * the driver does. Drivers wait without one for a pooled connection, a login or a lock, and no
 * interrupt ends a socket's read.
 *
 * <p>The limit is on the server's silence. An operation waits in the queue for as long as the
 * server answers others, so overload makes work slow but does not fail it.
 *
 * <p>An operation whose caller has given up may still take effect, as one whose response was lost
 * may.
 */
public final class StoreExecutor {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(5);

  static final String INTERRUPTED = "the wait for its answer was interrupted.";

  /** The wait on a server that is known to hang, and what is left of a wait after an interrupt. */
  private static final long SHORT_WAIT = SECONDS.toNanos(1);

  /** The size of Jedis's default pool, and less than HikariCP's. */
  private static final int THREADS = 8;

  private final String server;
  private final System.Logger log;
  private final Duration timeout;
  private final NewestFirst queue = new NewestFirst();
  private final ThreadPoolExecutor workers;
  private final AtomicLong slowFailures = new AtomicLong();
  private volatile long lastSuccess = System.nanoTime();
  private volatile boolean stalled;

  /**
   * Starts no thread until the first operation. Idle threads end, so closing is optional.
   *
   * @param server starts each message, such as "Redis"
   */
  public StoreExecutor(String server, System.Logger log, Duration timeout) {
    this.server = server;
    this.log = log;
    this.timeout = checkTimeout(timeout);
    this.workers =
        new ThreadPoolExecutor(
            THREADS, THREADS, 5, SECONDS, queue, DaemonThreads.named("x-sdk-store"));
    workers.allowCoreThreadTimeOut(true);
  }

  public static Duration checkTimeout(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(10)) < 0 || timeout.compareTo(Duration.ofDays(1)) > 0) {
      throw new IllegalArgumentException("timeout must be from 10 ms to a day, not " + timeout);
    }
    return timeout;
  }

  /** Starts a thread for operations that no caller waits for. */
  public static Thread startThread(Runnable work) {
    Thread thread = DaemonThreads.named("x-sdk-store-background").newThread(work);
    thread.start();
    return thread;
  }

  public String server() {
    return server;
  }

  System.Logger log() {
    return log;
  }

  public Duration timeout() {
    return timeout;
  }

  /**
   * Whether the last operation to end was kept waiting and then failed, while no other succeeded.
   */
  public boolean isStalled() {
    return stalled;
  }

  /**
   * Runs an operation and waits for it. An interrupt shortens the wait and stays set: what follows
   * a cancelled call, such as recording its spend, must still reach a server that is well.
   *
   * @param purpose completes "Redis could not ..."
   * @param urgent whether it may renew a lock, which would expire during a long wait in the queue
   */
  public <T> T call(String purpose, boolean urgent, Supplier<T> work) {
    return call(purpose, urgent, timeout, work);
  }

  /** As {@link #call(String, boolean, Supplier)}, with another limit on the wait. */
  public <T> T call(String purpose, boolean urgent, Duration limit, Supplier<T> work) {
    Operation<T> operation = new Operation<>(work);
    FutureTask<T> task = new FutureTask<>(operation);
    try {
      workers.execute(task);
    } catch (RejectedExecutionException closed) {
      throw failure(purpose, "its stores are closed.");
    }
    if (urgent) {
      queue.urgent.add(task);
    }
    try {
      return await(purpose, limit.toNanos(), operation, task);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof StoreException failure) {
        throw copyOf(failure);
      }
      if (cause instanceof Error error) {
        throw error;
      }
      throw new StoreException(server + " could not " + purpose + ": " + cause, cause);
    }
  }

  public StoreException failure(String purpose, String reason) {
    return new StoreException(server + " could not " + purpose + ": " + reason, null);
  }

  /** A failure that will not pass until somebody repairs the store or its settings. */
  public StoreException permanentFailure(String purpose, String reason) {
    return new StoreException(
        FailureKind.APP, server + " could not " + purpose + ": " + reason, null);
  }

  /** The same failure, with the stack of the thread that waited for it. */
  static StoreException copyOf(StoreException failure) {
    return new StoreException(
        failure.failureKind(), String.valueOf(failure.getMessage()), failure.getCause());
  }

  /** Refuses new operations, and waits up to the timeout for those under way. */
  public void close() {
    workers.shutdown();
    try {
      if (!workers.awaitTermination(stalled ? SHORT_WAIT : timeout.toNanos(), NANOSECONDS)) {
        workers.shutdownNow();
      }
    } catch (InterruptedException e) {
      workers.shutdownNow();
      Thread.currentThread().interrupt();
    }
  }

  private <T> T await(String purpose, long limit, Operation<T> operation, FutureTask<T> task)
      throws ExecutionException {
    boolean interrupted = false;
    long interruptedAt = 0;
    try {
      while (true) {
        long now = System.nanoTime();
        long since = operation.unansweredSince();
        long left = (stalled ? Math.min(limit, SHORT_WAIT) : limit) - (now - since);
        if (left <= 0 && task.cancel(true)) {
          workers.remove(task);
          stalled = lastSuccess - since <= 0;
          throw failure(
              purpose,
              "it gave no answer in "
                  + NANOSECONDS.toMillis(now - since)
                  + " ms. It may be hung or locked, or have no free connection.");
        }
        if (interrupted) {
          left = Math.min(left, SHORT_WAIT - (now - interruptedAt));
          if (left <= 0 && !task.isDone()) {
            // The operation goes on: it may be saving the only copy of a user's tokens.
            throw failure(purpose, INTERRUPTED);
          }
        }
        try {
          return task.get(left, NANOSECONDS);
        } catch (InterruptedException e) {
          interruptedAt = interrupted ? interruptedAt : System.nanoTime();
          interrupted = true;
        } catch (TimeoutException e) {
          // The server may have answered others meanwhile, which the next pass finds out.
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /**
   * Whether work that began at this {@code nanoTime} has taken so long that later calls should not
   * wait for the same.
   */
  boolean isSlow(long start) {
    return System.nanoTime() - start >= Math.min(timeout.toNanos(), SHORT_WAIT) / 4;
  }

  private final class Operation<T> implements Callable<T> {
    private final Supplier<T> work;
    private final long queuedAt = System.nanoTime();
    private final long slowFailuresBefore = slowFailures.get();
    private volatile @Nullable Long startedAt;

    Operation(Supplier<T> work) {
      this.work = work;
    }

    /** The {@code nanoTime} from which the caller's limit counts. */
    long unansweredSince() {
      long answered = lastSuccess;
      // Time in the queue counts if nothing has succeeded since. It also counts after many slow
      // failures, since a server that answers reads may still hang on every write.
      if (answered - queuedAt < 0 || slowFailures.get() - slowFailuresBefore >= THREADS) {
        return queuedAt;
      }
      return Objects.requireNonNullElse(startedAt, answered);
    }

    @Override
    public T call() {
      long start = System.nanoTime();
      startedAt = start;
      try {
        T result = work.get();
        lastSuccess = System.nanoTime();
        stalled = false;
        return result;
      } catch (StoreException e) {
        boolean slow = isSlow(start);
        if (slow) {
          slowFailures.incrementAndGet();
        }
        // A cancelled operation says nothing of the server, and a quick refusal costs no wait.
        if (!Thread.currentThread().isInterrupted()) {
          stalled = slow && lastSuccess - start < 0;
        }
        throw e;
      }
    }
  }

  /**
   * Serves the newest operation first, which is usually the next one of a job that has begun. If
   * 10,000 polls took turns instead, all would hold their locks and reservations until the end.
   * Every second turn goes to an urgent operation, if one waits, and every 16th to the oldest, so
   * none starves.
   */
  private static final class NewestFirst extends LinkedBlockingDeque<Runnable> {
    private static final long serialVersionUID = 1L;

    /** These are in the main queue too, until they start. */
    final ConcurrentLinkedQueue<Runnable> urgent = new ConcurrentLinkedQueue<>();

    private final AtomicLong turns = new AtomicLong();

    @Override
    public @Nullable Runnable poll(long timeout, TimeUnit unit) throws InterruptedException {
      long turn = turns.incrementAndGet();
      for (Runnable task; turn % 2 == 1 && (task = urgent.poll()) != null; ) {
        if (removeLastOccurrence(task)) {
          return task;
        }
      }
      return turn % 16 == 0 ? pollFirst(timeout, unit) : pollLast(timeout, unit);
    }
  }
}
