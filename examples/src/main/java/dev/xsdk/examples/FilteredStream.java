package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.core.query.Query;
import dev.xsdk.core.stream.GapRecovery;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.StreamedTweet;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.User;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Sets the filtered stream's rules, and prints its tweets through a dropped connection. */
@Command(
    description = {
      "Prints the filtered stream's tweets through a dropped connection.",
      "With --live, it prints 20 tweets that match the rules that your app has on X."
    })
public final class FilteredStream extends Example {
  private static final int LIVE_LIMIT = 20;

  // Words are accepted and ignored, so that scripts which pass some keep working.
  @Parameters(hidden = true)
  String[] ignored = {};

  public static void main(String[] args) {
    new FilteredStream().runAndExit(args);
  }

  @Override
  void run() {
    XClient client = client();
    StreamOptions.Builder options =
        StreamOptions.builder()
            .observer(
                new StreamObserver() {
                  @Override
                  public void onGap(StreamGap gap) {
                    print("(" + gap + ")");
                  }
                });
    // A sync deletes the app's other rules and backfill needs Enterprise access: not for --live.
    if (!live) {
      Query java = Query.phrase("java").andNot(Query.isRetweet());
      Map<String, String> rules = Map.of("java", java.toString(), "kotlin", "#kotlin");
      print("Rules: " + client.rules().sync(rules).execute());
      options.recovery(GapRecovery.backfill());
    }

    var request = client.streams().filtered().expansions(TweetExpansion.AUTHOR_ID);
    try (var stream = request.open(options.build())) {
      int count = live ? LIVE_LIMIT : postThroughAnOutage(fake());
      stream.stream().limit(count).forEach(event -> print(describe(event)));
      print("Repeats dropped: " + stream.stats().repeats());
    }
  }

  private static String describe(StreamedTweet event) {
    Tweet tweet = event.tweet();
    List<String> tags =
        event.matchingRules().stream().flatMap(rule -> rule.tag().stream()).toList();
    String author =
        tweet.authorId().flatMap(event.includes()::user).map(User::username).orElse("?");
    return tags + " @" + author + ": " + tweet.text();
  }

  /** Gives the number of its tweets that match the rules. */
  private static int postThroughAnOutage(FakeX x) {
    FakeUser author = x.user("sample_dev");
    author.post("Records make java so much shorter");
    author.post("Lunch matches no rule");
    x.streams().disconnectMidLine();
    author.post("Posted as the connection dropped #kotlin");
    author.post("Still here, and still writing java");
    return 3;
  }
}
