package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The first page in a new JVM, class loading included. JMH's own start-up would hide some of that.
 */
public final class ColdStart {
  private static final int RUNS = 15;

  private ColdStart() {}

  /** Takes a reader and a file, and prints the nanoseconds that the first read took. */
  public static void main(String[] args) throws IOException {
    byte[] page = Files.readAllBytes(Path.of(args[1]));
    Readers reader = Readers.valueOf(args[0]);
    long start = System.nanoTime();
    boolean empty = reader.tweets(page).isEmpty();
    System.out.println(empty ? "no tweets" : System.nanoTime() - start);
  }

  static double medianMillis(Readers reader) throws IOException {
    Path file = Files.write(Files.createTempFile("page", ".json"), Pages.bytes(Pages.v2()));
    try {
      long[] nanos = new long[RUNS];
      for (int i = 0; i < RUNS; i++) {
        Process jvm =
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    ColdStart.class.getName(),
                    reader.name(),
                    file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        nanos[i] = Long.parseLong(new String(jvm.getInputStream().readAllBytes(), UTF_8).strip());
      }
      Arrays.sort(nanos);
      return nanos[RUNS / 2] / 1e6;
    } finally {
      Files.delete(file);
    }
  }
}
