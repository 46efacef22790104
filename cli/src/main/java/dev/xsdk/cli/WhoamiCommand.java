package dev.xsdk.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "whoami", description = "Prints the signed-in account.")
final class WhoamiCommand extends PaidCommand {
  @Override
  void run() throws IOException {
    terminal.print(client().users().me().execute().toJson());
  }
}
