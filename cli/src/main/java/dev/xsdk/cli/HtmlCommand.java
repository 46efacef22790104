package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.XException;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a page of a search, a thread or a saved file. */
final class HtmlCommand extends PaidCommands {
  private static final int SEARCH_LIMIT = 20;
  private static final int PAGE_LIMIT = 10_000;

  @Parameters(paramLabel = "OUT", arity = "0..1")
  @Nullable Path file;

  @Option(names = "--limit", paramLabel = "N")
  @Nullable Integer limit;

  @Mixin SearchOptions search = new SearchOptions();

  HtmlCommand() {
    search.expansions.byDefault += ",polls";
  }

  @Command(name = "html")
  void html(@Parameters(paramLabel = "SOURCE") String source) throws IOException {
    int most = limit == null ? PAGE_LIMIT : limit;
    boolean isSaved = source.equals("-") || Inputs.isFile(source);
    Path saved = isSaved ? Path.of(source) : Inputs.STANDARD;
    file = Outputs.replaceable(file, saved);
    if (isSaved) {
      try (Archive archive = Inputs.read(saved, terminal, Archive::open, Archive::open)) {
        writeCards(String.valueOf(saved.getFileName()), archive.tweets(), most);
      }
    } else if (Inputs.isTweet(source)) {
      var fields = search.expansions.fieldsWithinBudget(this, ConversationCommands.FEWEST_TWEETS);
      ConversationCommands.fetch(
          client().tweets().authorThread(source).select(fields).limit(most),
          terminal,
          tree -> write("A thread", tree.toHtml(TweetHtml.standard()), tree.tweets().size()));
    } else {
      Outputs.refuseQueryWord(file);
      var request = search.request(this, source, limit == null ? SEARCH_LIMIT : limit);
      writeCards(source, request.items(TweetView::of), most);
    }
  }

  private void writeCards(String title, Iterable<TweetView> tweets, int most) {
    List<String> cards = new ArrayList<>();
    try {
      for (TweetView tweet : tweets) {
        if (cards.size() == most) {
          terminal.note("There are more tweets than the --limit of " + most + ".");
          break;
        }
        cards.add(TweetHtml.standard().renderCard(tweet));
      }
    } catch (XException e) {
      // The tweets that were paid for are kept.
      if (spent().signum() > 0) {
        write(title, String.join("\n", cards), cards.size());
      }
      throw e;
    }
    write(title, String.join("\n", cards), cards.size());
  }

  private void write(String title, String body, int count) {
    writeTo(file);
    terminal.print(TweetHtml.renderPage(title, SamplePictures.embedIn(body), 1).strip());
    terminal.note("The page has " + count + " tweets.");
  }
}
