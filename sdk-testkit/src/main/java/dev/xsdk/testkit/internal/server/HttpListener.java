package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.wire.Response;
import dev.xsdk.testkit.internal.wire.WireRequest;
import java.io.IOException;
import java.util.function.Function;

/** Takes requests on a loopback port, and writes their responses, whole or cut short. */
public interface HttpListener extends AutoCloseable {
  /**
   * Starts to listen.
   *
   * @param port 0 for any that is free
   * @return the port
   */
  int start(int port, Function<WireRequest, Response> handler) throws IOException;

  /** Hangs up on the requests whose responses are being delayed, and on later ones. */
  void refuseFromNowOn();

  @Override
  void close();
}
