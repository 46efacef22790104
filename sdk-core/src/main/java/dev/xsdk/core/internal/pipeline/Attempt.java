package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.spend.SpendStore.Charge;
import java.time.Duration;
import java.util.List;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** How a {@link RetryingCall} sends its request once, and what that has shown. */
abstract class Attempt<T> {
  /** Whether the time that it takes counts toward the retry deadline. */
  final boolean usesDeadline;

  /** Whether it is a write that closing the client should let finish. */
  final boolean finishesOnClose;

  /** 0 until a response has come. */
  int status;

  Headers headers = Headers.of();
  List<Charge> charges = List.of();
  @Nullable T result;

  Attempt(boolean usesDeadline, boolean finishesOnClose) {
    this.usesDeadline = usesDeadline;
    this.finishesOnClose = finishesOnClose;
  }

  /** The limit on it, if neither the request nor the client sets one. */
  abstract Duration defaultTimeout();

  /**
   * Sends the request and reads the response.
   *
   * @return the failure, for the retry schedule to judge; null once there is a {@link #result}
   */
  abstract @Nullable XException send(Duration timeout);

  final void forgetLast() {
    status = 0;
    headers = Headers.of();
    charges = List.of();
  }
}
