package dev.xsdk.it.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.XClient;
import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.IdFile;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.v2.TweetsSearchRequest;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveWriterTest extends Fixture {
  private final TweetsSearchRequest tea = client.tweets().search("#tea").maxResults(10);

  @Test
  void wherePowerFailsInALineOnlyThatResponseIsFetchedAgain() throws Exception {
    postTea(33);
    ArchiveWriter.save(file(), tea);
    byte[] whole = Files.readAllBytes(file());
    int end = new String(whole, ISO_8859_1).indexOf('\n');
    int[][] cutsAndRequests = {
      {0, 4},
      {5, 4},
      {end - 1, 4},
      {end, 3},
      {end + 300, 3},
      {whole.length - 2, 1},
      {whole.length, 0}
    };
    for (int[] cut : cutsAndRequests) {
      Files.write(file(), Arrays.copyOf(whole, cut[0]));
      long before = x.requestCount("*");

      assertThat(ArchiveWriter.save(file(), tea)).isEqualTo(33);
      assertThat(x.requestCount("*") - before).as("cut at %d", cut[0]).isEqualTo(cut[1]);
      assertThat(file()).hasBinaryContent(whole);
    }
  }

  @Test
  void aLimitIsExactAndCountsEveryRun() {
    List<String> ids = postTea(33);

    for (int limit : new int[] {3, 3, 7, 15, 20, 21, 33}) {
      assertThat(ArchiveWriter.save(file(), tea.limit(limit))).isEqualTo(limit);
      assertThat(saved(file())).isEqualTo(ids.subList(0, limit));
    }
  }

  @Test
  void tweetsThatPushACutPageDownCauseNoRepeats() {
    List<String> old = postTea(12);
    ArchiveWriter.save(file(), tea.limit(3));
    x.me().post("First of the new #tea");
    List<String> more = postTea(8);

    assertThat(ArchiveWriter.save(file(), tea)).isEqualTo(21);
    assertThat(saved(file())).containsAll(old).containsAll(more).doesNotHaveDuplicates();
  }

  @Test
  void idsGoOnAfterTheBudgetInRequestsThatFitIt() {
    List<String> ids = postTea(130);

    assertThatThrownBy(() -> lookUp(withBudget("0.10"), ids))
        .isInstanceOf(BudgetExceededException.class);
    assertThat(saved(file())).hasSize(20);
    assertThat(lookUp(client, ids)).isEqualTo(110);
    assertThat(saved(file())).isEqualTo(ids);
    assertThatIllegalStateException()
        .isThrownBy(() -> lookUp(client, ids.subList(1, 130)))
        .withMessageContaining("not begun with these ids");
  }

  @Test
  void filesOfRelease110Resume() throws Exception {
    String line =
        "{\"__collect\":{\"version\":1,\"job\":\"%s\",\"place\":\"%s\"},\"data\":[{\"id\":\"1\",\"text\":\"a\"}]}\n";
    String id = ann.post("java");
    IdFile ids = IdFile.tweets(new ByteArrayInputStream("1\n20".getBytes(UTF_8)));
    Files.writeString(file(), line.formatted("2 ids (cfed6daca7d99562) on X", "1"));
    try (ArchiveWriter writer = ArchiveWriter.open(file(), ids.fingerprint() + " on X")) {
      writer.appendAll(ids, client.tweets()::lookup);
    }
    assertThat(Files.readAllLines(file()).get(1)).contains("[20]").doesNotContain("[1]");

    Files.writeString(
        file(),
        line.formatted(
            "the search java on X",
            "v1.eyJvcGVyYXRpb24iOiJ0d2VldHMuc2VhcmNoIiwibGlzdGluZyI6LTYxOTY3Njc5NDY5NzQwOTEzMzMsImN1cnNvciI6ImZyb205MTI3NzM0NDU0NDgxODQ2MzAyIiwidGFrZW4iOjAsImhhc2giOjAsInNpemUiOjAsImZpbmlzaGVkIjpmYWxzZX0"));
    try (ArchiveWriter writer = ArchiveWriter.open(file(), "the search java on X")) {
      writer.appendAll(client.tweets().search("java"));
    }
    assertThat(saved(file())).containsExactly("1", id);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "notes",
        "notes\n",
        "{\"data\":[]}",
        "{\"data\":[]}\n",
        "{\"data\":[{\"id",
        "[1]\n",
        "{\"__collect\":{\"version\":1,\"job\":\"tweets.search\"}}\r{\"__collect\":{}}\r",
        "{\"__collect\":{\"version\":2}}\n",
        "{\"__collect\":{\"version\":1,\"job\":\"other\",\"place\":\"1\"}}\n{\"half"
      })
  void aFileThatThisJobDidNotWriteIsRefusedAndLeftAsItIs(String content) throws Exception {
    Files.writeString(file(), content);

    assertThatIllegalStateException()
        .isThrownBy(() -> ArchiveWriter.save(file(), tea))
        .withMessageContaining("Name a new file");
    assertThat(Files.readString(file())).isEqualTo(content);
  }

  @Test
  void anotherSearchOrASecondWriterIsRefused() {
    postTea(1);
    ArchiveWriter.save(file(), tea);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArchiveWriter.save(file(), client.tweets().search("#coffee")));
    try (ArchiveWriter first = ArchiveWriter.open(file(), "tweets.search")) {
      assertThatIllegalStateException()
          .isThrownBy(() -> ArchiveWriter.save(file(), tea))
          .withMessageContaining("Another run");
      assertThat(first.read().tweets().stream()).hasSize(1);
    }
  }

  @Test
  void aFileThatIsReplacedWhileOpenStopsThePagingAndTheNextRunLosesNothing() {
    List<String> ids = postTea(33);
    try (ArchiveWriter writer = ArchiveWriter.open(file(), "tweets.search")) {
      writer.onAppend(page -> assertThat(file().toFile().delete()).isTrue());

      assertThatThrownBy(() -> writer.appendAll(tea)).hasMessageContaining("deleted or replaced");
    }
    ArchiveWriter.save(file(), tea);
    assertThat(saved(file())).isEqualTo(ids);
  }

  @Test
  void whatAnotherProgramAppendsMeanwhileIsNotCutOff() throws Exception {
    postTea(33);
    try (ArchiveWriter writer = ArchiveWriter.open(file(), "tweets.search")) {
      writer.appendAll(tea.limit(10));
      Files.writeString(file(), "{\"theirs\":1}\n", StandardOpenOption.APPEND);

      assertThatThrownBy(() -> writer.appendAll(tea)).hasMessageContaining("another program");
    }
    assertThat(Files.readAllLines(file())).hasSize(2).endsWith("{\"theirs\":1}");
  }

  @Test
  @SuppressWarnings("deprecation")
  void aListingWhoseItemsCannotBeCountedIsRefusedBeforeItIsPaidFor() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArchiveWriter.save(file(), client.v1().search().tweets("tea").limit(5)));
    assertThat(x.requests()).isEmpty();
  }

  @Test
  void aClosedPipeStopsThePaging() throws Exception {
    postTea(33);
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThatThrownBy(() -> ArchiveWriter.to(new PrintStream(closed, true, UTF_8)).appendAll(tea))
        .hasMessageContaining("Could not write the output");
    assertThat(x.requests()).hasSize(1);
  }

  private long lookUp(XClient with, List<String> ids) {
    try (ArchiveWriter writer = ArchiveWriter.open(file(), "ids")) {
      return writer.appendAll(ids, with.tweets()::lookup);
    }
  }
}
