package dev.xsdk.core.internal.http;

import java.io.IOException;
import java.time.Duration;
import okhttp3.Authenticator;
import okhttp3.Connection;
import okhttp3.ConnectionPool;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * A pool of connections, and the OkHttp client that sends API requests through it.
 *
 * <p>OkHttp has no public way to stop new requests from using one connection while those already on
 * it finish. So after a timeout the whole group is retired and another takes its place. That suits
 * HTTP/1.1 too: a path that has died has usually taken the idle connections with it.
 */
final class ConnectionGroup implements Interceptor {
  private static final Duration PING_INTERVAL = Duration.ofSeconds(30);

  final OkHttpClient client;
  final boolean hasOwnPool;
  volatile boolean retired;
  private final AttemptWatchdog watchdog;
  private final boolean bulk;

  /**
   * A group on the base client's settings.
   *
   * @param pool null for the base client's own, which is the caller's
   * @param bulk whether it carries bodies that can fill a socket's buffer
   */
  ConnectionGroup(
      OkHttpClient base, @Nullable ConnectionPool pool, boolean bulk, AttemptWatchdog watchdog) {
    this.watchdog = watchdog;
    this.hasOwnPool = pool != null;
    this.bulk = bulk;
    OkHttpClient.Builder api =
        base.newBuilder()
            .followRedirects(false)
            .followSslRedirects(false)
            .authenticator(Authenticator.NONE)
            .addNetworkInterceptor(this);
    if (pool != null) {
      api.connectionPool(pool);
    }
    if (base.pingIntervalMillis() == 0) {
      // Only a ping finds an HTTP/2 connection that has died while it was idle.
      api.pingInterval(PING_INTERVAL);
    }
    this.client = api.build();
  }

  void closeIdleConnections() {
    client.connectionPool().evictAll();
  }

  /** The last network interceptor: it runs once a connection stands, just before writing. */
  @Override
  public Response intercept(Chain chain) throws IOException {
    Connection connection = chain.connection();
    AttemptWatchdog.Attempt attempt = watchdog.find(chain.call());
    if (attempt == null || connection == null) {
      return SendGuard.guard(chain);
    }
    if (bulk) {
      // Okio ends a write timeout by closing the socket, on the one thread that serves every
      // timeout in the JVM.
      AttemptWatchdog.closeWithoutWaiting(connection.socket());
    }
    attempt.connected(this, connection.socket());
    try {
      attempt.mayBlockOnSocket(true);
      return SendGuard.guard(chain);
    } finally {
      attempt.mayBlockOnSocket(false);
    }
  }
}
