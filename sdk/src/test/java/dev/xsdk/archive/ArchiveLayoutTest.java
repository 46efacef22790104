package dev.xsdk.archive;

import static dev.xsdk.archive.Samples.pretty;
import static dev.xsdk.archive.Samples.read;
import static dev.xsdk.archive.Samples.tweet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.archive.Samples.Outcome;
import dev.xsdk.core.internal.json.Json;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveLayoutTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "A\nB\nC\n",
        "A\r\n\r\n \t\r\nB\r\r\nC\032",
        "A\rB\rC",
        "ABC",
        "[A,B,C]",
        "[\n A,\n B,\n C\n]\n",
        "[A,B]\n[]\n[C]",
        "[[A],[B,C]]",
        "A,\nB,\nC,\n",
        "\036A\n\036B\n\036C\n"
      })
  void everyLayoutGivesTheSameRecords(String layout) {
    for (List<String> records :
        List.of(
            List.of(tweet(1), tweet(2), tweet(3)),
            List.of(pretty(1), pretty(2), pretty(3).replace("  ", "").replace(": {", ":\n{")))) {
      Outcome outcome =
          read(
              layout
                  .replace("A", records.get(0))
                  .replace("B", records.get(1))
                  .replace("C", records.get(2)));
      assertThat(outcome.faults()).isEmpty();
      assertThat(outcome.records()).extracting(ArchiveRecord::toJson).isEqualTo(records);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "\uFEFF", "[]"})
  void anEmptyArchiveHasNoRecordsAndNoFaults(String text) {
    assertThat(read(text)).isEqualTo(new Outcome(List.of(), List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedAsAnEditorCountsThem(String end) {
    Outcome outcome = read(("\n" + pretty(1) + "\n\noops\n" + tweet(2)).replace("\n", end));
    assertThat(outcome.lines()).containsExactly(2L, 11L);
    assertThat(outcome.badLines()).containsExactly(10L);
  }

  @Test
  void aLineCutAtAnyByteCostsOnlyItself() {
    byte[] whole = tweet(2).getBytes(UTF_8);
    for (int length = 1; length < whole.length; length++) {
      for (List<String> rest : List.of(List.<String>of(), List.of("3"), List.of("3", "4", "5"))) {
        StringBuilder after = new StringBuilder();
        rest.forEach(id -> after.append('\n').append(tweet(Integer.parseInt(id))));
        Outcome outcome =
            read(
                Samples.join(
                    (tweet(1) + "\n").getBytes(UTF_8),
                    Arrays.copyOf(whole, length),
                    after.toString().getBytes(UTF_8)));
        assertThat(outcome.ids().subList(1, outcome.ids().size()))
            .as("cut at %d", length)
            .isEqualTo(rest);
        assertThat(outcome.badLines()).as("cut at %d", length).containsExactly(2L);
      }
    }
  }

  @Test
  void aPrettyPrintedRecordCutAnywhereCostsOnlyItself() {
    for (int length = 1; length < pretty(2).length(); length++) {
      Outcome outcome =
          read(String.join("\n", pretty(1), pretty(2).substring(0, length), pretty(3), pretty(4)));
      assertThat(outcome.ids()).as("cut at %d", length).containsExactly("1", "3", "4");
      assertThat(outcome.badLines()).as("cut at %d", length).containsExactly(8L);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[ A, B, C ]", "[\nA,\nB,\nC\n]"})
  void aBadElementOfAPrettyPrintedArrayCostsOnlyItself(String layout) {
    String bad = pretty(2).replace("\"hi\"", "\"h\"i\"");
    Outcome outcome =
        read(layout.replace("A", pretty(1)).replace("B", bad).replace("C", pretty(3)));
    assertThat(outcome.ids()).containsExactly("1", "3");
    assertThat(outcome.faults()).hasSize(1);
  }

  @Test
  void faultsInAnArrayOnOneLineSayWhenTheyTakeTheRestOfIt() {
    Outcome balanced = read("[" + tweet(1) + ",{\"id\":nope},null," + tweet(3) + "]");
    assertThat(balanced.ids()).containsExactly("1", "3");
    assertThat(balanced.faults()).hasSize(2);

    Outcome unbalanced =
        read("[" + tweet(1) + ",{\"text\":\"a\"{," + tweet(3) + "]\n[" + tweet(4) + "]");
    assertThat(unbalanced.ids()).containsExactly("1", "4");
    assertThat(unbalanced.faults()).singleElement().asString().contains("rest of the line");
  }

  @Test
  void eachBadLineIsReportedWithItsCause() {
    Outcome outcome =
        read(
            String.join(
                "\n", "[INFO] connected", "<html>", "\"{}\"", "{'id': 1}", "{\"a\":1}", tweet(1)));
    assertThat(outcome.ids()).containsExactly("1");
    assertThat(outcome.badLines()).containsExactly(1L, 2L, 3L, 4L, 5L);
    assertThat(outcome.faults().get(2)).hasMessageContaining("encoded twice");
    assertThat(outcome.faults().get(3)).hasMessageContaining("malformed");
    assertThat(outcome.faults().get(4)).hasMessageContaining("neither a tweet");
  }

  @Test
  void anArrayCutBetweenElementsIsReported() {
    Outcome outcome = read("\n[" + tweet(1) + ",\n");
    assertThat(outcome.ids()).containsExactly("1");
    assertThat(outcome.faults()).singleElement().asString().contains("array that line 2 opens");
  }

  @Test
  void recordsPastTheLimitsAreRefusedAndTheirNeighboursKept() {
    String huge = "{\"text\":\"" + "x".repeat(Json.MAX_BYTES) + "\"}";
    Outcome outcome =
        read("{\"a\":".repeat(100_000) + "\n[" + tweet(1) + "," + huge + "," + tweet(2) + "]");
    assertThat(outcome.ids()).containsExactly("1", "2");
    assertThat(outcome.faults()).hasSize(2);
    assertThat(outcome.faults().get(0)).hasMessageContainingAll("line 1", "200 levels");
    assertThat(outcome.faults().get(1)).hasMessageContainingAll("line 2", "32 MiB");
  }

  @Test
  void randomDamageToOneLineNeverCostsAnother() {
    Random random = new Random(3);
    byte[] noise = "{}[]\",:\\ 0\0é".getBytes(UTF_8);
    for (int round = 0; round < 3000; round++) {
      byte[] damaged = tweet(2).getBytes(UTF_8);
      for (int hits = 1 + random.nextInt(4); hits > 0; hits--) {
        damaged[random.nextInt(damaged.length)] = noise[random.nextInt(noise.length)];
      }
      Outcome outcome =
          read(
              Samples.join(
                  (tweet(1) + "\n").getBytes(UTF_8),
                  damaged,
                  ("\n" + tweet(3) + "\n" + tweet(4)).getBytes(UTF_8)));
      assertThat(outcome.lines()).as(new String(damaged, UTF_8)).contains(1L, 3L, 4L);
      assertThat(outcome.lines().contains(2L) || outcome.badLines().contains(2L)).isTrue();
    }
  }

  @Test
  void withoutSkippingABadLineThrowsAndTheIteratorCanGoOn() {
    try (Archive archive =
        Archive.open(new ByteArrayInputStream(("oops\n" + tweet(1)).getBytes(UTF_8)))) {
      Iterator<ArchiveRecord> records = archive.iterator();
      assertThatThrownBy(records::hasNext)
          .isInstanceOf(ArchiveException.class)
          .hasMessageContaining("line 1");
      assertThat(records.next().line()).isEqualTo(2);
      assertThat(records.hasNext()).isFalse();
      assertThatThrownBy(archive::iterator).hasMessageContaining("only once");
    }
  }

  @Test
  void anEndlessArrayIsReadLazilyUntilClosed() {
    byte[] element = (tweet(1) + ",").getBytes(UTF_8);
    var endless =
        new InputStream() {
          long served;
          boolean closed;

          @Override
          public int read(byte[] target, int offset, int length) {
            target[offset] = (byte) read();
            return 1;
          }

          @Override
          public int read() {
            return served++ == 0 ? '[' : element[(int) ((served - 2) % element.length)] & 0xFF;
          }

          @Override
          public void close() {
            closed = true;
          }
        };
    Archive archive = Archive.open(endless);
    var tweets = archive.tweets().iterator();
    assertThat(tweets.next().id()).isEqualTo("1");
    assertThat(endless.served).isLessThan(1000);
    archive.close();
    assertThat(endless.closed).isTrue();
    assertThatThrownBy(tweets::hasNext).hasMessageContaining("closed");
  }
}
