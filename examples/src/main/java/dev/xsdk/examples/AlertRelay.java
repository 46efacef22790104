package dev.xsdk.examples;

import static java.util.concurrent.CompletableFuture.runAsync;

import dev.xsdk.core.webhook.SeenEvents;
import dev.xsdk.feeds.FeedViews;
import dev.xsdk.feeds.feed1322.Feed1322Client;
import dev.xsdk.feeds.feed1322.Feed1322Merger;
import dev.xsdk.feeds.feed1322.model.Feed1322Event;
import dev.xsdk.feeds.feed1322.model.Feed1322Tier;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetEvent;
import dev.xsdk.feeds.xanguard.XanguardClient;
import dev.xsdk.view.TweetPlainText;
import dev.xsdk.view.TweetView;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Reads Xanguard and 1322 side by side, and prints each tweet that has a keyword once. */
@Command(
    description = {
      "Prints the tweets of two third-party feeds that have any keyword, each once.",
      "With --live, it reads XANGUARD_API_KEY and FEED1322_API_KEY (normal tier), and does not call X."
    })
public final class AlertRelay extends Example {
  private final SeenEvents printed = SeenEvents.inMemory();
  private final Feed1322Merger merger = Feed1322Merger.create();

  @Parameters(paramLabel = "KEYWORD", description = "In upper or lower case (default: java).")
  String[] keywords = {"java"};

  public static void main(String[] args) {
    new AlertRelay().runAndExit(args);
  }

  @Override
  void run() throws IOException {
    if (live) {
      relay(
          XanguardClient.builder().apiKey(variable("XANGUARD_API_KEY")),
          Feed1322Client.builder().apiKey(Feed1322Tier.NORMAL, variable("FEED1322_API_KEY")),
          Long.MAX_VALUE);
      return;
    }
    try (SampleFeeds fakes = new SampleFeeds()) {
      relay(
          XanguardClient.builder().apiKey("sample-key").baseUrl(fakes.url()),
          Feed1322Client.builder().apiKey(Feed1322Tier.NORMAL, "sample-key").baseUrl(fakes.url()),
          SampleFeeds.EVENTS);
    }
  }

  /** Reads each feed on its own thread, until so many events have come or one fails for good. */
  private void relay(XanguardClient.Builder first, Feed1322Client.Builder second, long events) {
    Executor ownThread = task -> new Thread(task).start();
    try (XanguardClient xanguard = first.build();
        Feed1322Client feed1322 = second.build()) {
      var alerts = xanguard.alerts().open().stream().limit(events);
      var stages = feed1322.events().open().stream().limit(events);
      var one = runAsync(() -> alerts.forEach(it -> show("Xanguard", FeedViews.of(it))), ownThread);
      var other = runAsync(() -> stages.forEach(this::merge), ownThread);
      CompletableFuture.anyOf(one, other).join();
      CompletableFuture.allOf(one, other).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** An early stage may be cut before the keyword, so each stage is looked at. */
  private void merge(Feed1322Event event) {
    if (event instanceof Feed1322TweetEvent stage) {
      show("1322", FeedViews.of(merger.add(stage)));
    }
  }

  private synchronized void show(String source, TweetView tweet) {
    String text = tweet.text().toLowerCase(Locale.ROOT);
    if (Stream.of(keywords).anyMatch(word -> text.contains(word.toLowerCase(Locale.ROOT)))
        && isNew(tweet)) {
      String rendered = TweetPlainText.standard().render(tweet);
      print("[" + source + "] " + tweet.permalink() + "\n  " + rendered);
    }
  }

  private boolean isNew(TweetView tweet) {
    Duration memory = Duration.ofHours(1);
    boolean isNew = printed.claim(tweet.id(), "relay", memory) == SeenEvents.Claim.ACQUIRED;
    printed.complete(tweet.id(), memory);
    return isNew;
  }
}
