package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Instant;
import java.util.function.Function;

/** A loopback server that only copies prepared bytes, so that the clients' cost is what shows. */
final class CannedServer implements AutoCloseable {
  private final ServerSocket listener;
  private volatile String moreHeaders = "";
  private final Function<String, byte[]> bodyForRequestLine;

  CannedServer(Function<String, byte[]> bodyForRequestLine) throws IOException {
    this.listener = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    this.bodyForRequestLine = bodyForRequestLine;
    inBackground(this::accept);
  }

  /** Reports a rate limit from now on, as X does, but one that is never reached. */
  void reportRateLimit() {
    long reset = Instant.now().plusSeconds(900).getEpochSecond();
    moreHeaders = "\r\nx-rate-limit-remaining: 1000000\r\nx-rate-limit-reset: " + reset;
  }

  String url() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private void accept() throws IOException {
    while (true) {
      Socket socket = listener.accept();
      inBackground(() -> serve(socket));
    }
  }

  private void serve(Socket socket) throws IOException {
    try (socket) {
      socket.setTcpNoDelay(true);
      BufferedReader in =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
      OutputStream out = socket.getOutputStream();
      for (String request = in.readLine(); request != null; request = in.readLine()) {
        String header = request;
        while (header != null && !header.isEmpty()) {
          header = in.readLine();
        }
        byte[] body = bodyForRequestLine.apply(request);
        out.write(
            ("HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: "
                    + body.length
                    + moreHeaders
                    + "\r\n\r\n")
                .getBytes(US_ASCII));
        out.write(body);
      }
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // The client hung up, or the server was closed.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
