package dev.xsdk.view;

import dev.xsdk.core.text.PhotoSize;
import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import dev.xsdk.v2.model.Media;
import dev.xsdk.v2.model.MediaKind;
import dev.xsdk.v2.model.Poll;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Renders tweets, bios and messages as one CommonMark paragraph. Entities become links, and
 * whatever else Markdown would act on is escaped, HTML included.
 *
 * <pre>{@code
 * String markdown = TweetMarkdown.standard().render(view);
 * }</pre>
 */
public final class TweetMarkdown {
  private static final TweetMarkdown STANDARD = new TweetMarkdown();
  private static final String SPECIAL = "\\`*_[]<>&~|$";
  private static final String SPECIAL_AT_LINE_START = "#+-=.):";

  private TweetMarkdown() {}

  /** The renderer. */
  public static TweetMarkdown standard() {
    return STANDARD;
  }

  /** A tweet's whole text. */
  public String render(TweetView tweet) {
    return render(tweet.content());
  }

  /** Any text. White space at its end is dropped, as a paragraph cannot end in a line break. */
  public String render(RichText text) {
    StringBuilder out = new StringBuilder();
    for (TextSegment segment : text.slice(0, text.text().stripTrailing().length()).segments()) {
      Optional<String> url = segment.url();
      if (url.isEmpty()) {
        escape(out, segment.displayText());
        continue;
      }
      if (!out.isEmpty() && out.charAt(out.length() - 1) == '!') {
        // It would make the link an image.
        out.insert(out.length() - 1, '\\');
      }
      escape(out.append('['), segment.displayText());
      out.append(linkEnd(url.get()));
    }
    return out.toString();
  }

  /**
   * A tweet as several paragraphs: its author and time, its text, its poll, links to its media, and
   * the tweet that it quotes. A retweet shows its original.
   *
   * @since 1.2.0
   */
  public String renderCard(TweetView tweet) {
    TweetView shown = tweet.originalWithText().orElse(tweet);
    List<String> paragraphs = paragraphs(shown);
    if (tweet.originalWithText().isPresent()) {
      paragraphs.add(0, byline(tweet) + " reposted:");
    }
    shown
        .quoted()
        .map(quote -> String.join("\n\n", paragraphs(quote)))
        .ifPresent(quote -> paragraphs.add("> " + quote.replace("\n", "\n> ")));
    return String.join("\n\n", paragraphs);
  }

  private List<String> paragraphs(TweetView tweet) {
    List<String> paragraphs = new ArrayList<>(List.of(byline(tweet), render(tweet)));
    paragraphs.add(
        tweet.poll().map(Poll::options).orElse(List.of()).stream()
            .map(one -> "- " + oneLine(one.label()) + one.votes().map(n -> ": " + n).orElse(""))
            .collect(Collectors.joining("\n")));
    for (Media media : tweet.media()) {
      String label = media.altText().or(() -> media.type().map(MediaKind::value)).orElse("media");
      MediaUrls.bestVideo(media)
          .or(() -> MediaUrls.image(media, PhotoSize.LARGE))
          .ifPresent(url -> paragraphs.add("[" + oneLine(label) + linkEnd(url)));
    }
    tweet.notice().ifPresent(notice -> paragraphs.add(1, "> " + oneLine(notice.text())));
    if (tweet.isQuotedUnavailable()) {
      paragraphs.add("> " + CardLabel.QUOTED_UNAVAILABLE.english(1));
    }
    paragraphs.removeIf(String::isEmpty);
    return paragraphs;
  }

  private static String byline(TweetView tweet) {
    String author =
        tweet
            .author()
            .map(user -> oneLine(user.name() + " (@" + user.username() + ")") + ", ")
            .orElse("");
    String time =
        tweet.createdAt().map(at -> at.truncatedTo(ChronoUnit.SECONDS).toString()).orElse("link");
    return author + "[" + time + linkEnd(tweet.permalink());
  }

  private static String oneLine(String text) {
    StringBuilder out = new StringBuilder();
    escape(out, text.replaceAll("\\s+", " ").strip());
    return out.toString();
  }

  private static String linkEnd(String url) {
    String target = url.replace("(", "\\(").replace(")", "\\)");
    return "](" + (target.contains(";") ? target.replace("&", "\\&") : target) + ")";
  }

  private static void escape(StringBuilder out, String text) {
    // Digits do not end a line's start, since "1." opens a list.
    boolean lineStart = out.isEmpty() || out.charAt(out.length() - 1) == '\n';
    for (char c : text.replace("\r\n", "\n").toCharArray()) {
      if (c == '\n' || c == '\r') {
        out.append("\\\n");
      } else if (lineStart && (c == ' ' || c == '\t')) {
        out.append("&#").append((int) c).append(';');
      } else if (SPECIAL.indexOf(c) >= 0 || (lineStart && SPECIAL_AT_LINE_START.indexOf(c) >= 0)) {
        out.append('\\').append(c);
      } else {
        out.append(c);
      }
      lineStart = c == '\n' || c == '\r' || (lineStart && c >= '0' && c <= '9');
    }
  }
}
