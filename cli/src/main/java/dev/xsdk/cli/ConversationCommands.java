package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.Model;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.ConversationRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Saves tweets that reply to each other, and says what is missing from them. */
final class ConversationCommands extends SavingCommands {
  /** The given tweet, the root, and one page of replies. */
  static final int FEWEST_TWEETS = 2 + SearchOptions.SMALLEST_PAGE;

  @Mixin Expansions expansions = new Expansions();

  @Command(name = "thread")
  void thread(@Parameters(paramLabel = "TWEET") String tweet) {
    String id = Inputs.tweetId(tweet);
    save("the thread of " + id, client().tweets().authorThread(id));
  }

  @Command(name = "conversation")
  void conversation(@Parameters(paramLabel = "TWEET") String tweet) throws IOException {
    if (Inputs.isFile(tweet)) {
      try (Archive saved = Archive.open(Path.of(tweet))) {
        save("the conversations of saved tweets", client().tweets().conversations(saved.tweets()));
      }
    } else {
      String id = Inputs.tweetId(tweet);
      save("the conversation of " + id, client().tweets().conversation(id));
    }
  }

  private void save(String job, ConversationRequest<?> request) {
    var chosen = request.select(expansions.fieldsWithinBudget(this, FEWEST_TWEETS)).limit(most());
    save(job, "tweets", writer -> fetch(chosen.saveTo(writer), terminal, this::printTree));
  }

  /** The order of a tree is known only after the last response. */
  @Override
  void print(Model response) {}

  private void printTree(Conversation tree) {
    if (format == Format.MD) {
      terminal.print(tree.toMarkdown().strip() + Markdown.RULE);
    }
  }

  /** Delivers each conversation. After a failure, it first delivers the part that was paid for. */
  static void fetch(
      ConversationRequest<?> request, Terminal terminal, Consumer<Conversation> show) {
    List<Conversation> all;
    try {
      all = listOf(request.execute());
    } catch (XException e) {
      e.partialResult(Object.class).ifPresent(part -> listOf(part).forEach(show));
      throw e;
    }
    all.forEach(show);
    long missing = all.stream().mapToLong(one -> one.missing().size()).sum();
    if (all.stream()
        .flatMap(one -> one.incompleteCause().stream())
        .anyMatch(Conversation.Cause.LIMIT::equals)) {
      terminal.note("It stopped at --limit, so the oldest replies may be absent.");
    } else if (missing > 0) {
      terminal.note("Tweets that were replied to, but are deleted or hidden: " + missing + ".");
    }
  }

  private static List<Conversation> listOf(Object result) {
    List<?> items = result instanceof List<?> many ? many : List.of(result);
    return items.stream()
        .filter(Conversation.class::isInstance)
        .map(Conversation.class::cast)
        .toList();
  }
}
