package dev.xsdk.cli;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.ErrorDetail;
import dev.xsdk.core.json.Model;
import dev.xsdk.v2.model.Envelope;
import dev.xsdk.v2.model.Problem;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Commands whose responses go to standard output, or to a file from which they can resume. */
abstract class SavingCommands extends PaidCommands {
  private static final int REASONS_SHOWN = 5;

  enum Format {
    JSONL,
    MD
  }

  /** It follows the command's own arguments. */
  @Parameters(paramLabel = "FILE", arity = "0..1")
  @Nullable Path output;

  @Option(names = "--limit", paramLabel = "N")
  @Nullable Integer limit;

  @Option(names = "--format", paramLabel = "FORMAT")
  Format format = Format.JSONL;

  /** Where the progress bar ends, if there is no limit. */
  long total = Progress.UNKNOWN;

  private int reasonsLeft = REASONS_SHOWN;

  final long most() {
    return limit == null ? Long.MAX_VALUE : limit;
  }

  /**
   * Runs work that writes responses, and says how far it came.
   *
   * @param job stored in the file, so that another job cannot add to it. It must never change.
   * @param unit what it counts, in the plural
   */
  final void save(String job, String unit, Consumer<ArchiveWriter> work) {
    Path file = Outputs.file(output);
    // A named pipe or a device cannot be read back.
    boolean resumes =
        file != null
            && format == Format.JSONL
            && (Files.isRegularFile(file) || !Files.exists(file));
    if (!resumes) {
      writeTo(file, format == Format.MD ? StandardOpenOption.CREATE_NEW : StandardOpenOption.WRITE);
    }
    try (ArchiveWriter writer =
        file != null && resumes
            ? ArchiveWriter.open(file, job + (demo ? " on FakeX" : " on X"))
            : ArchiveWriter.to(
                format == Format.MD ? OutputStream.nullOutputStream() : terminal.out())) {
      long before = writer.itemCount();
      terminal.progress.start(unit, before, limit == null ? total : limit, resumes);
      try {
        work.accept(writer.onAppend(response -> show(response, writer.itemCount())));
      } catch (BudgetExceededException e) {
        throw stopped(e, writer.itemCount() > before, resumes);
      } finally {
        terminal.progress.stop();
        long count = writer.itemCount();
        if (resumes && writer.checkpoint().isPresent()) {
          terminal.note(
              "%s has %s %s, %s of them new.".formatted(file, count, unit, count - before));
        }
      }
    }
  }

  /** Prints a response for {@code --format md}. */
  void print(Model response) {
    Markdown.of(response).forEach(terminal::print);
  }

  private void show(Model response, long count) {
    terminal.progress.done(count);
    if (format == Format.MD) {
      print(response);
    }
    for (Problem error : response instanceof Envelope page ? page.errors() : List.<Problem>of()) {
      // The other errors are about what an expansion refers to.
      if (error.parameter().orElse("").matches("ids|usernames") && reasonsLeft-- > 0) {
        terminal.note(ErrorDetail.of(error.toJsonObject()).message());
      }
    }
  }

  private BudgetExceededException stopped(
      BudgetExceededException refusal, boolean savedSome, boolean resumes) {
    String remedy = "Run it again with a larger --budget.";
    if (savedSome && spendFile == null) {
      remedy =
          resumes
              ? "Run the same command again to go on."
              : "With an output file, it could resume.";
    }
    String gap = refusal.shortfall().map(more -> " by " + dollars(more)).orElse("");
    return new BudgetExceededException(
        "Stopped at the budget of %s, which the next request could pass%s. %s"
            .formatted(dollars(budget), gap, remedy));
  }
}
