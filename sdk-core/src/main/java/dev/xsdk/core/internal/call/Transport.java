package dev.xsdk.core.internal.call;

import dev.xsdk.core.Response;
import dev.xsdk.core.time.TimeSource;
import java.util.concurrent.CompletableFuture;

/** Sends calls: budget, retries, rate limits, auth, HTTP and reading. Thread-safe. */
public interface Transport {
  <T> Response<T> execute(Call<T> call);

  /** Cancelling the future cancels the call. */
  <T> CompletableFuture<Response<T>> executeAsync(Call<T> call);

  TimeSource time();
}
