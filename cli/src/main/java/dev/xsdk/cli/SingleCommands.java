package dev.xsdk.cli;

import dev.xsdk.cli.SavingCommands.Format;
import dev.xsdk.compliance.ScrubReport;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.auth.OAuth2Flow;
import dev.xsdk.core.auth.Scopes;
import dev.xsdk.core.error.XException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.tweets.SearchEstimate;
import dev.xsdk.tweets.TweetsService;
import dev.xsdk.v2.model.TweetReply;
import dev.xsdk.view.TweetMarkdown;
import dev.xsdk.view.TweetView;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Paid commands that each ask X for one thing. */
final class SingleCommands extends PaidCommands {
  @Command(name = "read")
  void read(
      @Parameters(paramLabel = "TWEET") String tweet,
      @Option(names = "--format", paramLabel = "FORMAT", defaultValue = "jsonl") Format format) {
    String id = Inputs.tweetId(tweet);
    TweetReply response = client().tweets().get(id).select(TweetView.FIELDS).execute();
    TweetView view = TweetView.of(response.data(), response);
    terminal.print(
        format == Format.MD ? TweetMarkdown.standard().renderCard(view) : response.toJson());
  }

  @Command(name = "estimate")
  void estimate(
      @Parameters(paramLabel = "QUERY") String query,
      @Option(names = "--limit", paramLabel = "N") @Nullable Integer limit,
      @Mixin SearchOptions search) {
    long most = limit == null ? Long.MAX_VALUE : limit;
    TweetsService tweets = client().tweets();
    FieldSelection fields = search.expansions.fields();
    SearchEstimate estimate =
        search.archive
            ? tweets.estimate(search.all(tweets, query).select(fields).limit(most)).execute()
            : tweets.estimate(search.recent(tweets, query).select(fields).limit(most)).execute();
    terminal.print(
        JsonObject.empty()
            .with("tweet_count", estimate.tweetCount())
            .with("lowest_cost", estimate.lowestCost())
            .with("highest_cost", estimate.highestCost())
            .toJson());
    terminal.note("The search would give about " + estimate + ".");
  }

  @Command(name = "scrub")
  void scrub(@Parameters(paramLabel = "FILE") Path file) {
    var request = client().compliance().scrub(Inputs.existing(file));
    terminal.note("Checking every id, which can take minutes or hours.");
    ScrubReport done = request.execute();
    terminal.note(
        "Removed %s tweets, %s users and %s places from %s."
            .formatted(done.removedTweets(), done.removedUsers(), done.removedPlaces(), file));
    if (!done.editedIds().isEmpty()) {
      terminal.note("These tweets were edited, and are kept. Fetch them again:");
      done.editedIds().forEach(terminal::print);
    }
    terminal.note("CSV and HTML files that were made from it are not changed. Make them again.");
  }

  @Command(name = "whoami")
  void whoami() {
    terminal.print(client().users().me().execute().toJson());
  }

  @Command(name = "login")
  void login(
      @Option(names = "--scope", paramLabel = "SCOPE", split = ",") @Nullable List<String> more,
      @Option(names = "--again") boolean again) {
    List<String> scopes = new ArrayList<>(List.of(Scopes.TWEET_WRITE, Scopes.MEDIA_WRITE));
    scopes.addAll(more == null ? List.of() : more);
    if (!demo) {
      signIn(scopes.toArray(String[]::new), again);
    }
    // The tokens are saved by now, so a failure to name the user loses nothing.
    try {
      terminal.note("The account is @" + client().users().me().execute().data().username() + ".");
    } catch (XException e) {
      terminal.note("The sign-in is saved, but X did not name the account. " + Failures.explain(e));
    }
  }

  private void signIn(String[] scopes, boolean again) {
    // The SDK prints its instructions on System.out, which here is only for data.
    PrintStream standard = System.out;
    System.setOut(terminal.notes);
    try (OAuth2Flow flow = connect(OAuth2Flow.builderFromEnv(terminal.variables)).build()) {
      if (again) {
        flow.signInAgain(scopes);
      } else {
        flow.signInOnce(scopes);
      }
    } finally {
      System.setOut(standard);
    }
    if (variable("X_OAUTH2_ACCESS_TOKEN").isPresent()) {
      terminal.note("X_OAUTH2_ACCESS_TOKEN is used in place of this sign-in, until you unset it.");
    }
  }
}
