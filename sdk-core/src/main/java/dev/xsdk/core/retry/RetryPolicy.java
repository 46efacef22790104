package dev.xsdk.core.retry;

import dev.xsdk.core.internal.check.Arguments;
import java.time.Duration;

/**
 * How a failed call is tried again. Calls that are safe to repeat are retried after a broken
 * connection, a timeout, a 5xx or a garbled response. No policy makes a post or a message go out
 * twice: those are retried only if nothing was sent, or after a 429.
 *
 * <pre>{@code
 * RetryPolicy patient = RetryPolicy.builder().maxAttempts(8).deadline(Duration.ofMinutes(5)).build();
 * }</pre>
 */
public final class RetryPolicy {
  private static final RetryPolicy STANDARD = builder().build();
  private static final RetryPolicy NONE = builder().maxAttempts(1).build();

  private final int maxAttempts;
  private final Duration deadline;
  private final Duration firstDelay;
  private final Duration maxDelay;

  private RetryPolicy(Builder builder) {
    maxAttempts = builder.maxAttempts;
    deadline = builder.deadline;
    firstDelay = builder.firstDelay;
    maxDelay = builder.maxDelay;
  }

  /** Four attempts within 60 seconds, with pauses that double from 0.5 to at most 8 seconds. */
  public static RetryPolicy standard() {
    return STANDARD;
  }

  /** One attempt. A call still goes again once if its token was renewed after a 401. */
  public static RetryPolicy none() {
    return NONE;
  }

  /** A builder that starts from {@link #standard()}. */
  public static Builder builder() {
    return new Builder();
  }

  /** The most attempts, the first included. */
  public int maxAttempts() {
    return maxAttempts;
  }

  /** How long after the call's start a retry may begin, not counting waits for a rate limit. */
  public Duration deadline() {
    return deadline;
  }

  /** The pause before the first retry. Each is cut by a random share of up to a half. */
  public Duration firstDelay() {
    return firstDelay;
  }

  /** Where the doubling of the pause ends. A server's Retry-After may be longer. */
  public Duration maxDelay() {
    return maxDelay;
  }

  /** A builder that starts from this policy. */
  public Builder toBuilder() {
    return builder().maxAttempts(maxAttempts).deadline(deadline).backoff(firstDelay, maxDelay);
  }

  @Override
  public String toString() {
    return "RetryPolicy[" + maxAttempts + " attempts within " + deadline + "]";
  }

  /** Builds a {@link RetryPolicy}. */
  public static final class Builder {
    private int maxAttempts = 4;
    private Duration deadline = Duration.ofSeconds(60);
    private Duration firstDelay = Duration.ofMillis(500);
    private Duration maxDelay = Duration.ofSeconds(8);

    private Builder() {}

    /** Sets {@link RetryPolicy#maxAttempts()}, which is at least 1. */
    public Builder maxAttempts(int maxAttempts) {
      this.maxAttempts = (int) Arguments.atLeast("maxAttempts", maxAttempts, 1);
      return this;
    }

    /** Sets {@link RetryPolicy#deadline()}. */
    public Builder deadline(Duration deadline) {
      this.deadline = Arguments.positive("deadline", deadline);
      return this;
    }

    /** Sets {@link RetryPolicy#firstDelay()} and {@link RetryPolicy#maxDelay()}. */
    public Builder backoff(Duration firstDelay, Duration maxDelay) {
      Duration first = Arguments.notNegative("firstDelay", firstDelay);
      Duration max = Arguments.notNegative("maxDelay", maxDelay);
      if (maxDelay.compareTo(firstDelay) < 0) {
        throw new IllegalArgumentException("maxDelay cannot be less than firstDelay");
      }
      this.firstDelay = first;
      this.maxDelay = max;
      return this;
    }

    /** The policy. */
    public RetryPolicy build() {
      return new RetryPolicy(this);
    }
  }
}
