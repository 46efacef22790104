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
final class PostCommands extends PaidCommands {
  @Option(names = {"-y", "--yes"})
  boolean yes;

  @Option(names = "--key", paramLabel = "KEY")
  @Nullable String key;

  @Command(name = "post")
  void post(@Parameters(paramLabel = "TEXT") String text) throws IOException {
    send(text, null);
  }

  @Command(name = "reply")
  void reply(
      @Parameters(paramLabel = "TWEET") String parent, @Parameters(paramLabel = "TEXT") String text)
      throws IOException {
    send(text, Inputs.tweetId(parent));
  }

  @Override
  XClient.Builder builder() {
    return key == null || demo ? XClient.builder() : XClient.builder().stores(ledger.stores());
  }

  private void send(String given, @Nullable String parent) throws IOException {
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

    String where = parent == null ? "" : ", in reply to " + XUrls.tweet(parent);
    terminal.note("As @%s%s, for %s:".formatted(username, where, dollars(request.maxCost())));
    terminal.note(text.indent(2).stripTrailing());
    if (!yes && !terminal.confirm("Post it?")) {
      throw new IllegalStateException("Nothing was posted.");
    }
    TweetReply posted =
        key == null ? request.execute() : client().tweets().postOnce(key, request).execute();
    terminal.note("It is at " + XUrls.tweet(username, posted.data().id()));
    terminal.print(posted.toJson());
  }
}
