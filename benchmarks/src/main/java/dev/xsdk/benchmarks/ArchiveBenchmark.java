package dev.xsdk.benchmarks;

import dev.xsdk.archive.Archive;
import dev.xsdk.benchmarks.Compares.Side;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A JSON Lines file of v2 search pages, from the disk's cache to views. Rates are in pages. */
@OperationsPerInvocation(ArchiveBenchmark.PAGES)
public class ArchiveBenchmark extends Interleaved {
  static final int PAGES = 200;

  private final Baseline baseline = new Baseline();
  private Path file = Path.of("");

  @Setup
  public void writeFile() throws IOException {
    byte[] page = Pages.bytes(Pages.v2());
    file = Files.createTempFile("pages", ".jsonl");
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < PAGES; i++) {
        out.write(page);
        out.write('\n');
      }
    }
  }

  @TearDown
  public void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  @Compares(
      work = "Read an archive into views, on two cores",
      unit = "pages",
      with = @Side(name = "The baseline, on one", target = 0.7))
  public long views() throws IOException {
    return side() == 0 ? read(tweet -> tweet.text().length()) : walk();
  }

  /** A view finds the entities of its text when they are first asked for. */
  @Benchmark
  @Compares(
      work = "The same, finding every text's entities",
      unit = "pages",
      with = @Side(name = "The baseline, on one", target = 0.7))
  public long viewsWithEntities() throws IOException {
    return side() == 0 ? read(tweet -> tweet.segments().size()) : walk();
  }

  private int walk() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return baseline.walk(in);
    }
  }

  private long read(ToIntFunction<TweetView> use) {
    long sum = 0;
    int count = 0;
    try (Archive archive = Archive.open(file)) {
      for (TweetView tweet : archive.tweets()) {
        sum += use.applyAsInt(tweet) + tweet.media().size();
        sum += tweet.author().orElseThrow().username().length();
        count++;
      }
    }
    if (count != 100 * PAGES) {
      throw new IllegalStateException("Read " + count + " of " + 100 * PAGES + " tweets");
    }
    return sum;
  }
}
