package dev.xsdk.core.internal.http;

import dev.xsdk.core.error.ConnectionException;
import dev.xsdk.core.internal.error.ErrorBodies;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ProtocolException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import okhttp3.Connection;
import okhttp3.Interceptor;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Whether one attempt may have reached the server, and the guard that lets a request that is unsafe
 * to repeat onto the wire only once.
 *
 * <p>Such a request has a one-shot body, which stops OkHttp's own follow-ups (a broken connection,
 * 408, 421, 503). The network interceptor stops anything else, such as a caller's retry
 * interceptor.
 */
public final class SendGuard {
  /** More than a pool holds. Past it, a server is closing new connections, which is a failure. */
  public static final int MAX_STALE_CONNECTIONS = 100;

  private final boolean safeToRepeat;
  private volatile boolean sent;
  private volatile boolean stale;
  private volatile @Nullable Supplier<String> signer;

  public SendGuard(boolean safeToRepeat) {
    this.safeToRepeat = safeToRepeat;
  }

  /** Whether any of the request may have been written. */
  public boolean wasSent() {
    return sent;
  }

  /** Whether the attempt only found that the server had closed a pooled connection. */
  public boolean metStaleConnection() {
    return stale && !sent;
  }

  /** The failure of an attempt that had no whole response. */
  public ConnectionException failure(
      String what, UnsignedRequest outgoing, Exception cause, Collection<String> secrets) {
    String host = outgoing.url().host();
    String stage = sent ? " got no whole response from " : " could not reach ";
    String why =
        cause instanceof InterruptedIOException
            ? "it timed out"
            : ErrorBodies.oneLine(BufferedResponse.redact(cause.toString(), secrets));
    return new ConnectionException(what + stage + host + ": " + why + ".", without(secrets, cause));
  }

  /** A stack trace prints each cause, and OkHttp's quote what a broken server sent. */
  private static Exception without(Collection<String> secrets, Exception cause) {
    StringWriter printed = new StringWriter();
    cause.printStackTrace(new PrintWriter(printed));
    String trace = printed.toString();
    if (BufferedResponse.redact(trace, secrets).equals(trace)) {
      return cause;
    }
    String message = BufferedResponse.redact(cause.toString(), secrets);
    Exception copy =
        cause instanceof IOException ? new IOException(message) : new RuntimeException(message);
    copy.setStackTrace(cause.getStackTrace());
    return copy;
  }

  /** The request for this attempt. */
  public Request request(UnsignedRequest outgoing, @Nullable String authorization) {
    String method = outgoing.method();
    RequestBody body = outgoing.body();
    boolean bodiless =
        method.equals("GET") || method.equals("HEAD") || (safeToRepeat && method.equals("DELETE"));
    if (body == null && !bodiless) {
      body = RequestBody.create(new byte[0], null);
    }
    Request.Builder request =
        new Request.Builder()
            .url(outgoing.url())
            .headers(outgoing.headers())
            .method(method, safeToRepeat || body == null ? body : new OneShot(body))
            .tag(SendGuard.class, this);
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    return request.build();
  }

  /** The request for this attempt, authorized anew each time that OkHttp writes it. */
  public Request signedRequest(UnsignedRequest outgoing, Supplier<String> signer) {
    this.signer = signer;
    return request(outgoing, signer.get());
  }

  /** Sends a request on the connection that has been found for it, unless it must not be sent. */
  static Response guard(Interceptor.Chain chain) throws IOException {
    // The call's own request keeps the tag, whatever other interceptors have built since.
    SendGuard guard = chain.call().request().tag(SendGuard.class);
    return guard == null ? chain.proceed(chain.request()) : guard.send(chain);
  }

  private Response send(Interceptor.Chain chain) throws IOException {
    if (safeToRepeat) {
      Request request = sent ? signedAnew(chain) : chain.request();
      sent = true;
      return chain.proceed(request);
    }
    if (sent) {
      throw new ProtocolException("an interceptor tried to send the request a second time");
    }
    Connection connection = chain.connection();
    if (connection != null && isClosedByPeer(connection)) {
      stale = true;
      connection.socket().close();
      throw new IOException("the server had closed the connection");
    }
    sent = true;
    try {
      Response response = chain.proceed(chain.request());
      // These two say that nothing was done, so an interceptor may try again.
      sent = response.code() != 401 && response.code() != 429;
      return response;
    } catch (IOException e) {
      // HTTP/2 promises that a refused stream was not processed. OkHttp's types for it are
      // internal.
      if (e.getClass().getSimpleName().equals("ConnectionShutdownException")
          || "stream was reset: REFUSED_STREAM".equals(e.getMessage())) {
        sent = false;
      }
      throw e;
    }
  }

  /**
   * OkHttp resends after a broken connection, and X refuses an OAuth 1.0a nonce that it has seen.
   */
  private Request signedAnew(Interceptor.Chain chain) {
    Request request = chain.request();
    Supplier<String> again = signer;
    // A header that the caller's interceptor has replaced is left alone.
    boolean ours =
        Objects.equals(
            request.header("Authorization"), chain.call().request().header("Authorization"));
    return again == null || !ours
        ? request
        : request.newBuilder().header("Authorization", again.get()).build();
  }

  /**
   * OkHttp makes this check only after 10 idle seconds. It costs a millisecond, and HTTP/2 needs
   * none, since a reader there sees the close as it comes.
   */
  private static boolean isClosedByPeer(Connection connection) {
    if (connection.protocol() != Protocol.HTTP_1_1 && connection.protocol() != Protocol.HTTP_1_0) {
      return false;
    }
    Socket socket = connection.socket();
    try {
      int timeout = socket.getSoTimeout();
      socket.setSoTimeout(1);
      try {
        // Before a request, a byte is as bad as the end: it is a parting 408.
        int unused = socket.getInputStream().read();
        return true;
      } finally {
        socket.setSoTimeout(timeout);
      }
    } catch (SocketTimeoutException quiet) {
      return false;
    } catch (IOException broken) {
      return true;
    }
  }

  private static final class OneShot extends ForwardingBody {
    OneShot(RequestBody body) {
      super(body);
    }

    @Override
    public boolean isOneShot() {
      return true;
    }
  }
}
