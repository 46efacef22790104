package dev.xsdk.testkit.internal.server;

import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import dev.xsdk.testkit.internal.wire.WireRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import javax.net.ServerSocketFactory;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import mockwebserver3.SocketEffect;
import okio.Buffer;
import okio.ByteString;

/**
 * The one class that uses MockWebServer. {@link OkHttp5Loader} may load it apart from the rest, so
 * it shares no type of OkHttp's with them, and uses only what is public.
 */
public final class MockWebServerListener implements HttpListener {
  private static final int MAX_BODY = 16 << 20;
  private static final int BACKLOG = 1024;

  private final MockWebServer server = new MockWebServer();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final AtomicLong transactions = new AtomicLong();

  @Override
  public int start(int port, Function<WireRequest, Response> handler) throws IOException {
    server.setBodyLimit(MAX_BODY);
    server.setServerSocketFactory(new PromptSockets());
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) throws InterruptedException {
            return respond(request, handler);
          }
        });
    server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    return server.getPort();
  }

  @Override
  public void refuseFromNowOn() {
    closed.countDown();
  }

  @Override
  public void close() {
    server.close();
  }

  private static WireRequest raw(RecordedRequest request) {
    List<Map.Entry<String, String>> headers = new ArrayList<>();
    for (int i = 0; i < request.getHeaders().size(); i++) {
      headers.add(Map.entry(request.getHeaders().name(i), request.getHeaders().value(i)));
    }
    ByteString body = Objects.requireNonNullElse(request.getBody(), ByteString.EMPTY);
    return new WireRequest(request.getMethod(), request.getUrl().toString(), headers, body);
  }

  private MockResponse respond(RecordedRequest request, Function<WireRequest, Response> handler)
      throws InterruptedException {
    // MockWebServer keeps each request, body and all, until it is taken.
    while (server.takeRequest(0, TimeUnit.SECONDS) != null) {}
    Response response =
        request.getBodySize() > MAX_BODY
            ? Refusal.problem(413, null, "Payload Too Large", "FakeX takes bodies of up to 16 MiB.")
                .response()
            : handler.apply(raw(request));
    boolean closing = closed.await(response.delay().toMillis(), TimeUnit.MILLISECONDS);
    MockResponse.Builder mock = new MockResponse.Builder().code(response.status());
    response.headers().forEach(mock::setHeader);
    mock.setHeader("x-transaction-id", HexFormat.of().toHexDigits(transactions.incrementAndGet()));
    Response.Body stream = response.stream();
    if (stream != null && !closing && response.cut() == Response.Cut.NOWHERE) {
      return mock.removeHeader("content-length")
          .setHeader("transfer-encoding", "chunked")
          .setHeader("connection", "close")
          .socketHandler(stream::handle)
          .build();
    }
    if (stream != null) {
      stream.abandon();
    }
    if (closing || response.cut() == Response.Cut.BEFORE_HEADERS) {
      return mock.onResponseStart(new SocketEffect.CloseSocket()).build();
    }
    ByteString body = response.body();
    if (response.cut() == Response.Cut.IN_BODY) {
      return mock.body(new Buffer().write(body.substring(0, body.size() / 2)))
          .setHeader("content-length", body.size() + 1)
          .onResponseEnd(new SocketEffect.CloseSocket())
          .build();
    }
    return mock.body(new Buffer().write(body)).build();
  }

  /** MockWebServer writes headers and body apart, which costs 40 ms without TCP_NODELAY. */
  private static final class PromptSockets extends ServerSocketFactory {
    @Override
    public ServerSocket createServerSocket() throws IOException {
      return new ServerSocket() {
        @Override
        public void bind(SocketAddress address, int ignored) throws IOException {
          super.bind(address, BACKLOG);
        }

        @Override
        public Socket accept() throws IOException {
          Socket socket = super.accept();
          socket.setTcpNoDelay(true);
          return socket;
        }
      };
    }

    @Override
    public ServerSocket createServerSocket(int port) throws IOException {
      return createServerSocket(port, BACKLOG);
    }

    @Override
    public ServerSocket createServerSocket(int port, int backlog) throws IOException {
      return createServerSocket(port, backlog, InetAddress.getLoopbackAddress());
    }

    @Override
    public ServerSocket createServerSocket(int port, int backlog, InetAddress address)
        throws IOException {
      ServerSocket socket = createServerSocket();
      socket.bind(new InetSocketAddress(address, port), backlog);
      return socket;
    }
  }
}
