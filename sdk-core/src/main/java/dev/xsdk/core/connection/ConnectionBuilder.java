package dev.xsdk.core.connection;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.WorkUnderWay;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.Objects;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * How a client or a sign-in flow reaches its server. Only the SDK extends this class.
 *
 * @param <B> the builder's own type
 */
public abstract class ConnectionBuilder<B extends ConnectionBuilder<B>> {
  private @Nullable String baseUrl;
  private @Nullable OkHttpClient httpClient;
  private @Nullable Duration timeout;
  private Duration closeTimeout = Duration.ofSeconds(10);
  private TimeSource time = TimeSource.system();

  /** For the SDK's builders. */
  protected ConnectionBuilder() {}

  /**
   * Sends everything to this URL in place of its own host, a sign-in page too. It may have a path.
   *
   * @throws IllegalArgumentException unless it is https, or plain http to loopback
   */
  public final B baseUrl(String baseUrl) {
    this.baseUrl = Arguments.baseUrl(baseUrl);
    return self();
  }

  /**
   * Uses your OkHttp client, with its pool, proxy, interceptors and timeouts. The SDK turns off its
   * redirects and its authenticator for API calls, and does not close it.
   */
  public final B httpClient(OkHttpClient httpClient) {
    this.httpClient = Objects.requireNonNull(httpClient, "httpClient");
    return self();
  }

  /**
   * Limits each attempt, from connecting to the response's last byte. The default is the call
   * timeout of your own OkHttp client, or else 30 seconds, and 5 minutes for a request with a file.
   * It does not apply to streams.
   */
  public final B timeout(Duration timeout) {
    this.timeout = Arguments.positive("timeout", timeout);
    return self();
  }

  /**
   * Limits how long {@code close()} waits for the writes and token refreshes that are under way.
   * The default is 10 seconds. With zero it does not wait, so a post may end with an unknown
   * outcome, and a program that exits at once may lose a refresh token.
   *
   * @since 1.1.0
   */
  public final B closeTimeout(Duration closeTimeout) {
    this.closeTimeout = Arguments.notNegative("closeTimeout", closeTimeout);
    return self();
  }

  /** Replaces the clock and the way of waiting, so that a test need not wait. */
  public final B time(TimeSource time) {
    this.time = Objects.requireNonNull(time, "time");
    return self();
  }

  /** For the SDK's builders: the settings as they are now. */
  protected final ConnectionSettings route(Headers headers) {
    return new ConnectionSettings(
        new HttpClients(httpClient),
        baseUrl,
        headers,
        timeout,
        time,
        new WorkUnderWay(closeTimeout));
  }

  /** For the SDK's builders: this one, as its own type. */
  @SuppressWarnings("unchecked") // Each subclass names itself as B.
  protected final B self() {
    return (B) this;
  }
}
