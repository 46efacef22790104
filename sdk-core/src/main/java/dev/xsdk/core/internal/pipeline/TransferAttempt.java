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
import okhttp3.Response;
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
    Call call = sender.newCall(http.transfer(silence, toStorage), new SendGuard(true));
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
}
