package dev.xsdk.feeds.internal;

import dev.xsdk.core.internal.json.Json;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.SocketFactory;

/**
 * Counts the bytes that one WebSocket reads. OkHttp hides pongs and buffers a message of any size,
 * so only the socket beneath it can tell that a quiet peer is alive, or that a frame has no end.
 */
final class MeteredSockets extends SocketFactory {
  /** The largest JSON document, with room for the framing of TLS. */
  static final long MAX_BYTES = Json.MAX_BYTES + (1L << 20);

  private final AtomicLong sinceMessage = new AtomicLong();
  private final AtomicBoolean readSomething = new AtomicBoolean();

  /** A whole message has come. */
  void reset() {
    sinceMessage.set(0);
    readSomething.set(false);
  }

  /** Whether anything was read since the last message and the last call. */
  boolean takeActivity() {
    return readSomething.getAndSet(false);
  }

  @Override
  public Socket createSocket() {
    return new Socket() {
      @Override
      public InputStream getInputStream() throws IOException {
        return new Metered(super.getInputStream());
      }
    };
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress local, int localPort) {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw onlyUnconnected();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
    throw onlyUnconnected();
  }

  private static UnsupportedOperationException onlyUnconnected() {
    return new UnsupportedOperationException("OkHttp connects its sockets itself.");
  }

  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count > 0) {
        readSomething.set(true);
        if (sinceMessage.addAndGet(count) > MAX_BYTES) {
          throw new IOException("A frame is larger than " + (MAX_BYTES >> 20) + " MiB.");
        }
      }
      return count;
    }
  }
}
