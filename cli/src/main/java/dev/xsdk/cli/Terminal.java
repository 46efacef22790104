package dev.xsdk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/** A run's standard streams and environment. All text is UTF-8, whatever the locale. */
final class Terminal {
  static final int IN = 0;
  static final int OUT = 1;
  static final int ERR = 2;

  final Progress progress = new Progress(this);
  final InputStream in;
  final Map<String, String> variables;

  /** Standard error as it is, for the progress bar. */
  final PrintStream err;

  /** Where the user is told what is not data. */
  final PrintStream notes;

  private final IntPredicate isScreen;
  private OutputStream out;
  private boolean redirected;
  private volatile boolean pipeClosed;

  /** {@code isScreen} says whether {@link #IN}, {@link #OUT} or {@link #ERR} is a terminal. */
  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream notes,
      OutputStream err,
      Map<String, String> variables,
      IntPredicate isScreen) {
    this.in = in;
    this.out = new BufferedOutputStream(watched(out), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.notes = new PrintStream(new EscapingOutput(notes), true, UTF_8);
    this.variables = variables;
    this.isScreen = isScreen;
  }

  /** Does not use {@code System.out}, which hides a closed pipe: a paid search would run on. */
  static Terminal system() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(
        System.in, out, System.err, System.err, System.getenv(), Terminal::isDevice);
  }

  /** Linux can tell for each stream. Elsewhere Java only knows about input and output together. */
  @SuppressWarnings("SystemConsoleNull") // It can be null before Java 22 and after Java 24.
  static boolean isDevice(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.matches("/dev/(pts/|tty|console).*");
    } catch (IOException notLinux) {
      Console console = System.console();
      try {
        return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
      } catch (ReflectiveOperationException beforeJava22) {
        return true;
      }
    }
  }

  /** Whether the reader of the output has left, as {@code head} does. */
  boolean isPipeClosed() {
    return pipeClosed;
  }

  private OutputStream watched(OutputStream out) {
    return new FilterOutputStream(out) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
          out.write(bytes, offset, length);
        } catch (IOException e) {
          // Java has only the system's words to tell this from a full disk.
          pipeClosed = String.valueOf(e.getMessage()).contains("pipe");
          throw e;
        }
      }
    };
  }

  boolean isScreen(int descriptor) {
    return !(redirected && descriptor == OUT) && isScreen.test(descriptor);
  }

  /** Standard output, for JSON and for text that people read. */
  OutputStream out() {
    return new EscapingOutput(out);
  }

  /** Standard output, for data that escapes would change. A terminal still gets escapes. */
  OutputStream exactOut() {
    return isScreen(OUT) ? out() : out;
  }

  /** Puts a file in place of standard output, and gives what the caller must close. */
  OutputStream redirect(OutputStream file) {
    redirected = true;
    out = new BufferedOutputStream(file);
    return out;
  }

  /** Says why the run failed. */
  void fail(String line) {
    new PrintStream(new EscapingOutput(err), true, UTF_8).print(line + "\n");
  }

  /** Writes a line of data at once. */
  void print(String line) {
    try {
      out().write((line + "\n").getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException("Could not write the output: " + e.getMessage(), e);
    }
  }

  /** Tells the user something that is not data. */
  void note(String line) {
    synchronized (err) {
      if (progress.isShown()) {
        err.print("\r" + " ".repeat(Progress.WIDTH) + "\r");
      }
      notes.print(line + "\n");
    }
  }

  /** Asks a question, to which anything but yes means no. */
  boolean confirm(String question) throws IOException {
    notes.print(question + " [y/N] ");
    notes.flush();
    String answer = new BufferedReader(new InputStreamReader(in, UTF_8)).readLine();
    return answer != null && answer.strip().toLowerCase(Locale.ROOT).matches("y|yes");
  }
}
