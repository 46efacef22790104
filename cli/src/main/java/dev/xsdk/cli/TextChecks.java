package dev.xsdk.cli;

import dev.xsdk.cli.CheckReport.Finding;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.v2.model.Entities;
import dev.xsdk.v2.model.NoteTweet;
import dev.xsdk.v2.model.Tweet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tests what the SDK assumes about a tweet's text and id, on tweets that were already read. */
final class TextChecks {
  private static final Pattern ESCAPE = Pattern.compile("&(amp|lt|gt);");
  private static final Pattern BARE = Pattern.compile("[<>]|&(?!(amp|lt|gt);)");

  private TextChecks() {}

  static void run(CheckReport report, List<Tweet> tweets) {
    List<NoteTweet> notes = tweets.stream().flatMap(tweet -> tweet.noteTweet().stream()).toList();
    report.check("A tweet's text is escaped", () -> escaped(tweets));
    report.check("A long post's text is not escaped", () -> notEscaped(notes));
    report.check(
        "Offsets count the code points of the escaped text",
        () ->
            tally(
                tweets.stream()
                    .flatMap(tweet -> offsets(tweet.text(), tweet.entities()).stream())
                    .toList(),
                "No hashtag came after an emoji or an escape."));
    report.check(
        "A long post's offsets count its own code points",
        () ->
            tally(
                notes.stream()
                    .flatMap(note -> offsets(note.text(), note.entities()).stream())
                    .toList(),
                "No long post had a hashtag after an emoji or an &. Name one with --tweet."));
    report.check("An id holds its tweet's time", () -> times(tweets));
  }

  private static Finding escaped(List<Tweet> tweets) {
    return tally(
        tweets.stream()
            .map(Tweet::text)
            .filter(TextChecks::hasMarkup)
            .map(text -> !BARE.matcher(text).find())
            .toList(),
        "No tweet had &, < or >.");
  }

  /** One bare sign settles it, since an author may also have typed an escape. */
  private static Finding notEscaped(List<NoteTweet> notes) {
    return tally(
        notes.stream()
            .map(NoteTweet::text)
            .filter(TextChecks::hasMarkup)
            .map(text -> BARE.matcher(text).find())
            .toList(),
        "No long post had &, < or >. Name one with --tweet.");
  }

  private static boolean hasMarkup(String text) {
    return ESCAPE.matcher(text).find() || BARE.matcher(text).find();
  }

  /** Whether each hashtag is at its offsets, for those that another way of counting would move. */
  private static List<Boolean> offsets(String text, Optional<Entities> entities) {
    int[] points = text.codePoints().toArray();
    List<Boolean> results = new ArrayList<>();
    for (var tag : entities.map(Entities::hashtags).orElse(List.of())) {
      int start = tag.start().orElse(-1);
      int end = tag.end().orElse(-1);
      if (start < 0 || end <= start || end > points.length) {
        results.add(false);
        continue;
      }
      String before = new String(points, 0, start);
      boolean matches = new String(points, start + 1, end - start - 1).equalsIgnoreCase(tag.tag());
      if (!matches || before.length() != start || hasMarkup(before)) {
        results.add(matches);
      }
    }
    return results;
  }

  private static Finding times(List<Tweet> tweets) {
    List<Boolean> results = new ArrayList<>();
    for (Tweet tweet : tweets) {
      tweet
          .createdAt()
          .ifPresent(
              stated ->
                  Snowflake.time(tweet.id())
                      .ifPresent(
                          held ->
                              results.add(Duration.between(stated, held).abs().toSeconds() < 2)));
    }
    return tally(results, "No tweet had a time.");
  }

  private static Finding tally(List<Boolean> results, String ifNone) {
    long right = results.stream().filter(result -> result).count();
    String detail = "true in " + right + " of " + results.size();
    if (results.isEmpty()) {
      return Finding.skip(ifNone);
    }
    return right == results.size() ? Finding.pass(detail) : Finding.fail(detail);
  }
}
