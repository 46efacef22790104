package dev.xsdk.core;

import dev.xsdk.core.error.XException;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Is told what a client does, for metrics and logs. Methods run on the threads that do the work,
 * many at once, so they must be thread-safe and quick. What they throw is logged and does not fail
 * the call.
 *
 * <pre>{@code
 * XClient.builder().listener(new CallListener() {
 *   public void onAttempt(CallAttempt attempt) {
 *     System.out.println(attempt);
 *   }
 * });
 * }</pre>
 */
public interface CallListener {
  /**
   * An attempt to send a call, or to open a stream, has ended well or badly. A call that fails
   * because the budget or a spent rate-limit window refuses it ends with an attempt too, for which
   * {@link CallAttempt#isRefused()} is true.
   */
  default void onAttempt(CallAttempt attempt) {}

  /**
   * A call has ended, after all of its attempts and waits. This is called once for each call, just
   * before the caller has the result. Each page of a listing is a call. A stream is not, and
   * neither is a request that lacks the credentials or values that it needs.
   *
   * @param duration the real time since the call began, waits included
   * @param failure what the caller is given; null if the call succeeded
   * @since 1.1.0
   */
  default void onCallEnd(Operation operation, Duration duration, @Nullable XException failure) {}

  /**
   * A call is about to wait before its next attempt.
   *
   * @param reason a {@link dev.xsdk.core.error.RateLimitException} for a spent window, else the
   *     failure that is being retried
   */
  default void onWait(Operation operation, Duration wait, XException reason) {}

  /** The OAuth 2 tokens of this account in a token store were renewed and saved. */
  default void onRefresh(String account) {}

  /** A response or a stream's event added this many US dollars, more than 0, to the estimate. */
  default void onSpend(Operation operation, BigDecimal dollars) {}
}
