package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.StreamConnection;
import dev.xsdk.core.internal.http.Delivery;
import dev.xsdk.core.internal.http.Http;
import dev.xsdk.core.internal.http.Reply;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Response;

/** Opens a stream's connection. */
final class Opening implements StreamConnection {
  private final Call<?> call;
  private final Settings settings;
  private final Sender sender;
  private final Lifetime lifetime;

  Opening(Call<?> call, Settings settings, Sender sender, Lifetime lifetime) {
    this.call = call;
    this.settings = settings;
    this.sender = sender;
    this.lifetime = lifetime;
  }

  @Override
  public Response open(Duration readTimeout) {
    AutoCloseable cancel = sender::cancel;
    lifetime.add(cancel);
    try {
      sender.checkNotCancelled();
      // Refuses a stream that could not pay for its first event.
      settings.ledger().settle(call, List.of(), settings.ledger().hold(call, Duration.ZERO));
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
      lifetime.remove(cancel);
    }
  }

  @Override
  public void cancel() {
    sender.cancel();
  }

  private Response attempt(OkHttpClient client) {
    Delivery delivery = new Delivery(true);
    okhttp3.Call attempt = sender.newCall(client, delivery);
    XException failure;
    try {
      Response response = Http.interruptibly(attempt, attempt::execute);
      if (response.isSuccessful()) {
        sender.report(response.code(), response.headers(), null);
        return response;
      }
      failure = sender.failureOf(Reply.read(response));
      sender.report(response.code(), response.headers(), failure);
    } catch (IOException e) {
      failure = sender.failureOf(e, delivery);
      sender.report(0, Headers.EMPTY, failure);
    }
    throw failure;
  }
}
