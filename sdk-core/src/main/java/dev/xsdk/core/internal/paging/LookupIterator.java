package dev.xsdk.core.internal.paging;

import dev.xsdk.core.Response;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.LookupParts;
import dev.xsdk.core.internal.concurrent.Futures;
import dev.xsdk.core.internal.error.ResumePoint;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run through a long lookup, which fetches and holds one part's response at a time. */
public final class LookupIterator<T> implements ResumableIterator<T> {
  private final LookupParts<T> parts;
  private @Nullable T fetched;

  public LookupIterator(Call<T> call) {
    this.parts = new LookupParts<>(call);
  }

  @Override
  public boolean hasNext() {
    while (fetched == null && parts.hasMore()) {
      Call<T> part = parts.current();
      try {
        fetched = part.transport().execute(part).body();
      } catch (RuntimeException failure) {
        skipOrThrow(failure);
      }
    }
    return fetched != null;
  }

  @Override
  public T next() {
    T response = hasNext() ? fetched : null;
    if (response == null) {
      throw new NoSuchElementException();
    }
    fetched = null;
    parts.advance();
    return response;
  }

  @Override
  public CompletableFuture<Void> forEachAsync(Consumer<? super T> action) {
    return Futures.repeat(() -> parts.hasMore() ? deliver(action) : null, done -> {});
  }

  @Override
  public String checkpoint() {
    return parts.checkpoint();
  }

  private CompletableFuture<Boolean> deliver(Consumer<? super T> action) {
    Call<T> part = parts.current();
    CompletableFuture<Response<T>> work = part.transport().executeAsync(part);
    CompletableFuture<Boolean> handled =
        work.handle(
            (response, failure) -> {
              if (failure != null) {
                skipOrThrow(
                    failure instanceof RuntimeException e ? e : new CompletionException(failure));
                return false;
              }
              try {
                action.accept(response.body());
              } catch (RuntimeException e) {
                throw withCheckpoint(e);
              }
              parts.advance();
              return true;
            });
    Futures.cancelWith(handled, work);
    return handled;
  }

  private void skipOrThrow(RuntimeException failure) {
    if (!LookupParts.isNoMatch(failure)) {
      throw withCheckpoint(failure);
    }
    parts.advance();
  }

  private RuntimeException withCheckpoint(RuntimeException failure) {
    failure.addSuppressed(new ResumePoint(checkpoint()));
    return failure;
  }
}
