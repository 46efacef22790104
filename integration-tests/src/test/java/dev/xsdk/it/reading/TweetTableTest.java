package dev.xsdk.it.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.archive.ArchiveException;
import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.IdFile;
import dev.xsdk.archive.TweetTable;
import dev.xsdk.archive.TweetTable.Format;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.view.TweetView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TweetTableTest extends Fixture {
  private static final List<String> RISKY =
      List.of("=1+1", "+1", "-1", "@ann", "\t=1", " =1", "'a", "007", "1/2", "Dec 1", "true");
  private static final List<String> AWKWARD =
      List.of("a \"b\", c;\td", "a\r\nb\nc\rd", "\\\"", "\\n \\", "NULL", "#1 ", "日本語 🍻 <&>");

  @ParameterizedTest
  @CsvSource({"PLAIN_CSV, t.csv", "JSON_LINES, t.jsonl", "SPREADSHEET_CSV, t.csv"})
  void duckDbReadsIdsAndTextBackWithNoOptions(Format format, String name) throws Exception {
    List<String> texts = new ArrayList<>(RISKY);
    texts.addAll(AWKWARD);
    List<TweetView> tweets =
        IntStream.range(0, texts.size())
            .mapToObj(i -> TweetView.builder().id("" + (Long.MAX_VALUE - i)).text(texts.get(i)))
            .map(TweetView.Builder::build)
            .toList();
    Path table = folder.resolve(name);

    TweetTable.of(tweets).format(format).writeTo(table);

    String guard = format == Format.SPREADSHEET_CSV ? "'" : "";
    assertThat(query("SELECT id FROM '" + table + "'"))
        .isEqualTo(tweets.stream().map(tweet -> guard + tweet.id()).toList());
    assertThat(query("SELECT text FROM '" + table + "'"))
        .isEqualTo(texts.stream().map(text -> (RISKY.contains(text) ? guard : "") + text).toList());
  }

  @Test
  void duckDbReadsAnEditedTweetThatComesAfterTheRowsItSamples() throws Exception {
    List<TweetView> tweets = new ArrayList<>();
    for (int id = 1; id <= 21_000; id++) {
      List<String> versions = id < 21_000 ? List.of("" + id) : List.of("20", "" + id);
      tweets.add(TweetView.builder().id("" + id).text("").editHistoryIds(versions).build());
    }
    Path table = folder.resolve("t.csv");

    TweetTable.of(tweets).format(Format.PLAIN_CSV).writeTo(table);

    assertThat(query("SELECT edit_history FROM '" + table + "'")).last().isEqualTo("20 21000");
  }

  @Test
  void eachTweetIsOneRowWithWhatItRefersTo() throws Exception {
    String root = bob.post("Long. ".repeat(60) + "End");
    String reply = ann.reply(root, "@bob #tea at https://example.com/a?b=1");
    String retweet = ann.retweet(root);
    ArchiveWriter.save(file(), client.tweets().search("from:ann").select(TweetView.FIELDS));
    Path table = folder.resolve("table");

    assertThat(TweetTable.of(file(), file()).format(Format.JSON_LINES).writeTo(table)).isEqualTo(2);
    List<JsonObject> rows = Files.readAllLines(table).stream().map(JsonObject::parse).toList();
    assertThat(rows.get(0)).containsEntry("retweet_of", root).containsEntry("reply_to", null);
    assertThat(rows.get(0).string("text").orElseThrow()).endsWith("End");
    assertThat(rows.get(1))
        .containsAllEntriesOf(
            Map.of(
                "username",
                "ann",
                "conversation_id",
                root,
                "reply_to",
                root,
                "likes",
                0L,
                "hashtags",
                List.of("tea"),
                "mentions",
                List.of("bob"),
                "links",
                List.of("https://example.com/a?b=1")));
    Path again = folder.resolve("again");
    TweetTable.of(table).format(Format.JSON_LINES).writeTo(again);
    assertThat(again).hasSameTextualContentAs(table);
    for (Format format : List.of(Format.SPREADSHEET_CSV, Format.PLAIN_CSV, Format.IDS)) {
      TweetTable.of(file()).format(format).writeTo(table);
      assertThat(IdFile.tweets(table)).containsExactly(retweet, reply);
    }
    TweetTable.of(file()).writeTo(table);
    assertThat(Files.readString(table)).startsWith("\uFEFF\"id\",\"created_at\",");
  }

  @Test
  void aFailureLeavesTheOldTableAndTheSourceAsTheyWere() throws Exception {
    Files.writeString(file(), "{\"id\":\"1\",\"text\":\"a\"}\n{\"id\":");
    Path table = Files.writeString(folder.resolve("t.csv"), "old");

    assertThatThrownBy(() -> TweetTable.of(file()).writeTo(table))
        .isInstanceOf(ArchiveException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> TweetTable.of(file()).writeTo(file()));
    assertThat(table).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  private static List<String> query(String sql) throws SQLException {
    Properties offline = new Properties();
    offline.setProperty("autoinstall_known_extensions", "false");
    List<String> values = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:", offline);
        ResultSet rows = duck.createStatement().executeQuery(sql)) {
      while (rows.next()) {
        values.add(rows.getString(1));
      }
    }
    return values;
  }
}
