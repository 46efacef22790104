package dev.xsdk.core;

import dev.xsdk.core.connection.ConnectionBuilder;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.AccountRules;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.http.ConnectionSettings;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.pipeline.CallListeners;
import dev.xsdk.core.internal.pipeline.ClientSettings;
import dev.xsdk.core.internal.pipeline.HttpTransport;
import dev.xsdk.core.internal.pipeline.SpendTracker;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.ratelimit.RateLimitStore;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.spend.PriceTable;
import dev.xsdk.core.spend.SpendStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * The settings that every client has, whether of X or of a feed. A builder is not thread-safe; the
 * client that it builds is. Only the SDK extends this class.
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
public abstract class ClientBuilder<B extends ClientBuilder<B>> extends ConnectionBuilder<B> {
  private final Headers.Builder headers = HttpClients.HEADERS.newBuilder();
  private final List<CallListener> listeners = new ArrayList<>();
  private final List<String> secrets = new ArrayList<>();
  private RetryPolicy retryPolicy = RetryPolicy.standard();
  private RateLimitPolicy rateLimitPolicy = RateLimitPolicy.standard();
  private @Nullable RateLimitStore rateLimitStore;

  /** For the SDK's clients. */
  protected ClientBuilder() {}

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

  /** Adds a listener for attempts, waits, token refreshes and spend. */
  public final B listener(CallListener listener) {
    listeners.add(Objects.requireNonNull(listener, "listener"));
    return self();
  }

  /** Sends a header with every API call. It may replace the User-Agent. */
  public final B header(String name, String value) {
    Arguments.header(name, value);
    headers.set(name, value);
    return self();
  }

  /** For the SDK's clients: a header of {@code prefix + secret}, kept out of every message. */
  protected final B secretHeader(String name, String prefix, String secret) {
    String checked = Arguments.exactSecret("The key for " + name, secret);
    secrets.add(checked);
    return header(name, prefix + checked);
  }

  /** For the SDK's clients of other APIs: a new transport with no X credentials and no budget. */
  protected final Transport transport() {
    return transport(List.of(), null, PriceTable.standard(), null, AccountRules.NONE);
  }

  /** For the SDK's client of X: a new transport with the settings as they are now. */
  protected final Transport transport(
      List<AbstractCredentials> credentials,
      @Nullable Budget budget,
      PriceTable prices,
      @Nullable SpendStore spendStore,
      AccountRules accounts) {
    ConnectionSettings route = route(headers.build());
    CallListeners events = new CallListeners(listeners);
    SpendStore spend = spendStore == null ? SpendStore.inMemory() : spendStore;
    return HttpTransport.open(
        new ClientSettings(
            route,
            List.copyOf(secrets),
            retryPolicy,
            rateLimitPolicy,
            rateLimitStore == null ? RateLimitStore.inMemory() : rateLimitStore,
            new SpendTracker(spend, prices, budget, accounts, route.time(), events),
            events),
        credentials);
  }
}
