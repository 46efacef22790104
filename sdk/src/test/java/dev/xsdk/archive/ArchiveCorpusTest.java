package dev.xsdk.archive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.archive.Samples.Outcome;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.core.testing.SharedData;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveCorpusTest {
  private static final Pattern HOLDS_TWEETS =
      Pattern.compile(
          "tweet|activity|stream-line|/2/tweets(/\\d+|/search/(recent|all|stream))?"
              + "|/2/(users|lists)/\\d+/(tweets|mentions|liked_tweets)"
              + "|/1.1/(statuses/(\\w+_timeline|show|lookup)|search/tweets|tweets/search|lists/statuses).*");

  @ParameterizedTest
  @CsvSource({"v2, V2", "v1.1, V1", "activity-streams, ACTIVITY_STREAMS"})
  void recordedPayloadsJoinedIntoOneFileAllRead(String family, ArchiveFormat format)
      throws IOException {
    List<JsonObject> payloads = new ArrayList<>();
    try (Stream<Path> files = Files.list(SharedData.path("corpus/" + family))) {
      for (Path file : files.sorted().toList()) {
        Files.readAllLines(file).forEach(line -> payloads.add(JsonObject.parse(line)));
      }
    }
    Outcome outcome =
        Samples.read(
            payloads.stream()
                .filter(
                    p ->
                        p.integer("status").orElse(200L) == 200
                            && !p.string("method").orElse("GET").equals("DELETE"))
                .filter(
                    p ->
                        HOLDS_TWEETS
                            .matcher(p.string("kind").or(() -> p.string("path")).orElseThrow())
                            .matches())
                .map(p -> p.string("body").orElseThrow())
                .collect(joining("\n")));

    assertThat(outcome.faults()).isEmpty();
    assertThat(outcome.records())
        .extracting(ArchiveRecord::format)
        .contains(format)
        .isSubsetOf(format, ArchiveFormat.NOTICE);
    assertThat(outcome.records().stream().flatMap(record -> record.tweets().stream()))
        .hasSizeGreaterThan(20)
        .extracting(TweetView::id)
        .allMatch(id -> id.matches("\\d+"));
  }
}
