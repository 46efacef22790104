package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.core.testing.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static String search(String... args) throws Exception {
    return ExampleRun.output(new Search(), args);
  }

  @Test
  void printsTheSamplesWithTheirAuthors() throws Exception {
    assertThat(search())
        .contains("@sample_cafe (Sample Café ☕)", "List<String> & Map<K, V>")
        .endsWith("33 tweets for \"java\" from FakeX's samples\n");
  }

  @Test
  void takesAQueryAndALimit() throws Exception {
    assertThat(search("from:sample_cafe", "-java")).contains("roaster", "1 tweet for");
    assertThat(search("--limit", "3")).contains("3 tweets for");
  }

  @Test
  void replayedTextCannotSteerTheTerminal(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("r.jsonl"),
            "{\"data\":[{\"id\":\"1\",\"author_id\":\"7\",\"text\":\"a\\u001b[2Jb\"}]}");
    assertThat(search("--replay", file.toString())).startsWith("user 7\n  a\uFFFD[2Jb\n");
  }

  @Test
  void replaysRealTweetsWithTheirAuthors() throws Exception {
    String out = search("--replay", SharedData.path("corpus/v2/DocNow-twarc-csv.jsonl").toString());
    assertThat(out)
        .containsPattern("@WarmongerHodges .*\n  The same Labour MPs")
        .contains("1109 tweets replayed");
  }

  @ParameterizedTest
  @CsvSource({
    "--colour, 2, There is no option --colour",
    "--replay, 2, --replay needs a value",
    "--limit --live, 2, --limit needs a value",
    "--colour --help, 0, Usage: Search",
    "--limit 0, 2, --limit needs a number",
    "--replay absent.jsonl, 2, There is no file absent.jsonl",
    "--replay absent.jsonl --live, 2, Choose either",
    "(java, 1, missing ')'",
    "--help, 0, Usage: Search"
  })
  void explainsWhatItCannotDo(String args, int status, String message) {
    ExampleRun run = ExampleRun.of(new Search(), args.split(" ", -1));

    assertThat(run.status()).isEqualTo(status);
    assertThat(status == 0 ? run.out() : run.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  @Tag("slow")
  void printsUtf8UnderAnyDefaultCharsetAndExits() throws Exception {
    Process process =
        ChildJvms.java(
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=US-ASCII",
                "-Dsun.stdout.encoding=US-ASCII",
                Search.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("🍻", "أتعلم", "今日は");
    assertThat(process.waitFor()).isZero();
  }
}
