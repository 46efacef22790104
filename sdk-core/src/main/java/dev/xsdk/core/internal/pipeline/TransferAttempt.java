package dev.xsdk.core.internal.pipeline;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.call.Transfer;
import dev.xsdk.core.internal.http.BufferedResponse;
import dev.xsdk.core.internal.http.HttpClients;
import dev.xsdk.core.internal.http.SendGuard;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Call;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSink;
import okio.ForwardingSink;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Transfer} once. Its timeout limits silence, not the whole. Without credentials it
 * goes to another company's storage, so nothing meant for X goes with it.
 */
final class TransferAttempt extends Attempt<Boolean> {
  private static final Pattern ERROR_CODE = Pattern.compile("<Code>(\\w{1,64})</Code>");

  private final Transfer transfer;
  private final HttpClients http;
  private final AttemptSender sender;

  TransferAttempt(Transfer transfer, ClientSettings settings, AttemptSender sender) {
    // One transfer may well outlast the retry deadline.
    super(/* usesDeadline= */ false, /* finishesOnClose= */ false);
    this.transfer = transfer;
    this.http = settings.route().http();
    this.sender = sender;
  }

  @Override
  Duration defaultTimeout() {
    return HttpClients.DEFAULT_TIMEOUT;
  }

  @Override
  @Nullable XException send(Duration silence) {
    boolean toStorage = sender.identity() == null;
    OkHttpClient client =
        http.transfer(silence, toStorage)
            .newBuilder()
            .addInterceptor(chain -> chain.proceed(watched(chain, silence)))
            .build();
    Call call = sender.newCall(client, new SendGuard(true));
    try {
      BufferedResponse refusal = http.run(call, () -> receive(call)).orElse(null);
      if (refusal == null) {
        result = true;
        return null;
      }
      return toStorage ? failureOfStorage(refusal) : sender.failureOf(refusal);
    } catch (IOException e) {
      return sender.isCancelled()
          ? sender.cancellation(e)
          : new ConnectionException(transfer + " failed: " + e + ".", e);
    }
  }

  private Optional<BufferedResponse> receive(Call call) throws IOException {
    try (Response response = call.execute()) {
      status = response.code();
      headers = response.headers();
      if (!response.isSuccessful()) {
        return Optional.of(BufferedResponse.read(response));
      }
      transfer.reader().read(response.body().source());
      return Optional.empty();
    }
  }

  private XException failureOfStorage(BufferedResponse response) {
    // The rest of an error's body may repeat the signature.
    Matcher code = ERROR_CODE.matcher(response.text(List.of()));
    String message =
        transfer + " gave HTTP " + status + (code.find() ? " (" + code.group(1) + ")." : ".");
    // Storage's 429 is no window of X's, so it gets the pauses of a server's error.
    return status >= 500 || status == 429
        ? new ServerException(message, status, Map.of(), "")
        : new ApiException(message, status, Map.of(), "");
  }

  /** Over HTTP/2, OkHttp's write timeout does not notice a socket that has stopped taking bytes. */
  private Request watched(Interceptor.Chain chain, Duration silence) {
    Request request = chain.request();
    RequestBody body = request.body();
    if (body == null) {
      return request;
    }
    RequestBody watched =
        new RequestBody() {
          @Override
          public @Nullable MediaType contentType() {
            return body.contentType();
          }

          @Override
          public long contentLength() throws IOException {
            return body.contentLength();
          }

          @Override
          public void writeTo(BufferedSink sink) throws IOException {
            BufferedSink watching =
                Okio.buffer(
                    new ForwardingSink(sink) {
                      @Override
                      public void write(Buffer source, long count) throws IOException {
                        http.limit(chain.call(), silence);
                        super.write(source, count);
                      }
                    });
            body.writeTo(watching);
            watching.flush();
            http.limit(chain.call(), null);
          }
        };
    return request.newBuilder().method(request.method(), watched).build();
  }
}
