package dev.xsdk.cli;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.Model;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.ConversationRequest;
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
  void conversation(@Parameters(paramLabel = "TWEET") String tweet) {
    String id = Inputs.tweetId(tweet);
    save("the conversation of " + id, client().tweets().conversation(id));
  }

  private void save(String job, ConversationRequest<Conversation> request) {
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

  /** Delivers the conversation. After a failure, it first delivers the part that was paid for. */
  static void fetch(
      ConversationRequest<Conversation> request, Terminal terminal, Consumer<Conversation> show) {
    Conversation tree;
    try {
      tree = request.execute();
    } catch (XException e) {
      e.partialResult(Conversation.class).ifPresent(show);
      throw e;
    }
    show.accept(tree);
    int missing = tree.missing().size();
    if (tree.incompleteCause().filter(Conversation.Cause.LIMIT::equals).isPresent()) {
      terminal.note("It stopped at --limit, so the oldest replies may be absent.");
    } else if (missing > 0) {
      terminal.note("Tweets that were replied to, but are deleted or hidden: " + missing + ".");
    }
  }
}
