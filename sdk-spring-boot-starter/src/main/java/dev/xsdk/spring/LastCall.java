package dev.xsdk.spring;

import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.ForbiddenException;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.XException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers how the app's own last call ended, so that a health check need not make one. */
final class LastCall implements CallListener {
  /**
   * How a call ended.
   *
   * @param outcome "success", or the exception's class. Its message may quote a user's data.
   * @param affectsAll whether any other call would probably have failed too
   */
  record Result(String operation, Instant at, String outcome, boolean affectsAll) {}

  private final String account;
  private volatile @Nullable Result result;

  LastCall(String account) {
    this.account = account;
  }

  Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  @Override
  public void onCallEnd(Operation operation, Duration duration, @Nullable XException failure) {
    String outcome = failure == null ? "success" : failure.getClass().getSimpleName();
    result = new Result(operation.name(), Instant.now(), outcome, affectsAll(failure));
  }

  private boolean affectsAll(@Nullable Throwable failure) {
    if (failure instanceof OutcomeUnknownException) {
      return affectsAll(failure.getCause());
    }
    if (!(failure instanceof ApiException e)) {
      return failure instanceof ConnectionException;
    }
    return switch (e.failureKind()) {
      case REQUEST, OUTCOME_UNKNOWN -> false;
      // A rate limit is one route's, where an outage or a firewall's page is every route's.
      case TEMPORARY -> !(e instanceof RateLimitException);
      // An access level closes only some routes.
      case APP -> !(e instanceof ForbiddenException);
      // One of an app's many users may revoke its access at any time.
      case ACCOUNT ->
          e instanceof AuthenticationException refused
              && refused.account().orElse(account).equals(account);
    };
  }
}
