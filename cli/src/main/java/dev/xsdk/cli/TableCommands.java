package dev.xsdk.cli;

import dev.xsdk.archive.Archive;
import dev.xsdk.archive.TweetTable;
import dev.xsdk.archive.TweetTable.Format;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Turns saved tweets into tables. They need no keys, and call nothing. */
final class TableCommands extends Commands {
  @Parameters(index = "0", paramLabel = "IN", arity = "0..1")
  Path source = Inputs.STANDARD;

  @Parameters(index = "1", paramLabel = "OUT", arity = "0..1")
  @Nullable Path file;

  @Option(names = "--skip-bad")
  boolean skipBad;

  @Command(name = "csv")
  void csv(@Option(names = "--plain") boolean plain) throws IOException {
    write(plain ? Format.PLAIN_CSV : Format.SPREADSHEET_CSV);
  }

  @Command(name = "flatten")
  void flatten() throws IOException {
    write(Format.JSON_LINES);
  }

  @Command(name = "dehydrate")
  void dehydrate() throws IOException {
    write(Format.IDS);
  }

  private void write(Format format) throws IOException {
    Path target = Outputs.replaceable(file, source);
    Archive.Builder reader = Archive.builder();
    if (skipBad) {
      reader.skipBadRecords(bad -> terminal.note("Skipped: " + bad.getMessage()));
    }
    try (Archive archive = Inputs.read(source, terminal, reader::open, reader::open)) {
      AtomicLong read = new AtomicLong();
      Consumer<TweetView> count = tweet -> terminal.progress.done(read.incrementAndGet());
      TweetTable table =
          TweetTable.of(() -> archive.tweets().stream().peek(count).iterator()).format(format);
      terminal.progress.start("tweets", 0, Progress.UNKNOWN, target != null);
      if (target == null) {
        table.writeTo(format == Format.JSON_LINES ? terminal.out() : terminal.exactOut());
      } else {
        long rows = table.writeTo(target);
        terminal.progress.stop();
        terminal.note("Wrote " + rows + " rows to " + target);
      }
    }
  }
}
