package dev.xsdk.it.stores;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.core.testing.ChildJvms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/**
 * A running {@link Instance}. Its input is a pipe from this JVM, so it cannot outlive the tests.
 */
final class Jvm implements AutoCloseable {
  private final Process process;
  private final List<String> output = new CopyOnWriteArrayList<>();

  Jvm(Map<String, String> settings) throws IOException {
    ProcessBuilder builder = ChildJvms.small("-Xmx128m", Instance.class.getName());
    settings.forEach((name, value) -> builder.environment().put("PROOF_" + name, value));
    process = builder.start();
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try {
      process.inputReader(UTF_8).lines().forEach(output::add);
    } catch (UncheckedIOException killed) {
      output.add(killed.toString());
    }
  }

  void tell(String command, int times) throws IOException {
    process.getOutputStream().write((command + "\n").repeat(times).getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** The rest of each line so far that starts with this word. */
  List<String> said(String word) {
    return output.stream()
        .filter(line -> line.startsWith(word + " "))
        .map(line -> line.substring(word.length() + 1))
        .toList();
  }

  /** As {@link #said}, once there are that many. */
  List<String> await(String word, int count) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
    SharedApp.until(
        () -> said(word).size() >= count || !process.isAlive() || System.nanoTime() - deadline > 0);
    if (said(word).size() < count) {
      throw new AssertionError(
          "No " + count + " of '" + word + "' in:\n" + String.join("\n", output));
    }
    return said(word);
  }

  /** Waits until all that it has said so far has been read. */
  void drain() throws IOException, InterruptedException {
    int echoes = said("echo").size();
    tell("drain", 1);
    await("echo", echoes + 1);
  }

  /** Kills it, with no chance to release anything. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
