package dev.xsdk.core.internal.http;

import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.ConnectionPool;
import okhttp3.CookieJar;
import okhttp3.Dispatcher;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;

/** A client's OkHttp, built on first use because that takes a few hundred milliseconds. */
public final class HttpClients implements AutoCloseable {
  public static final String USER_AGENT = "x-sdk-java/1.2.0";
  public static final Headers HEADERS = Headers.of("User-Agent", USER_AGENT);
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  private static final int MAX_IDLE_CONNECTIONS = 64;

  /** Below the time after which gateways drop an idle connection without a word. */
  private static final int MAX_IDLE_SECONDS = 55;

  /** A larger body may not fit in a socket's buffer, and would then hold up those behind it. */
  private static final long MAX_SMALL_BODY = 64 * 1024;

  private static final long NANOS_TO_RELEASE = TimeUnit.SECONDS.toNanos(2);

  private final @Nullable OkHttpClient given;
  private final AttemptWatchdog watchdog = new AttemptWatchdog();

  private volatile @Nullable OkHttpClient plain;
  private volatile @Nullable ConnectionGroup calls;
  private volatile @Nullable ConnectionGroup uploads;
  private volatile boolean closed;

  public HttpClients(@Nullable OkHttpClient given) {
    OkHttpVersions.check();
    this.given = given;
  }

  /** The caller's client or ours, as it is. */
  public OkHttpClient plain() {
    OkHttpClient built = plain;
    return built != null ? built : buildPlain();
  }

  private synchronized OkHttpClient buildPlain() {
    if (plain == null) {
      plain = given == null ? ours() : given;
    }
    return plain;
  }

  /**
   * For requests with credentials: no redirects and no second sending. Ask anew for each attempt,
   * since a timeout replaces it.
   */
  public OkHttpClient api() {
    return group(false).client;
  }

  /** As {@link #api()}, but a large body goes on connections that ordinary calls do not use. */
  public OkHttpClient api(@Nullable RequestBody body) {
    try {
      return group(body != null && body.contentLength() > MAX_SMALL_BODY).client;
    } catch (IOException unknownLength) {
      return group(true).client;
    }
  }

  /**
   * For a transfer of any size, which is limited by its longest silence and not as a whole.
   *
   * @param bare leaves out whatever could add a header or record the URL
   */
  public OkHttpClient transfer(Duration silence, boolean bare) {
    ConnectionGroup group = group(true);
    Duration limit =
        Duration.ofMillis(Math.max(1, Math.min(silence.toMillis(), Integer.MAX_VALUE)));
    OkHttpClient.Builder client =
        group
            .client
            .newBuilder()
            .cache(null)
            .callTimeout(Duration.ZERO)
            .readTimeout(limit)
            .writeTimeout(limit);
    if (bare) {
      client.interceptors().clear();
      client.networkInterceptors().clear();
      client.addNetworkInterceptor(group).cookieJar(CookieJar.NO_COOKIES);
    }
    return client.addInterceptor(chain -> watchdog.limitSilence(chain, silence)).build();
  }

  /**
   * For one stream, on a connection of its own. Over HTTP/2 a read timeout ends only the request,
   * so the next would otherwise be put on the same dead connection.
   */
  public OkHttpClient stream(Duration readTimeout) {
    return api()
        .newBuilder()
        .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
        .callTimeout(Duration.ZERO)
        .pingInterval(Duration.ZERO)
        .readTimeout(readTimeout)
        .build();
  }

  /**
   * Runs the work that makes a call and reads its response. The call's timeout, an interrupt or
   * cancelling the call ends it, whatever state the connection is in. A connection that timed out
   * is not used again.
   */
  public <T> T run(Call call, Work<T> work) throws IOException {
    AttemptWatchdog.Attempt attempt = watchdog.watch(call);
    long timeout = call.timeout().timeoutNanos();
    attempt.limitTo(timeout == 0 ? null : Duration.ofNanos(timeout));
    boolean timedOut = false;
    try {
      return interruptibly(call, work);
    } catch (InterruptedIOException e) {
      timedOut = !Thread.currentThread().isInterrupted();
      throw e;
    } catch (IOException e) {
      throw attempt.hasTimedOut()
          ? (IOException) new InterruptedIOException("timeout").initCause(e)
          : e;
    } finally {
      attempt.end(timedOut, closed);
      if (closed) {
        closeIdleConnections();
      }
    }
  }

  /** Closes our connections, each as soon as it is free. Those in the caller's pool stay open. */
  @Override
  public void close() {
    closed = true;
    WorkUnderWay.awaitUntil(System.nanoTime() + NANOS_TO_RELEASE, watchdog::hasCancelledAttempts);
    closeIdleConnections();
    OkHttpClient built = plain;
    if (built != null && given == null) {
      built.dispatcher().executorService().shutdown();
    }
  }

  private void closeIdleConnections() {
    for (ConnectionGroup group : Arrays.asList(calls, uploads)) {
      if (group != null && group.hasOwnPool) {
        group.closeIdleConnections();
      }
    }
  }

  /** Runs blocking work on a call, which an interrupt then cancels. A socket alone ignores one. */
  public static <T> T interruptibly(Call call, Work<T> work) throws IOException {
    return new CancelOnInterrupt(call).run(work);
  }

  /** Work that blocks on a socket. */
  public interface Work<T> {
    T run() throws IOException;
  }

  private ConnectionGroup group(boolean bulk) {
    ConnectionGroup group = bulk ? uploads : calls;
    return group != null && !group.retired ? group : replaceGroup(bulk);
  }

  private synchronized ConnectionGroup replaceGroup(boolean bulk) {
    ConnectionGroup group = bulk ? uploads : calls;
    if (group == null || group.retired) {
      boolean inCallersPool = given != null && group == null && !bulk;
      group = new ConnectionGroup(base(), inCallersPool ? null : newPool(), bulk, watchdog);
      if (bulk) {
        uploads = group;
      } else {
        calls = group;
      }
    }
    return group;
  }

  /** Each attempt has its own timeout, so ours needs none for reading or writing. */
  private OkHttpClient base() {
    return given != null
        ? given
        : plain().newBuilder().readTimeout(Duration.ZERO).writeTimeout(Duration.ZERO).build();
  }

  private static ConnectionPool newPool() {
    return new ConnectionPool(MAX_IDLE_CONNECTIONS, MAX_IDLE_SECONDS, TimeUnit.SECONDS);
  }

  private static OkHttpClient ours() {
    Dispatcher dispatcher =
        new Dispatcher(Executors.newCachedThreadPool(DaemonThreads.named("x-sdk-http")));
    dispatcher.setMaxRequestsPerHost(dispatcher.getMaxRequests());
    return new OkHttpClient.Builder()
        .dispatcher(dispatcher)
        .readTimeout(DEFAULT_TIMEOUT)
        .writeTimeout(DEFAULT_TIMEOUT)
        .build();
  }

  /** The JDK's one public hook that runs when a thread is interrupted. */
  private static final class CancelOnInterrupt extends AbstractInterruptibleChannel {
    private final Call call;

    CancelOnInterrupt(Call call) {
      this.call = call;
    }

    <T> T run(Work<T> work) throws IOException {
      begin();
      try {
        return work.run();
      } finally {
        unhook();
      }
    }

    private void unhook() {
      try {
        end(true);
      } catch (IOException interrupted) {
        // A response that came whole is kept. OkHttp may have cleared the flag, so it is set again.
        Thread.currentThread().interrupt();
      }
    }

    @Override
    protected void implCloseChannel() {
      call.cancel();
    }
  }
}
