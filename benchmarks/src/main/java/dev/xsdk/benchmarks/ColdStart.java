package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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

  /** Starts a JVM for each reader in turn, many times over, and prints the comparisons. */
  static void report() throws IOException {
    Path file = Files.write(Files.createTempFile("page", ".json"), Pages.bytes(Pages.v2()));
    List<Readers> readers = List.of(Readers.values());
    double[][] millis = new double[readers.size()][RUNS];
    try {
      for (int run = 0; run < RUNS; run++) {
        for (int index = 0; index < readers.size(); index++) {
          millis[index][run] = millis(readers.get(index), file);
        }
      }
    } finally {
      Files.delete(file);
    }
    double[] ours = millis[0];
    for (int index = 1; index < millis.length; index++) {
      Readers other = readers.get(index);
      double target = other == Readers.OFFICIAL ? 2 : 0;
      System.out.print(
          Figures.row(
              "First v2 page in a new JVM", ours, other.title, millis[index], "ms", target));
    }
  }

  private static double millis(Readers reader, Path file) throws IOException {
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
    return Long.parseLong(new String(jvm.getInputStream().readAllBytes(), UTF_8).strip()) / 1e6;
  }
}
