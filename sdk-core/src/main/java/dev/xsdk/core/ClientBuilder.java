package dev.xsdk.core;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.Identity;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.http.Checks;
import dev.xsdk.core.internal.http.Http;
import dev.xsdk.core.internal.http.Route;
import dev.xsdk.core.internal.pipeline.Events;
import dev.xsdk.core.internal.pipeline.Ledger;
import dev.xsdk.core.internal.pipeline.Pipeline;
import dev.xsdk.core.internal.pipeline.Settings;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.SpendStore;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every client has. A builder is not thread-safe; the client that it builds is.
 * Only the SDK extends this class.
 *
 * <pre>{@code
 * XClient client = XClient.builder()
 *     .credentials(Credentials.bearer(token))
 *     .timeout(Duration.ofSeconds(10))
 *     .build();
 * }</pre>
 *
 * @param <B> the builder's own type
 */
public abstract class ClientBuilder<B extends ClientBuilder<B>> {
  private final List<Identity> credentials = new ArrayList<>();
  private final Headers.Builder headers = new Headers.Builder().set("User-Agent", Http.USER_AGENT);
  private final List<CallListener> listeners = new ArrayList<>();
  private final List<String> secrets = new ArrayList<>();
  private @Nullable String baseUrl;
  private @Nullable OkHttpClient httpClient;
  private @Nullable Duration timeout;
  private TimeSource time = TimeSource.system();
  private RetryPolicy retryPolicy = RetryPolicy.standard();
  private RateLimitPolicy rateLimitPolicy = RateLimitPolicy.standard();
  private @Nullable RateLimitStore rateLimitStore;
  private @Nullable SpendStore spendStore;
  private PriceTable prices = PriceTable.standard();
  private @Nullable Budget budget;

  /** For the SDK's clients. */
  protected ClientBuilder() {}

  /** Adds credentials. Each call uses the first, in the order given, that its operation accepts. */
  public final B credentials(Credentials first, Credentials... more) {
    credentials.addAll(Identity.all(first, more));
    return self();
  }

  /**
   * Sends every call to this URL in place of its own host. It may have a path.
   *
   * @throws IllegalArgumentException unless it is https, or plain http to loopback
   */
  public final B baseUrl(String baseUrl) {
    this.baseUrl = Checks.baseUrl(baseUrl);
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
   * Limits each attempt, from connecting to the reply's last byte. The default is the call timeout
   * of your own OkHttp client, or else 30 seconds, and 5 minutes for a request with a file. It does
   * not apply to streams.
   */
  public final B timeout(Duration timeout) {
    this.timeout = Checks.positive("timeout", timeout);
    return self();
  }

  /** Replaces the clock and the way of waiting, so that a test need not wait. */
  public final B time(TimeSource time) {
    this.time = Objects.requireNonNull(time, "time");
    return self();
  }

  /** Sets how failed calls are retried. The default is {@link RetryPolicy#standard()}. */
  public final B retryPolicy(RetryPolicy policy) {
    this.retryPolicy = Objects.requireNonNull(policy, "policy");
    return self();
  }

  /**
   * Sets how long a call waits for a rate limit. The default is {@link RateLimitPolicy#standard()}.
   */
  public final B rateLimitPolicy(RateLimitPolicy policy) {
    this.rateLimitPolicy = Objects.requireNonNull(policy, "policy");
    return self();
  }

  /** Tracks rate limits in a store that other clients can share. By default each has its own. */
  public final B rateLimitStore(RateLimitStore store) {
    this.rateLimitStore = Objects.requireNonNull(store, "store");
    return self();
  }

  /** Refuses calls that could take the estimated spend past a budget. By default there is none. */
  public final B budget(Budget budget) {
    this.budget = Objects.requireNonNull(budget, "budget");
    return self();
  }

  /** Estimates spend by these prices. The default is {@link PriceTable#standard()}. */
  public final B prices(PriceTable prices) {
    this.prices = Objects.requireNonNull(prices, "prices");
    return self();
  }

  /** Keeps spend in a store that other clients can share. By default each has its own. */
  public final B spendStore(SpendStore store) {
    this.spendStore = Objects.requireNonNull(store, "store");
    return self();
  }

  /** Adds a listener for attempts, waits, token refreshes and spend. */
  public final B listener(CallListener listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
    return self();
  }

  /** Sends a header with every API call. It may replace the User-Agent. */
  public final B header(String name, String value) {
    Checks.header(name, value);
    headers.set(name, value);
    return self();
  }

  /** For the SDK's clients: a header of {@code prefix + secret}, kept out of every message. */
  protected final B secretHeader(String name, String prefix, String secret) {
    String checked = Checks.secret("The key for " + name, secret);
    secrets.add(checked);
    return header(name, prefix + checked);
  }

  /** For the SDK's clients: a new transport with the settings as they are now. */
  protected final Transport transport() {
    Events events = new Events(listeners);
    SpendStore spend = spendStore == null ? SpendStore.inMemory() : spendStore;
    return Pipeline.open(
        new Settings(
            new Route(new Http(httpClient), baseUrl, headers.build(), timeout, time),
            List.copyOf(secrets),
            retryPolicy,
            rateLimitPolicy,
            rateLimitStore == null ? RateLimitStore.inMemory() : rateLimitStore,
            new Ledger(spend, prices, budget, time, events),
            events),
        List.copyOf(credentials));
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as B.
  private B self() {
    return (B) this;
  }
}
