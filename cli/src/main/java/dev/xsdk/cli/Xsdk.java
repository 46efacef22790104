package dev.xsdk.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import picocli.CommandLine.Command;

/** Finds the command that the arguments name, and runs it. */
public final class Xsdk {
  /** picocli takes most of a second to read them all, so it is given only the one that runs. */
  static final List<Class<? extends Subcommand>> COMMANDS =
      List.of(
          SearchCommand.class,
          EstimateCommand.class,
          CountsCommand.class,
          TimelineCommand.Tweets.class,
          TimelineCommand.Mentions.class,
          ConversationCommand.AuthorThread.class,
          ConversationCommand.Whole.class,
          LookupCommand.Hydrate.class,
          LookupCommand.Users.class,
          StreamCommand.class,
          StreamRulesCommand.class,
          TableCommand.Csv.class,
          TableCommand.Flatten.class,
          TableCommand.Dehydrate.class,
          HtmlCommand.class,
          ScrubCommand.class,
          ReadCommand.class,
          PostCommand.Post.class,
          PostCommand.Reply.class,
          ApiCommand.class,
          LoginCommand.class,
          WhoamiCommand.class,
          SpendCommand.class,
          DoctorCommand.class,
          FakeCommand.class,
          CompletionCommand.class);

  private static final String USAGE =
      """
      Usage: xsdk [--demo] [--base-url URL] COMMAND [ARGUMENTS]

      Reads, collects and posts on X. To try it without an account:
        xsdk --demo search java --limit 10 --format md

      %s
      "xsdk COMMAND --help" lists a command's arguments. Keys come from the X_* variables, such as
      X_BEARER_TOKEN, or from "xsdk login". A paid command stops at its --budget, $1 by default.
      The exit status is 0, 1 for a failure, 2 for a bad argument, or 3 at the budget.""";

  private Xsdk() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    System.exit(
        run(
            args,
            terminal,
            command -> {
              showWarningsOn(terminal);
              // So that Ctrl-C still waits for a post that is under way, and reports the spend.
              Runtime.getRuntime().addShutdownHook(new Thread(command::finish));
            }));
  }

  /** Runs a command for an example, and gives its status. All but a failure goes to {@code out}. */
  public static int run(List<String> args, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(System.in, out, out, err, System.getenv(), Terminal::isDevice);
    return run(args.toArray(String[]::new), terminal, command -> {});
  }

  static int run(String[] args, Terminal terminal, Consumer<Subcommand> beforeWork) {
    try {
      List<String> rest = new ArrayList<>(List.of(Arguments.undamaged(args)));
      String name = takeName(rest);
      if (name.equals("help") && !rest.isEmpty()) {
        name = takeName(rest);
        rest.add("--help");
      }
      switch (name) {
        case "", "help", "--help", "-h" -> terminal.print(usage());
        case "version", "--version" -> terminal.print("xsdk " + version());
        default -> {
          return find(name).execute(rest, terminal, beforeWork);
        }
      }
      return 0;
    } catch (IOException | IllegalArgumentException e) {
      return Failures.report(e, terminal);
    }
  }

  /** Removes the command's name. The options before it are read with those after it. */
  private static String takeName(List<String> args) {
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i).equals("--base-url")) {
        i++;
      } else if (!args.get(i).equals("--demo") && !args.get(i).startsWith("--base-url=")) {
        return args.remove(i);
      }
    }
    return "";
  }

  private static Subcommand find(String name) {
    for (Class<? extends Subcommand> type : COMMANDS) {
      if (type.getAnnotation(Command.class).name().equals(name)) {
        return create(type);
      }
    }
    throw new IllegalArgumentException(
        name.startsWith("-")
            ? "Only --demo and --base-url can come before the command, not " + name
            : "There is no command " + name + ". \"xsdk --help\" lists them.");
  }

  static Subcommand create(Class<? extends Subcommand> type) {
    try {
      return type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Could not create " + type, e);
    }
  }

  private static String usage() {
    StringBuilder list = new StringBuilder();
    for (Class<? extends Subcommand> type : COMMANDS) {
      Command command = type.getAnnotation(Command.class);
      list.append(String.format("  %-14s%s\n", command.name(), command.description()[0]));
    }
    return USAGE.formatted(list);
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Xsdk.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** Java's own handler would print each of the SDK's warnings with a date and a stack trace. */
  private static void showWarningsOn(Terminal terminal) {
    Logger root = Logger.getLogger("");
    for (Handler standard : root.getHandlers()) {
      root.removeHandler(standard);
    }
    root.addHandler(
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
              terminal.note("Warning: " + new SimpleFormatter().formatMessage(record));
            }
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
  }
}
