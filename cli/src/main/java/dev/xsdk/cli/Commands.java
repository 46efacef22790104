package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.connection.ConnectionBuilder;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.core.time.VirtualTime;
import dev.xsdk.testkit.FakeX;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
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
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/**
 * What all commands share: their help, their clean-up, and the server that they call. A command is
 * a method of a subclass, and also takes the options in that class's fields. Its help is in {@code
 * help.properties}.
 */
@Command(addMethodSubcommands = false) // Or a query such as "counts" would name a subcommand.
abstract class Commands implements CommandLine.IFactory {
  /** The samples' ids come from the fake's clock, and must be the same in every run. */
  private static final Instant DEMO_NOW = Instant.parse("2026-12-01T12:00:00Z");

  @Option(names = "--demo")
  boolean demo;

  @Option(names = "--base-url", paramLabel = "URL")
  @Nullable String baseUrl;

  // -h is no option, since in a search it means "without the word h".
  @Option(names = "--help", usageHelp = true)
  boolean help;

  @SuppressWarnings("NullAway.Init") // Set before the command runs.
  Terminal terminal;

  volatile boolean failed;
  private final Deque<AutoCloseable> cleanups = new ArrayDeque<>();
  private volatile boolean finished;
  private @Nullable FakeX fake;

  final CommandLine parser(String name) {
    Method method =
        CommandLine.getCommandMethods(getClass(), null).stream()
            .filter(one -> one.getAnnotation(Command.class).name().equals(name))
            .findFirst()
            .orElseThrow();
    CommandLine parser =
        new CommandLine(method, this)
            .addMixin("shared", this)
            .setSeparator(" ")
            .setUsageHelpWidth(100)
            .setResourceBundle(Xsdk.HELP);
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .synopsisHeading("Usage: xsdk ");
    return parser;
  }

  /** Runs one of this class's commands, and gives the exit status. */
  final int execute(
      String name, List<String> args, Terminal terminal, Consumer<Commands> beforeWork) {
    this.terminal = terminal;
    try {
      CommandLine parser = parser(name);
      List<String> options = args.contains("--") ? args.subList(0, args.indexOf("--")) : args;
      if (options.contains("--help") || args.equals(List.of("-h"))) {
        terminal.print(parser.getUsageMessage(Help.Ansi.OFF).stripTrailing());
        return 0;
      }
      ParseResult parsed = Arguments.parse(parser, args.toArray(String[]::new));
      if (demo && baseUrl != null) {
        throw new IllegalArgumentException("Give --demo or --base-url, not both");
      }
      beforeWork.accept(this);
      new CommandLine.RunLast().execute(parsed);
      return 0;
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      failed = true;
      terminal.progress.stop();
      Throwable cause = e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e;
      // After Ctrl-C, the failure only says that the client was closed.
      return finished ? 1 : Failures.report(cause, terminal);
    } finally {
      finish();
    }
  }

  /** picocli asks for the object whose method it is to call, and for its own helpers. */
  @Override
  public final <K> K create(Class<K> type) throws Exception {
    return type.isInstance(this) ? type.cast(this) : CommandLine.defaultFactory().create(type);
  }

  /** Closes this at the end, before what was given earlier. */
  final synchronized void atEnd(AutoCloseable cleanup) {
    cleanups.push(cleanup);
  }

  final synchronized void finish() {
    finished = true;
    terminal.progress.stop();
    while (!cleanups.isEmpty()) {
      try {
        cleanups.pop().close();
      } catch (Exception e) {
        if (!failed) {
          terminal.note("Warning: " + Failures.explain(e));
        }
      }
    }
  }

  /** Sends the output to a file, if one is given. */
  final void writeTo(@Nullable Path file, OpenOption... options) {
    try {
      if (file != null) {
        atEnd(terminal.redirect(Files.newOutputStream(file, options)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(Failures.explain(e), e);
    }
  }

  /** The fake that {@code --demo} calls. */
  final FakeX fake() {
    if (fake == null) {
      fake = FakeX.builder().time(VirtualTime.startingAt(DEMO_NOW)).start();
      atEnd(fake);
    }
    return fake;
  }

  /** The variables that hold the keys. A demo never sees the user's own. */
  final Map<String, String> keys() {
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
    atEnd(client);
    return client;
  }
}
