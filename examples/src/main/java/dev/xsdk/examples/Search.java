package dev.xsdk.examples;

import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.view.TweetView;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a paged search, and prints each tweet with its author. */
@Command(description = "Prints the tweets of a search, each with its author.")
public final class Search extends Example {
  private static final int LIVE_LIMIT = 20;

  @Parameters(paramLabel = "QUERY", description = "What to search for (default: java).")
  String[] words = {"java"};

  @Option(names = "--limit", paramLabel = "N", description = "Default: all, or 20 with --live.")
  @Nullable Integer limit;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Print these saved tweets instead.")
  @Nullable Path replay;

  public static void main(String[] args) {
    new Search().runAndExit(args);
  }

  @Override
  void run() {
    if (replay != null && live) {
      throw new IllegalArgumentException("Choose either --replay or --live");
    }
    if (replay != null) {
      fakeBuilder.replay(replay).withoutRateLimits();
    }
    String query = String.join(" ", words);
    int most = limit != null ? limit : live ? LIVE_LIMIT : Integer.MAX_VALUE;

    var search =
        client()
            .tweets()
            .search(query)
            .tweetFields(TweetField.CREATED_AT, TweetField.ENTITIES, TweetField.NOTE_TWEET)
            .expansions(TweetExpansion.AUTHOR_ID)
            .limit(most);

    int count = 0;
    for (TweetView tweet : search.items(TweetView::of)) {
      print(byline(tweet) + "\n" + tweet.text().indent(2));
      count++;
    }
    print(count + (count == 1 ? " tweet" : " tweets") + source(query));
  }

  private static String byline(TweetView tweet) {
    String author =
        tweet
            .author()
            .map(user -> "@" + user.username() + " (" + user.name() + ")")
            .orElse("user " + tweet.authorId().orElse("unknown"));
    return author + tweet.createdAt().map(time -> "  " + time).orElse("");
  }

  private String source(String query) {
    return replay != null
        ? " replayed from " + replay
        : " for \"" + query + "\" from " + (live ? "X" : "FakeX's samples");
  }
}
