package dev.xsdk.cli;

import dev.xsdk.core.json.Model;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.v2.TweetsCountsAllRequest;
import dev.xsdk.v2.TweetsCountsRequest;
import dev.xsdk.v2.model.Granularity;
import dev.xsdk.v2.model.TweetCount;
import dev.xsdk.v2.model.TweetCountPage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "counts", description = "Counts the tweets that match a query, over time.")
final class CountsCommand extends SavingCommand {
  private static final int BAR_WIDTH = 48;

  enum Period {
    MINUTE,
    HOUR,
    DAY
  }

  @Parameters(index = "0", paramLabel = "QUERY", description = "In quotes, if it has spaces.")
  String query = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = FILE)
  @Nullable Path file;

  @Option(names = "--archive", description = SearchOptions.ARCHIVE)
  boolean archive;

  @Option(
      names = "--granularity",
      paramLabel = "PERIOD",
      description = "minute, hour (the default) or day.")
  Period period = Period.HOUR;

  @Option(
      names = {"--chart", "--text"},
      description = "Draw a bar chart. It is the same as --format md.")
  boolean chart;

  @Mixin Window window = new Window();

  /** By time, since X sends the newest page first. */
  private final SortedMap<Instant, Long> counts = new TreeMap<>();

  @Override
  void run() throws IOException {
    format = chart ? Format.MD : format;
    Job job = new Job("the counts of " + query, "periods", Outputs.afterQuery(file));
    var request = request();
    save(job, writer -> writer.appendAll(request));
  }

  private PagedRequest<?, TweetCountPage, TweetCount> request() {
    Granularity granularity = Granularity.of(period.name().toLowerCase(Locale.ROOT));
    return archive
        ? window.on(
            client().tweets().countsAll(query).granularity(granularity).limit(most()),
            TweetsCountsAllRequest::startTime,
            TweetsCountsAllRequest::endTime,
            TweetsCountsAllRequest::sinceId,
            TweetsCountsAllRequest::untilId)
        : window.on(
            client().tweets().counts(query).granularity(granularity).limit(most()),
            TweetsCountsRequest::startTime,
            TweetsCountsRequest::endTime,
            TweetsCountsRequest::sinceId,
            TweetsCountsRequest::untilId);
  }

  /** The chart's scale is known only after the last page. */
  @Override
  String markdown(Model response) {
    for (TweetCount one : ((TweetCountPage) response).data()) {
      one.start().ifPresent(start -> counts.put(start, one.tweetCount().orElse(0L)));
    }
    return "";
  }

  @Override
  String markdownAtEnd() {
    DateTimeFormatter label =
        DateTimeFormatter.ofPattern(
                period == Period.DAY ? "uuuu-MM-dd" : "uuuu-MM-dd HH:mm", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    LongSummaryStatistics all =
        counts.values().stream().mapToLong(count -> count).summaryStatistics();
    long highest = Math.max(1, all.getMax());
    String row = "%s  %," + String.format(Locale.ROOT, "%,d", highest).length() + "d  %s";
    StringBuilder text = new StringBuilder();
    counts.forEach(
        (start, count) -> {
          String bar = "█".repeat((int) Math.ceil((double) BAR_WIDTH * count / highest));
          text.append(String.format(Locale.ROOT, row, label.format(start), count, bar).strip())
              .append('\n');
        });
    return counts.isEmpty()
        ? ""
        : text + String.format(Locale.ROOT, "%,d tweets in all. Times are in UTC.\n", all.getSum());
  }
}
