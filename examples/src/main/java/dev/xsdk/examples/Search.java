package dev.xsdk.examples;

import dev.xsdk.v2.model.TweetExpansion;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.view.TweetView;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** Runs a paged search, and prints each tweet with its author. */
public final class Search {
  static final Set<String> OPTIONS = Set.of("--replay", "--limit");
  static final String USAGE =
      """
      Usage: Search [QUERY] [--limit N] [--replay FILE | --live]
        QUERY          what to search for (default: java)
        --limit N      stop after N tweets (default: all, or 20 with --live)
        --replay FILE  print the tweets in a JSON Lines file of recorded replies, whatever the query
        --live         search X itself, with credentials from the environment; this costs money\
      """;

  private static final int LIVE_LIMIT = 20;

  private Search() {}

  public static void main(String[] args) {
    Example.main(args, USAGE, OPTIONS, Search::run);
  }

  static void run(Example example) {
    Optional<Path> replay = example.option("--replay").map(Path::of);
    if (replay.isPresent() && example.isLive()) {
      throw new IllegalArgumentException("Choose either --replay or --live");
    }
    replay.ifPresent(file -> example.fakeBuilder().replay(file).withoutRateLimits());
    String query = example.words().isEmpty() ? "java" : String.join(" ", example.words());
    int limit = example.count("--limit").orElse(example.isLive() ? LIVE_LIMIT : Integer.MAX_VALUE);

    var search =
        example
            .client()
            .tweets()
            .search(query)
            .tweetFields(TweetField.CREATED_AT, TweetField.ENTITIES, TweetField.NOTE_TWEET)
            .expansions(TweetExpansion.AUTHOR_ID)
            .limit(limit);

    int count = 0;
    for (TweetView tweet : search.items(TweetView::of)) {
      example.out().println(Example.printable(byline(tweet) + "\n" + tweet.text().indent(2)));
      count++;
    }
    example.out().println(count + (count == 1 ? " tweet" : " tweets") + source(example, query));
  }

  private static String byline(TweetView tweet) {
    String author =
        tweet
            .author()
            .map(user -> "@" + user.username() + " (" + user.name() + ")")
            .orElse("user " + tweet.authorId().orElse("unknown"));
    return author + tweet.createdAt().map(time -> "  " + time).orElse("");
  }

  private static String source(Example example, String query) {
    return example
        .option("--replay")
        .map(file -> " replayed from " + file)
        .orElse(" for \"" + query + "\" from " + (example.isLive() ? "X" : "FakeX's samples"));
  }
}
