package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.TweetTable;
import dev.xsdk.archive.TweetTable.Format;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns saved tweets into a table. It needs no keys, and calls nothing. */
abstract class TableCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "IN",
      description = "Saved tweets, or your account's export from X. Default: the input.")
  Path source = Inputs.STANDARD;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The file to write or replace. Default: the output.")
  @Nullable Path file;

  @Option(names = "--skip-bad", description = "Name each record that cannot be read, and go on.")
  boolean skipBad;

  abstract Format format();

  @Override
  final void run() throws IOException {
    Path target = Outputs.replaceable(file, source);
    Archive.Builder reader = Archive.builder();
    if (skipBad) {
      reader.skipBadRecords(bad -> terminal.note("Skipped: " + bad.getMessage()));
    }
    try (Archive archive = Inputs.read(source, terminal, reader::open, reader::open)) {
      AtomicLong read = new AtomicLong();
      Iterable<TweetView> counted =
          () ->
              archive.tweets().stream()
                  .peek(tweet -> terminal.progress.done(read.incrementAndGet()))
                  .iterator();
      TweetTable table = TweetTable.of(counted).format(format());
      terminal.progress.start("tweets", 0, Progress.UNKNOWN, target != null);
      if (target == null) {
        table.writeTo(format() == Format.JSON_LINES ? terminal.out() : terminal.exactOut());
      } else {
        long rows = table.writeTo(target);
        terminal.progress.stop();
        terminal.note("Wrote " + rows + " rows to " + target);
      }
    }
  }

  @Command(name = "csv", description = "Writes saved tweets as CSV, with one row for each.")
  static final class Csv extends TableCommand {
    @Option(
        names = "--plain",
        description = "Exact values for data tools, without the marks that guard a spreadsheet.")
    boolean plain;

    @Override
    Format format() {
      return plain ? Format.PLAIN_CSV : Format.SPREADSHEET_CSV;
    }
  }

  @Command(name = "flatten", description = "Writes saved tweets as flat JSON, one on each line.")
  static final class Flatten extends TableCommand {
    @Override
    Format format() {
      return Format.JSON_LINES;
    }
  }

  @Command(name = "dehydrate", description = "Writes the ids of saved tweets, for sharing.")
  static final class Dehydrate extends TableCommand {
    @Override
    Format format() {
      return Format.IDS;
    }
  }
}
