package dev.xsdk.core.internal.http;

import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * How a client or a sign-in flow reaches the server.
 *
 * @param baseUrl replaces every host, if it is set
 * @param timeout of one attempt, if the caller set one
 */
public record ConnectionSettings(
    HttpClients http,
    @Nullable String baseUrl,
    Headers headers,
    @Nullable Duration timeout,
    TimeSource time,
    WorkUnderWay underWay) {

  /** The same, for a per-user client, which can be closed alone. */
  public ConnectionSettings forUser() {
    return new ConnectionSettings(http, baseUrl, headers, timeout, time, underWay.child());
  }

  /** Gives the work under way its grace period, then closes the connections. */
  public void close() {
    underWay.close();
    http.close();
  }

  /** The URL of a path on a host. */
  public String url(String host, String path) {
    return (baseUrl == null ? host : baseUrl) + path;
  }

  /**
   * The caller's timeout, else the call timeout of the caller's OkHttp client, else the default.
   */
  public Duration timeoutOr(Duration standard) {
    if (timeout != null) {
      return timeout;
    }
    int millis = http.plain().callTimeoutMillis();
    return millis == 0 ? standard : Duration.ofMillis(millis);
  }

  @Override
  public String toString() {
    return "ConnectionSettings[" + baseUrl + "]";
  }
}
