package dev.xsdk.cli;

import dev.xsdk.archive.ArchiveWriter;
import dev.xsdk.core.FieldSelection;
import dev.xsdk.core.json.Model;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.stream.StreamGap;
import dev.xsdk.core.stream.StreamObserver;
import dev.xsdk.core.stream.StreamOptions;
import dev.xsdk.core.stream.StreamStatus;
import dev.xsdk.v2.UsersTweetsRequest;
import dev.xsdk.v2.model.Granularity;
import dev.xsdk.v2.model.TweetCount;
import dev.xsdk.v2.model.TweetCountPage;
import dev.xsdk.v2.model.TweetExclusion;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves searches, counts, timelines and the stream. */
final class ListingCommands extends SavingCommands implements StreamObserver {
  /** A page of five, and one more for the price of looking up the user. */
  private static final int SMALLEST_TIMELINE = 6;

  enum Period {
    MINUTE,
    HOUR,
    DAY
  }

  /** By time, since X sends the newest page first. */
  private final SortedMap<Instant, Long> counts = new TreeMap<>();

  @Command(name = "search")
  void search(@Parameters(paramLabel = "QUERY") String query, @Mixin SearchOptions options) {
    Outputs.refuseQueryWord(output);
    var request = options.request(this, query, most());
    save("the search " + query, "tweets", writer -> writer.appendAll(request));
  }

  @Command(name = "counts")
  void counts(
      @Parameters(paramLabel = "QUERY") String query,
      @Option(names = "--archive") boolean archive,
      @Option(names = "--granularity", paramLabel = "PERIOD", defaultValue = "hour") Period period,
      @Option(names = {"--text", "--chart"}) boolean chart,
      @Mixin Window window) {
    Outputs.refuseQueryWord(output);
    Granularity unit = Granularity.of(period.name().toLowerCase(Locale.ROOT));
    PagedRequest<?, TweetCountPage, ?> request =
        archive
            ? window.on(client().tweets().countsAll(query)).granularity(unit).limit(most())
            : window.on(client().tweets().counts(query)).granularity(unit).limit(most());
    format = chart ? Format.MD : format;
    try {
      save("the counts of " + query, "periods", writer -> writer.appendAll(request));
    } finally {
      if (!counts.isEmpty()) {
        terminal.print(Markdown.chart(counts, period == Period.DAY));
      }
    }
  }

  /** Keeps counts back, since a chart's scale is known only after the last page. */
  @Override
  void print(Model response) {
    super.print(response);
    if (response instanceof TweetCountPage page) {
      for (TweetCount one : page.data()) {
        one.start().ifPresent(start -> counts.put(start, one.tweetCount().orElse(0L)));
      }
    }
  }

  @Command(name = "timeline")
  void timeline(
      @Parameters(paramLabel = "USER") String user,
      @Option(names = "--exclude-retweets") boolean noRetweets,
      @Option(names = "--exclude-replies") boolean noReplies,
      @Mixin Window window,
      @Mixin Expansions expansions) {
    Function<String, UsersTweetsRequest> tweetsOf =
        id -> {
          UsersTweetsRequest request = client().users().tweets(id);
          request = noRetweets ? request.exclude(TweetExclusion.RETWEETS) : request;
          return noReplies ? request.exclude(TweetExclusion.REPLIES) : request;
        };
    saveTimeline("the tweets", user, tweetsOf, window, expansions);
  }

  @Command(name = "mentions")
  void mentions(
      @Parameters(paramLabel = "USER") String user,
      @Mixin Window window,
      @Mixin Expansions expansions) {
    saveTimeline("the mentions", user, client().users()::mentions, window, expansions);
  }

  private <R extends PagedRequest<R, TweetPage, ?>> void saveTimeline(
      String what,
      String user,
      Function<String, R> ofUserId,
      Window window,
      Expansions expansions) {
    // Looking up the user is billed, so the other arguments are checked first.
    Outputs.file(output);
    window.on(ofUserId.apply("1"));
    FieldSelection fields = expansions.fieldsWithinBudget(this, SMALLEST_TIMELINE);
    String id =
        user.matches("[0-9]+") ? user : client().users().byUsername(user).execute().data().id();
    R request = window.on(ofUserId.apply(id)).select(fields).limit(most());
    save(what + " of the user " + id, "tweets", writer -> writer.appendAll(request));
  }

  @Command(name = "stream")
  void stream(@Mixin Expansions expansions) {
    var request = client().streams().filtered().select(expansions.fields());
    if (client().rules().list().execute().data().isEmpty()) {
      terminal.note("No tweet will come until there is a rule: xsdk stream-rules add QUERY");
    }
    Consumer<ArchiveWriter> work =
        writer -> {
          long wanted = most() - writer.itemCount();
          if (wanted > 0) {
            try (var stream = request.open(StreamOptions.builder().observer(this).build())) {
              stream.stream().limit(wanted).forEach(event -> writer.append(event, ""));
            }
          }
        };
    save("the filtered stream", "tweets", work);
  }

  @Override
  public void onStatus(StreamStatus status) {
    String why = status.cause().map(Failures::explain).orElse("");
    status
        .retryIn()
        .ifPresent(wait -> terminal.note("Connecting again in " + wait.toSeconds() + " s. " + why));
  }

  @Override
  public void onGap(StreamGap gap) {
    terminal.note("Tweets may be missing: " + gap);
  }
}
