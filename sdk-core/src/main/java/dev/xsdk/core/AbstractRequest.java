package dev.xsdk.core;

import dev.xsdk.core.internal.call.Call;

/**
 * What every request can override. Requests are immutable: each method gives a new one, so a
 * request can be kept, shared between threads and run again. Only the SDK extends this class.
 *
 * @param <R> the request's own type
 * @param <T> the model of its reply
 */
public abstract class AbstractRequest<R, T> {
  private final Call<T> call;

  /** For the SDK's generated requests. */
  protected AbstractRequest(Call<T> call) {
    this.call = call;
  }

  /** For the SDK's generated requests. */
  protected final Call<T> call() {
    return call;
  }

  /** For the SDK's generated requests. */
  protected abstract R copy(Call<T> call);

  /** The operation that this request calls. */
  public final Operation operation() {
    return call.endpoint();
  }

  /** Also asks for those fields and expansions of the selection that the operation offers. */
  public final R select(FieldSelection selection) {
    return copy(call.select(selection.values()));
  }

  @Override
  public String toString() {
    return call.toString();
  }
}
