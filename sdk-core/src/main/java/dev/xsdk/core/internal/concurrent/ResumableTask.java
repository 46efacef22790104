package dev.xsdk.core.internal.concurrent;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Work that alternates between doing and waiting. It leaves its waits to a driver, which can run it
 * on the caller's thread or, holding no thread during its waits, on the client's.
 */
public interface ResumableTask<T> {
  /** The queue of single calls, and of every step but a task's first. */
  String SINGLE_CALLS = "";

  /**
   * Works up to the next wait. This may block on a socket or a file. One thread calls it at a time.
   *
   * @return what must end, in any way, before the next step; null once there is a {@link #result()}
   * @throws RuntimeException once the task has failed for good
   */
  @Nullable CompletableFuture<?> step();

  T result();

  /**
   * The queue in which the first step of an async run waits for a thread. Each kind of work that
   * may block for minutes has its own, so that it holds up no other kind. The names are a fixed
   * few.
   */
  default String firstQueue() {
    return SINGLE_CALLS;
  }

  /** Ends the task from any thread. The step under way, or else the next, throws. */
  void cancel();

  /**
   * The client is closing: the task starts nothing new, but may finish a write that has begun.
   *
   * @return whether there is such a write
   */
  boolean windDown();
}
