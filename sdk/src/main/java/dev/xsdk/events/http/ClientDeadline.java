package dev.xsdk.events.http;

import dev.xsdk.core.internal.lint.GuardedBy;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Limits how long the thread that made it waits on a client. The JDK's server has timeouts only as
 * system properties, but it blocks on a channel, which an interrupt closes.
 */
final class ClientDeadline {
  private final Thread thread = Thread.currentThread();
  private final ScheduledExecutorService timer;
  private final Duration limit;

  @GuardedBy("this")
  private @Nullable Future<?> alarm;

  @GuardedBy("this")
  private int generation;

  ClientDeadline(ScheduledExecutorService timer, Duration limit) {
    this.timer = timer;
    this.limit = limit;
  }

  synchronized void start() {
    stop();
    int started = generation;
    alarm = timer.schedule(() -> expire(started), limit.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** No interrupt comes after this. */
  synchronized void stop() {
    generation++;
    if (alarm != null) {
      alarm.cancel(false);
    }
  }

  private synchronized void expire(int started) {
    if (started == generation) {
      thread.interrupt();
    }
  }

  /** The body, at whose end the clock stops, so that handlers are never interrupted by it. */
  InputStream until(InputStream body) {
    return new FilterInputStream(body) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count < 0) {
          stop();
          if (thread.isInterrupted()) {
            throw new IOException("The request took too long to arrive.");
          }
        }
        return count;
      }
    };
  }
}
