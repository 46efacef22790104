package dev.xsdk.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.xsdk.feeds.feed1322.Feed1322ArticleHtml;
import dev.xsdk.feeds.feed1322.model.Feed1322Article;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ArticleHtmlTest {
  private static String render(String blocks) {
    return Feed1322ArticleHtml.standard()
        .render(
            Feed1322Article.fromJsonObject(
                Vendor.object("{'title':'A & B','body':{'components':[" + blocks + "]}}")));
  }

  private static String text(String variant, String lines) {
    return "{'type':'text','variant':'" + variant + "','lines':[" + lines + "]}";
  }

  @Test
  void eachKindOfBlockHasItsElement() {
    String lines = "{'text':'a<b'},{'text':'c'}";
    Element article =
        Jsoup.parse(
                render(
                    Stream.of(
                                "header-one",
                                "header-two",
                                "paragraph",
                                "blockquote",
                                "ordered-list",
                                "unordered-list",
                                "latex-box",
                                "markdown-box")
                            .map(variant -> text(variant, lines) + ",")
                            .collect(Collectors.joining())
                        + """
                        {'type':'divider'},{'type':'hologram'},
                        {'type':'media','variant':'image','url':'https://example.com/i','caption':'Cap'},
                        {'type':'media','variant':'gif','url':'https://example.com/g.mp4'},
                        {'type':'tweet','tweet':{'id':'20'}},
                        {'type':'tweet','tweet':{'object':{'id':'21','body':{'text':'Embedded'}}}}"""))
            .selectFirst("article");

    assertThat(article.children().stream().limit(16).map(Element::tagName))
        .containsExactly(
            "h1 h2 h2 h3 h3 p p blockquote ol ul pre pre hr figure figure p".split(" ", -1));
    assertThat(article.selectFirst("h1").text()).isEqualTo("A & B");
    assertThat(article.select("ol li").eachText()).containsExactly("a<b", "c");
    assertThat(article.selectFirst("pre").wholeText()).isEqualTo("a<b\nc");
    assertThat(article.select("figure img + figcaption, figure video[loop]")).hasSize(2);
    assertThat(article.child(15).selectFirst("a").attr("href")).endsWith("/status/20");
    assertThat(article.child(16).text()).contains("Embedded");
  }

  @Test
  void overlappingStylesAndLinksNestProperly() {
    String html =
        render(
            text(
                "paragraph",
                "{'text':'abcdef','styles':[{'from':0,'to':3,'text':'bold'},"
                    + "{'from':2,'to':99,'text':'italics'}],"
                    + "'urls':[{'from':4,'to':6,'url':'https://example.com'}]}"));

    assertThat(html.replaceAll("<a [^>]*>", "<a>"))
        .contains("<strong>ab</strong><em><strong>c</strong></em><em>d</em><a><em>ef</em></a>");
  }

  @Test
  void anArticleWithoutBlocksShowsItsPlainText() {
    Feed1322Article article =
        Feed1322Article.fromJsonObject(Vendor.object("{'body':{'text':'one\\n\\ntwo'}}"));

    assertThat(Jsoup.parse(Feed1322ArticleHtml.standard().render(article)).select("p").eachText())
        .containsExactly("one", "two");
  }

  @Test
  void hostileTextRangesAndUrlsStayText() {
    List<String> pieces = List.of("<script>", "\"", "'", "&amp;", "😀", "</p>", "a", " ", "שלום");
    List<String> urls =
        List.of("javascript:alert(1)", "https://example.com/\" onclick=\"x", "data:,", "//a");
    Random random = new Random(8);
    for (int round = 0; round < 300; round++) {
      String words = random.ints(8, 0, 9).mapToObj(pieces::get).collect(Collectors.joining());
      String url = urls.get(random.nextInt(urls.size()));
      Supplier<List<?>> ranges =
          () ->
              Stream.generate(
                      () ->
                          Map.of(
                              "from",
                              random.nextInt(40) - 5,
                              "to",
                              random.nextInt(40) - 5,
                              "url",
                              url,
                              "text",
                              random.nextBoolean() ? "bold" : "strikethrough"))
                  .limit(4)
                  .toList();
      Map<String, ?> line = Map.of("text", words, "styles", ranges.get(), "urls", ranges.get());
      List<?> blocks =
          List.of(
              Map.of("type", "text", "variant", words, "lines", List.of(line)),
              Map.of("type", "media", "variant", "video", "url", url, "thumbnail", url),
              Map.of("type", "media", "url", url, "caption", words));
      Feed1322Article article =
          Feed1322Article.fromJsonObject(
              Map.of("title", words, "thumbnail", url, "body", Map.of("components", blocks)));

      Element html =
          Jsoup.parse(Feed1322ArticleHtml.standard().render(article)).selectFirst("article");

      assertThat(html.wholeText()).isEqualTo(words.repeat(3));
      for (Element element : html.getAllElements()) {
        assertThat(element.tagName()).matches("article|h1|p|a|strong|s|img|video|fig(ure|caption)");
        element
            .attributes()
            .forEach(
                attribute ->
                    assertThat(attribute.getKey() + "=" + attribute.getValue())
                        .matches(
                            "(href|src|poster)=https://.*|(class|dir|rel|alt|loading|controls|preload)=.*"));
      }
    }
  }
}
