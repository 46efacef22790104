package dev.xsdk.archive;

import static dev.xsdk.archive.Samples.read;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.archive.Samples.Outcome;
import dev.xsdk.core.testing.ChildJvms;
import dev.xsdk.view.TweetView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeArchiveTest {
  @Test
  void recordsAndFaultsKeepTheirOrderWhenDecodedAhead() {
    Outcome outcome =
        read(join(20_000, "\n", n -> n % 1000 == 0 ? "{\"id\":oops}" : Samples.tweet(n)));
    assertThat(outcome.ids().stream().map(Long::valueOf).toList())
        .isEqualTo(outcome.lines())
        .isEqualTo(LongStream.rangeClosed(1, 20_000).filter(n -> n % 1000 != 0).boxed().toList());
    assertThat(outcome.badLines()).hasSize(20).isSorted();
  }

  @Test
  void aWrapperPastTheLimitOfOneRecordIsReadTweetByTweet() {
    String list =
        join(34, ",\n", n -> "{\"id\":\"" + n + "\",\"text\":\"" + "a".repeat(1 << 20) + "\"}");
    Outcome outcome =
        read(
            "{\"meta\":{},\"tweets\":["
                + list
                + "],\"users\":[{\"id\":\"7\"}]}\n"
                + Samples.tweet(35));
    assertThat(outcome.ids()).hasSize(35).endsWith("34", "35");
    assertThat(outcome.faults()).singleElement().asString().contains("line 34", "\"users\"");
  }

  @Test
  void pagesWhoseTweetsShareWhatTheyReferToFitInASmallHeap(@TempDir Path folder) throws Exception {
    String retweets = join(1000, ",", n -> tweet(n + 1, "RT", "retweeted", 1, "quoted", 0));
    String original =
        "{'id':'1','text':'t','note_tweet':{'text':'" + "go #up ".repeat(3500) + "'}}";
    String thread =
        join(500, ",", n -> tweet(n, "go #up ".repeat(40), "replied_to", n - 1, "quoted", n - 2));
    String page = "{'data':[%s],'includes':{'tweets':[%s]}}\n";
    Path file = folder.resolve("pages.jsonl");
    Files.writeString(
        file,
        (page.formatted(retweets, original)
                + page.formatted(thread, thread)
                + page.formatted("{'id':'1','text':'" + "go on\\n".repeat(1_000_000) + "'}", ""))
            .replace('\'', '"'));
    Process child =
        ChildJvms.java("-Xmx64m", KeepAll.class.getName(), file.toString())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(child.getInputStream()).hasContent("1501 tweets, 3520000 entities, equal");
    } finally {
      child.destroyForcibly();
    }
  }

  /** Keeps every view of a file, twice over, and uses their segments and references. */
  static final class KeepAll {
    private KeepAll() {}

    public static void main(String[] args) {
      List<List<TweetView>> readings = new ArrayList<>();
      while (readings.size() < 2) {
        try (Archive archive = Archive.open(Path.of(args[0]))) {
          readings.add(archive.tweets().stream().toList());
        }
      }
      List<TweetView> all = readings.get(0);
      int entities = all.stream().mapToInt(tweet -> tweet.entities().size()).sum();
      boolean equal = all.get(1499).equals(readings.get(1).get(1499));
      System.out.print(
          all.size() + " tweets, " + entities + " entities, " + (equal ? "equal" : ""));
    }
  }

  private static String tweet(int id, String text, String kind, int to, String also, int alsoTo) {
    return "{'id':'%s','text':'%s','referenced_tweets':[{'type':'%s','id':'%s'},{'type':'%s','id':'%s'}]}"
        .formatted(id, text, kind, to, also, alsoTo);
  }

  private static String join(int count, String separator, IntFunction<String> record) {
    return IntStream.rangeClosed(1, count).mapToObj(record).collect(joining(separator));
  }
}
