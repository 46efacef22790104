package dev.xsdk.core.internal.paging;

import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.error.ResumePoint;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run through a listing or a long lookup, blocking or not. It fetches a page, a {@code P}, only
 * when the one before is used up, and adds the checkpoint to any failure. One thread drives it at a
 * time.
 */
public abstract class ResumableIterator<P, T> implements Iterator<T> {
  /** A key in {@link Call#values()}. */
  private static final String NO_CHECKPOINT = "withoutCheckpoint";

  private final Call<P> request;

  ResumableIterator(Call<P> request) {
    this.request = request;
  }

  /**
   * The call, whose failures will carry no checkpoint. This is for a listing that the SDK pages by
   * itself, which the user has no way to resume.
   */
  public static <P> Call<P> withoutCheckpoint(Call<P> call) {
    return call.put(NO_CHECKPOINT, true);
  }

  /** The position after the last value that was delivered. Any thread may ask. */
  public abstract String checkpoint();

  /** The call for the next page, or null at the end. */
  abstract @Nullable Call<P> nextCall();

  /** Returns the page that a failure holds, or nothing to go on with the next call, or throws. */
  abstract Optional<P> recover(Call<P> failed, RuntimeException failure);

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
      throw withCheckpoint(failure);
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
  @SuppressWarnings("FutureReturnValueIgnored") // The callback throws nothing.
  public final CompletableFuture<Void> forEachAsync(Consumer<? super T> action) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Step<Void> steps =
        Step.defer(() -> deliverRest(action, cancelled))
            .recover(
                failure -> {
                  throw withCheckpoint(failure);
                });
    CompletableFuture<Void> result =
        request.transport().runAsync(() -> StepRunner.task(request, steps));
    result.whenComplete((done, failure) -> cancelled.set(true));
    return result;
  }

  /** Closing the client stops only the next fetch, so a page that was paid for is delivered. */
  private Step<Void> deliverRest(Consumer<? super T> action, AtomicBoolean cancelled) {
    while (isReady() && !cancelled.get()) {
      action.accept(current());
      advance();
      // An interrupt that the action left on the client's thread must not cancel the next fetch.
      Thread.interrupted();
    }
    Call<P> call = cancelled.get() ? null : nextCall();
    if (call == null) {
      return Step.done();
    }

    return Step.send(call)
        .map(response -> Optional.of(response.body()))
        .recover(failure -> Step.done(recover(call, failure)))
        .then(
            page -> {
              page.ifPresent(this::accept);
              return deliverRest(action, cancelled);
            });
  }

  private Optional<P> fetch(Call<P> call) {
    try {
      return Optional.of(call.transport().run(call.transport().start(call)).body());
    } catch (RuntimeException e) {
      return recover(call, e);
    }
  }

  private RuntimeException withCheckpoint(RuntimeException failure) {
    if (!request.values().containsKey(NO_CHECKPOINT)) {
      failure.addSuppressed(new ResumePoint(checkpoint()));
    }
    return failure;
  }
}
