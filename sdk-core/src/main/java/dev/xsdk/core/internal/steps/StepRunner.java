package dev.xsdk.core.internal.steps;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a request of several calls. The work is plain blocking code, a {@link Step}, or
 * the one followed by the other. Cancelling it, or closing the client, ends its current call or
 * wait and prevents the next.
 */
public final class StepRunner {
  private static final System.Logger LOG = System.getLogger("dev.xsdk");

  private final String name;
  private final Transport transport;
  private final CallOptions overrides;
  private final List<Closeable> resources = new ArrayList<>();
  private final Instant began;
  private boolean isAsync;
  private volatile boolean stopped;

  /** The latest call or wait, which may have ended. */
  private volatile @Nullable ResumableTask<?> latest;

  @GuardedBy("this")
  private @Nullable Thread interruptible;

  public StepRunner(String name, Transport transport, CallOptions overrides) {
    this.name = name;
    this.transport = transport;
    this.overrides = overrides;
    this.began = transport.time().now();
  }

  /** The task for steps that do the work of one call, and so may take a single call's thread. */
  public static <T> ResumableTask<T> task(Call<?> call, Step<T> steps) {
    StepRunner run = new StepRunner(call.endpoint().toString(), call.transport(), CallOptions.NONE);
    return run.new Task<>(steps, ResumableTask.SINGLE_CALLS);
  }

  public <T> T execute(Function<StepRunner, Step<T>> work) {
    return transport.run(longTask(work, ResumableTask.SINGLE_CALLS));
  }

  /** Requests of one {@code kind} share a queue for threads. */
  public <T> CompletableFuture<T> executeAsync(Class<?> kind, Function<StepRunner, Step<T>> work) {
    isAsync = true;
    return transport.runAsync(() -> longTask(work, kind.getName()));
  }

  private <T> Task<T> longTask(Function<StepRunner, Step<T>> work, String queue) {
    Step<T> steps = Step.defer(() -> interruptibly(() -> work.apply(this)));
    return new Task<>(steps, queue);
  }

  public Transport transport() {
    return transport;
  }

  public CallOptions overrides() {
    return overrides;
  }

  /** When the request was executed. An async run may have waited for a thread since. */
  public Instant began() {
    return began;
  }

  public Instant now() {
    return transport.time().now();
  }

  /** Has a resource closed when the run ends, however it does. */
  public <C extends Closeable> C own(C resource) {
    resources.add(resource);
    return resource;
  }

  /** For long loops, and before an I/O failure is blamed on anything else. */
  public void checkActive() {
    if (stopped || Thread.currentThread().isInterrupted()) {
      throw new CallCancelledException(
          name + (stopped ? " was cancelled, or its client closed." : " was interrupted."), null);
    }
  }

  /** Blocks for a call, which is sent without the run's overrides. */
  public <T> T send(Call<T> call) {
    return call.transport().run(begin(call.transport().start(call))).body();
  }

  /** Blocks for a wait on the client's clock. */
  public void sleep(Duration wait) {
    transport.run(begin(new Pause(transport.time(), wait)));
  }

  /**
   * Runs blocking code that only an interrupt can end, which cancelling an async run then sends.
   * Every run starts this way, up to its first {@link #send}, {@link #sleep} or step. After that,
   * an interrupt could spoil a listener's or a store's record of what X has done.
   */
  public <T> T interruptibly(Supplier<T> work) {
    setInterruptible(isAsync ? Thread.currentThread() : null);
    try {
      checkActive();
      return work.get();
    } finally {
      setInterruptible(null);
    }
  }

  private synchronized void setInterruptible(@Nullable Thread thread) {
    if (interruptible != null && stopped) {
      Thread.interrupted();
    }
    interruptible = thread;
  }

  private <T> ResumableTask<T> begin(ResumableTask<T> task) {
    setInterruptible(null);
    if (!stopped) {
      latest = task;
    }
    // A stop that began meanwhile may have seen only the task before this one.
    if (stopped) {
      task.cancel();
    }
    checkActive();
    return task;
  }

  private void release() {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        LOG.log(System.Logger.Level.WARNING, name + " could not close a file", e);
      }
    }
  }

  private final class Task<T> implements ResumableTask<T> {
    private final Deque<Function<?, ?>> continuations = new ArrayDeque<>();
    private final String firstQueue;
    private Step<?> step;
    private @Nullable ResumableTask<?> started;

    Task(Step<T> steps, String firstQueue) {
      this.step = steps;
      this.firstQueue = firstQueue;
    }

    @Override
    public @Nullable CompletableFuture<?> step() {
      CompletableFuture<?> wait = null;
      try {
        while (wait == null && !(step instanceof Step.Outcome<?> && continuations.isEmpty())) {
          wait = advance();
        }
        if (wait == null) {
          result(); // This throws if the work failed.
        }
        return wait;
      } finally {
        if (wait == null) {
          release();
        }
      }
    }

    @SuppressWarnings("unchecked") // A chain's continuation takes the outcome of its first step.
    private @Nullable CompletableFuture<?> advance() {
      try {
        if (started != null) {
          CompletableFuture<?> wait = started.step();
          if (wait != null) {
            return wait;
          }
          step = Step.done(started.result());
          started = null;
        } else if (step instanceof Step.Start<?> start) {
          started = begin(start.task().apply(StepRunner.this));
          // Other async work gets a turn on the thread between any two calls.
          return CompletableFuture.completedFuture(null);
        } else if (step instanceof Step.Chain<?, ?> chain) {
          continuations.push(chain.next());
          step = chain.first();
        } else {
          step = ((Function<Step<?>, Step<?>>) continuations.pop()).apply(step);
        }
      } catch (RuntimeException e) {
        step = new Step.Outcome<>(null, e);
        started = null;
      }
      return null;
    }

    @Override
    @SuppressWarnings("unchecked") // The last outcome is the work's.
    public T result() {
      return ((Step.Outcome<T>) step).get();
    }

    @Override
    public String firstQueue() {
      return firstQueue;
    }

    @Override
    public void cancel() {
      synchronized (StepRunner.this) {
        stopped = true;
        if (interruptible != null) {
          interruptible.interrupt();
        }
      }
      ResumableTask<?> task = latest;
      if (task != null) {
        task.cancel();
      }
    }

    @Override
    public boolean windDown() {
      stopped = true;
      ResumableTask<?> task = latest;
      return task != null && task.windDown();
    }
  }
}
