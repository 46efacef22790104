package dev.xsdk.examples;

import dev.xsdk.archive.Archive;
import dev.xsdk.cli.SamplePictures;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns a search or an archive file into one HTML page of cards. */
@Command(description = "Writes a search or an archive as one HTML page.")
public final class HtmlPage extends Example {
  @Parameters(paramLabel = "QUERY", description = "What to search for (default: java).")
  String[] words = {};

  @Option(names = "--archive", paramLabel = "FILE", description = "Show this file's tweets.")
  @Nullable Path file;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: tweets.html.")
  Path target = Path.of("tweets.html");

  @Option(names = "--limit", paramLabel = "N", description = "Default: 20.")
  int limit = 20;

  @Option(names = "--columns", paramLabel = "N", description = "Default: 1.")
  int columns = 1;

  @Option(names = "--zone", paramLabel = "ZONE", description = "The time zone (default: UTC).")
  ZoneId zone = ZoneId.of("UTC");

  @Option(names = "--title", paramLabel = "TEXT", description = "Default: the query or file name.")
  @Nullable String heading;

  public static void main(String[] args) {
    new HtmlPage().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    TweetHtml html = TweetHtml.builder().zone(zone).build();
    String query = words.length == 0 ? "java" : String.join(" ", words);
    List<TweetView> tweets = file == null ? search(query) : read(file);
    String title = Objects.toString(heading, file == null ? query : file.toFile().getName());

    String cards = tweets.stream().map(html::renderCard).collect(Collectors.joining("\n"));
    try {
      Files.writeString(
          target, TweetHtml.renderPage(title, SamplePictures.embedIn(cards), columns));
    } catch (IOException e) {
      throw new IOException("Could not write " + target + " (" + e + ")", e);
    }
    String unit = tweets.size() == 1 ? " tweet to " : " tweets to ";
    print("Wrote " + tweets.size() + unit + target.toAbsolutePath());
  }

  private List<TweetView> search(String query) {
    var request = client().tweets().search(query).select(TweetView.FIELDS).limit(limit);
    return request.items(TweetView::of).stream().toList();
  }

  private List<TweetView> read(Path saved) throws IOException {
    if (words.length > 0) {
      throw new IllegalArgumentException("Give a query or --archive, not both");
    }
    try (Archive archive = Archive.open(saved)) {
      if (Files.exists(target) && Files.isSameFile(saved, target)) {
        throw new IllegalArgumentException("--out names the archive, which would be overwritten");
      }
      return archive.tweets().stream().limit(limit).toList();
    }
  }
}
