package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Runs every {@link ResumableTask} of a client, on the caller's thread or on its own threads. */
@SuppressWarnings("FutureReturnValueIgnored") // Each callback reports to the future returned.
final class TaskDriver {
  private final AsyncThreads threads = new AsyncThreads();

  <T> T run(ResumableTask<T> task, WorkUnderWay underWay) {
    WorkUnderWay.Entry entry = underWay.add(task);
    entry.runsOn(Thread.currentThread());
    try {
      for (CompletableFuture<?> wait; (wait = task.step()) != null; ) {
        await(wait);
      }
      return task.result();
    } finally {
      entry.end();
    }
  }

  <T> CompletableFuture<T> runAsync(ResumableTask<T> task, WorkUnderWay underWay) {
    AsyncRun<T> run = new AsyncRun<>(task, underWay.add(task));
    threads.run(task.firstQueue(), run);
    return run.future;
  }

  void close() {
    threads.close();
  }

  private static void await(CompletableFuture<?> wait) {
    try {
      wait.get();
    } catch (InterruptedException e) {
      wait.cancel(false);
      Thread.currentThread().interrupt();
    } catch (CancellationException | ExecutionException e) {
      // The task's next step looks at how its wait ended.
    }
  }

  private final class AsyncRun<T> implements Runnable {
    final CompletableFuture<T> future = new CompletableFuture<>();
    private final ResumableTask<T> task;
    private final WorkUnderWay.Entry entry;
    private volatile boolean finished;

    AsyncRun(ResumableTask<T> task, WorkUnderWay.Entry entry) {
      this.task = task;
      this.entry = entry;
      // Whoever else ends the future, by cancelling or with a timeout, ends the task.
      future.whenComplete(
          (value, failure) -> {
            if (!finished) {
              task.cancel();
            }
          });
    }

    @Override
    public void run() {
      entry.runsOn(Thread.currentThread());
      try {
        CompletableFuture<?> wait = task.step();
        if (wait != null) {
          entry.runsOn(null);
          wait.whenComplete((value, failure) -> threads.run(ResumableTask.SINGLE_CALLS, this));
          return;
        }
        finished = true;
        future.complete(task.result());
      } catch (RuntimeException | Error e) {
        finished = true;
        future.completeExceptionally(e);
      }
      // Only now, so that closing also waits for the callbacks that record a write's result.
      entry.end();
    }
  }
}
