package dev.xsdk.testkit.internal.server;

import java.io.IOException;
import java.io.UncheckedIOException;

/** The socket on loopback. */
public final class LoopbackServer implements AutoCloseable {
  private final HttpListener listener = OkHttp5Loader.newListener();
  private final RequestDispatcher backend;
  private final int port;

  public LoopbackServer(RequestDispatcher backend, int port) {
    this.backend = backend;
    try {
      this.port = listener.start(port, backend::answer);
    } catch (IOException e) {
      backend.state.hooks.sender.close();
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
    backend.state.hooks.sender.close();
    backend.state.run(() -> backend.state.feed.close(operation -> true));
    listener.close();
  }
}
