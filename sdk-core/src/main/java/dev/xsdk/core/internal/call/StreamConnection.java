package dev.xsdk.core.internal.call;

import java.time.Duration;
import okhttp3.Response;

/** One attempt to open a stream. */
public interface StreamConnection {
  /**
   * Blocks until the response's headers have come. It checks the budget and renews a token once on
   * a 401, but neither retries nor waits for a rate limit.
   *
   * @param readTimeout the longest silence, before the headers and in the body
   * @return a 2xx response, for the caller to read and close
   * @throws dev.xsdk.core.error.XException of the failure's kind; {@code CallCancelledException}
   *     after {@link #cancel()}, an interrupt, or the client's close
   */
  Response open(Duration readTimeout);

  /** Ends the connection from any thread: before, while or after it opens. */
  void cancel();
}
