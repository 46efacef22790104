package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.connection.ConnectionBuilder;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;

/** What all commands share: their help, their end, and where their calls go. */
@Command(separator = " ", sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100)
abstract class Subcommand {
  /** The samples' ids come from the fake's clock, and must be the same in every run. */
  private static final Instant DEMO_NOW = Instant.parse("2026-12-01T12:00:00Z");

  @Option(
      names = "--demo",
      order = 97,
      description = "Use a built-in fake of X with sample tweets. It needs no keys.")
  boolean demo;

  @Option(
      names = "--base-url",
      order = 98,
      paramLabel = "URL",
      description = "Call this server in place of X (default: X_BASE_URL, if it is set).")
  @Nullable String baseUrl;

  // -h is no option, since in a search it means "without the word h".
  @Option(names = "--help", order = 99, usageHelp = true, description = "Print this text.")
  boolean help;

  @SuppressWarnings("NullAway.Init") // Set before the command runs.
  Terminal terminal;

  private final Deque<Runnable> cleanups = new ArrayDeque<>();
  private volatile boolean finished;
  private volatile boolean failed;
  private @Nullable FakeX fake;

  /** Does the work, once the fields are set. */
  abstract void run() throws IOException, InterruptedException;

  /** Runs, and gives the exit status. */
  int execute(List<String> args, Terminal terminal, Consumer<Subcommand> beforeWork) {
    this.terminal = terminal;
    try {
      List<String> options = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
      if (options.contains("--help") || args.equals(List.of("-h"))) {
        CommandLine parser = new CommandLine(this);
        parser.setCommandName("xsdk " + parser.getCommandName());
        terminal.print(parser.getUsageMessage(Help.Ansi.OFF).stripTrailing());
        return 0;
      }
      Arguments.parse(this, args.toArray(String[]::new));
      if (demo && baseUrl != null) {
        throw new IllegalArgumentException("Give --demo or --base-url, not both");
      }
      beforeWork.accept(this);
      run();
      terminal.out().flush();
      return 0;
    } catch (IOException
        | InterruptedException
        | RuntimeException
        | VirtualMachineError
        | LinkageError e) {
      failed = true;
      terminal.progress.stop();
      // After Ctrl-C, the failure only says that the client was closed.
      return finished ? 1 : Failures.report(e, terminal);
    } finally {
      finish();
    }
  }

  final boolean hasFailed() {
    return failed;
  }

  /** Runs this at the end, before what was given earlier. */
  final synchronized void atEnd(Runnable cleanup) {
    cleanups.push(cleanup);
  }

  final synchronized void finish() {
    finished = true;
    terminal.progress.stop();
    while (!cleanups.isEmpty()) {
      try {
        cleanups.pop().run();
      } catch (RuntimeException e) {
        if (!failed) {
          terminal.note("Warning: " + Failures.explain(e));
        }
      }
    }
  }

  /** The fake that {@code --demo} calls. */
  final FakeX fake() {
    if (fake == null) {
      fake = FakeX.builder().time(VirtualTime.startingAt(DEMO_NOW)).start();
      atEnd(fake::close);
    }
    return fake;
  }

  /** The variables that hold the keys. A demo never sees the user's own. */
  Map<String, String> keys() {
    if (!demo) {
      return terminal.variables;
    }
    FakeX x = fake();
    return Map.of(
        "X_BEARER_TOKEN", x.auth().bearerToken(),
        "X_CONSUMER_KEY", x.auth().consumerKey(),
        "X_CONSUMER_SECRET", x.auth().consumerSecret(),
        "X_OAUTH2_ACCESS_TOKEN", x.auth().issueTokens(x.me()).accessToken());
  }

  final Optional<String> variable(String name) {
    return Optional.ofNullable(terminal.variables.get(name)).filter(value -> !value.isBlank());
  }

  /** The server that is called, unless it is X. */
  final Optional<String> server() {
    return demo
        ? Optional.of(fake().baseUrl())
        : Optional.ofNullable(baseUrl).or(() -> variable("X_BASE_URL"));
  }

  final TimeSource time() {
    return demo ? fake().time() : TimeSource.system();
  }

  /** Points a builder at this run's server and clock. */
  final <B extends ConnectionBuilder<B>> B connect(B builder) {
    server().ifPresent(builder::baseUrl);
    return builder.time(time());
  }

  /** Builds a client that is closed at the end. */
  final XClient open(XClient.Builder builder) {
    XClient client = connect(builder).build();
    atEnd(client::close);
    return client;
  }
}
