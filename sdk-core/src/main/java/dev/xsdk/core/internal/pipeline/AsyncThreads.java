package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The threads of all async work, made as they are needed, up to 256 for each queue. OkHttp's
 * dispatcher is not used: it allows a host five calls, and a caller's own has threads that keep the
 * JVM alive.
 */
final class AsyncThreads {
  private static final int MAX_THREADS = 256;
  private static final int IDLE_SECONDS = 2;

  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          DaemonThreads.named("x-sdk-call"));

  private final Map<String, TaskQueue> queues = new ConcurrentHashMap<>();

  /** Runs a task that throws nothing. */
  void run(String queueName, Runnable task) {
    TaskQueue queue = queues.computeIfAbsent(queueName, unused -> new TaskQueue());
    try {
      if (queue.startOrAdd(task)) {
        threads.execute(() -> drain(queue, task, true));
      }
    } catch (RejectedExecutionException closed) {
      // Every call is cancelled by now, so the task only has to report that.
      drain(queue, task, false);
    }
  }

  void close() {
    threads.shutdown();
  }

  private static void drain(TaskQueue queue, Runnable first, boolean ours) {
    for (Runnable task = first; task != null; task = queue.next()) {
      task.run();
      if (ours) {
        // A callback's interrupt must not cancel the next call.
        Thread.interrupted();
      }
    }
  }

  private static final class TaskQueue {
    @GuardedBy("this")
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    @GuardedBy("this")
    private int running;

    /** True if the task gets a thread of its own now; false if it was added to wait for one. */
    synchronized boolean startOrAdd(Runnable task) {
      if (running == MAX_THREADS) {
        waiting.add(task);
        return false;
      }
      running++;
      return true;
    }

    synchronized @Nullable Runnable next() {
      Runnable task = waiting.poll();
      if (task == null) {
        running--;
      }
      return task;
    }
  }
}
