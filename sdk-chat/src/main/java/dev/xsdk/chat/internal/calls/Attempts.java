package dev.xsdk.chat.internal.calls;

import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.Pause;
import dev.xsdk.core.retry.RetryPolicy;
import java.time.Duration;
import java.time.Instant;

/**
 * Counts the attempts at work that a single call cannot retry by itself, such as a send whose
 * response was lost. They obey the retry policy: its number of attempts, back-off and deadline.
 */
public final class Attempts {
  private final CallScope scope;
  private final RetryPolicy policy;
  private final Instant start;
  private int failures;

  public Attempts(CallScope scope) {
    this.scope = scope;
    this.policy = scope.retryPolicy();
    this.start = scope.now();
  }

  /** Notes a failure, and waits for the next attempt. False, at once, if there is to be none. */
  public boolean awaitNext() {
    Duration pause =
        Backoff.doubling(policy.firstDelay(), policy.maxDelay()).withJitter().after(++failures);
    if (failures >= policy.maxAttempts() || pause.compareTo(timeLeft()) > 0) {
      return false;
    }
    Transport client = scope.client().transport();
    return client.run(new Pause(client.time(), pause));
  }

  public boolean isPastDeadline() {
    return timeLeft().compareTo(Duration.ZERO) <= 0;
  }

  /** The scope for the next call, whose own retries get only the time that is left. */
  public CallScope scope() {
    Duration left = timeLeft();
    return scope.withRetryPolicy(
        left.compareTo(Duration.ZERO) > 0
            ? policy.toBuilder().deadline(left).build()
            : RetryPolicy.none());
  }

  private Duration timeLeft() {
    return policy.deadline().minus(Duration.between(start, scope.now()));
  }
}
