package dev.xsdk.examples;

import dev.xsdk.archive.Archive;
import dev.xsdk.cli.SamplePictures;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a search or an archive file into one HTML page of cards. */
@Command(
    name = "HtmlPage",
    description = "Turns a search or an archive file into one HTML page of cards.")
public final class HtmlPage extends Example {
  @Parameters(paramLabel = "QUERY", description = "What to search for (default: java).")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--archive",
      paramLabel = "FILE",
      description = "Show the tweets in this file instead.")
  @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page to write (default: tweets.html).")
  Path target = Path.of("tweets.html");

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop after N tweets (default: 20).")
  int limit = 20;

  @Option(
      names = "--columns",
      paramLabel = "N",
      converter = Count.class,
      description = "The most columns of cards (default: 1).")
  int columns = 1;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The time zone, such as Europe/Paris (default: UTC).")
  String zoneName = "UTC";

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The heading (default: the query, or the file's name).")
  @Nullable String heading;

  HtmlPage() {}

  /** Runs against FakeX unless {@code --live} is given. */
  public static void main(String[] args) {
    new HtmlPage().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    TweetHtml html = TweetHtml.builder().zone(zone()).build();

    String title;
    List<TweetView> tweets = new ArrayList<>();
    if (file == null) {
      title = words.isEmpty() ? "java" : String.join(" ", words);
      client()
          .tweets()
          .search(title)
          .select(TweetView.FIELDS)
          .limit(limit)
          .items(TweetView::of)
          .forEach(tweets::add);
    } else {
      if (!words.isEmpty()) {
        throw new IllegalArgumentException("Give a query or --archive, not both");
      }
      title = String.valueOf(file.getFileName());
      try (Archive archive = Archive.open(file)) {
        archive.tweets().stream().limit(limit).forEach(tweets::add);
      }
      if (Files.exists(target) && Files.isSameFile(file, target)) {
        throw new IllegalArgumentException("--out names the archive, which would be overwritten");
      }
    }

    String cards = tweets.stream().map(html::renderCard).collect(Collectors.joining("\n"));
    String page =
        TweetHtml.renderPage(
            heading != null ? heading : title, SamplePictures.embedIn(cards), columns);
    try {
      Files.writeString(target, page);
    } catch (IOException e) {
      throw new IOException("Could not write " + target + " (" + e + ")", e);
    }
    out()
        .println(
            "Wrote "
                + tweets.size()
                + (tweets.size() == 1 ? " tweet to " : " tweets to ")
                + target.toAbsolutePath());
  }

  private ZoneId zone() {
    try {
      return ZoneId.of(zoneName);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          "--zone takes a name such as Europe/Paris, not " + zoneName, e);
    }
  }
}
