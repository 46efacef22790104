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
import java.util.stream.Stream;

/** Tests what the SDK assumes about a tweet's text and id, on tweets that were already read. */
final class TextChecks {
  private static final Pattern ESCAPE = Pattern.compile("&(amp|lt|gt);");
  private static final Pattern BARE = Pattern.compile("[<>]|&(?!(amp|lt|gt);)");

  private TextChecks() {}

  static void run(CheckReport report, List<Tweet> tweets) {
    List<NoteTweet> notes = tweets.stream().flatMap(tweet -> tweet.noteTweet().stream()).toList();
    String hint = " Name one with --tweet.";
    report.check(
        "A tweet's text is escaped",
        () -> escaping(tweets.stream().map(Tweet::text), true, "No tweet had &, < or >."));
    report.check(
        "A long post's text is not escaped",
        () ->
            escaping(
                notes.stream().map(NoteTweet::text), false, "No long post had &, < or >." + hint));
    var inTweets = tweets.stream().flatMap(it -> offsets(it.text(), it.entities()).stream());
    report.check(
        "Offsets count the code points of the escaped text",
        () -> tally(inTweets, "No hashtag came after an emoji or an escape."));
    var inNotes = notes.stream().flatMap(it -> offsets(it.text(), it.entities()).stream());
    report.check(
        "A long post's offsets count its own code points",
        () -> tally(inNotes, "No long post had a hashtag after an emoji or an &." + hint));
    var times = tweets.stream().flatMap(tweet -> holdsItsTime(tweet).stream());
    report.check("An id holds its tweet's time", () -> tally(times, "No tweet had a time."));
  }

  /** One bare sign shows that a text is not escaped, since an author may also type an escape. */
  private static Finding escaping(Stream<String> texts, boolean expected, String ifNone) {
    return tally(
        texts.filter(TextChecks::hasMarkup).map(text -> BARE.matcher(text).find() != expected),
        ifNone);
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

  private static Optional<Boolean> holdsItsTime(Tweet tweet) {
    return Snowflake.time(tweet.id())
        .flatMap(held -> tweet.createdAt().map(stated -> Duration.between(stated, held)))
        .map(gap -> gap.abs().toSeconds() < 2);
  }

  private static Finding tally(Stream<Boolean> outcomes, String ifNone) {
    List<Boolean> results = outcomes.toList();
    long right = results.stream().filter(result -> result).count();
    String detail = "true in " + right + " of " + results.size();
    if (results.isEmpty()) {
      return Finding.skip(ifNone);
    }
    return right == results.size() ? Finding.pass(detail) : Finding.fail(detail);
  }
}
