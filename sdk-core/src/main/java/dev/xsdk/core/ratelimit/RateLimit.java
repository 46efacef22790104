package dev.xsdk.core.ratelimit;

import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One rate-limit window as a response reported it. */
public final class RateLimit {
  /** The windows that X counts an operation's requests in. */
  public enum Window {
    /** The main one, for each user or app. It lasts 15 minutes for most operations. */
    SHORT,
    /** 24 hours, for each user. */
    USER_DAILY,
    /** 24 hours, for the app and all its users together. */
    APP_DAILY
  }

  private final Window window;
  private final long limit;
  private final long remaining;
  private final Instant resetAt;

  private RateLimit(Window window, long limit, long remaining, Instant resetAt) {
    this.window = Objects.requireNonNull(window, "window");
    this.limit = limit;
    this.remaining = remaining;
    this.resetAt = Objects.requireNonNull(resetAt, "resetAt");
  }

  /** A window with these values. */
  public static RateLimit of(Window window, long limit, long remaining, Instant resetAt) {
    return new RateLimit(window, limit, remaining, resetAt);
  }

  /** Which window this is. */
  public Window window() {
    return window;
  }

  /** How many requests it allows; the same as {@link #remaining()} if X did not say. */
  public long limit() {
    return limit;
  }

  /** How many requests are left. */
  public long remaining() {
    return remaining;
  }

  /** When it starts anew. */
  public Instant resetAt() {
    return resetAt;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RateLimit that
        && window == that.window
        && limit == that.limit
        && remaining == that.remaining
        && resetAt.equals(that.resetAt);
  }

  @Override
  public int hashCode() {
    return Objects.hash(window, limit, remaining, resetAt);
  }

  @Override
  public String toString() {
    return window + ": " + remaining + " of " + limit + " left until " + resetAt;
  }
}
