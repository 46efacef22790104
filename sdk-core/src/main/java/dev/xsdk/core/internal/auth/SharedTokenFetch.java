package dev.xsdk.core.internal.auth;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.AuthenticationException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.CredentialsException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.RateLimitException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.StoreException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.concurrent.DaemonThreads;
import dev.xsdk.core.internal.lint.GuardedBy;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one fetch of a token at a time, and gives its result to all who asked meanwhile. The fetch
 * has its own thread: cut short by a caller's interrupt, it would lose a token that cannot be had
 * again.
 */
final class SharedTokenFetch<T> {
  @GuardedBy("this")
  private @Nullable CompletableFuture<T> running;

  T join(TokenEndpoint endpoint, Supplier<T> fetch) {
    try {
      CompletableFuture<T> task = start(fetch, endpoint);
      CompletableFuture.anyOf(task, endpoint.cancelled()).get();
      if (!task.isDone()) {
        throw new CallCancelledException("Cancelled while waiting for a token.", null);
      }
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CallCancelledException("Interrupted while waiting for a token.", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof XException failure
          ? copy(failure)
          : new XException(FailureKind.APP, "Could not get a token: " + e.getCause(), e.getCause());
    }
  }

  /** Each caller gets its own exception, since a pager attaches its checkpoint to it. */
  private static XException copy(XException shared) {
    String message = String.valueOf(shared.getMessage());
    // The request that needed the token is never at fault.
    FailureKind kind =
        shared.failureKind() == FailureKind.REQUEST ? FailureKind.APP : shared.failureKind();
    if (shared instanceof RateLimitException e) {
      return new RateLimitException(
          message, e.status(), e.headers(), e.body(), e.resetAt().orElse(null));
    }
    if (shared instanceof AuthenticationException e) {
      return new AuthenticationException(
          kind, message, e.status(), e.headers(), e.body(), e.account().orElse(null));
    }
    if (shared instanceof ServerException e) {
      return new ServerException(message, e.status(), e.headers(), e.body());
    }
    if (shared instanceof ApiException e) {
      // Whatever its kind, it is about the token route: a 404 here is not a missing tweet.
      return new ApiException(kind, message, e.status(), e.headers(), e.body());
    }
    if (shared instanceof ConnectionException) {
      return new ConnectionException(message, shared.getCause());
    }
    if (shared instanceof DecodeException) {
      return new DecodeException(kind, message, null);
    }
    return shared instanceof StoreException
        ? new StoreException(kind, message, shared.getCause())
        : new CredentialsException(kind, message, shared.getCause());
  }

  private synchronized CompletableFuture<T> start(Supplier<T> fetch, TokenEndpoint endpoint) {
    if (running == null || running.isDone()) {
      Runnable ended = endpoint.underWay();
      Executor ownThread = task -> DaemonThreads.named("x-sdk-token").newThread(task).start();
      running =
          CompletableFuture.supplyAsync(fetch, ownThread).whenComplete((token, e) -> ended.run());
    }
    return running;
  }
}
