package dev.xsdk.core.internal.steps;

import dev.xsdk.core.Request;
import dev.xsdk.core.Response;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Requests;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A description of work that gives a {@code T}, and holds no thread while it waits. Only uploads,
 * compliance checks, long lookups and async paging need that. Other work is plain code that returns
 * {@link #done}.
 *
 * <p>The functions in a step may block on files, and may loop by calling themselves: that uses no
 * stack.
 */
public sealed interface Step<T> {
  static <T> Step<T> done(T value) {
    return new Outcome<>(value, null);
  }

  /** The end of work that has no result. */
  static Step<Void> done() {
    return new Outcome<>(null, null);
  }

  /** Sends a request with the run's overrides. */
  static <R extends Request<R, T>, T> Step<T> send(R request) {
    return new Start<Response<T>>(
            run -> run.transport().start(Requests.callOf(run.overrides().<R, T>applyTo(request))))
        .map(Response::body);
  }

  /** Sends a call as it is. */
  static <T> Step<Response<T>> send(Call<T> call) {
    return new Start<>(run -> call.transport().start(call));
  }

  /** Makes a transfer as this operation, which decides whether credentials go with it. */
  static Step<Boolean> transfer(Endpoint<?> operation, Transfer transfer) {
    return new Start<>(
        run ->
            run.transport()
                .start(Call.of(run.transport(), operation).with(run.overrides()), transfer));
  }

  /** Work that starts only when the run reaches it, so that {@link #recover} sees its failures. */
  static <T> Step<T> defer(Supplier<Step<T>> work) {
    return done(true).then(ready -> work.get());
  }

  /** Work that starts after a wait on the client's clock. */
  static <T> Step<T> after(Duration wait, Supplier<Step<T>> work) {
    return new Start<>(run -> new Pause(run.transport().time(), wait)).then(waited -> work.get());
  }

  default <U> Step<U> then(Function<? super T, Step<U>> next) {
    return new Chain<T, U>(this, outcome -> next.apply(outcome.get()));
  }

  default <U> Step<U> map(Function<? super T, U> mapper) {
    return then(value -> done(mapper.apply(value)));
  }

  /** Passes a failure to a handler, which goes on or throws. */
  default Step<T> recover(Function<RuntimeException, Step<T>> handler) {
    return new Chain<T, T>(this, got -> got.failure() == null ? got : handler.apply(got.failure()));
  }

  record Outcome<T>(@Nullable T value, @Nullable RuntimeException failure) implements Step<T> {
    @SuppressWarnings("NullAway") // Only a response without a body is null, and nothing reads that.
    T get() {
      if (failure != null) {
        throw failure;
      }
      return value;
    }
  }

  /** One call or one wait. */
  record Start<T>(Function<StepRunner, ResumableTask<T>> task) implements Step<T> {}

  record Chain<S, T>(Step<S> first, Function<Outcome<S>, Step<T>> next) implements Step<T> {}
}
