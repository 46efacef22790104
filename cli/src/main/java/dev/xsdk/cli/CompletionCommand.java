package dev.xsdk.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = {"Prints the completion script for bash and zsh.", "  source <(xsdk completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  void run() throws IOException {
    // This command has no options but those that may come before any command.
    CommandLine root = new CommandLine(this).setCommandName("xsdk");
    Xsdk.COMMANDS.forEach(type -> root.addSubcommand(Xsdk.create(type)));
    terminal.print(AutoComplete.bash("xsdk", root));
  }
}
