package dev.xsdk.core.internal.http;

import dev.xsdk.core.internal.concurrent.DaemonThreads;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import okhttp3.Call;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSink;
import okio.ForwardingSink;
import okio.Okio;
import okio.Sink;
import org.jspecify.annotations.Nullable;

/**
 * Ends the attempts that OkHttp cannot. Over HTTP/2, cancelling a call only queues a frame for the
 * connection's writer. If that is blocked on a full socket, so is every call on the connection,
 * until the socket itself is closed.
 *
 * <p>One thread looks at the attempts four times a second, and only while there are any.
 */
final class AttemptWatchdog {
  private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Counted in checks and not in time, so that a pause of the whole JVM closes nothing. */
  private static final int CHECKS_UNTIL_STUCK = 4;

  private static final int IDLE_CHECKS_UNTIL_EXIT = 8;

  /** A call that is cancelled sooner says nothing about its connection. */
  private static final long SUSPICIOUS_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Map<Call, Attempt> attempts = new ConcurrentHashMap<>();
  private volatile boolean watching;

  /** Watches a call that this thread is about to make, until {@link Attempt#end}. */
  Attempt watch(Call call) {
    Attempt attempt = new Attempt(call);
    attempts.put(call, attempt);
    if (!watching) {
      start();
    }
    return attempt;
  }

  @Nullable Attempt find(Call call) {
    return attempts.get(call);
  }

  /**
   * Sends a request, and cancels it if the socket takes none of its body for this long. Over
   * HTTP/2, OkHttp's write timeout does not notice that.
   */
  Response limitSilence(Interceptor.Chain chain, Duration silence) throws IOException {
    Request request = chain.request();
    RequestBody body = request.body();
    Attempt attempt = find(chain.call());
    if (body == null || attempt == null) {
      return chain.proceed(request);
    }
    RequestBody watched =
        new ForwardingBody(body) {
          @Override
          public void writeTo(BufferedSink sink) throws IOException {
            BufferedSink watching = Okio.buffer(attempt.limitEachWrite(sink, silence));
            super.writeTo(watching);
            watching.flush();
            attempt.limitTo(null);
          }
        };
    return chain.proceed(request.newBuilder().method(request.method(), watched).build());
  }

  /** Whether another thread has yet to let go of the connection of a cancelled call. */
  boolean hasCancelledAttempts() {
    return attempts.values().stream()
        .anyMatch(a -> a.call.isCanceled() && !a.thread.equals(Thread.currentThread()));
  }

  /** Without this, closing a TLS socket waits for its blocked writer, which may be for ever. */
  static void closeWithoutWaiting(Socket socket) {
    try {
      socket.setSoLinger(true, 0);
    } catch (IOException closedAlready) {
      // Then nothing can block on it.
    }
  }

  private synchronized void start() {
    if (!watching) {
      DaemonThreads.named("x-sdk-watchdog").newThread(this::checkUntilIdle).start();
      watching = true;
    }
  }

  private synchronized boolean stopIfIdle() {
    // Cleared first: an attempt that is added from now on starts another thread.
    watching = false;
    watching = !attempts.isEmpty();
    return !watching;
  }

  private void checkUntilIdle() {
    int idleChecks = 0;
    while (idleChecks < IDLE_CHECKS_UNTIL_EXIT || !stopIfIdle()) {
      Thread.interrupted();
      LockSupport.parkNanos(NANOS_BETWEEN_CHECKS);
      idleChecks = attempts.isEmpty() ? idleChecks + 1 : 0;
      attempts.values().forEach(Attempt::check);
    }
  }

  /**
   * On a thread of its own, since sending TLS's close_notify can block too. A second close then
   * frees it.
   */
  private static void abort(Socket socket) {
    closeWithoutWaiting(socket);
    Runnable close =
        () -> {
          try {
            socket.close();
          } catch (IOException e) {
            // The blocked call reports the failure.
          }
        };
    DaemonThreads.named("x-sdk-abort").newThread(close).start();
  }

  /** One OkHttp call, from before it connects until its response is read. */
  final class Attempt {
    private final Call call;
    private final Thread thread = Thread.currentThread();
    private volatile @Nullable Long deadline;
    private volatile @Nullable ConnectionGroup group;
    private volatile @Nullable Socket socket;
    private volatile long connectedAt;
    private volatile boolean mayBlock;
    private int checksWhileStuck;

    private Attempt(Call call) {
      this.call = call;
    }

    /** Cancels the call after this time from now; null for no limit. */
    void limitTo(@Nullable Duration timeout) {
      deadline = timeout == null ? null : System.nanoTime() + timeout.toNanos();
    }

    private Sink limitEachWrite(Sink sink, Duration timeout) {
      return new ForwardingSink(sink) {
        @Override
        public void write(Buffer source, long count) throws IOException {
          limitTo(timeout);
          super.write(source, count);
        }
      };
    }

    boolean hasTimedOut() {
      return call.isCanceled() && isLate();
    }

    void connected(ConnectionGroup group, Socket socket) {
      this.connectedAt = System.nanoTime();
      this.socket = socket;
      this.group = group;
    }

    void mayBlockOnSocket(boolean mayBlock) {
      this.mayBlock = mayBlock;
    }

    /**
     * Retires the attempt's connections if it ended in silence, and closes those of a retired
     * group, or of a closed client, that nothing uses any more.
     */
    void end(boolean timedOut, boolean clientClosed) {
      ConnectionGroup used = group;
      Socket usedSocket = socket;
      try {
        if (used == null || usedSocket == null) {
          return;
        }
        boolean givenUp = call.isCanceled() && System.nanoTime() - connectedAt >= SUSPICIOUS_NANOS;
        if (timedOut || hasTimedOut() || givenUp) {
          closeWithoutWaiting(usedSocket);
          used.retired = true;
        }
        if (used.retired || (clientClosed && used.hasOwnPool)) {
          mayBlock = true;
          used.closeIdleConnections();
        }
      } finally {
        attempts.remove(call);
      }
    }

    private boolean isLate() {
      Long end = deadline;
      return end != null && System.nanoTime() - end >= 0;
    }

    private void check() {
      // Reading a file through a channel takes away the hook that cancels on an interrupt.
      if (!call.isCanceled() && (isLate() || thread.isInterrupted())) {
        call.cancel();
      }
      Socket stuck = socket;
      if (call.isCanceled()
          && mayBlock
          && stuck != null
          && ++checksWhileStuck % CHECKS_UNTIL_STUCK == 0) {
        abort(stuck);
      }
    }
  }
}
