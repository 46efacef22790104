package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.archive.IdFile;
import dev.xsdk.archive.TweetTable;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.ratelimit.RateLimitPolicy;
import dev.xsdk.core.spend.Budget;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.jdbc.JdbcStores;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves a search or a list of tweets as JSON Lines, under a budget, and exports CSV. */
@Command(
    name = "Collect",
    description = {
      "Saves a search, or a file of ids or links, as JSON Lines with one reply on each line.",
      "After a crash or a spent budget, run the same command again to go on."
    })
public final class Collect extends Example {
  /** The original is included, since X cuts a retweet's own text. */
  private static final FieldSelection FIELDS =
      FieldSelection.of(
          TweetField.CONVERSATION_ID,
          TweetField.CREATED_AT,
          TweetField.ENTITIES,
          TweetField.LANG,
          TweetField.NOTE_TWEET,
          TweetField.PUBLIC_METRICS,
          TweetExpansion.AUTHOR_ID,
          TweetExpansion.REFERENCED_TWEETS_ID);

  /** The samples' ids come from the fake's clock, and must be the same in every run. */
  private static final Instant FAKE_NOW = Instant.parse("2026-12-01T12:00:00Z");

  private static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);
  private static final int LEAST_SEARCH_PAGE = 10;
  private static final int LARGEST_PAGE = 100;

  @Parameters(paramLabel = "QUERY", description = "What to search for (default: java).")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--ids",
      paramLabel = "FILE",
      description = "Look up the tweets in this file instead.")
  @Nullable Path idFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to save (default: tweets.jsonl). The spend is kept in FILE.spend.db.")
  Path target = Path.of("tweets.jsonl");

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Also export all that is saved as CSV.")
  @Nullable Path csv;

  @Option(
      names = "--budget",
      paramLabel = "DOLLARS",
      converter = Dollars.class,
      description = "The most to spend, over all runs together (default: 1.00).")
  BigDecimal budget = new BigDecimal("1.00");

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = Count.class,
      description = "Stop once N tweets are saved (default: no limit).")
  @Nullable Integer limit;

  @Option(
      names = "--page-size",
      paramLabel = "N",
      converter = Count.class,
      description = "The most tweets in one reply, from 10 to 100 (default: 100).")
  int pageSize = LARGEST_PAGE;

  Collect() {
    fakeBuilder().time(VirtualTime.startingAt(FAKE_NOW));
  }

  public static void main(String[] args) {
    new Collect().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    Path spendFile = Path.of(target + ".spend.db");
    checkArguments(spendFile);
    String query = words.isEmpty() ? "java" : String.join(" ", words);
    IdFile ids = idFile == null ? null : IdFile.tweets(idFile);
    String job =
        (ids == null ? "the search " + query : ids.fingerprint())
            + (isLive() ? " on X" : " on FakeX");
    XClient.Builder builder =
        clientBuilder()
            .budget(Budget.since(LocalDate.EPOCH, budget))
            .rateLimitPolicy(RateLimitPolicy.waitOutWindows());

    try (ArchiveWriter file = ArchiveWriter.open(target, job);
        JdbcStores stores = JdbcStores.sqlite(spendFile);
        XClient x = builder.spendStore(new SingleCallerSpend(stores.spendStore())).build()) {
      long before = file.itemCount();
      boolean overBudget = false;
      try (ProgressBar bar = progressBar(file, ids)) {
        file.onAppend(response -> bar.stepTo(ids == null ? file.itemCount() : idsDone(file)));
        long most = limit == null ? Long.MAX_VALUE : limit;
        if (ids == null) {
          file.appendAll(x.tweets().search(query).select(FIELDS).maxResults(pageSize).limit(most));
          bar.maxHint(file.itemCount());
        } else {
          file.appendAll(ids, most, some -> x.tweets().lookup(some).select(FIELDS));
        }
      } catch (BudgetExceededException e) {
        overBudget = true;
      }
      BigDecimal spent = x.spend(LocalDate.EPOCH, LAST_DAY).total();
      out()
          .println(
              target
                  + " has "
                  + file.itemCount()
                  + " tweets, "
                  + (file.itemCount() - before)
                  + " of them new. Estimated cost of all runs: $"
                  + spent);
      if (idFile != null && idsDone(file) > file.itemCount()) {
        out()
            .println(
                "Ids that gave no tweet: "
                    + (idsDone(file) - file.itemCount())
                    + ". Each reply's \"errors\" says why.");
      }
      if (csv != null) {
        out()
            .println(
                "Wrote " + TweetTable.of(file.read().tweets()).writeTo(csv) + " rows to " + csv);
      }
      if (overBudget) {
        throw new BudgetExceededException(
            "Not finished: the next request could pass the budget of $"
                + budget
                + ". Run again with a larger --budget to go on.");
      }
    }
  }

  private static int idsDone(ArchiveWriter file) {
    return file.checkpoint().map(Integer::valueOf).orElse(0);
  }

  private ProgressBar progressBar(ArchiveWriter file, @Nullable IdFile ids) {
    boolean search = ids == null;
    return ProgressBar.builder()
        .setTaskName(search ? "Tweets" : "Ids")
        .setInitialMax(ids == null ? (limit == null ? -1 : limit) : ids.size())
        .startsFrom(search ? file.itemCount() : idsDone(file), Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .setConsumer(new ConsoleProgressBarConsumer(err(), 79))
        .build();
  }

  private void checkArguments(Path spendFile) throws IOException {
    if (idFile != null && !words.isEmpty()) {
      throw new IllegalArgumentException("Give a query or --ids, not both");
    }
    if (pageSize < LEAST_SEARCH_PAGE || pageSize > LARGEST_PAGE) {
      throw new IllegalArgumentException(
          "--page-size needs a number from 10 to 100, not " + pageSize);
    }
    if (csv == null) {
      return;
    }
    Path export = csv.toAbsolutePath().normalize();
    if (Files.isDirectory(export) || !Files.isDirectory(export.resolveSibling("."))) {
      throw new IllegalArgumentException("--csv needs a file in a folder that exists, not " + csv);
    }
    for (Path other : Stream.of(target, spendFile, idFile).filter(Objects::nonNull).toList()) {
      if (export.equals(other.toAbsolutePath().normalize())
          || (Files.exists(export) && Files.exists(other) && Files.isSameFile(export, other))) {
        throw new IllegalArgumentException("--csv would overwrite " + other);
      }
    }
  }
}
