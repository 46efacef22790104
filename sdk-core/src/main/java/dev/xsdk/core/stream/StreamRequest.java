package dev.xsdk.core.stream;

import dev.xsdk.core.AbstractRequest;
import dev.xsdk.core.internal.call.Call;
import org.jspecify.annotations.Nullable;

/**
 * A stream that is ready to open.
 *
 * @param <R> the request's own type
 * @param <T> the model of one event
 */
public abstract class StreamRequest<R, T> extends AbstractRequest<R, T> {
  /** For the SDK's generated requests. */
  protected StreamRequest(Call<T> call) {
    super(call);
  }

  /** For the SDK's generated requests: what tells an event from its repeats, if anything does. */
  protected @Nullable String idOf(T event) {
    return null;
  }
}
