package dev.xsdk.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.XJson;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaVariant;
import dev.xsdk.v2.model.MentionEntity;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.TagEntity;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.UrlEntity;
import dev.xsdk.v2.model.User;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class HostileInputTest {
  private static final List<String> PIECES =
      List.of(
          "<script>alert(1)</script>",
          "<img src=x onerror=alert(1)>",
          "</p>",
          "</a>",
          "<!--",
          "\"",
          "'",
          "\" onclick=\"x",
          "&",
          "&amp;",
          "&lt;",
          "&#x3c;",
          "&copy",
          "javascript:alert(1)",
          "JaVa\tScript:",
          "data:text/html,x",
          "https://",
          "//",
          "\\",
          "`",
          " ",
          "\n",
          "😀",
          "\u202e",
          "שלום",
          "a");

  private final Random random = new Random(7);

  @Test
  void textShowsExactlyAsTypedWithEachEntityLinkedOnce() {
    for (int round = 0; round < 1500; round++) {
      Sample sample = sample();
      Element text =
          OwnMarkup.parse(TweetHtml.standard().render(TweetView.parse(XJson.write(sample.tweet))));
      assertThat(text.wholeText()).isEqualTo(sample.visible);
      assertThat(text.select("a").stream().map(Element::wholeText))
          .containsExactlyElementsOf(sample.links);
    }
  }

  @Test
  void cardsShowHostileNamesAndLabelsAsText() {
    for (int round = 0; round < 500; round++) {
      Sample sample = sample();
      String name = "n" + hostile();
      String username = "u" + hostile();
      String alt = hostile();
      TweetView.Builder view =
          TweetView.of(sample.tweet).toBuilder()
              .id(hostile())
              .lang(hostile())
              .quotedId(hostile())
              .createdAt(List.of(Instant.MIN, Instant.EPOCH, Instant.MAX).get(round % 3))
              .author(User.builder().name(name).username(username).profileImageUrl(url()).build())
              .poll(
                  Poll.builder()
                      .addOptions(PollOption.builder().label(name).votes(random.nextLong()).build())
                      .build())
              .media(
                  List.of(
                      Media.builder().url("https://example.com/" + hostile()).altText(alt).build(),
                      Media.builder()
                          .previewImageUrl(url())
                          .altText(alt)
                          .addVariants(MediaVariant.builder().url(url()).build())
                          .build()));

      Element card =
          OwnMarkup.parse(TweetHtml.standard().renderCard(view.quoted(view.build()).build()));

      assertThat(card.select(".xsdk-name, .xsdk-poll bdi").stream().map(Element::wholeText))
          .containsExactly(name, name, name, name);
      assertThat(card.selectFirst(".xsdk-username").wholeText()).isEqualTo("@" + username);
      assertThat(card.selectFirst(".xsdk-media img").attr("alt")).isEqualTo(alt);
      assertThat(card.select(".xsdk-text").stream().map(Element::wholeText))
          .containsExactly(sample.visible, sample.visible);
    }
  }

  @Test
  void charactersThatHtmlCannotHoldAreReplaced() {
    assertThat(TweetHtml.escape("a\0b\ud83dc")).isEqualTo("a\ufffdb\ufffdc");
  }

  private record Sample(Tweet tweet, String visible, List<String> links) {}

  /** A tweet as X would deliver it, with what a reader should see worked out beside it. */
  private Sample sample() {
    StringBuilder delivered = new StringBuilder();
    StringBuilder visible = new StringBuilder();
    List<String> links = new ArrayList<>();
    var entities = Entities.builder();
    for (int i = random.nextInt(6); i > 0; i--) {
      String plain = hostile() + " ";
      delivered.append(escaped(plain));
      int start = delivered.codePointCount(0, delivered.length());
      String value = "v" + hostile();
      int kind = random.nextInt(3);
      String typed = kind == 0 ? "https://t.co/" + i : (kind == 1 ? "#" : "@") + value;
      delivered.append(escaped(typed));
      int end = delivered.codePointCount(0, delivered.length());
      switch (kind) {
        case 0 ->
            entities.addUrls(
                UrlEntity.builder()
                    .url(typed)
                    .expandedUrl(url())
                    .displayUrl(value)
                    .start(start)
                    .end(end)
                    .build());
        case 1 ->
            entities.addHashtags(TagEntity.builder().tag(value).start(start).end(end).build());
        default ->
            entities.addMentions(
                MentionEntity.builder().username(value).start(start).end(end).build());
      }
      links.add(kind == 0 ? value : typed);
      visible.append(plain).append(kind == 0 ? value : typed);
    }
    return new Sample(
        Tweet.builder().id("1").text(delivered + "!").entities(entities.build()).build(),
        visible + "!",
        links);
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private String url() {
    return (random.nextBoolean() ? "https://example.com/" : "") + hostile();
  }

  private String hostile() {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
