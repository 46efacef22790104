package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.io.UncheckedIOException;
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

  @Parameters(index = "0", paramLabel = "SOURCE")
  String source = "";

  @Parameters(index = "1", paramLabel = "OUT", arity = "0..1")
  @Nullable Path file;

  @Option(names = "--limit", paramLabel = "N")
  @Nullable Integer limit;

  @Mixin SearchOptions search = new SearchOptions();

  HtmlCommand() {
    search.expansions.names += ",polls";
  }

  @Command(name = "html")
  void html(@Option(names = "--conversation") boolean everyReply) throws IOException {
    int most = limit == null ? PAGE_LIMIT : limit;
    boolean isSaved = source.equals("-") || Inputs.isFile(source);
    Path saved = isSaved ? Path.of(source) : Inputs.STANDARD;
    file =
        Outputs.replaceable(
            isSaved || Inputs.isTweet(source) ? file : Outputs.afterQuery(file), saved);
    if (isSaved) {
      try (Archive archive = Inputs.read(saved, terminal, Archive::open, Archive::open)) {
        writeCards(String.valueOf(saved.getFileName()), archive.tweets(), most);
      }
    } else if (Inputs.isTweet(source)) {
      search.expansions.fitBudget(this, ConversationCommands.FEWEST_TWEETS);
      var tweets = client().tweets();
      var request = everyReply ? tweets.conversation(source) : tweets.authorThread(source);
      String title = everyReply ? "A conversation" : "A thread";
      ConversationCommands.fetch(
          request.select(search.expansions.fields()).limit(most),
          terminal,
          tree -> write(title, tree.toHtml(TweetHtml.standard()), tree.tweets().size()));
    } else {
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
    } catch (BudgetExceededException e) {
      if (!cards.isEmpty()) {
        write(title, String.join("\n", cards), cards.size());
      }
      throw e;
    }
    write(title, String.join("\n", cards), cards.size());
  }

  private void write(String title, String body, int count) {
    try {
      writeTo(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Could not write " + file + ": " + Failures.explain(e), e);
    }
    terminal.print(TweetHtml.renderPage(title, SamplePictures.embedIn(body), 1).strip());
    terminal.note("The page has " + count + " tweets.");
  }
}
