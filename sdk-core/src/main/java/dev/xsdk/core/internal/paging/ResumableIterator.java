package dev.xsdk.core.internal.paging;

import dev.xsdk.core.Response;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.concurrent.Futures;
import dev.xsdk.core.internal.error.ResumePoint;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run through a listing or a long lookup, blocking or not. It fetches a page, a {@code P}, only
 * when the one before is used up, and adds the checkpoint to any failure. One thread drives it at a
 * time.
 */
public abstract class ResumableIterator<P, T> implements Iterator<T> {
  /** The position after the last value that was delivered. Any thread may ask. */
  public abstract String checkpoint();

  /** The call for the next page, or null at the end. */
  abstract @Nullable Call<P> nextCall();

  /** Returns the page that a failure holds, or nothing to go on with the next call, or throws. */
  abstract Optional<P> recover(Call<P> failed, XException failure);

  abstract void accept(P page);

  /** Whether the accepted page has a value that is not delivered yet. */
  abstract boolean isReady();

  abstract T current();

  /** Counts the current value as delivered. */
  abstract void advance();

  @Override
  public final boolean hasNext() {
    try {
      for (Call<P> call; !isReady() && (call = nextCall()) != null; ) {
        fetch(call).ifPresent(this::accept);
      }
      return isReady();
    } catch (RuntimeException failure) {
      failure.addSuppressed(new ResumePoint(checkpoint()));
      throw failure;
    }
  }

  @Override
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    T value = current();
    advance();
    return value;
  }

  /** Runs to the end without blocking. A value counts as delivered once the action returns. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports to the future returned.
  public final CompletableFuture<Void> forEachAsync(Consumer<? super T> action) {
    CompletableFuture<Void> result = new CompletableFuture<>();
    CompletableFuture<Void> loop =
        Futures.<Optional<P>>repeat(
            () -> {
              Call<P> call = result.isDone() ? null : nextCall();
              return call == null ? null : fetchAsync(call);
            },
            fetched -> {
              fetched.ifPresent(this::accept);
              while (isReady() && !result.isDone()) {
                action.accept(current());
                advance();
              }
            });
    Futures.cancelWith(result, loop);
    loop.whenComplete(
        (done, failure) -> {
          if (failure == null) {
            result.complete(null);
          } else {
            if (!(failure instanceof CancellationException)) {
              failure.addSuppressed(new ResumePoint(checkpoint()));
            }
            result.completeExceptionally(failure);
          }
        });
    return result;
  }

  private Optional<P> fetch(Call<P> call) {
    try {
      return Optional.of(call.transport().execute(call).body());
    } catch (XException e) {
      return recover(call, e);
    }
  }

  private CompletableFuture<Optional<P>> fetchAsync(Call<P> call) {
    CompletableFuture<Response<P>> work = call.transport().executeAsync(call);
    CompletableFuture<Optional<P>> result =
        work.handle(
            (response, failure) -> {
              if (failure == null) {
                return Optional.of(response.body());
              }
              if (Futures.unwrap(failure) instanceof XException e) {
                return recover(call, e);
              }
              throw new CompletionException(Futures.unwrap(failure));
            });
    Futures.cancelWith(result, work);
    return result;
  }
}
