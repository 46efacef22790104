package dev.xsdk.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextEntity;
import dev.xsdk.core.text.TextSegment.Kind;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaVariant;
import dev.xsdk.v2.model.Poll;
import dev.xsdk.v2.model.PollOption;
import dev.xsdk.v2.model.TweetMetrics;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.VotingStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderingTest {
  private static final String REL = " rel=\"nofollow noopener noreferrer ugc\"";
  private static final RichText LINK =
      RichText.builder("a<b\nhttps://t.co/a")
          .add(
              TextEntity.link(
                  "https://t.co/a", "https://example.com/?a=(1)&b=2", "example.com/?a…"))
          .build();

  @Test
  void aLinkShowsItsDisplayUrlAndLeadsToTheExpandedOne() {
    assertThat(TweetHtml.standard().render(LINK))
        .isEqualTo(
            "<p class=\"xsdk-text\" dir=\"auto\">a&lt;b<br><a class=\"xsdk-link\" href=\"https://example.com/?a=(1)&amp;b=2\" dir=\"ltr\""
                + REL
                + ">example.com/?a…</a></p>");
    assertThat(TweetMarkdown.standard().render(LINK))
        .isEqualTo("a\\<b\\\n[example.com/?a…](https://example.com/?a=\\(1\\)&b=2)");
    assertThat(TweetPlainText.standard().render(LINK))
        .isEqualTo("a<b\nhttps://example.com/?a=(1)&b=2");
  }

  @Test
  void eachKindHasItsOwnClassTargetSymbolAndRenderer() {
    TweetHtml html =
        TweetHtml.builder()
            .cssClass(Kind.HASHTAG, "tag")
            .href(Kind.HASHTAG, tag -> "/tags/" + tag.value())
            .symbolInsideLink(Kind.HASHTAG, false)
            .target(Kind.HASHTAG, "_self")
            .target("_blank")
            .renderer(Kind.CASHTAG, symbol -> "<b>" + TweetHtml.escape(symbol.value()) + "</b>")
            .build();
    assertThat(html.render(RichText.scan("#go $AB @ann")))
        .contains(
            "#<a class=\"tag\" href=\"/tags/go\" target=\"_self\"" + REL + ">go</a>",
            " <b>AB</b> ",
            "target=\"_blank\"" + REL + ">@ann</a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "javascript:alert(1)",
        "//example.com",
        "/\\example.com",
        "/\t/example.com",
        "data:text/html,x",
        ""
      })
  void aCustomAddressThatIsNeitherOnTheWebNorAPathIsNotLinked(String href) {
    assertThat(
            TweetHtml.builder()
                .href(Kind.HASHTAG, tag -> href)
                .build()
                .render(RichText.scan("#go")))
        .endsWith("\"auto\">#go</p>");
  }

  @Test
  void plainTextChangesOnlyShortenedLinks() {
    assertThat(TweetPlainText.standard().render(RichText.scan("#go to example.com")))
        .isEqualTo("#go to example.com");
  }

  @Test
  void markdownActsOnNothingThatWasTyped() {
    assertThat(TweetMarkdown.standard().render(RichText.scan("# *a*\n1. [b](c)\n  - <i>!#go\n")))
        .isEqualTo(
            "\\# \\*a\\*\\\n1\\. \\[b\\](c)\\\n&#32; - \\<i\\>\\![#go](https://x.com/hashtag/go)");
  }

  @Test
  void aMarkdownCardHasItsAuthorMediaAndQuote() {
    TweetView tweet =
        TweetView.builder()
            .id("21")
            .text("Look")
            .author(User.builder().username("a_b").name("# Ann\n*").build())
            .createdAt(Instant.parse("2025-03-01T23:30:00Z"))
            .media(List.of(Media.builder().url("https://example.com/(a)").altText("[A]").build()))
            .quoted(TweetView.builder().id("20").text("Old").build())
            .build();

    assertThat(TweetMarkdown.standard().renderCard(tweet).split("\n\n", -1))
        .containsExactly(
            "\\# Ann \\* (@a\\_b), [2025-03-01T23:30:00Z](https://x.com/a_b/status/21)",
            "Look",
            "[\\[A\\]](https://example.com/\\(a\\))",
            "> [link](https://x.com/i/status/20)\n> \n> Old");
  }

  @Test
  void aCardShowsAttachmentsInPlaceOfTheirLinks() {
    TweetView original =
        withLinks()
            .author(User.builder().username("ann").name("Ann").build())
            .createdAt(Instant.parse("2025-03-01T23:30:00Z"))
            .metrics(TweetMetrics.builder().likeCount(1234L).replyCount(1L).build())
            .media(
                List.of(
                    Media.builder().url("https://example.com/a.png").altText("A cat").build(),
                    Media.builder()
                        .addVariants(
                            MediaVariant.builder().url("https://example.com/a.mp4").build())
                        .build()))
            .possiblySensitive(true)
            .poll(
                Poll.builder()
                    .votingStatus(VotingStatus.CLOSED)
                    .addOptions(
                        PollOption.builder().label("Yes").votes(3L).build(),
                        PollOption.builder().label("No").votes(1L).build())
                    .build())
            .quoted(TweetView.builder().id("3").text("Quoted").build())
            .build();
    TweetView retweet =
        TweetView.builder()
            .retweeted(original)
            .author(User.builder().username("bob").name("Bob").build())
            .build();

    Document card =
        Jsoup.parse(TweetHtml.builder().zone(ZoneId.of("Asia/Tokyo")).build().renderCard(retweet));

    assertThat(card.text())
        .isEqualTo(
            "Bob reposted Ann @ann 𝕏 Replying to @cy Look Possibly sensitive media Yes 75% No 25% 4 votes · Final results Quoted View on X 2 Mar 2025, 08:30 View on X 1 reply 1,234 likes");
    assertThat(card.select("details img").attr("alt")).isEqualTo("A cat");
    assertThat(card.select("details video").attr("src")).isEqualTo("https://example.com/a.mp4");
  }

  @Test
  void aCardKeepsTheLinksToWhatItCannotShow() {
    assertThat(
            Jsoup.parse(TweetHtml.standard().renderCard(withLinks().build()))
                .select(".xsdk-text")
                .text())
        .isEqualTo("Look x.com/dee/status/3 pic.x.com/p");
    assertThat(
            Jsoup.parse(TweetHtml.standard().renderCard(TweetView.builder().quotedId("3").build()))
                .select("a")
                .eachAttr("href"))
        .contains("https://x.com/i/status/3");
  }

  @Test
  void theStylesheetHasBothSchemesAndLoadsNothing() {
    assertThat(TweetHtml.stylesheet())
        .contains(".xsdk-light", ".xsdk-dark")
        .doesNotContain("url(", "@import");
  }

  private static TweetView.Builder withLinks() {
    return TweetView.builder()
        .content(
            RichText.builder("@cy Look https://t.co/q https://t.co/p")
                .add(TextEntity.mention("cy"))
                .add(
                    TextEntity.link(
                        "https://t.co/q", "https://x.com/dee/status/3", "x.com/dee/status/3"))
                .add(TextEntity.mediaLink("https://t.co/p", null, "pic.x.com/p"))
                .displayRange(4, 8)
                .build());
  }
}
