package dev.xsdk.core.internal.steps;

import dev.xsdk.core.Request;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.concurrent.ResumableTask;
import dev.xsdk.core.time.TimeSource;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A description of work that gives a {@code T}, which a {@link StepRunner} carries out. The
 * functions in it may block on files or sockets, and may loop by calling themselves: that uses no
 * stack.
 */
public sealed interface Step<T> {
  static <T> Step<T> done(T value) {
    return new Outcome<>(value, null);
  }

  static <R extends Request<R, T>, T> Step<T> send(R request) {
    return new Send<>(
        run -> run.overrides().<R, T>applyTo(request).execute(),
        run -> run.overrides().<R, T>applyTo(request).executeAsync(),
        !request.operation().method().equals("GET"));
  }

  /** Makes a transfer as this operation, which decides whether credentials go with it. */
  static Step<Boolean> transfer(Endpoint<?> operation, Transfer transfer) {
    Function<StepRunner, ResumableTask<Boolean>> task =
        run ->
            run.transport()
                .start(Call.of(run.transport(), operation).with(run.overrides()), transfer);
    return new Send<>(
        run -> run.transport().run(task.apply(run)),
        run -> run.transport().runAsync(() -> task.apply(run)),
        false);
  }

  /** Work that starts only when its turn comes, so that {@link #recover} sees its failures. */
  static <T> Step<T> defer(Supplier<Step<T>> work) {
    return done(true).then(ready -> work.get());
  }

  /** Work that starts after a wait on the client's clock. */
  static <T> Step<T> after(Duration wait, Supplier<Step<T>> work) {
    return new Pause<>(wait, null).then(waited -> work.get());
  }

  @SuppressWarnings("NullAway") // Only a response without a body is null, and nothing reads that.
  default <U> Step<U> then(Function<? super T, Step<U>> next) {
    return new Chain<T, U>(
        this, got -> got.failure() == null ? next.apply(got.value()) : Outcome.of(got.failure()));
  }

  default <U> Step<U> map(Function<? super T, U> mapper) {
    return then(value -> done(mapper.apply(value)));
  }

  /** Hands a failure to a handler, which goes on or throws. */
  default Step<T> recover(Function<RuntimeException, Step<T>> handler) {
    return new Chain<T, T>(this, got -> got.failure() == null ? got : handler.apply(got.failure()));
  }

  record Outcome<T>(@Nullable T value, @Nullable RuntimeException failure) implements Step<T> {
    public static <T> Outcome<T> of(RuntimeException failure) {
      return new Outcome<>(null, failure);
    }
  }

  record Send<T>(
      Function<StepRunner, T> blocking,
      Function<StepRunner, CompletableFuture<T>> async,
      boolean isWrite)
      implements Step<T> {}

  /** A wait on a clock, which is the client's if it is null. */
  record Pause<T>(Duration duration, @Nullable TimeSource clock) implements Step<T> {}

  record Chain<S, T>(Step<S> first, Function<Outcome<S>, Step<T>> next) implements Step<T> {}
}
