package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.SendGuard;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Response;

/** Opens a stream's connection. */
final class StreamOpener implements StreamConnection {
  private final Call<?> call;
  private final ClientSettings settings;
  private final AttemptSender sender;
  private final CloseScope scope;

  StreamOpener(Call<?> call, ClientSettings settings, AttemptSender sender, CloseScope scope) {
    this.call = call;
    this.settings = settings;
    this.sender = sender;
    this.scope = scope;
  }

  @Override
  public Response open(Duration readTimeout) {
    AutoCloseable cancel = sender::cancel;
    scope.add(cancel);
    try {
      sender.checkNotCancelled();
      try {
        // Refuses a stream that could not pay for its first event.
        settings
            .spendTracker()
            .settle(call, List.of(), settings.spendTracker().hold(call, Duration.ZERO));
      } catch (BudgetExceededException e) {
        throw sender.refused(e);
      }
      OkHttpClient client = settings.route().http().stream(readTimeout);
      while (true) {
        sender.authorize();
        try {
          return attempt(client);
        } catch (XException failure) {
          if (!sender.renewAfter(failure)) {
            throw failure;
          }
        }
      }
    } finally {
      scope.remove(cancel);
    }
  }

  @Override
  public void cancel() {
    sender.cancel();
  }

  private Response attempt(OkHttpClient client) {
    SendGuard guard = new SendGuard(true);
    okhttp3.Call attempt = sender.newCall(client, guard);
    XException failure;
    try {
      Response response = HttpClients.interruptibly(attempt, attempt::execute);
      if (response.isSuccessful()) {
        sender.report(response.code(), response.headers(), null);
        return response;
      }
      failure = sender.failureOf(BufferedResponse.read(response));
      sender.report(response.code(), response.headers(), failure);
    } catch (IOException | RuntimeException e) {
      failure = sender.failureOf(e, guard);
      sender.report(0, Headers.of(), failure);
    }
    throw failure;
  }
}
