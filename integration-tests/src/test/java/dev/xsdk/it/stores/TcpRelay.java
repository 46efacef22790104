package dev.xsdk.it.stores;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes bytes to a server on loopback, until a test cuts or freezes the path. */
final class TcpRelay implements AutoCloseable {
  private final ServerSocket listener;
  private final int target;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final AtomicInteger roundTrips = new AtomicInteger();
  private volatile boolean cut;
  private boolean frozen;

  TcpRelay(int target) {
    this.target = target;
    try {
      listener = new ServerSocket(0, 200, InetAddress.getAllByName("127.0.0.1")[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    inBackground(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  /** How often the server has begun to answer what a client had sent. */
  int roundTrips() {
    return roundTrips.get();
  }

  /** Closes every connection, and each new one at once. */
  void cut() {
    cut = true;
    sockets.forEach(socket -> StoreServer.unchecked(socket));
  }

  /** Keeps connections open and takes new ones, but passes nothing on. */
  synchronized void freeze() {
    frozen = true;
  }

  synchronized void resume() {
    cut = false;
    frozen = false;
    notifyAll();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
    resume();
  }

  private void accept() throws IOException {
    while (true) {
      Socket client = listener.accept();
      Socket server = new Socket(listener.getInetAddress(), target);
      AtomicInteger unanswered = new AtomicInteger();
      inBackground(() -> pass(client, server, () -> unanswered.set(1)));
      inBackground(() -> pass(server, client, () -> roundTrips.addAndGet(unanswered.getAndSet(0))));
    }
  }

  private void pass(Socket from, Socket to, Runnable onBytes)
      throws IOException, InterruptedException {
    sockets.add(from);
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[1 << 14];
      while (!cut) {
        int count = from.getInputStream().read(buffer);
        awaitThaw();
        if (count < 0) {
          return;
        }
        onBytes.run();
        to.getOutputStream().write(buffer, 0, count);
      }
    } finally {
      sockets.remove(from);
    }
  }

  private synchronized void awaitThaw() throws InterruptedException {
    while (frozen) {
      wait();
    }
  }

  private interface Task {
    void run() throws IOException, InterruptedException;
  }

  private static void inBackground(Task task) {
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
              } catch (IOException | InterruptedException closed) {
                // Either end has gone, which is how every connection ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
