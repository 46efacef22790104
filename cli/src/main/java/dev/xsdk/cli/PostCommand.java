package dev.xsdk.cli;

import dev.xsdk.XClient;
import dev.xsdk.core.text.XUrls;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.TweetReply;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a tweet with its account and price, asks, and posts it. */
abstract class PostCommand extends PaidCommand {
  private static final String TEXT = "What to post, or - to read it from standard input.";

  @Option(
      names = {"-y", "--yes"},
      description = "Do not ask first. It is needed without a terminal.")
  boolean yes;

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "Post once, however often the command is run with this key.")
  @Nullable String key;

  @Command(name = "post", description = "Posts a tweet.")
  static final class Post extends PostCommand {
    @Parameters(paramLabel = "TEXT", description = TEXT)
    String text = "";

    @Override
    void run() throws IOException {
      post(text, null);
    }
  }

  @Command(name = "reply", description = "Replies to a tweet.")
  static final class Reply extends PostCommand {
    @Parameters(index = "0", paramLabel = "TWEET", description = "Its link or id.")
    String parent = "";

    @Parameters(index = "1", paramLabel = "TEXT", description = TEXT)
    String text = "";

    @Override
    void run() throws IOException {
      post(text, Inputs.tweetId(parent));
    }
  }

  @Override
  XClient.Builder builder() {
    return key == null || demo ? XClient.builder() : XClient.builder().stores(ledger.stores());
  }

  final void post(String given, @Nullable String parent) throws IOException {
    if (!yes && (given.equals("-") || !terminal.isScreen(Terminal.IN))) {
      throw new IllegalArgumentException(
          "Nothing was posted: add --yes, since there is no terminal to ask at.");
    }
    String text = given.equals("-") ? Inputs.text("-", terminal).stripTrailing() : given;
    if (text.isBlank()) {
      throw new IllegalArgumentException("Nothing was posted: the text is empty.");
    }
    TweetsPostRequest plain = client().tweets().post(text);
    TweetsPostRequest request = parent == null ? plain : plain.replyTo(parent);
    String username = client().users().me().execute().data().username();

    terminal.note(
        "As @"
            + username
            + (parent == null ? "" : ", in reply to " + XUrls.tweet(parent))
            + ", for "
            + dollars(request.maxCost())
            + ":\n"
            + text.indent(2).stripTrailing());
    if (!yes && !terminal.confirm("Post it?")) {
      throw new IllegalStateException("Nothing was posted.");
    }
    TweetReply posted =
        key == null ? request.execute() : client().tweets().postOnce(key, request).execute();
    terminal.note("It is at " + XUrls.tweet(username, posted.data().id()));
    terminal.print(posted.toJson());
  }
}
