package dev.xsdk.examples;

import dev.xsdk.XClient;
import dev.xsdk.core.stream.StreamHandle;
import dev.xsdk.core.stream.StreamState;
import dev.xsdk.events.EventFamily;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.events.XReceiver;
import dev.xsdk.testkit.FakeUser;
import dev.xsdk.testkit.FakeX;
import dev.xsdk.v2.model.User;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;

/** Prints an account's mentions, replies, quotes and reposts, with no public address. */
@Command(
    description = {
      "Prints an account's mentions, replies, quotes and reposts from the activity stream.",
      "With --live, it prints the signed-in account's next 20 events, for up to an hour."
    })
public final class ActivityEvents extends Example {
  private static final int LIVE_LIMIT = 20;
  private static final int FAKE_EVENTS = 4;
  private static final Duration LIFE = Duration.ofHours(1);

  public static void main(String[] args) {
    new ActivityEvents().runAndExit(args);
  }

  @Override
  void run() throws InterruptedException {
    XClient client = client();
    CountDownLatch left = new CountDownLatch(live ? LIVE_LIMIT : FAKE_EVENTS);
    BiConsumer<String, TweetEvent> print =
        (what, event) -> {
          String author = event.tweet().author().map(User::username).orElse("?");
          print(what + " by @" + author + ": " + event.tweet().text());
          left.countDown();
        };
    XReceiver receiver =
        client
            .events()
            .receiver()
            .streamOnly()
            .onMention(event -> print.accept("Mention", event))
            .onReply(event -> print.accept("Reply", event))
            .onQuote(event -> print.accept("Quote", event))
            .onRepost(event -> print.accept("Repost", event))
            .build();

    String userId = client.users().me().execute().data().id();
    client
        .events()
        .ensure(userId, EventFamily.MENTIONS, EventFamily.QUOTES, EventFamily.REPOSTS)
        // So that an experiment leaves nothing behind.
        .expiresAt(Instant.now().plus(LIFE))
        .execute();

    try (receiver;
        StreamHandle stream = client.streams().activity().listen(receiver)) {
      if (!live) {
        act(fake());
      }
      long deadline = System.nanoTime() + LIFE.toNanos();
      while (!left.await(1, TimeUnit.SECONDS) && System.nanoTime() - deadline < 0) {
        if (stream.state() == StreamState.FAILED) {
          stream.await(); // Throws what ended it.
        }
      }
    }
    print("Estimated cost: $" + client.spend().total());
  }

  private static void act(FakeX x) {
    String tweet = x.me().post("Tea is ready");
    FakeUser ann = x.user("ann");
    ann.post("Hello @sample_app");
    // X sends this one twice, as a reply and as a mention. It is handled once.
    ann.reply(tweet, "Thank you, @sample_app");
    ann.quote(tweet, "At last");
    ann.retweet(tweet);
  }
}
