package dev.xsdk.cli;

import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetMarkdown;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "read", description = "Prints one tweet, with its whole text and its media.")
final class ReadCommand extends PaidCommand {
  @Parameters(paramLabel = "TWEET", description = "Its link or id.")
  String tweet = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "jsonl for the response (the default), or md for reading.")
  SavingCommand.Format format = SavingCommand.Format.JSONL;

  @Override
  void run() throws IOException {
    String id = Inputs.tweetId(tweet);
    TweetReply response = client().tweets().get(id).select(TweetView.FIELDS).execute();
    terminal.print(
        format == SavingCommand.Format.MD
            ? TweetMarkdown.standard().renderCard(TweetView.of(response.data(), response))
            : response.toJson());
  }
}
