package dev.xsdk.core.testing;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/**
 * Stands in front of a plain HTTP/1.1 test server as X's edge does, speaking TLS and either HTTP
 * version to the client. It can also kill a path: nothing more passes, and nothing says so.
 */
public final class TlsGateway implements AutoCloseable {
  /** What the gateway speaks to the client. */
  public enum Protocol {
    HTTP_1_1,
    HTTP_2
  }

  /** What becomes of the client's connection when the server is done with a request. */
  public enum Ending {
    DEAD_PATH,
    DROP,
    GO_AWAY
  }

  /** Later ones get TLS 1.2, with the cheapest key exchange: a fault test makes hundreds. */
  private static final int CONNECTIONS_ON_TLS_1_3 = 16;

  private static final String CHEAP_SUITE = "TLS_RSA_WITH_AES_128_GCM_SHA256";

  private static final SSLContext TLS = trustedContext();

  private final Protocol protocol;
  private final int serverPort;
  private final ServerSocket listener = new ServerSocket();
  private final List<Link> links = new CopyOnWriteArrayList<>();
  private final Map<Integer, Ending> endings = new ConcurrentHashMap<>();

  public TlsGateway(Protocol protocol, int serverPort) throws IOException {
    this.protocol = protocol;
    this.serverPort = serverPort;
    // Small, so that a dead path soon blocks whoever writes into it.
    listener.setReceiveBufferSize(64 << 10);
    listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 200);
    daemon(
        () -> {
          while (true) {
            Link link = new Link(listener.accept());
            links.add(link);
            daemon(link::serve);
          }
        });
  }

  /** For a test that builds an OkHttp client before it has started a gateway. */
  public static void trustItsKey() {
    Objects.requireNonNull(TLS);
  }

  public String url() {
    return "https://127.0.0.1:" + listener.getLocalPort();
  }

  public int connectionCount() {
    return links.size();
  }

  /** Kills the path of every connection so far. New connections work. */
  public void killPaths() {
    links.forEach(Link::kill);
  }

  /** For the server: chooses the ending for the request that came on this socket. */
  public void endWith(Ending ending, Socket atServer) {
    endings.put(atServer.getPort(), ending);
  }

  /** Waits for the client to close its connections, dead ones too, and counts those left open. */
  public long awaitClosed(Duration patience) throws InterruptedException {
    long end = System.nanoTime() + patience.toNanos();
    links.forEach(link -> link.draining.countDown());
    for (Link link : links) {
      link.closed.await(end - System.nanoTime(), TimeUnit.NANOSECONDS);
    }
    return links.stream().filter(link -> link.closed.getCount() > 0).count();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Link link : links) {
      link.draining.countDown();
      link.raw.close();
    }
  }

  interface Work {
    void run() throws IOException, InterruptedException;
  }

  static void daemon(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException gone) {
                // One side has left. Tests judge by what the client and the server saw.
              }
            },
            "tls-gateway");
    thread.setDaemon(true);
    thread.start();
  }

  /** One connection from the client. */
  final class Link {
    private final Socket raw;
    private final CountDownLatch draining = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Set<Socket> toServer = ConcurrentHashMap.newKeySet();
    private volatile boolean dead;
    private OutputStream out;

    private Link(Socket raw) {
      this.raw = raw;
    }

    Socket connectToServer() throws IOException {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), serverPort);
      socket.setTcpNoDelay(true);
      toServer.add(socket);
      return socket;
    }

    /** Forgets a socket to the server, and gives the ending that the server chose, if any. */
    Ending release(Socket socket) throws IOException {
      toServer.remove(socket);
      Ending ending = endings.remove(socket.getLocalPort());
      socket.close();
      if (ending == Ending.DEAD_PATH) {
        kill();
      } else if (ending == Ending.DROP) {
        raw.setSoLinger(true, 0);
        raw.close();
      }
      return ending;
    }

    synchronized void write(byte[] bytes, int length) throws IOException {
      if (!dead) {
        out.write(bytes, 0, length);
      }
    }

    boolean isDead() {
      return dead;
    }

    private void kill() {
      dead = true;
    }

    private void serve() throws IOException, InterruptedException {
      try (raw) {
        raw.setTcpNoDelay(true);
        SSLSocket tls = (SSLSocket) TLS.getSocketFactory().createSocket(raw, null, true);
        String name = protocol == Protocol.HTTP_2 ? "h2" : "http/1.1";
        tls.setHandshakeApplicationProtocolSelector((socket, offered) -> name);
        if (links.size() > CONNECTIONS_ON_TLS_1_3
            && List.of(tls.getEnabledCipherSuites()).contains(CHEAP_SUITE)) {
          tls.setEnabledCipherSuites(new String[] {CHEAP_SUITE});
          tls.setEnabledProtocols(new String[] {"TLSv1.2"});
        }
        out = tls.getOutputStream();
        tls.startHandshake();
        InputStream in = new BufferedInputStream(tls.getInputStream());
        if (protocol == Protocol.HTTP_2) {
          new Http2Relay(this).serve(new DataInputStream(in));
        } else {
          relay(in);
        }
        if (dead) {
          draining.await();
          raw.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
      } finally {
        closed.countDown();
        for (Socket socket : toServer) {
          socket.close();
        }
      }
    }

    private void relay(InputStream in) throws IOException {
      Socket server = connectToServer();
      daemon(
          () -> {
            try {
              byte[] bytes = new byte[16 << 10];
              for (int count; (count = server.getInputStream().read(bytes)) >= 0; ) {
                write(bytes, count);
              }
            } finally {
              if (release(server) != Ending.DEAD_PATH && !dead) {
                raw.shutdownOutput();
              }
            }
          });
      byte[] bytes = new byte[16 << 10];
      for (int count; (count = in.read(bytes)) >= 0 && !dead; ) {
        server.getOutputStream().write(bytes, 0, count);
      }
    }
  }

  /** A key for 127.0.0.1, which every OkHttp client that is built from now on trusts. */
  private static SSLContext trustedContext() {
    try {
      Path folder = Files.createTempDirectory("x-sdk-tls");
      Path file = folder.resolve("loopback.p12");
      folder.toFile().deleteOnExit();
      file.toFile().deleteOnExit();
      String password = "loopback";
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
      command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-genkeypair", "-keyalg", "RSA"));
      command.addAll(List.of("-keysize", "1024", "-dname", "CN=localhost"));
      command.addAll(List.of("-ext", "san=ip:127.0.0.1"));
      command.addAll(List.of("-keystore", file.toString(), "-storepass", password));
      new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor();
      System.setProperty("javax.net.ssl.trustStore", file.toString());
      System.setProperty("javax.net.ssl.trustStorePassword", password);
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(
          KeyStore.getInstance(file.toFile(), password.toCharArray()), password.toCharArray());
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException | InterruptedException e) {
      throw new IllegalStateException("Could not make a key with keytool", e);
    }
  }
}
