package dev.xsdk.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Times the built {@code xsdk.jar} as a child process with a 128 MB heap, start-up included. */
public final class CommandRates {
  private static final Path JAR = Path.of("cli", "target", "xsdk.jar");
  private static final int HELP_RUNS = 15;
  private static final long FIRST_ID = 1_900_000_000_000_000_001L;
  private static final String AFTER_ID =
      """
      ","text":"A sample tweet about #java, with a link and some 日本語 https://t.co/sample",\
      "author_id":"1001","created_at":"2026-03-01T12:00:00.000Z","lang":"en","public_metrics":\
      {"retweet_count":1,"reply_count":2,"like_count":3,"quote_count":4}}""";

  private final Path folder;

  private CommandRates(Path folder) {
    this.folder = folder;
  }

  /** Prints a Markdown table. Run it from the repository's root, after {@code mvn package}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("xsdk-rates");
    try (CannedServer server = new CannedServer(CommandRates::lookUp)) {
      new CommandRates(folder).report(server.url());
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private void report(String server) throws IOException, InterruptedException {
    System.out.println("| Command | Time | Rate |\n|---|---|---|");
    for (String help : List.of("--help", "search --help")) {
      double[] seconds = new double[HELP_RUNS];
      for (int run = 0; run < HELP_RUNS; run++) {
        seconds[run] = seconds(help);
      }
      System.out.printf(Locale.ROOT, "| `%s` | %.2f s | |%n", help, Figures.median(seconds));
    }
    for (int count : List.of(100_000, 1_000_000)) {
      List<String> ids =
          LongStream.range(0, count).mapToObj(i -> Long.toString(FIRST_ID + 10 * i)).toList();
      Files.write(folder.resolve("ids"), ids);
      String saved = count + ".jsonl";
      row(
          "hydrate",
          count,
          seconds("hydrate ids " + saved + " --budget 9999 --base-url " + server));
      row("csv", count, seconds("csv " + saved + " table.csv"));
    }
  }

  private static void row(String command, int count, double seconds) {
    System.out.printf(
        Locale.ROOT,
        "| `%s` of %,d tweets | %.1f s | %,.0f a second |%n",
        command,
        count,
        seconds,
        count / seconds);
  }

  private double seconds(String args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx128m", "-jar", JAR.toAbsolutePath().toString()));
    command.addAll(List.of(args.split(" ", -1)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("X_"));
    builder.environment().put("X_BEARER_TOKEN", "sample-token");
    builder.environment().put("XSDK_HOME", folder.toString());
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("xsdk " + args + " failed: " + output);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static byte[] lookUp(String requestLine) {
    String ids = URLDecoder.decode(requestLine.replaceFirst(".*[?&]ids=([^& ]+).*", "$1"), UTF_8);
    String author = "{\"id\":\"1001\",\"name\":\"Sample\",\"username\":\"sample\"}";
    return Stream.of(ids.split(",", -1))
        .map(id -> "{\"id\":\"" + id + AFTER_ID)
        .collect(
            Collectors.joining(",", "{\"data\":[", "],\"includes\":{\"users\":[" + author + "]}}"))
        .getBytes(UTF_8);
  }
}
