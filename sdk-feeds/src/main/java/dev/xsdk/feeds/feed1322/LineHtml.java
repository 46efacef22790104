package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.internal.text.Escapes;
import dev.xsdk.feeds.feed1322.model.Feed1322Line;
import dev.xsdk.feeds.feed1322.model.Feed1322LinkRange;
import dev.xsdk.feeds.feed1322.model.Feed1322Style;
import dev.xsdk.feeds.feed1322.model.Feed1322StyleRange;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Renders one line of an article, whose styles and links may overlap or miss the text. */
final class LineHtml {
  private static final List<Feed1322Style> STYLES =
      List.of(Feed1322Style.BOLD, Feed1322Style.ITALICS, Feed1322Style.STRIKETHROUGH);
  private static final List<String> TAGS = List.of("strong", "em", "s");

  private final String text;

  /** For each index, a bit for each style that covers it. */
  private final int[] styles;

  private LineHtml(Feed1322Line line) {
    text = line.text();
    styles = new int[text.length()];
    for (int bit = 0; bit < STYLES.size(); bit++) {
      int[] change = new int[text.length() + 1];
      for (Feed1322StyleRange range : line.styles()) {
        int start = index(range.start());
        int end = index(range.end());
        if (start < end && range.style().equals(Optional.of(STYLES.get(bit)))) {
          change[start]++;
          change[end]--;
        }
      }
      int open = 0;
      for (int i = 0; i < text.length(); i++) {
        open += change[i];
        styles[i] |= open > 0 ? 1 << bit : 0;
      }
    }
  }

  static String render(Feed1322Line line) {
    return new LineHtml(line).linked(line.urls());
  }

  /** An anchor for an http(s) URL; for any other, only what it would have held. */
  static String anchor(String url, String html) {
    String anchor = "<a href=\"%s\" rel=\"nofollow noopener noreferrer\">%s</a>";
    return Escapes.webUrl(url).map(href -> anchor.formatted(Escapes.html(href), html)).orElse(html);
  }

  private String linked(List<Feed1322LinkRange> links) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Feed1322LinkRange link :
        links.stream().sorted(Comparator.comparingInt(range -> index(range.start()))).toList()) {
      int start = index(link.start());
      int end = index(link.end());
      if (link.start().isPresent() && start >= done && start < end) {
        out.append(styled(done, start)).append(anchor(link.url(), styled(start, end)));
        done = end;
      }
    }
    return out.append(styled(done, text.length())).toString();
  }

  private String styled(int start, int end) {
    StringBuilder out = new StringBuilder();
    for (int from = start, to = start; from < end; from = to) {
      while (to < end && styles[to] == styles[from]) {
        to++;
      }
      String run = Escapes.html(text.substring(from, to)).replace("\n", "<br>");
      for (int bit = 0; bit < TAGS.size(); bit++) {
        if ((styles[from] & (1 << bit)) != 0) {
          run = "<" + TAGS.get(bit) + ">" + run + "</" + TAGS.get(bit) + ">";
        }
      }
      out.append(run);
    }
    return out.toString();
  }

  /** 1322 states no unit. Offsets are read as UTF-16 units, and never split a character. */
  private int index(Optional<Integer> offset) {
    int index = Math.max(0, Math.min(text.length(), offset.orElse(0)));
    boolean splits =
        index > 0
            && index < text.length()
            && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    return splits ? index + 1 : index;
  }
}
