package dev.xsdk.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * A real Redis on a free port of 127.0.0.1, which a test can kill and start again. The caller names
 * the executable, since only some modules have embedded-redis.
 */
public final class RedisProcess implements AutoCloseable {
  public static final String HOST = "127.0.0.1";

  /** Kills Redis when its input closes, as it does however this JVM ends. */
  private static final String TETHER = "\"$@\" & exec >&- 2>&-; read _; kill -9 $!; wait";

  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final File executable;
  private final List<String> settings;
  private final Path directory;
  private final Thread hook = new Thread(this::discard);
  private int port;
  private Process process;

  private RedisProcess(File executable, List<String> settings) throws IOException {
    this.executable = executable;
    this.settings = settings;
    this.directory = Files.createTempDirectory("x-sdk-redis");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Starts one that saves its data only when told to. Settings are redis-server's arguments. */
  public static RedisProcess start(Callable<File> executable, String... settings) {
    try {
      RedisProcess redis = new RedisProcess(executable.call(), List.of(settings));
      // Another process may take the port first, and a cluster's second port may be out of range.
      for (int attempt = 1; ; attempt++) {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getAllByName(HOST)[0])) {
          redis.port = free.getLocalPort();
        }
        try {
          redis.launch();
          return redis;
        } catch (IOException e) {
          if (attempt == 20) {
            throw e;
          }
        }
      }
    } catch (Exception e) {
      throw new IllegalStateException("Could not start Redis", e);
    }
  }

  public int port() {
    return port;
  }

  /** Kills it without warning, and waits until it is gone. */
  public synchronized void kill() {
    if (process == null) {
      return;
    }
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (WINDOWS) {
      process.destroyForcibly();
    }
    process.onExit().join();
    process = null;
  }

  /** Starts it again on the same port, with what it last saved. */
  public void restart() throws IOException {
    kill();
    launch();
  }

  @Override
  public void close() {
    discard();
    Runtime.getRuntime().removeShutdownHook(hook);
  }

  private synchronized void launch() throws IOException {
    List<String> command = new ArrayList<>(WINDOWS ? List.of() : List.of("sh", "-c", TETHER, "sh"));
    command.addAll(List.of(executable.getPath(), "--bind", HOST, "--port", String.valueOf(port)));
    command.addAll(List.of("--save", "", "--dir", directory.toString()));
    command.addAll(settings);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    // Redis logs next to nothing from here on, so its pipe needs no reader.
    BufferedReader output = process.inputReader(UTF_8);
    StringBuilder log = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.contains("Ready to accept connections")) {
        return;
      }
      log.append(line).append('\n');
    }
    kill();
    throw new IOException("Redis ended at once:\n" + log);
  }

  private void discard() {
    kill();
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(directory);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
