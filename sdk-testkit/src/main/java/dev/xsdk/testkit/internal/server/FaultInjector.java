package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.wire.Response;
import java.time.Instant;
import java.util.function.Supplier;

/** Replaces or alters the response to a request. */
@FunctionalInterface
public interface FaultInjector {
  /** Calling {@code answer} carries the request out; not calling it leaves the state untouched. */
  Response apply(Supplier<Response> answer, Instant now);
}
