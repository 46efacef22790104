package dev.xsdk.testkit.internal.server;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The socket on loopback. */
public final class LoopbackServer implements AutoCloseable {
  private final HttpListener listener = OkHttp5Loader.newListener();
  private final RequestDispatcher dispatcher;
  private final int port;

  public LoopbackServer(RequestDispatcher dispatcher, int port) {
    this.dispatcher = dispatcher;
    try {
      this.port = listener.start(port, dispatcher::answer);
    } catch (IOException e) {
      dispatcher.state.hooks.sender.close();
      throw new UncheckedIOException(
          "FakeX cannot listen on 127.0.0.1:" + port + ": " + e.getMessage(), e);
    }
  }

  public String baseUrl() {
    return "http://127.0.0.1:" + port;
  }

  @Override
  public void close() {
    listener.refuseFromNowOn();
    dispatcher.state.hooks.sender.close();
    dispatcher.state.run(() -> dispatcher.state.streams.close(operation -> true));
    listener.close();
  }
}
