package dev.xsdk.core.internal.pipeline;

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
record StreamOpener(Call<?> call, ClientSettings settings, AttemptSender sender)
    implements StreamConnection {

  @Override
  public Response open(Duration readTimeout) {
    Runnable unregister = settings.route().underWay().onClose(sender::cancel);
    try {
      sender.checkNotCancelled();
      // Refuses a stream that could not pay for its first event.
      settings.spendTracker().settle(call, List.of(), sender.holdBudget(Duration.ZERO));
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
      unregister.run();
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
