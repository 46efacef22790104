package dev.xsdk.core;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.ratelimit.RateLimit;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One finished attempt at a call. It holds no secret. Only the SDK implements this interface. */
public interface CallAttempt {
  /** What was called. */
  Operation operation();

  /** 1 for a call's first attempt, 2 for the next, and so on. */
  int number();

  /**
   * The real time that it took, without waits. For a stream, the time to the response's headers.
   */
  Duration duration();

  /** The HTTP status, if a response came. */
  Optional<Integer> status();

  /** X's id for the request, if a response had one. */
  Optional<String> requestId();

  /** Each rate-limit window that the response reported. */
  List<RateLimit> rateLimits();

  /** Why it failed, if it did. The call may yet succeed on a retry. */
  Optional<XException> failure();

  /**
   * Whether the client itself refused to send it. The {@link #failure()} is then a {@link
   * dev.xsdk.core.error.BudgetExceededException} or a {@link
   * dev.xsdk.core.error.RateLimitException}, and nothing reached X.
   *
   * @since 1.1.0
   */
  default boolean isRefused() {
    return false;
  }
}
