package dev.xsdk.core.stream;

import dev.xsdk.core.CallListener;
import dev.xsdk.core.Operation;

/**
 * A {@link CallListener} that is also told of each of its client's streams, for metrics.
 *
 * <pre>{@code
 * StreamMonitor monitor = (operation, stream) -> System.out.println("Opened " + operation);
 * XClient.builder().listener(monitor);
 * }</pre>
 *
 * @since 1.1.0
 */
@FunctionalInterface
public interface StreamMonitor extends CallListener {
  /**
   * A stream is about to make its first attempt. Its state, counts and gaps can be read from any
   * thread. Let go of it once it is {@code CLOSED} or {@code FAILED}.
   */
  void onStreamOpen(Operation operation, StreamHandle stream);
}
