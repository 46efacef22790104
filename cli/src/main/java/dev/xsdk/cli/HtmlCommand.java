package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.view.TweetHtml;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "html", description = "Writes a page of a search, a thread or a saved file.")
final class HtmlCommand extends PaidCommand {
  private static final int SEARCH_LIMIT = 20;
  private static final int PAGE_LIMIT = 10_000;

  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description = "A saved file, a tweet's link or id, or else a query.")
  String source = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The page to write or replace. Default: the output.")
  @Nullable Path file;

  @Option(names = "--conversation", description = "Show every reply to the tweet, by anyone.")
  boolean everyReply;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "The most tweets (default: 20 of a search, or else 10000).")
  @Nullable Integer limit;

  @Option(
      names = "--columns",
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "The most columns of cards (default: 1).")
  int columns = 1;

  @Option(names = "--title", paramLabel = "TEXT", description = "The heading.")
  @Nullable String title;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "Such as Europe/Paris (default: UTC).")
  ZoneId zone = ZoneOffset.UTC;

  @Mixin SearchOptions search = new SearchOptions();

  HtmlCommand() {
    search.expansions.names += ",polls";
  }

  @Override
  void run() throws IOException {
    TweetHtml cards = TweetHtml.builder().zone(zone).build();
    int most = limit == null ? PAGE_LIMIT : limit;
    if (source.equals("-") || Inputs.isFile(source)) {
      Path saved = Path.of(source);
      file = Outputs.replaceable(file, saved);
      try (Archive archive = Inputs.read(saved, terminal, Archive::open, Archive::open)) {
        writeCards(String.valueOf(saved.getFileName()), archive.tweets(), most, cards);
      }
    } else if (Inputs.isTweet(source)) {
      file = Outputs.replaceable(file, Inputs.STANDARD);
      writeThread(Inputs.tweetId(source), most, cards);
    } else {
      file = Outputs.replaceable(Outputs.afterQuery(file), Inputs.STANDARD);
      var request = search.request(client(), source, limit == null ? SEARCH_LIMIT : limit);
      writeCards(source, request.items(TweetView::of), most, cards);
    }
  }

  private void writeCards(String name, Iterable<TweetView> tweets, int most, TweetHtml cards)
      throws IOException {
    List<String> shown = new ArrayList<>();
    try {
      for (TweetView tweet : tweets) {
        if (shown.size() == most) {
          terminal.note("There are more tweets than the --limit of " + most + ".");
          break;
        }
        shown.add(cards.renderCard(tweet));
      }
    } catch (BudgetExceededException e) {
      if (!shown.isEmpty()) {
        write(name, String.join("\n", shown), shown.size(), columns);
      }
      throw e;
    }
    write(name, String.join("\n", shown), shown.size(), columns);
  }

  private void writeThread(String id, int most, TweetHtml cards) throws IOException {
    var request =
        everyReply ? client().tweets().conversation(id) : client().tweets().authorThread(id);
    try {
      write(request.select(search.expansions.fields()).limit(most).execute(), cards);
    } catch (BudgetExceededException e) {
      Optional<Conversation> paidFor = e.partialResult(Conversation.class);
      if (paidFor.isPresent()) {
        write(paidFor.get(), cards);
      }
      throw e;
    }
  }

  private void write(Conversation thread, TweetHtml cards) throws IOException {
    String author =
        thread
            .root()
            .orElse(thread.tweet())
            .author()
            .map(user -> " by @" + user.username())
            .orElse("");
    write(
        (everyReply ? "Replies to a tweet" : "A thread") + author,
        thread.toHtml(cards),
        thread.tweets().size(),
        1);
    ConversationCommand.reportGaps(List.of(thread), terminal);
  }

  private void write(String name, String body, int count, int width) throws IOException {
    String page =
        TweetHtml.renderPage(title == null ? name : title, SamplePictures.embedIn(body), width);
    if (file == null) {
      terminal.print(page.strip());
    } else {
      Files.writeString(file, page);
      terminal.note("Wrote " + count + " tweets to " + file);
    }
  }
}
