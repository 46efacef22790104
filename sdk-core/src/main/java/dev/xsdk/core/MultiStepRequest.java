package dev.xsdk.core;

import dev.xsdk.core.auth.Credentials;
import dev.xsdk.core.internal.auth.AbstractCredentials;
import dev.xsdk.core.internal.call.CallOptions;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.retry.RetryPolicy;
import java.lang.invoke.VarHandle;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Work that takes several calls, such as an upload. Like a {@link Request} it is immutable and does
 * nothing until it is executed. Its overrides apply to each call that it makes to X. Only the SDK
 * extends this class.
 *
 * <pre>{@code
 * client.media().upload(file).credentials(user).timeout(Duration.ofMinutes(1)).executeAsync();
 * }</pre>
 *
 * @param <R> the request's own type
 * @param <T> its result
 */
public abstract class MultiStepRequest<R, T> implements Cloneable {
  private final String name;
  private final Transport transport;
  private CallOptions overrides = CallOptions.NONE;

  /** For the SDK's own requests. */
  protected MultiStepRequest(String name, Transport transport) {
    this.name = name;
    this.transport = transport;
  }

  /** For the SDK's own requests. */
  protected final CallOptions overrides() {
    return overrides;
  }

  /** For the SDK's own requests. */
  protected final R copy(CallOptions overrides) {
    return copyWith(next -> ((MultiStepRequest<?, ?>) next).overrides = overrides);
  }

  /** For the SDK's own requests, which set a field only here, on a copy that nobody else has. */
  @SuppressWarnings("unchecked") // R is the request's own type.
  protected final R copyWith(Consumer<R> change) {
    try {
      R next = (R) super.clone();
      change.accept(next);
      // This makes the fields as safe to share between threads as final ones.
      VarHandle.releaseFence();
      return next;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** For the SDK's own requests. */
  protected abstract Step<T> steps(StepRunner run);

  /**
   * Does the work and blocks until it is done. Interrupting the thread or closing the client ends
   * it.
   *
   * @throws dev.xsdk.core.error.XException if it fails
   * @throws IllegalArgumentException if its input cannot be used; nothing was sent then
   */
  public T execute() {
    return new StepRunner(name, transport, overrides).execute(this::steps);
  }

  /**
   * Does the work on the client's threads. The future fails with what {@link #execute()} would
   * throw. Cancelling it cancels the call under way and makes no more.
   *
   * <p>An upload or a compliance check holds no thread while it waits. Any other request holds one
   * until it ends. A client runs up to 256 requests of each kind at once, apart from its single
   * calls, and queues the rest.
   */
  public CompletableFuture<T> executeAsync() {
    return new StepRunner(name, transport, overrides).executeAsync(getClass(), this::steps);
  }

  /** Uses these credentials in place of the client's: the first that each operation accepts. */
  @CheckReturnValue
  public final R credentials(Credentials first, Credentials... more) {
    return copy(overrides.withCredentials(AbstractCredentials.all(first, more)));
  }

  /** Limits each attempt of each call to this time, in place of the client's timeout. */
  @CheckReturnValue
  public final R timeout(Duration timeout) {
    return copy(overrides.withTimeout(Arguments.positive("timeout", timeout)));
  }

  /** Retries each call by this policy in place of the client's. */
  @CheckReturnValue
  public final R retryPolicy(RetryPolicy policy) {
    return copy(overrides.withRetries(Objects.requireNonNull(policy, "policy")));
  }

  /** Waits for rate limits by this policy in place of the client's. */
  @CheckReturnValue
  public final R rateLimitPolicy(RateLimitPolicy policy) {
    return copy(overrides.withLimits(Objects.requireNonNull(policy, "policy")));
  }

  /**
   * Sends a header with each call to X, in place of any of that name from the client.
   *
   * @throws IllegalArgumentException if it holds a line break or a character outside ASCII
   */
  @CheckReturnValue
  public final R header(String name, String value) {
    Arguments.header(name, value);
    return copy(overrides.withHeader(name, value));
  }

  @Override
  public String toString() {
    return name;
  }
}
