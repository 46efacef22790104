package dev.xsdk.examples;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs {@code xsdk search} or {@code xsdk hydrate}, and then {@code xsdk csv}. */
@Command(
    description = {
      "Saves a search, or a file of ids or links, as JSON Lines with one response on each line.",
      "After a crash or a spent budget, run the same command again to go on.",
      "The spend is kept beside the output, in FILE.spend.db."
    })
public final class Collect extends Example {
  private static final int STOPPED_AT_BUDGET = 3;

  @Parameters(paramLabel = "QUERY", description = "What to search for (default: java).")
  String[] words = {};

  @Option(names = "--ids", paramLabel = "FILE", description = "Look up these tweets instead.")
  @Nullable Path idFile;

  @Option(names = "--out", paramLabel = "FILE", description = "Default: tweets.jsonl.")
  Path target = Path.of("tweets.jsonl");

  @Option(names = "--csv", paramLabel = "FILE", description = "Also export the tweets as CSV.")
  @Nullable Path csv;

  @Option(names = "--budget", paramLabel = "DOLLARS", description = "For all runs (default: 1.00).")
  BigDecimal budget = new BigDecimal("1.00");

  @Option(names = "--limit", paramLabel = "N", description = "Stop once N tweets are saved.")
  @Nullable Integer limit;

  @Option(names = "--page-size", paramLabel = "N", description = "From 10 to 100, the default.")
  int pageSize = 100;

  public static void main(String[] args) {
    new Collect().runAndExit(args);
  }

  @Override
  void run() {
    String spendFile = target + ".spend.db";
    checkArguments(spendFile);
    List<String> args = new ArrayList<>(List.of(idFile == null ? "search" : "hydrate"));
    args.add("--include=authors,references");
    args.add("--max-results=" + pageSize);
    args.add("--budget=" + budget.toPlainString());
    args.add("--spend-file=" + spendFile);
    if (limit != null) {
      args.add("--limit=" + limit);
    }
    if (!live) {
      args.add("--demo");
    }
    String query = words.length == 0 ? "java" : String.join(" ", words);
    args.addAll(List.of("--", idFile == null ? query : name(idFile), name(target)));

    int status = xsdk(args);
    if (csv != null && (status == 0 || status == STOPPED_AT_BUDGET)) {
      xsdk(List.of("csv", name(target), name(csv)));
    }
  }

  private void checkArguments(String spendFile) {
    if (idFile != null && words.length > 0) {
      throw new IllegalArgumentException("Give a query or --ids, not both");
    }
    if (pageSize < 10 || pageSize > 100) {
      throw new IllegalArgumentException(
          "--page-size needs a number from 10 to 100, not " + pageSize);
    }
    if (csv != null
        && (Files.isDirectory(csv) || !Files.isDirectory(whole(csv).resolveSibling(".")))) {
      throw new IllegalArgumentException("--csv needs a file in a folder that exists, not " + csv);
    }
    for (Path other : Arrays.asList(target, Path.of(spendFile), idFile)) {
      if (csv != null && other != null && whole(csv).equals(whole(other))) {
        throw new IllegalArgumentException("--csv would overwrite " + other);
      }
    }
  }

  /** A name that xsdk cannot take for a word of the query, or for standard output. */
  private static String name(Path file) {
    return (file.getParent() == null ? Path.of(".").resolve(file) : file).toString();
  }

  private static Path whole(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException notYetMade) {
      return file.toAbsolutePath().normalize();
    }
  }
}
