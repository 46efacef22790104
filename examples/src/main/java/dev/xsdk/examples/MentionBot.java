package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.bots.ReplyBot;
import dev.xsdk.bots.ReplyTurn;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.testkit.Fault;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Gives each mention one answer, through edits, lost responses, crashes and restarts. */
@Command(
    description = {
      "Answers each new mention once.",
      "With --live, it replies in public as the user that SignIn --live signed in, until it is stopped."
    })
public final class MentionBot extends Example {
  @Option(
      names = "--db",
      paramLabel = "FILE",
      description =
          "The SQLite file for its state (default: mention-bot.db with --live, or else mention-bot-fake.db).")
  @Nullable Path db;

  @Option(names = "--budget", paramLabel = "DOLLARS", description = "Per UTC day (default: 1.00).")
  BigDecimal budget = new BigDecimal("1.00");

  public static void main(String[] args) {
    new MentionBot().runAndExit(args);
  }

  @Override
  void run() {
    Path file = db != null ? db : Path.of(live ? "mention-bot.db" : "mention-bot-fake.db");
    try (JdbcStores stores = JdbcStores.sqlite(file);
        XClient x = clientBuilder().stores(stores).budget(Budget.perDay(budget)).build()) {
      ReplyBot bot =
          ReplyBot.builder(x)
              .otherwise(this::answer)
              .onSkip(skipped -> print("Skipped " + skipped))
              // The position is saved under this name. Changing it would start again from now.
              .pollerName("bot-" + x.userId())
              .build();
      if (live) {
        bot.run();
      } else {
        demonstrate(fake(), bot);
      }
    }
  }

  private void answer(ReplyTurn turn) {
    turn.reply("Thanks! Your ticket is " + turn.mention().id());
    print("Answered: " + turn.mention().text());
  }

  /** Plays two users, one of whom edits, and loses X's response to the first answer. */
  private void demonstrate(FakeX x, ReplyBot bot) {
    bot.poll(); // The first poll starts from now.
    String hello = x.user("ann").post("Hello @sample_app");
    x.user("bob").post("@sample_app is the shop open?");
    x.fail("tweets.post", Fault.dropAfterWrite());
    bot.poll();
    x.user("ann").edit(hello, "Hello again @sample_app");
    bot.poll();
    long answers =
        x.me().tweets().stream().filter(tweet -> tweet.inReplyToUserId().isPresent()).count();
    print("FakeX lost its response to one post, and has " + answers + " answers to 2 mentions.");
  }
}
