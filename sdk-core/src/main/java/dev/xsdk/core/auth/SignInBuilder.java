package dev.xsdk.core.auth;

import dev.xsdk.core.internal.auth.TokenEndpoint;
import dev.xsdk.core.internal.http.Checks;
import dev.xsdk.core.internal.http.Http;
import dev.xsdk.core.internal.http.Route;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.Objects;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * How a sign-in flow reaches X. Each setting means what it does on a client's builder.
 *
 * @param <B> the builder's own type
 */
public abstract class SignInBuilder<B extends SignInBuilder<B>> {
  private @Nullable String baseUrl;
  private @Nullable OkHttpClient httpClient;
  private @Nullable Duration timeout;
  private TimeSource time = TimeSource.system();

  SignInBuilder() {}

  /** Replaces X's hosts, that of the sign-in page too. Plain http is for loopback only. */
  public final B baseUrl(String baseUrl) {
    this.baseUrl = Checks.baseUrl(baseUrl);
    return self();
  }

  /** Uses your OkHttp client, which the flow does not close. */
  public final B httpClient(OkHttpClient httpClient) {
    this.httpClient = Objects.requireNonNull(httpClient, "httpClient");
    return self();
  }

  /** Limits each request. The default is 30 seconds. */
  public final B timeout(Duration timeout) {
    this.timeout = Checks.positive("timeout", timeout);
    return self();
  }

  /** Replaces the clock that signatures and expiry times are taken from. */
  public final B time(TimeSource time) {
    this.time = Objects.requireNonNull(time, "time");
    return self();
  }

  final TokenEndpoint endpoint() {
    Headers headers = Headers.of("User-Agent", Http.USER_AGENT);
    return new TokenEndpoint(
        new Route(new Http(httpClient), baseUrl, headers, timeout, time), account -> {});
  }

  abstract B self();
}
