package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.Response;
import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.FailureKind;
import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Call;
import dev.xsdk.core.internal.call.Endpoint;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.SendGuard;
import dev.xsdk.core.internal.json.Codec;
import dev.xsdk.core.internal.json.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sends an API request, reads the response into its model, and judges whether a write took effect.
 */
final class ApiAttempt<T> extends Attempt<Response<T>> {
  private static final Duration UPLOAD_TIMEOUT = Duration.ofMinutes(5);

  private final Call<T> call;
  private final Endpoint<T> endpoint;
  private final ClientSettings settings;
  private final HttpClients http;
  private final AttemptSender sender;
  private int staleConnections;

  ApiAttempt(Call<T> call, ClientSettings settings, AttemptSender sender) {
    super(/* usesDeadline= */ true, finishesOnClose(call.endpoint()));
    this.call = call;
    this.endpoint = call.endpoint();
    this.settings = settings;
    this.http = settings.route().http();
    this.sender = sender;
  }

  @Override
  Duration defaultTimeout() {
    return settings
        .route()
        .timeoutOr(isUpload(endpoint) ? UPLOAD_TIMEOUT : HttpClients.DEFAULT_TIMEOUT);
  }

  /** A part of an upload can take minutes, and nothing is lost with it. */
  private static boolean finishesOnClose(Endpoint<?> endpoint) {
    return !endpoint.method().equals("GET") && !(isUpload(endpoint) && endpoint.isSafeToRepeat());
  }

  private static boolean isUpload(Endpoint<?> endpoint) {
    return endpoint.body() == Endpoint.Body.MULTIPART || endpoint.body() == Endpoint.Body.BINARY;
  }

  @Override
  @Nullable XException send(Duration timeout) {
    SendGuard guard;
    XException failure;
    do {
      guard = new SendGuard(endpoint.isSafeToRepeat());
      okhttp3.Call attempt = sender.newCall(http.api(sender.body()), guard);
      attempt.timeout().timeout(timeout.toNanos(), TimeUnit.NANOSECONDS);
      BufferedResponse response;
      try {
        response = http.run(attempt, () -> receive(attempt));
      } catch (DecodeException tooLarge) {
        return unknownIfUnsafe(unreadable(tooLarge, false));
      } catch (IOException | RuntimeException e) {
        failure = sender.failureOf(e, guard);
        continue;
      }
      return accept(response);
    } while (guard.metStaleConnection() && ++staleConnections < SendGuard.MAX_STALE_CONNECTIONS);
    return guard.wasSent() || status != 0 ? unknownIfUnsafe(failure) : failure;
  }

  private BufferedResponse receive(okhttp3.Call attempt) throws IOException {
    okhttp3.Response response = attempt.execute();
    status = response.code();
    headers = response.headers();
    return BufferedResponse.read(response);
  }

  private @Nullable XException accept(BufferedResponse response) {
    if (!response.isSuccessful()) {
      ApiException failure = sender.failureOf(response);
      return status >= 500 || status == 408 ? unknownIfUnsafe(failure) : failure;
    }
    T body;
    try {
      body = endpoint.read(response.body());
    } catch (DecodeException e) {
      return unknownIfUnsafe(unreadable(e, Json.isGarbled(response.body())));
    }
    Codec<T> codec = endpoint.codec();
    if (codec != null && !endpoint.partial() && !codec.hasData(body)) {
      ApiException failure = sender.failureOf(response);
      return failure instanceof ServerException || failure.details().isEmpty()
          ? unknownIfUnsafe(failure)
          : failure;
    }
    charges = settings.spendTracker().pricing().chargesOfResponse(call, body, response.body());
    result = new Response<>(body, status, headers);
    return null;
  }

  /** A failure that does not say whether the server acted, which matters only for some writes. */
  private XException unknownIfUnsafe(XException failure) {
    if (endpoint.isSafeToRepeat()) {
      return failure;
    }
    // The estimate errs on the high side: X may have billed it.
    charges = settings.spendTracker().pricing().chargesOfRequest(call);
    return new OutcomeUnknownException(
        failure.getMessage()
            + " It may have taken effect all the same, so it was not sent again. Look for its result before you repeat it."
            + (endpoint.name().equals("tweets.post")
                ? " tweets().findPost looks for it, and tweets().postOnce does both."
                : ""),
        failure);
  }

  private DecodeException unreadable(DecodeException e, boolean garbled) {
    String why = String.valueOf(e.getMessage());
    String safe = BufferedResponse.redact(why, sender.secrets());
    Throwable cause = safe.equals(why) ? e : null;
    return new DecodeException(
        garbled ? FailureKind.TEMPORARY : FailureKind.REQUEST,
        endpoint + " gave HTTP " + status + " with a body that cannot be read. " + safe,
        cause);
  }
}
