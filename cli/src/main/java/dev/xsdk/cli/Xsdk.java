package dev.xsdk.cli;

import dev.xsdk.testkit.FakeXServer;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Finds the command that the arguments name, and runs it. */
public final class Xsdk {
  static final ResourceBundle HELP = ResourceBundle.getBundle("dev.xsdk.cli.help", Locale.ROOT);

  private Xsdk() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    // picocli would load these classes at every start, for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    Terminal terminal = Terminal.system();
    Consumer<Commands> prepare =
        commands -> {
          showWarningsOn(terminal);
          // So that Ctrl-C still waits for a post that is under way, and reports the spend.
          Runtime.getRuntime().addShutdownHook(new Thread(commands::finish));
        };
    System.exit(run(args, terminal, prepare));
  }

  /** Runs a command for an example, and gives its status. All but a failure goes to {@code out}. */
  public static int run(List<String> args, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(System.in, out, out, err, System.getenv(), Terminal::isDevice);
    return run(args.toArray(String[]::new), terminal, commands -> {});
  }

  static int run(String[] args, Terminal terminal, Consumer<Commands> beforeWork) {
    try {
      List<String> rest = new ArrayList<>(List.of(Arguments.undamaged(args)));
      String name = takeName(rest);
      if (name.equals("help") && !rest.isEmpty()) {
        name = takeName(rest);
        rest.add("--help");
      }
      switch (name) {
        case "", "help", "--help", "-h" -> terminal.print(overview());
        case "version", "--version" ->
            terminal.print("xsdk " + Xsdk.class.getPackage().getImplementationVersion());
        case "fake" ->
            FakeXServer.main(
                rest.stream().filter(arg -> !arg.equals("--demo")).toArray(String[]::new));
        default -> {
          return groupOf(name).execute(name, rest, terminal, beforeWork);
        }
      }
      return 0;
    } catch (InterruptedException | RuntimeException e) {
      return Failures.report(e, terminal);
    }
  }

  static List<String> names() {
    return List.of(HELP.getString("commands").split(" ", -1));
  }

  /** picocli would take most of a second to read every command, so it is given only one. */
  static Commands groupOf(String name) {
    return switch (name) {
      case "search", "counts", "timeline", "mentions", "stream" -> new ListingCommands();
      case "thread", "conversation" -> new ConversationCommands();
      case "hydrate", "users" -> new LookupCommands();
      case "csv", "flatten", "dehydrate" -> new TableCommands();
      case "read", "estimate", "scrub", "login", "whoami" -> new SingleCommands();
      case "post", "reply" -> new PostCommands();
      case "spend", "stream-rules", "completion" -> new FreeCommands();
      case "html" -> new HtmlCommand();
      case "api" -> new ApiCommand();
      case "doctor" -> new DoctorCommand();
      default ->
          throw new IllegalArgumentException(
              name.startsWith("-")
                  ? "Only --demo and --base-url can come before the command, not " + name
                  : "There is no command " + name + ". \"xsdk --help\" lists them.");
    };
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

  private static String overview() {
    StringBuilder list = new StringBuilder();
    for (String name : names()) {
      list.append("  %-14s%s\n".formatted(name, HELP.getString(name + ".usage.description.0")));
    }
    return HELP.getString("overview").formatted(list);
  }

  /** Java's own handler would print each of the SDK's warnings with a date and a stack trace. */
  private static void showWarningsOn(Terminal terminal) {
    for (Handler standard : Logger.getLogger("").getHandlers()) {
      standard.setLevel(Level.WARNING);
      standard.setFilter(
          record -> {
            terminal.note("Warning: " + new SimpleFormatter().formatMessage(record));
            return false;
          });
    }
  }
}
