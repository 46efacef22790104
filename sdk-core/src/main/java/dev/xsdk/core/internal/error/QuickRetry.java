package dev.xsdk.core.internal.error;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.error.ServerException;
import dev.xsdk.core.error.XException;

/** Tells which temporary failures a call retries by itself. */
public final class QuickRetry {
  private QuickRetry() {}

  /**
   * Whether the failure may pass within seconds. A firewall's page, a daily cap or a store's outage
   * passes too, but later, so a call leaves that wait to a poller, a stream or the program.
   */
  public static boolean canMend(XException failure) {
    return failure.isRetryable()
        && (failure instanceof ConnectionException
            || failure instanceof DecodeException
            || failure instanceof ServerException
            || (failure instanceof ApiException api && api.status() == 408));
  }
}
