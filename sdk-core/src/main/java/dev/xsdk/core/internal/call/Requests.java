package dev.xsdk.core.internal.call;

import dev.xsdk.core.AbstractRequest;

/**
 * Opens a request that the caller built, for features such as the poller. It is a request only so
 * that it may use the protected methods, and there is no instance.
 */
public abstract class Requests extends AbstractRequest<Void, Void> {
  Requests(Call<Void> call) {
    super(call);
  }

  public static <T> Call<T> callOf(AbstractRequest<?, T> request) {
    return AbstractRequest.callOf(request);
  }

  /** A request of the same type for another call. */
  public static <R, T> R withCall(AbstractRequest<R, T> request, Call<T> call) {
    return AbstractRequest.withCall(request, call);
  }

  /**
   * The request with its one check, which runs just before each attempt is sent, after every wait
   * for a rate limit, a retry or a token. What the check throws ends the call, with that attempt
   * unsent.
   */
  public static <R, T> R beforeSend(AbstractRequest<R, T> request, Runnable check) {
    Call<T> call = callOf(request);
    return withCall(request, call.with(call.options().withBeforeSend(check)));
  }
}
