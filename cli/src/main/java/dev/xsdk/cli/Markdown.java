package dev.xsdk.cli;

import dev.xsdk.core.json.Model;
import dev.xsdk.core.text.RichText;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.TweetPage;
import dev.xsdk.v2.model.User;
import dev.xsdk.v2.model.UserPage;
import dev.xsdk.view.RichTexts;
import dev.xsdk.view.TweetMarkdown;
import dev.xsdk.view.TweetView;
import java.time.Instant;
import java.util.Collections;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Writes responses and counts for {@code --format md}. */
final class Markdown {
  static final String RULE = "\n\n---\n";
  private static final int BAR_WIDTH = 48;
  private static final TweetMarkdown WRITER = TweetMarkdown.standard();

  private Markdown() {}

  /** One text for each tweet or user. */
  static Stream<String> of(Model response) {
    Stream<String> items = Stream.of();
    if (response instanceof UserPage page) {
      items = page.data().stream().map(Markdown::profile);
    } else if (response instanceof TweetPage page) {
      items = TweetView.listOf(page.data(), page).stream().map(WRITER::renderCard);
    } else if (response instanceof StreamedTweet event) {
      items = Stream.of(WRITER.renderCard(TweetView.of(event)));
    }
    return items.map(item -> item + RULE);
  }

  private static String profile(User user) {
    String name = user.name() + " (@" + user.username() + "), id " + user.id();
    return WRITER.render(RichText.scan(name)) + "\n\n" + WRITER.render(RichTexts.bio(user));
  }

  /** A bar for each period. It must have at least one. */
  static String chart(SortedMap<Instant, Long> counts, boolean daily) {
    long highest = Math.max(1, Collections.max(counts.values()));
    String row = "%s  %" + Long.toString(highest).length() + "s  %s";
    StringBuilder text = new StringBuilder();
    counts.forEach(
        (start, count) -> {
          String time = start.toString().substring(0, daily ? 10 : 16).replace('T', ' ');
          String bar = "█".repeat((int) Math.ceil((double) BAR_WIDTH * count / highest));
          text.append(row.formatted(time, count, bar).strip()).append('\n');
        });
    long sum = counts.values().stream().mapToLong(count -> count).sum();
    return text.append(sum).append(" tweets in all. Times are in UTC.").toString();
  }
}
