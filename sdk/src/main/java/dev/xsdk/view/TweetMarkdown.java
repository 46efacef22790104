package dev.xsdk.view;

import dev.xsdk.core.text.RichText;
import dev.xsdk.core.text.TextSegment;
import java.util.Optional;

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
      String target = url.get().replace("(", "\\(").replace(")", "\\)");
      out.append("](")
          .append(target.contains(";") ? target.replace("&", "\\&") : target)
          .append(')');
    }
    return out.toString();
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
