package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.compliance.ScrubReport;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "scrub", description = "Removes deleted and protected tweets from a saved file.")
final class ScrubCommand extends PaidCommand {
  @Parameters(paramLabel = "FILE", description = "It is replaced in one step.")
  Path file = Path.of("");

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Apply these saved events of a compliance stream, and call nothing.")
  @Nullable Path events;

  @Override
  void run() {
    Inputs.existing(file);
    ScrubReport report;
    if (events == null) {
      terminal.note("Waiting for X to check the ids, which can take minutes.");
      report = client().compliance().scrub(file).execute();
    } else {
      report = open(XClient.builder()).compliance().scrub(file, Inputs.existing(events)).execute();
    }
    terminal.note(
        "Checked %s ids. Removed %s tweets, %s users and %s places from %s."
            .formatted(
                report.checkedIds(),
                report.removedTweets(),
                report.removedUsers(),
                report.removedPlaces(),
                file));
    terminal.note("CSV and HTML files that were made from it are not changed. Make them again.");
  }
}
