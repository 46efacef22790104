package dev.xsdk.polling;

import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the new tweets of a listing from the old, and moves a {@link Position}, for one poll. */
interface NewTweets {
  /**
   * The new tweets of one page, newest first.
   *
   * @param next where the page below starts; null if nothing below is new
   */
  record Page(TweetPage response, List<Tweet> tweets, @Nullable String next) {}

  /** Sets where a new poller starts, and calls {@code save} as soon as that is known. */
  void start(Runnable save);

  /** Finishes a start that an earlier poll had to leave unfinished. */
  default void resume(Runnable save) {}

  /** Gives the pages from a start back to the oldest new tweet, and reports any gap below that. */
  void listBack(String start, Consumer<Page> pages);

  /** Gives up the new tweets that are listed below this one, and reports the gap. */
  void skipBelow(Tweet oldestKept, String reason);

  /**
   * Moves the position past a tweet.
   *
   * @param above the id of the next tweet on its page, or else the page's start
   */
  void delivered(Tweet tweet, String above);

  /** Notes that the poll, which began at this time by our clock, has delivered every new tweet. */
  void caughtUp(Instant began);
}
