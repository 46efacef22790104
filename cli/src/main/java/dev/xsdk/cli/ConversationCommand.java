package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.Model;
import dev.xsdk.tweets.Conversation;
import dev.xsdk.tweets.ConversationRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves tweets that reply to each other, and says what is missing from them. */
abstract class ConversationCommand extends SavingCommand {
  @Parameters(index = "0", paramLabel = "TWEET", description = "The link or id of any tweet in it.")
  String tweet = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Mixin Expansions expansions = new Expansions();

  private final List<Conversation> results = new ArrayList<>();

  final void fetch(String job, ConversationRequest<?> request) throws IOException {
    var chosen = request.select(expansions.fields()).limit(most());
    save(
        new Job(job, "tweets", file),
        writer -> {
          try {
            keep(chosen.saveTo(writer).execute());
          } catch (XException e) {
            e.partialResult(Object.class).ifPresent(this::keep);
            throw e;
          }
        });
    reportGaps(results, terminal);
  }

  private void keep(Object result) {
    for (Object one : result instanceof List<?> many ? many : List.of(result)) {
      if (one instanceof Conversation conversation) {
        results.add(conversation);
      }
    }
  }

  static void reportGaps(List<Conversation> conversations, Terminal terminal) {
    long missing = conversations.stream().mapToLong(one -> one.missing().size()).sum();
    if (conversations.stream()
        .anyMatch(one -> one.incompleteCause().equals(Optional.of(Conversation.Cause.LIMIT)))) {
      terminal.note("It stopped at --limit, so the oldest replies may be absent.");
    } else if (missing > 0) {
      terminal.note("Tweets that were replied to, but are deleted or hidden: " + missing + ".");
    }
  }

  /** The order of a tree is known only after the last response. */
  @Override
  final String markdown(Model response) {
    return "";
  }

  @Override
  final String markdownAtEnd() {
    return results.stream()
        .map(one -> one.toMarkdown().strip() + "\n")
        .collect(Collectors.joining("\n---\n\n"));
  }

  @Command(name = "thread", description = "Saves the thread in which an author answers themselves.")
  static final class AuthorThread extends ConversationCommand {
    @Option(names = "--ancestors", description = "Save the tweets above it instead, by anyone.")
    boolean ancestors;

    @Override
    void run() throws IOException {
      String id = Inputs.tweetId(tweet);
      if (ancestors) {
        fetch("the ancestors of " + id, client().tweets().ancestors(id));
      } else {
        fetch("the thread of " + id, client().tweets().authorThread(id));
      }
    }
  }

  @Command(
      name = "conversation",
      description = {
        "Saves a tweet's whole conversation.",
        "TWEET can also be a file of saved tweets, to save the conversations of them all."
      })
  static final class Whole extends ConversationCommand {
    @Override
    void run() throws IOException {
      if (!Inputs.isFile(tweet)) {
        String id = Inputs.tweetId(tweet);
        fetch("the conversation of " + id, client().tweets().conversation(id));
        return;
      }
      try (Archive saved = Archive.open(Path.of(tweet))) {
        fetch("the conversations of saved tweets", client().tweets().conversations(saved.tweets()));
      }
    }
  }
}
