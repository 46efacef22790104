package dev.xsdk.cli;

import dev.xsdk.testkit.FakeXServer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

/** Starts {@link FakeXServer}, which has its own options and help. */
@Command(name = "fake", description = "Runs a fake of X on 127.0.0.1, and prints its keys.")
final class FakeCommand extends Subcommand {
  private final List<String> options = new ArrayList<>();

  @Override
  int execute(List<String> args, Terminal terminal, Consumer<Subcommand> beforeWork) {
    args.stream().filter(arg -> !arg.equals("--demo")).forEach(options::add);
    return super.execute(List.of(), terminal, beforeWork);
  }

  @Override
  void run() throws InterruptedException {
    FakeXServer.main(options.toArray(String[]::new));
  }
}
