package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.feeds.FeedViews;
import dev.xsdk.feeds.feed1322.model.Feed1322Article;
import dev.xsdk.feeds.feed1322.model.Feed1322Block;
import dev.xsdk.feeds.feed1322.model.Feed1322DividerBlock;
import dev.xsdk.feeds.feed1322.model.Feed1322EmbeddedTweet;
import dev.xsdk.feeds.feed1322.model.Feed1322Line;
import dev.xsdk.feeds.feed1322.model.Feed1322MediaBlock;
import dev.xsdk.feeds.feed1322.model.Feed1322MediaVariant;
import dev.xsdk.feeds.feed1322.model.Feed1322TextBlock;
import dev.xsdk.feeds.feed1322.model.Feed1322TextVariant;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetBlock;
import dev.xsdk.view.TweetHtml;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Renders an article as one {@code <article class="x-article">} element. All text is escaped, only
 * http(s) URLs are linked or loaded, and LaTeX and Markdown are shown as their source.
 *
 * <pre>{@code
 * Optional<String> html = feedTweet.article().map(Feed1322ArticleHtml.standard()::render);
 * }</pre>
 */
public final class Feed1322ArticleHtml {
  private final TweetHtml tweets;

  private Feed1322ArticleHtml(TweetHtml tweets) {
    this.tweets = tweets;
  }

  /** A renderer that shows embedded tweets as {@link TweetHtml#standard()} does. */
  public static Feed1322ArticleHtml standard() {
    return of(TweetHtml.standard());
  }

  /** A renderer that shows embedded tweets as this one's cards. */
  public static Feed1322ArticleHtml of(TweetHtml tweets) {
    return new Feed1322ArticleHtml(Objects.requireNonNull(tweets, "tweets"));
  }

  /** The article's cover, title and blocks, or its plain text if it has no blocks. */
  public String render(Feed1322Article article) {
    StringBuilder out = new StringBuilder("<article class=\"x-article\">");
    article.thumbnail().ifPresent(url -> out.append(image(url)));
    if (!article.title().isEmpty()) {
      out.append(element("h1", Escapes.html(article.title())));
    }
    List<Feed1322Block> blocks = article.body().components();
    if (blocks.isEmpty()) {
      Stream<String> lines = article.body().text().lines().filter(line -> !line.isBlank());
      lines.forEach(line -> out.append(element("p", Escapes.html(line))));
    }
    blocks.forEach(block -> out.append(block(block)));
    return out.append("</article>").toString();
  }

  private String block(Feed1322Block block) {
    if (block instanceof Feed1322TextBlock text) {
      return text(text.variant().map(Feed1322TextVariant::value).orElse(""), text.lines());
    }
    if (block instanceof Feed1322MediaBlock media) {
      String caption =
          media.caption().map(words -> element("figcaption", Escapes.html(words))).orElse("");
      return "<figure>" + media(media) + caption + "</figure>";
    }
    if (block instanceof Feed1322TweetBlock embedded) {
      return tweet(embedded.tweet());
    }
    return block instanceof Feed1322DividerBlock ? "<hr>" : "";
  }

  private static String text(String variant, List<Feed1322Line> lines) {
    return switch (variant) {
      // The title is the only h1.
      case "header-one" -> each("h2", lines);
      case "header-two" -> each("h3", lines);
      case "blockquote" -> element("blockquote", each("p", lines));
      case "ordered-list" -> element("ol", each("li", lines));
      case "unordered-list" -> element("ul", each("li", lines));
      case "latex-box", "markdown-box" ->
          "<pre class=\"x-article-"
              + variant
              + "\"><code>"
              + Escapes.html(
                  lines.stream().map(Feed1322Line::text).collect(Collectors.joining("\n")))
              + "</code></pre>";
      default -> each("p", lines);
    };
  }

  private static String media(Feed1322MediaBlock media) {
    Feed1322MediaVariant variant = media.variant().orElse(Feed1322MediaVariant.IMAGE);
    boolean gif = variant.equals(Feed1322MediaVariant.GIF);
    // X serves what it calls a GIF as a video, but 1322 does not say which it links.
    if (!(gif || variant.equals(Feed1322MediaVariant.VIDEO)) || media.url().endsWith(".gif")) {
      return image(media.url());
    }
    String poster = media.thumbnail().flatMap(url -> attribute("poster", url)).orElse("");
    String flags = gif ? " controls loop muted" : " controls";
    return attribute("src", media.url())
        .map(source -> "<video" + source + poster + flags + " preload=\"none\"></video>")
        .orElse("");
  }

  private String tweet(Feed1322EmbeddedTweet tweet) {
    if (tweet.object().isPresent()) {
      return tweets.renderCard(FeedViews.of(tweet.object().get()));
    }
    Optional<String> url = tweet.url().or(() -> tweet.id().map(XUrls::tweet));
    return url.map(it -> element("p", LineHtml.anchor(it, Escapes.html(it)))).orElse("");
  }

  private static String image(String url) {
    return attribute("src", url)
        .map(source -> "<img" + source + " alt=\"\" loading=\"lazy\">")
        .orElse("");
  }

  private static Optional<String> attribute(String name, String url) {
    return Escapes.webUrl(url).map(safe -> " " + name + "=\"" + Escapes.html(safe) + "\"");
  }

  private static String each(String tag, List<Feed1322Line> lines) {
    return lines.stream()
        .map(line -> element(tag, LineHtml.render(line)))
        .collect(Collectors.joining());
  }

  private static String element(String tag, String html) {
    return "<" + tag + " dir=\"auto\">" + html + "</" + tag + ">";
  }
}
