package dev.xsdk.feeds.internal;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.http.Failures;
import dev.xsdk.core.internal.http.Reply;
import java.util.Collection;
import java.util.List;

/** Reports what a source other than the X API refused, with the SDK's usual exceptions. */
public final class Refusals {
  private Refusals() {}

  public static ApiException of(
      String what, Reply reply, Collection<String> secrets, Transport transport) {
    return Failures.of(what, reply, List.of(), secrets, transport.time().now());
  }
}
