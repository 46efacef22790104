package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.CallAttempt;
import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.http.RateLimitHeaders;
import dev.xsdk.core.internal.money.Money;
import dev.xsdk.core.ratelimit.RateLimit;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** Tells the listeners and the debug log. No value of a request is passed to either. */
public final class CallListeners {
  private static final Logger LOG = System.getLogger("dev.xsdk.calls");

  private final List<CallListener> listeners;

  public CallListeners(List<CallListener> listeners) {
    this.listeners = List.copyOf(listeners);
  }

  static void warn(String message, Throwable cause) {
    LOG.log(Level.WARNING, message, cause);
  }

  void attempted(CallAttempt attempt) {
    tell(attempt::toString, listener -> listener.onAttempt(attempt));
  }

  void ended(Operation operation, long nanos, @Nullable XException failure) {
    // Not logged: the line of the last attempt has said it.
    tell(listener -> listener.onCallEnd(operation, Duration.ofNanos(nanos), failure));
  }

  void waiting(Operation operation, Duration wait, XException reason) {
    tell(
        () ->
            operation
                + " waits "
                + wait.toMillis()
                + " ms after "
                + reason.getClass().getSimpleName(),
        listener -> listener.onWait(operation, wait, reason));
  }

  void refreshed(String account) {
    tell(() -> "Renewed the tokens of " + account, listener -> listener.onRefresh(account));
  }

  void spent(Operation operation, long micros) {
    tell(
        () -> operation + " cost about $" + Money.dollars(micros).toPlainString(),
        listener -> listener.onSpend(operation, Money.dollars(micros)));
  }

  private void tell(Supplier<String> line, Consumer<CallListener> event) {
    LOG.log(Level.DEBUG, line);
    tell(event);
  }

  void tell(Consumer<CallListener> event) {
    for (CallListener listener : listeners) {
      try {
        event.accept(listener);
      } catch (RuntimeException e) {
        warn("A CallListener failed", e);
      }
    }
  }

  /** An attempt whose {@code code} is 0 had no response. */
  record Attempt(
      Operation operation,
      int number,
      long nanos,
      int code,
      Headers headers,
      @Nullable XException error,
      boolean isRefused)
      implements CallAttempt {
    @Override
    public Duration duration() {
      return Duration.ofNanos(nanos);
    }

    @Override
    public Optional<Integer> status() {
      return code == 0 ? Optional.empty() : Optional.of(code);
    }

    @Override
    public Optional<String> requestId() {
      return Optional.ofNullable(headers.get("x-transaction-id"));
    }

    @Override
    public List<RateLimit> rateLimits() {
      return RateLimitHeaders.windows(headers);
    }

    @Override
    public Optional<XException> failure() {
      return Optional.ofNullable(error);
    }

    @Override
    public String toString() {
      return operation
          + " attempt "
          + number
          + (isRefused ? ": not sent" : code == 0 ? ": no response" : ": HTTP " + code)
          + " in "
          + duration().toMillis()
          + " ms"
          + (error == null ? "" : ", " + error.getClass().getSimpleName())
          + requestId().map(id -> ", request id " + id).orElse("");
    }
  }
}
