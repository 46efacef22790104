package dev.xsdk.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {
  private static final String SHORT = "https://t.co/a1";

  @Test
  void offsetsCountCodePointsOfTheEscapedText() {
    RichText text =
        RichText.builder("😀 &amp; #go #go")
            .escaped(true)
            .add(TextEntity.hashtag("go").at(8, 11))
            .build();
    assertThat(text.segments())
        .hasToString("[PLAIN[0,5) 😀 & , HASHTAG[5,8) #go, PLAIN[8,12)  #go]");
  }

  @Test
  void onlyXsThreeEscapesAreUndoneAndOnlyOnce() {
    String delivered = "&amp;lt; &lt;&gt; &quot; &";
    assertThat(RichText.builder(delivered).escaped(true).build().text())
        .isEqualTo("&lt; <> &quot; &");
    assertThat(RichText.builder(delivered).build().text()).isEqualTo(delivered);
  }

  @Test
  void aMisplacedEntityIsFoundNearbyButNotInALongerWordOrFarAway() {
    assertThat(entities("#golang #go", TextEntity.hashtag("go").at(1, 4)))
        .isEqualTo("[HASHTAG[8,11) #go]");
    assertThat(entities("x".repeat(200) + " #go", TextEntity.hashtag("go").at(0, 3)))
        .isEqualTo("[]");
    assertThat(entities("Learn more", TextEntity.link(SHORT, null, null).at(0, 10)))
        .isEqualTo("[]");
  }

  @Test
  void aMisplacedEntityNeverTakesThePlaceOfAnExactOne() {
    assertThat(
            entities(
                "@ann @ann",
                TextEntity.mention("ann").at(1, 5),
                TextEntity.mention("ANN").at(0, 4)))
        .isEqualTo("[MENTION[0,4) @ann, MENTION[5,9) @ann]");
  }

  @Test
  void photosOnOneRangeMakeOneMediaLink() {
    TextEntity photo = TextEntity.mediaLink(SHORT, null, null).at(0, 15);
    assertThat(
            entities(
                SHORT + " " + SHORT, TextEntity.link(SHORT, null, null).at(0, 15), photo, photo))
        .isEqualTo("[MEDIA_LINK[0,15) " + SHORT + "]");
  }

  @Test
  void aTagInsideALinkGivesWay() {
    assertThat(
            entities(
                "http://a.com/#go",
                TextEntity.hashtag("go").at(13, 16),
                TextEntity.link("http://a.com/#go", null, null).at(0, 16)))
        .isEqualTo("[LINK[0,16) http://a.com/#go]");
  }

  @Test
  void whatARetweetCutOffStaysPlain() {
    String cut = "RT @ann: see https://t.co/a…";
    assertThat(entities(cut, TextEntity.link(SHORT, null, null).at(139, 140))).isEqualTo("[]");
    assertThat(RichText.builder(cut).scan(true).build().entities())
        .hasToString("[MENTION[3,7) @ann]");
  }

  @Test
  void anEntityWithoutOffsetsTakesEveryWholeOccurrence() {
    assertThat(entities("#go #gone #Go", TextEntity.hashtag("#go")))
        .isEqualTo("[HASHTAG[0,3) #go, HASHTAG[10,13) #Go]");
  }

  @Test
  void aLinkLeadsToItsExpandedUrlOnlyIfThatIsOnTheWeb() {
    assertThat(link("https://example.com/a b\"").url()).contains("https://example.com/a%20b%22");
    assertThat(
            List.of(
                "javascript:alert(1)", " https://a.com", "httpſ://a.com", "https://", "//a.com"))
        .allSatisfy(url -> assertThat(link(url).url()).contains(SHORT));
    assertThat(
            RichText.scan("example.com #é $A @b @b/c").entities().stream()
                .map(e -> e.url().orElseThrow()))
        .containsExactly(
            "http://example.com",
            "https://x.com/hashtag/%C3%A9",
            "https://x.com/search?q=%24A",
            "https://x.com/b",
            "https://x.com/b/lists/c");
  }

  @ParameterizedTest
  @CsvSource({
    "5,12,@bob hi",
    "10,12,hi",
    "0,99,@ann @bob hi https://t.co/a1",
    "0,0,@ann @bob hi https://t.co/a1",
    "7,11,@bob hi https://t.co/a1",
    "99,-1,hi https://t.co/a1"
  })
  void theDisplayRangeHidesOnlyWholeMentionsAndLinks(int start, int end, String shown) {
    RichText text =
        RichText.builder("@ann @bob hi " + SHORT).scan(true).displayRange(start, end).build();
    assertThat(text.displayed()).isEqualTo(RichText.scan(shown));
  }

  @Test
  void aTweetOfOnlyAPhotoDisplaysNothing() {
    assertThat(
            RichText.builder(SHORT)
                .add(TextEntity.mediaLink(SHORT, null, null))
                .displayRange(0, 0)
                .build()
                .displayed()
                .segments())
        .isEmpty();
  }

  @Test
  void annotationsAreFoundHoweverXCountedThem() {
    for (int start : new int[] {8, 5}) {
      RichText text =
          RichText.builder("😀 &amp; New \nYork!")
              .escaped(true)
              .addAnnotation("Place", "New York", start)
              .build();
      assertThat(text.annotations()).hasToString("[Place[5,14) New \nYork]");
    }
  }

  @Test
  void anAnnotationOfReplacedTextIsNotFoundInsideAnotherWord() {
    assertThat(
            RichText.builder("withheld because")
                .addAnnotation("Place", "US", 12)
                .build()
                .annotations())
        .isEmpty();
  }

  @Test
  void aNullPartOfAnAnnotationIsNamed() {
    RichText.Builder text = RichText.builder("Paris");
    assertThatThrownBy(() -> text.addAnnotation(null, "Paris", 0)).hasMessage("type");
    assertThatThrownBy(() -> text.addAnnotation("Place", null, 0)).hasMessage("words");
  }

  @Test
  void floodsOfMisplacedEntitiesEndAsPlainText() {
    RichText.Builder flood = RichText.builder("#a".repeat(200_000));
    IntStream.range(0, 100_000).forEach(i -> flood.add(TextEntity.hashtag("a" + i)));
    assertThat(flood.build().entities()).isEmpty();
  }

  @Test
  void noEntitiesCanDropOrDoubleText() {
    List<String> pieces =
        List.of(
            "#a", "@a", "$a", "a", " ", "&amp;", "&lt;", "&", "😀", "\ud83d", "\ude00", SHORT, "");
    Random random = new Random(22);
    Supplier<String> piece = () -> pieces.get(random.nextInt(pieces.size()));
    for (int round = 0; round < 5000; round++) {
      String delivered =
          Stream.generate(piece).limit(random.nextInt(15)).collect(Collectors.joining());
      RichText.Builder builder =
          RichText.builder(delivered).escaped(true).scan(random.nextBoolean());
      for (int i = random.nextInt(8); i > 0; i--) {
        String value = piece.get();
        TextEntity entity =
            List.of(
                    TextEntity.hashtag(value),
                    TextEntity.mention(value),
                    TextEntity.cashtag(value),
                    TextEntity.link(value, null, null))
                .get(random.nextInt(4));
        builder
            .add(entity.at(random.nextInt(40) - 3, random.nextInt(40) - 3))
            .addAnnotation("Other", value, random.nextInt());
      }
      RichText text = builder.displayRange(random.nextInt(40) - 3, random.nextInt(40) - 3).build();
      assertThat(text.text()).isEqualTo(delivered.replace("&lt;", "<").replace("&amp;", "&"));
      StringBuilder joined = new StringBuilder();
      for (TextSegment segment : text.segments()) {
        assertThat(segment.start()).isEqualTo(joined.length()).isLessThan(segment.end());
        joined.append(segment.text());
      }
      assertThat(joined).hasToString(text.text());
      assertThat(text.text()).contains(text.displayed().text());
    }
  }

  private static TextSegment link(String expanded) {
    return RichText.builder(SHORT)
        .add(TextEntity.link(SHORT, expanded, "shown"))
        .build()
        .entities()
        .get(0);
  }

  private static String entities(String text, TextEntity... entities) {
    RichText.Builder builder = RichText.builder(text);
    Stream.of(entities).forEach(builder::add);
    return builder.build().entities().toString();
  }
}
