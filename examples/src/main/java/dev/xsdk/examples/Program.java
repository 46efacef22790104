package dev.xsdk.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.xsdk.cli.Arguments;
import dev.xsdk.cli.Xsdk;
import dev.xsdk.core.error.XException;
import java.io.IOException;
import java.io.PrintStream;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A command-line program whose arguments picocli reads into its annotated fields. */
@Command(separator = " ", sortOptions = false, sortSynopsis = false, usageHelpWidth = 100)
abstract class Program implements AutoCloseable {
  // There is no -h, which in a search means "without the word h".
  @Option(names = "--help", usageHelp = true, description = "Print this text.")
  boolean help;

  // System.out would turn what its charset lacks into question marks; bytes pass through it.
  private PrintStream out = new PrintStream(System.out, true, UTF_8);
  private PrintStream err = new PrintStream(System.err, true, UTF_8);

  private int status;

  /** Does the work, once the fields are set. */
  abstract void run() throws Exception;

  /** Runs, and exits with status 2 on a bad argument and 1 on any other failure. */
  final void runAndExit(String[] args) {
    int exit = execute(args, out, err);
    if (exit != 0) {
      System.exit(exit);
    }
  }

  /** Runs, and gives the exit status. */
  final int execute(String[] args, PrintStream out, PrintStream err) {
    String usage =
        new CommandLine(this)
            .setCommandName(getClass().getSimpleName())
            .getUsageMessage(Help.Ansi.OFF);
    if (List.of(args).contains("--help")) {
      out.print(usage);
      return 0;
    }
    try (this) {
      prepare(args, out, err);
      run();
      return status;
    } catch (IllegalArgumentException e) {
      err.println(printable(String.valueOf(e.getMessage())));
      err.print(usage);
      return 2;
    } catch (XException | IllegalStateException | IOException e) {
      err.println(printable(String.valueOf(e.getMessage())));
      return 1;
    } catch (Exception e) {
      e.printStackTrace(err);
      return 1;
    }
  }

  /** Sets the fields. {@code @ann}, {@code -java} and all after {@code --} are plain words. */
  final void prepare(String[] args, PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
    Arguments.parse(new CommandLine(this).registerConverter(ZoneId.class, Program::zone), args);
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new TypeConversionException("takes a name such as Europe/Paris, not " + name);
    }
  }

  /** Runs an {@code xsdk} command, and gives its exit status. If it fails, so does this program. */
  final int xsdk(List<String> args) {
    int exit = Xsdk.run(args, out, err);
    status = Math.max(status, exit == 3 ? 1 : exit); // Examples have no status for the budget.
    return exit;
  }

  /** Prints a line, without the control characters that someone else's text may hold. */
  final void print(Object line) {
    out.println(printable(line.toString()));
  }

  private static String printable(String text) {
    return text.replace("\r\n", "\n").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
  }

  @Override
  public void close() {}
}
