package dev.xsdk.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdFileTest {
  private static final String ID = "2127734454481846305";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID\n20\nID",
        "# saved\r\n\r\n \"ID\",\r\n'20\u00A0\r\n",
        "=\"ID\"\r<https://x.com/jack/status/20?s=1>",
        "Tweet ID\nID\n20",
        "My list;;\nsep=;\nid;tweet_id;note\n1;ID;a\n;;\n2;20;\"b\nc\"",
        "note\tURL\na, b\thttps://x.com/a/status/ID\nc\tx.com/jack/status/20"
      })
  void listsAndTablesGiveEachIdOnce(String content) throws IOException {
    assertThat(read(content.replaceAll("(?<!Tweet )ID", ID), "UTF-8")).containsExactly(ID, "20");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeEncodingIsReadWithOrWithoutItsMark(String charset) throws IOException {
    assertThat(read("id\n" + ID, charset)).containsExactly(ID);
    assertThat(read("\uFEFFid\n" + ID, charset)).containsExactly(ID);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.12773E+18",
        "2,12773E+18",
        "2.127734454481846e18",
        "2127734454481850000",
        "2127734454481846272.0",
        "2,127,734,454,481,850,000",
        "212773445448185000"
      })
  void aRoundedIdIsRefusedByLine(String value) {
    for (String start :
        List.of("20\n\n" + ID + "\n", "id\n\n" + ID + "\n", "a;id\n\"b\nc\";20\nd;")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> read(start + value + "\n", "UTF-8"))
          .withMessageContainingAll("line 4: \"" + value, "spreadsheet", "rounded");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20\n@ann",
        "20\n21 22",
        "20\n21,22",
        "20\nhttps://t.co/abc",
        "id,note\n,a",
        "id,note\n20,\"a"
      })
  void whatIsNotOneIdIsRefusedByLine(String content) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(content, "UTF-8"))
        .withMessageContaining("line 2");
  }

  @Test
  void aLongListMayHaveIdsThatEndInZerosByChance() throws IOException {
    List<String> ids =
        new Random(1)
            .longs(40_000, 1L << 48, 1L << 49)
            .mapToObj(n -> Long.toString(n << 12))
            .toList();

    assertThat(ids).anyMatch(id -> id.endsWith("0000"));
    assertThat(read(String.join("\n", ids), "UTF-8")).isEqualTo(ids);
  }

  @Test
  void usersAndUsernamesComeFromTheirOwnColumns() {
    byte[] table = "id,author_id,username\n1,12,@jack\n2,12,JACK\n3,13,x.com/biz".getBytes(UTF_8);

    assertThat(IdFile.users(new ByteArrayInputStream(table))).containsExactly("12", "13");
    assertThat(IdFile.usernames(new ByteArrayInputStream(table))).containsExactly("jack", "biz");
  }

  private List<String> read(String content, String charset) throws IOException {
    return IdFile.tweets(
        Files.writeString(folder.resolve("ids"), content, Charset.forName(charset)));
  }
}
