package dev.xsdk.chat.internal.calls;

import dev.xsdk.XClient;
import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.Request;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.retry.RetryPolicy;
import dev.xsdk.v2.ChatService;
import java.time.Instant;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * The calls that one read or one send makes. They share its per-request settings. The scope also
 * remembers what has been looked up, so that many bad events cost one call. One thread uses it.
 *
 * @param lookups what has been looked up so far
 */
public record CallScope(XClient client, CallOptions options, Set<String> lookups) {
  /** A scope with the client's own settings. */
  public CallScope(XClient client) {
    this(client, CallOptions.NONE);
  }

  public CallScope(XClient client, CallOptions options) {
    this(client, options, new HashSet<>());
  }

  public ChatService chat() {
    return client.chat();
  }

  public Instant now() {
    return client.transport().time().now();
  }

  /** The request with this scope's settings. */
  @CheckReturnValue
  public <R extends AbstractRequest<R, T>, T> R configure(R request) {
    return options.applyTo(request);
  }

  public <R extends Request<R, T>, T> T execute(R request) {
    return configure(request).execute();
  }

  public RetryPolicy retryPolicy() {
    return Objects.requireNonNullElse(options.retries(), client.transport().retries());
  }

  /** Notes a look-up, and says whether this is the first time. */
  public boolean isFirst(String lookup) {
    return lookups.add(lookup);
  }

  /** A scope that starts with these look-ups, and adds none to this one. */
  public CallScope copy() {
    return new CallScope(client, options, new HashSet<>(lookups));
  }

  /** A scope with the same settings, in which everything is looked up again. */
  public CallScope fresh() {
    return new CallScope(client, options);
  }

  CallScope withRetryPolicy(RetryPolicy policy) {
    return new CallScope(client, options.withRetries(policy), lookups);
  }
}
