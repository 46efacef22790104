package dev.xsdk.examples;

import dev.xsdk.archive.Archive;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a search or an archive file into one HTML page of cards. */
public final class HtmlPage {
  static final Set<String> OPTIONS = Set.of("--archive", "--out", "--limit");

  private static final String USAGE =
      "Usage: HtmlPage [--live] [--out tweets.html] [--limit 20] [QUERY | --archive FILE]";

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src http: https: data:; media-src http: https:">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="referrer" content="no-referrer">
      <title>%1$s</title>
      <style>
      :root { color-scheme: light dark; background: light-dark(#f2f4f6, #0b0d0f); }
      body { max-width: 36rem; margin: auto; padding: 1rem; font-family: system-ui, sans-serif; }
      h1 { margin: 0 0 .75rem; font-size: 1.15rem; overflow-wrap: anywhere; }
      main { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem; }
      %2$s</style>
      <h1 dir="auto">%1$s</h1>
      <main>
      %3$s
      </main>
      </html>
      """;

  /** FakeX's pictures and the sample archive's have no files. A tweet's own quotes are escaped. */
  private static final Pattern SAMPLE_PICTURE =
      Pattern.compile("(?<= (?:src|poster)=\")https://images\\.example/[^\"]*");

  private static final String DRAWING =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">
      <rect width="600" height="400" fill="hsl(%s 60%% 58%%)"/>
      <circle cx="380" cy="170" r="55" fill="#fff3d1"/>
      <path d="M0 290 150 150 310 280 430 210 600 300V400H0Z" opacity=".3"/>
      <path d="M0 350Q200 240 380 330T600 310V400H0Z" opacity=".4"/></svg>
      """;

  private HtmlPage() {}

  /** Runs against FakeX unless {@code --live} is given. */
  public static void main(String[] args) {
    Example.main(args, USAGE, OPTIONS, HtmlPage::run);
  }

  static void run(Example example) throws IOException {
    Path out = Path.of(example.option("--out").orElse("tweets.html"));
    int limit = example.count("--limit").orElse(20);
    Path file = example.option("--archive").map(Path::of).orElse(null);
    String title;
    List<TweetView> tweets = new ArrayList<>();
    if (file == null) {
      title = example.words().isEmpty() ? "java" : String.join(" ", example.words());
      example
          .client()
          .tweets()
          .search(title)
          .select(TweetView.FIELDS)
          .limit(limit)
          .items(TweetView::of)
          .forEach(tweets::add);
    } else {
      if (!example.words().isEmpty()) {
        throw new IllegalArgumentException("Give a query or --archive, not both");
      }
      title = String.valueOf(file.getFileName());
      try (Archive archive = Archive.open(file)) {
        archive.tweets().stream().limit(limit).forEach(tweets::add);
      }
      if (Files.exists(out) && Files.isSameFile(file, out)) {
        throw new IllegalArgumentException("--out names the archive, which would be overwritten");
      }
    }

    String cards =
        tweets.stream().map(TweetHtml.standard()::renderCard).collect(Collectors.joining("\n"));
    String page =
        PAGE.formatted(
            TweetHtml.escape(title),
            TweetHtml.stylesheet(),
            tweets.isEmpty() ? "<p>No tweets.</p>" : withDrawings(cards));
    try {
      Files.writeString(out, page);
    } catch (IOException e) {
      throw new IOException("Could not write " + out + " (" + e + ")", e);
    }
    example
        .out()
        .println(
            "Wrote "
                + tweets.size()
                + (tweets.size() == 1 ? " tweet to " : " tweets to ")
                + out.toAbsolutePath());
  }

  /** Puts a drawing, in a colour of its own, in place of each sample picture. */
  private static String withDrawings(String cards) {
    return SAMPLE_PICTURE
        .matcher(cards)
        .replaceAll(
            url -> {
              String svg = DRAWING.formatted(Math.floorMod(url.group().hashCode(), 360));
              return "data:image/svg+xml;base64,"
                  + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
            });
  }
}
