package dev.xsdk.archive;

import static dev.xsdk.archive.Samples.gzip;
import static dev.xsdk.archive.Samples.join;
import static dev.xsdk.archive.Samples.read;
import static dev.xsdk.archive.Samples.trickle;
import static dev.xsdk.archive.Samples.tweet;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.archive.Samples.Outcome;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveEncodingTest {
  private static final String MANY =
      IntStream.rangeClosed(1, 2000).mapToObj(Samples::tweet).collect(Collectors.joining("\r\n"));

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsRecognizedWithOrWithoutAMarkPlainOrGzipped(String name) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] plain = (mark + MANY).getBytes(Charset.forName(name));
      for (byte[] file : List.of(plain, gzip(plain))) {
        Outcome outcome = read(file);
        assertThat(outcome.faults()).isEmpty();
        assertThat(outcome.records().stream().map(ArchiveRecord::toJson))
            .containsExactlyElementsOf(MANY.lines().toList());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void joinedFilesReadWholeEvenFromASlowPipe(String name) throws IOException {
    Charset charset = Charset.forName(name);
    byte[] file =
        join(
            gzip(("\uFEFF" + tweet(1)).getBytes(charset)),
            gzip(("\uFEFF" + tweet(2)).getBytes(charset)));
    Outcome outcome = read(Archive.builder(), trickle(file));
    assertThat(outcome.records())
        .extracting(ArchiveRecord::toJson)
        .containsExactly(tweet(1), tweet(2));
    assertThat(outcome.faults()).isEmpty();
  }

  // In Shift_JIS the second byte of this character is a backslash, which breaks the syntax too.
  @ParameterizedTest
  @CsvSource({"windows-1252, café", "windows-1251, привет", "Shift_JIS, 表"})
  void aLegacyCodePageIsNamedAsTheCauseAndReadsOnceGiven(String name, String text) {
    Charset charset = Charset.forName(name);
    byte[] file =
        ("{\"id\":\"1\",\"text\":\"hi\"}\n{\"id\":\"2\",\"text\":\"" + text + "\"}\n")
            .getBytes(charset);

    Outcome guessed = read(file);
    assertThat(guessed.ids()).containsExactly("1");
    assertThat(guessed.faults().get(0))
        .hasMessageContainingAll("line 2", "not valid UTF-8", "legacy code page", "charset(");

    Outcome told = read(Archive.builder().charset(charset), new ByteArrayInputStream(file));
    assertThat(told.records().get(1).tweets().get(0).text()).isEqualTo(text);
  }

  @Test
  void aByteOrderMarkOverrulesTheGivenCharset() {
    byte[] file = ("\uFEFF" + tweet(1)).getBytes(UTF_8);
    Outcome outcome = read(Archive.builder().charset(ISO_8859_1), new ByteArrayInputStream(file));
    assertThat(outcome.records().get(0).toJson()).isEqualTo(tweet(1));
  }

  @Test
  void halfASurrogatePairSpoilsOnlyItsOwnLine() {
    byte[] half = {0x3D, (byte) 0xD8};
    byte[] file =
        join(
            "{\"id\":\"1\",\"text\":\"".getBytes(UTF_16LE),
            half,
            ("\n" + tweet(2)).getBytes(UTF_16LE));
    Outcome outcome = read(file);
    assertThat(outcome.ids()).containsExactly("2");
    assertThat(outcome.faults())
        .singleElement()
        .asString()
        .contains("line 1", "not valid UTF-16LE");
  }

  @Test
  void aCutGzipFileGivesWhatItHoldsAndThenSaysSo() throws IOException {
    byte[] whole = gzip(MANY.getBytes(UTF_8));
    for (int length : new int[] {whole.length / 2, whole.length - 4}) {
      Outcome outcome = read(Arrays.copyOf(whole, length));
      assertThat(outcome.records()).hasSizeGreaterThan(500);
      assertThat(outcome.faults()).last().asString().contains("gzip data is cut short");
    }
  }

  @Test
  void damagedGzipDataThrowsEvenWhenSkipping() throws IOException {
    byte[] file = gzip(MANY.getBytes(UTF_8));
    file[file.length - 6] ^= 1;
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(ArchiveException.class)
        .hasMessageContaining("gzip data is damaged");
  }

  @Test
  void aFileThatCannotBeOpenedIsNamedWithTheReason(@TempDir Path folder) throws IOException {
    Path zip = Files.write(folder.resolve("tweets.zip"), "PK\3\4....".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> Archive.open(zip))
        .hasMessageContainingAll("tweets.zip", "packed with zip");
    assertThatThrownBy(() -> Archive.open(folder.resolve("none.jsonl")))
        .hasMessageContainingAll("none.jsonl", "no such file");
    assertThatThrownBy(() -> Archive.open(folder)).isInstanceOf(ArchiveException.class);
  }
}
