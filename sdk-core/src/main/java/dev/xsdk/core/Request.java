package dev.xsdk.core;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.internal.steps.SplitLookup;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;

/**
 * A call that is ready to send. Nothing goes to X, and nothing is billed, until it is executed.
 *
 * <pre>{@code
 * Tweet tweet = client.tweets().get("20").execute().data();
 * }</pre>
 *
 * @param <R> the request's own type
 * @param <T> the model of its response
 */
public abstract class Request<R, T> extends AbstractRequest<R, T> {
  /** For the SDK's generated requests. */
  protected Request(Call<T> call) {
    super(call);
  }

  /**
   * Sends the request and blocks for its response, through any retries. Interrupting the thread
   * ends the call.
   *
   * @throws dev.xsdk.core.error.XException if the call fails
   */
  public final T execute() {
    return executeWithResponse().body();
  }

  /**
   * Sends the request without blocking. The future fails with what {@link #execute()} would throw,
   * and cancelling it cancels the call.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Each callback reports to the other future.
  public final CompletableFuture<T> executeAsync() {
    // thenApply would neither pass a cancellation back to the call nor leave a failure unwrapped.
    CompletableFuture<Response<T>> work = executeWithResponseAsync();
    CompletableFuture<T> body = new CompletableFuture<>();
    body.whenComplete((value, failure) -> work.cancel(true));
    work.whenComplete(
        (response, failure) -> {
          if (failure == null) {
            body.complete(response.body());
          } else {
            body.completeExceptionally(failure);
          }
        });
    return body;
  }

  /** As {@link #execute()}, with the status, headers, rate limits and request id. */
  public final Response<T> executeWithResponse() {
    return call().transport().run(SplitLookup.start(callToSend()));
  }

  /** As {@link #executeAsync()}, with the status, headers, rate limits and request id. */
  public final CompletableFuture<Response<T>> executeWithResponseAsync() {
    Call<T> call = callToSend();
    return call.transport().runAsync(() -> SplitLookup.start(call));
  }

  /**
   * The most that {@link #execute()} can cost, in US dollars at the client's prices. It is what a
   * budget reserves, and nothing is sent.
   *
   * @since 1.2.0
   */
  public final BigDecimal maxCost() {
    Call<T> call = callToSend();
    return Money.dollars(call.transport().worstCase(call));
  }

  /** For the SDK's own requests. */
  protected Call<T> callToSend() {
    return call();
  }
}
