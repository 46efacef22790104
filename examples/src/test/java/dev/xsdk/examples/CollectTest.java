package dev.xsdk.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.IdFile;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollectTest {
  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void nameTheFile() {
    out = folder.resolve("tweets.jsonl");
  }

  @Test
  void aSearchIsSavedWithOneResponseOnEachLine() throws Exception {
    ExampleRun first = collect();

    assertThat(first.out()).contains("has 33 tweets, 33 of them new", "$0.205");
    assertThat(Files.readAllLines(out)).hasSize(4);
    assertThat(saved()).hasSize(33).doesNotHaveDuplicates();
  }

  @Test
  void theBudgetCountsEveryRunAndALargerOneGoesOn() {
    ExampleRun stopped = collect("--budget", "0.30");
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.err()).contains("larger --budget");
    assertThat(collect("--budget", "0.30").out()).contains("has 10 tweets, 0 of them new", "$0.08");

    assertThat(collect("--budget", "0.50").out()).contains("33 tweets, 23 of them new", "$0.205");
    assertThat(saved()).hasSize(33).doesNotHaveDuplicates();
  }

  @Test
  void anotherJobsFileIsRefusedAndLeftAsItIs() throws Exception {
    collect("--limit", "10");
    String before = Files.readString(out) + "{\"half";
    Files.writeString(out, before);

    assertThat(collect("kotlin").err()).contains("another job", "the search java on FakeX");
    assertThat(collect("--ids", idFile("20")).status()).isEqualTo(1);
    assertThat(Files.readString(out)).isEqualTo(before);
  }

  @Test
  void idsGoOnAfterTheBudgetInRequestsThatFitIt() throws Exception {
    String ids = SharedData.repository().resolve("examples/samples/ids.txt").toString();

    assertThat(collect("--ids", ids, "--budget", "0.05").status()).isEqualTo(1);
    assertThat(saved()).hasSizeBetween(1, 3);
    assertThat(collect("--ids", ids).out()).contains("has 4 tweets", "1 of 5 could not be fetched");
    assertThat(saved()).hasSize(4).doesNotHaveDuplicates();
    assertThat(collect("--ids", idFile("20")).err()).contains("another job");
  }

  @Test
  void aRoundedIdStopsTheJobBeforeAnythingIsMade() throws Exception {
    ExampleRun run = collect("--ids", idFile("20\n2.12773E+18"));

    assertThat(run.err()).contains("line 2", "rounded");
    assertThat(out).doesNotExist();
  }

  @Test
  void theCsvHasEverySavedTweet() {
    Path csv = folder.resolve("t.csv");

    assertThat(collect("--csv", csv.toString()).out()).contains("Wrote 33 rows");
    assertThat(IdFile.tweets(csv)).isEqualTo(saved());
  }

  @Test
  void aBadFileNameIsRefusedBeforeAnythingIsBought() {
    assertThat(collect("--ids", folder + "/absent.txt").status()).isEqualTo(2);
    assertThat(collect("--csv", folder + "/absent/a.csv").status()).isEqualTo(2);
    assertThat(collect("--csv", out.toString()).err()).startsWith("--csv would overwrite");
    assertThat(out).doesNotExist();
  }

  private String idFile(String content) throws IOException {
    return Files.writeString(folder.resolve("ids.txt"), content).toString();
  }

  private ExampleRun collect(String... more) {
    return ExampleRun.of(new Collect(), args(more));
  }

  private String[] args(String... more) {
    return Stream.concat(Stream.of("--out", out.toString(), "--page-size", "10"), Stream.of(more))
        .toArray(String[]::new);
  }

  private List<String> saved() {
    try (Archive archive = Archive.open(out)) {
      return archive.tweets().stream().map(TweetView::id).toList();
    }
  }
}
