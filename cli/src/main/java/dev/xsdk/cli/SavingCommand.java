package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.json.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose responses go to standard output, or to a file from which it can resume. */
abstract class SavingCommand extends PaidCommand {
  static final String FILE = "Where to save. The same command then resumes. Default: the output.";

  enum Format {
    JSONL,
    MD
  }

  @Option(
      names = "--limit",
      order = 91,
      paramLabel = "N",
      converter = Arguments.Count.class,
      description = "Stop at N results. With a file, those of earlier runs count.")
  @Nullable Integer limit;

  @Option(
      names = "--format",
      order = 92,
      paramLabel = "FORMAT",
      description = "jsonl, with one response on each line (the default), or md for reading.")
  Format format = Format.JSONL;

  /**
   * What a run saves.
   *
   * @param name stored in the file, so that another job cannot add to it. It must never change.
   * @param unit what it counts, in the plural
   */
  record Job(String name, String unit, @Nullable Path file) {}

  final long most() {
    return limit == null ? Long.MAX_VALUE : limit;
  }

  /** Runs a job that writes its responses, and says how far it came. */
  final void save(Job job, Consumer<ArchiveWriter> work) throws IOException {
    Path file = Outputs.file(job.file());
    if (format == Format.MD) {
      try (OutputStream created = file == null ? null : Files.newOutputStream(file, CREATE_NEW)) {
        OutputStream text = created == null ? terminal.out() : new EscapingOutput(created);
        ArchiveWriter nowhere = ArchiveWriter.to(OutputStream.nullOutputStream());
        try {
          save(job, nowhere, response -> write(text, markdown(response)), work);
        } finally {
          write(text, markdownAtEnd());
        }
      }
    } else if (file != null && Files.exists(file) && !Files.isRegularFile(file)) {
      // A named pipe or a device cannot be read back, so it cannot resume.
      try (OutputStream out = Files.newOutputStream(file)) {
        save(job, ArchiveWriter.to(new EscapingOutput(out)), response -> {}, work);
      }
    } else if (file == null) {
      save(job, ArchiveWriter.to(terminal.out()), response -> {}, work);
    } else {
      String name = job.name() + (demo ? " on FakeX" : " on X");
      try (ArchiveWriter writer = ArchiveWriter.open(file, name)) {
        save(job, writer, response -> {}, work);
      }
    }
  }

  String markdown(Model response) {
    return Markdown.of(response);
  }

  /** What follows the last response, even if the run stopped early. */
  String markdownAtEnd() {
    return "";
  }

  /** How far the bar is, and where it ends. */
  long done(ArchiveWriter writer) {
    return writer.itemCount();
  }

  long total() {
    return limit == null ? Progress.UNKNOWN : limit;
  }

  /** Called with each response of this run. */
  void saved(Model response) {}

  /** Says what is saved, even after a failure. */
  void report(Job job, ArchiveWriter writer, long added) {
    if (Outputs.file(job.file()) != null) {
      terminal.note(
          "%s has %s %s, %s of them new."
              .formatted(job.file(), writer.itemCount(), job.unit(), added));
    }
  }

  private void save(
      Job job, ArchiveWriter writer, Consumer<Model> show, Consumer<ArchiveWriter> work) {
    boolean toFile = Outputs.file(job.file()) != null;
    long before = writer.itemCount();
    long doneBefore = done(writer);
    boolean ended = false;
    writer.onAppend(
        show.andThen(this::saved).andThen(response -> terminal.progress.done(done(writer))));
    terminal.progress.start(job.unit(), doneBefore, total(), toFile);
    try {
      work.accept(writer);
      ended = true;
    } catch (BudgetExceededException e) {
      throw new BudgetExceededException(
          "Stopped at the budget of "
              + dollars(budget)
              + ", which the next request could pass"
              + e.shortfall().map(more -> " by " + dollars(more)).orElse("")
              + ". "
              + remedy(toFile && format == Format.JSONL, done(writer) > doneBefore));
    } finally {
      terminal.progress.stop();
      if (ended || done(writer) > 0) {
        report(job, writer, writer.itemCount() - before);
      }
    }
  }

  private String remedy(boolean resumes, boolean advanced) {
    if (!advanced || spendFile != null) {
      return "Run it again with a larger --budget.";
    }
    return resumes
        ? "Run the same command again to go on."
        : "Raise --budget, and name an output file so that it can resume.";
  }

  private static void write(OutputStream out, String text) {
    try {
      out.write(text.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
