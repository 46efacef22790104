package dev.xsdk.core.internal.steps;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Futures;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a {@link Step}, as a task for the client to drive. An async run has one of the
 * client's threads only between calls and waits, for reading files and for listeners.
 */
public final class StepRunner {
  private static final System.Logger LOG = System.getLogger("dev.xsdk");

  private final String name;
  private final Transport transport;
  private final CallOptions overrides;
  private final Deque<Function<?, ?>> continuations = new ArrayDeque<>();
  private final List<Closeable> resources = new ArrayList<>();
  private volatile boolean stopped;

  public StepRunner(String name, Transport transport, CallOptions overrides) {
    this.name = name;
    this.transport = transport;
    this.overrides = overrides;
  }

  public Transport transport() {
    return transport;
  }

  public CallOptions overrides() {
    return overrides;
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
      throw cancelled();
    }
  }

  public <T> T execute(Step<T> work) {
    return transport.run(new Task<>(work, true));
  }

  public <T> CompletableFuture<T> executeAsync(Step<T> work) {
    return transport.runAsync(() -> new Task<>(work, false));
  }

  /** Runs continuations up to the next call or wait, or to the last outcome. */
  @SuppressWarnings("unchecked") // A chain's continuation takes the outcome of its first step.
  private Step<?> advance(Step<?> from) {
    Step<?> step = from;
    while (true) {
      try {
        if (step instanceof Step.Chain<?, ?> chain) {
          continuations.push(chain.next());
          step = chain.first();
        } else if (!(step instanceof Step.Outcome<?>)) {
          checkActive();
          return step;
        } else if (continuations.isEmpty()) {
          return step;
        } else {
          step = ((Function<Step<?>, Step<?>>) continuations.pop()).apply(step);
        }
      } catch (RuntimeException e) {
        step = Step.Outcome.of(e);
      }
    }
  }

  private Step<?> outcome(@Nullable Object value, @Nullable Throwable failure, boolean isWrite) {
    if (failure == null) {
      return new Step.Outcome<>(value, null);
    }
    Throwable cause = Futures.unwrap(failure);
    if (cause instanceof CancellationException) {
      return Step.Outcome.of(
          isWrite
              ? new OutcomeUnknownException(name + " was cancelled during a write.", cancelled())
              : cancelled());
    }
    return Step.Outcome.of(
        cause instanceof RuntimeException e
            ? e
            : new XException(name + " failed: " + cause, cause));
  }

  private CallCancelledException cancelled() {
    return new CallCancelledException(
        name + (stopped ? " was cancelled, or its client closed." : " was interrupted."), null);
  }

  private void release() {
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        LOG.log(System.Logger.Level.WARNING, name + " could not close a file", e);
      }
    }
    resources.clear();
  }

  private final class Task<T> implements ResumableTask<T> {
    private final boolean blocking;
    private Step<?> step;
    private volatile @Nullable Step<?> underWay;
    private volatile @Nullable CompletableFuture<?> pending;
    private volatile boolean closing;

    /** The client's thread that is reading the caller's input. Guarded by this. */
    private @Nullable Thread reader;

    Task(Step<T> work, boolean blocking) {
      this.step = work;
      this.blocking = blocking;
    }

    @Override
    public @Nullable CompletableFuture<?> step() {
      CompletableFuture<?> wait = null;
      try {
        CompletableFuture<?> ended = pending;
        step = ended == null ? begin() : advance(ended.handle(this::outcome).join());
        while (blocking && step instanceof Step.Send<?> send) {
          step = advance(perform(send));
        }
        if (step instanceof Step.Outcome<?> outcome) {
          if (outcome.failure() != null) {
            throw outcome.failure();
          }
          return null;
        }
        wait = start(step);
        pending = wait;
        if (stopped) {
          endPending();
        }
        return wait;
      } finally {
        if (wait == null) {
          release();
        }
      }
    }

    @Override
    @SuppressWarnings("unchecked") // The last outcome is the work's.
    public T result() {
      return Objects.requireNonNull(((Step.Outcome<T>) step).value());
    }

    @Override
    public void cancel() {
      stopped = true;
      synchronized (this) {
        if (reader != null) {
          reader.interrupt();
        }
      }
      endPending();
    }

    @Override
    public boolean windDown() {
      closing = true;
      stopped = true;
      endPending();
      return isWriting();
    }

    private boolean isWriting() {
      return underWay instanceof Step.Send<?> send && send.isWrite();
    }

    private Step<?> outcome(@Nullable Object value, @Nullable Throwable failure) {
      return StepRunner.this.outcome(value, failure, isWriting());
    }

    /** On a close, a call ends by itself, and its failure tells whether it may have reached X. */
    private void endPending() {
      CompletableFuture<?> wait = pending;
      if (wait != null && (!closing || underWay instanceof Step.Pause<?>)) {
        wait.cancel(true);
      }
    }

    /**
     * Only the start reads the caller's input, which may block until it is interrupted. Later, an
     * interrupt could spoil a listener's record of what has happened.
     */
    private Step<?> begin() {
      if (blocking) {
        return advance(step);
      }
      setReader(Thread.currentThread());
      try {
        checkActive();
        return advance(step);
      } finally {
        if (setReader(null)) {
          Thread.interrupted();
        }
      }
    }

    /** Whether the run has been stopped, and so may have interrupted the last reader. */
    private synchronized boolean setReader(@Nullable Thread thread) {
      reader = thread;
      return stopped;
    }

    private Step<?> perform(Step.Send<?> send) {
      underWay = send;
      try {
        return outcome(send.blocking().apply(StepRunner.this), null);
      } catch (RuntimeException e) {
        return outcome(null, e);
      }
    }

    private CompletableFuture<?> start(Step<?> next) {
      underWay = next;
      try {
        return next instanceof Step.Pause<?> pause
            ? Objects.requireNonNullElse(pause.clock(), transport.time()).after(pause.duration())
            : ((Step.Send<?>) next).async().apply(StepRunner.this);
      } catch (RuntimeException e) {
        return CompletableFuture.failedFuture(e);
      }
    }
  }
}
