package dev.xsdk.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.xsdk.core.text.TextSegment.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TweetTextTest {
  private static final List<String> PIECES =
      List.of(
          "word",
          "a",
          " ",
          " ",
          " ",
          "\n",
          "\r\n",
          ". ",
          ".",
          "。",
          "日本語",
          "#tag",
          "@name",
          "$AB",
          "example.com",
          "merce",
          "https://example.com/a_(b)?c=d",
          "/",
          "👨‍👩‍👧‍👦",
          "🫶🏽",
          "🇯🇵",
          "e\u0301",
          "1️⃣",
          "مرحبا",
          "한",
          "(",
          "\ud83d");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          go #java, $ORCL and @ann or @ann/team-1 | HASHTAG java;CASHTAG ORCL;MENTION ann;LIST ann/team-1
          ＃日本語 ＠ann RT@bob                    | HASHTAG 日本語;MENTION ann;MENTION bob
          #123 a#b &#x27; ann@example.com $5 #️⃣   |
          (see https://example.com/a_(b)).        | LINK https://example.com/a_(b)
          example.com/#top?x=@y, example.nosuch   | LINK example.com/#top?x=@y
          見てexample.jpです http://例え.jp/       | LINK example.jp;LINK http://例え.jp/
          https://t.co/abc123's a.b.co:8080/x     | LINK https://t.co/abc123;LINK a.b.co:8080/x
          http://-a.com http://a_b.com ftp://a.com |
          #example.com @example.com               | HASHTAG example;MENTION example
          """)
  void findsEntities(String text, String expected) {
    assertThat(TweetText.entities(text).stream().map(e -> e.kind() + " " + e.value()))
        .containsExactly(expected == null ? new String[0] : expected.split(";", -1));
  }

  @Test
  void offsetsAreJavas() {
    TextSegment tag = TweetText.entities("😀 #go").get(0);
    assertThat(List.of(tag.start(), tag.end())).containsExactly(3, 6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "🫶🏽",
        "❤️‍🔥",
        "👨‍👩‍👧‍👦",
        "🇯🇵",
        "1️⃣",
        "©️",
        "🙂‍↔️",
        "🫱🏻‍🫲🏿",
        "👩🏽‍❤️‍💋‍👨🏿",
        "🏳️‍⚧️",
        "\ud83e\udefd\ud83c\udffd",
        "🏴\udb40\udc67\udb40\udc62\udb40\udc77\udb40\udc6c\udb40\udc73\udb40\udc7f"
      })
  void anEmojiCountsTwoEvenIfNewerThanTheJdk(String emoji) {
    assertThat(TweetText.weightedLength(emoji)).isEqualTo(2);
    assertThat(TweetText.split(emoji.repeat(141))).containsExactly(emoji.repeat(140), emoji);
  }

  @ParameterizedTest
  @CsvSource({
    "hello,5",
    "日本語,6",
    "cafe\u0301,4",
    "“a”—,4",
    "…,2",
    "©,1",
    "x.com,23",
    "a https://example.com/a/very/long/path,25"
  })
  void countsAsXDoes(String text, int length) {
    assertThat(TweetText.weightedLength(text)).isEqualTo(length);
  }

  @Test
  void aChainOfJoinedEmojiIsNotOneEmoji() {
    assertThat(TweetText.isValid("😀\u200d".repeat(1000))).isFalse();
  }

  @Test
  void validityNeedsTextWithinTheLimitAndNoForbiddenCharacter() {
    assertThat(TweetText.isValid("a".repeat(280))).isTrue();
    assertThat(List.of("", " \n", "a".repeat(281), "a\ufffe")).noneMatch(TweetText::isValid);
    assertThat(TweetText.isValid("a".repeat(281), 25_000)).isTrue();
    assertThat(TweetText.validPrefix("a".repeat(260) + " example.com"))
        .isEqualTo("a".repeat(260) + " ");
  }

  @Test
  void onlyAnOpeningMentionLeads() {
    assertThat(TweetText.leadingMention(" @ann hi")).contains("ann");
    assertThat(TweetText.leadingMention(".@ann hi")).isEmpty();
  }

  /** A quadratic step would need about 10^11 operations on each of these, and never end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.",
        "a.co.",
        "a-",
        "あ.",
        "http://",
        "http://あ.",
        "a.com/(",
        "a.com/((a",
        "a.com?",
        "http://t.co/a,",
        "#",
        "#a",
        "#1",
        "@a",
        "$a ",
        ".xn--",
        "\u0301\u0316",
        "😀\u200d",
        "🇯"
      })
  void longHostileTextIsScanned(String unit) {
    String text = unit.repeat(600_000 / unit.length());
    assertThat(TweetText.weightedLength(text)).isPositive();
    assertThat(TweetText.entities(text).stream().mapToInt(e -> e.text().length()).sum())
        .isLessThanOrEqualTo(text.length());
  }

  @Test
  void splitsAtALineThenASentenceThenAWord() {
    assertThat(TweetText.split("The first line here\nNext. And more words", 30))
        .containsExactly("The first line here", "Next. And more words");
    assertThat(TweetText.split("This is a sentence. And more words follow", 30))
        .containsExactly("This is a sentence.", "And more words follow");
    assertThat(TweetText.split("No. Some words that run on beyond it", 30))
        .containsExactly("No. Some words that run on", "beyond it");
    assertThat(TweetText.split("これは最初の文です。これは次の文になります", 30))
        .containsExactly("これは最初の文です。", "これは次の文になります");
    assertThat(TweetText.split(" \n ")).isEmpty();
  }

  @Test
  void aCutThatWouldMakeAUrlIsMoved() {
    assertThat(TweetText.split("日".repeat(12) + "a.commerce", 29))
        .allMatch(part -> TweetText.weightedLength(part) <= 29);
  }

  @Test
  void numberedPartsStillFit() {
    assertThat(TweetText.splitNumbered("short")).containsExactly("short");
    List<String> parts = TweetText.splitNumbered("a".repeat(280 * 9));
    assertThat(parts).hasSize(10).allMatch(TweetText::isValid);
    assertThat(parts.get(0)).endsWith("a 1/10");
    assertThat(parts.get(9)).endsWith("a 10/10");
  }

  @Test
  void whatCannotBeSplitIsRefusedWithTheCause() {
    assertThatThrownBy(() -> TweetText.split("a", 22)).hasMessageContaining("at least 23");
    assertThatThrownBy(() -> TweetText.split("ok x" + "\u0316".repeat(300)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("index 3 counts as 301");
  }

  @Test
  void partsFitLoseNothingAndCutNoUrlOrGrapheme() {
    Random random = new Random(7);
    for (int round = 0; round < 1500; round++) {
      String text =
          random
              .ints(random.nextInt(80), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      int limit = 30 + random.nextInt(90);
      Set<Integer> cuts = new HashSet<>(Set.of(0));
      Pattern.compile("\\X").matcher(text).results().forEach(grapheme -> cuts.add(grapheme.end()));
      for (TextSegment entity : TweetText.entities(text)) {
        // A hashtag that runs into a URL is kept whole only if both fit.
        if (entity.kind() == Kind.LINK || TweetText.weightedLength(entity.text()) + 23 <= limit) {
          cuts.removeIf(cut -> cut > entity.start() && cut < entity.end());
        }
      }
      int at = 0;
      for (String part : TweetText.split(text, limit)) {
        int start = text.indexOf(part, at);
        assertThat(text.substring(at, start)).as(text).isBlank();
        at = start + part.length();
        assertThat(cuts).as(text).contains(start, at);
        assertThat(TweetText.weightedLength(part)).as(text).isBetween(1, limit);
      }
      assertThat(text.substring(at)).as(text).isBlank();
    }
  }
}
