package dev.xsdk.polling;

import dev.xsdk.core.error.XException;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.paging.PagedRequest;
import dev.xsdk.core.state.StateStore;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.polling.internal.PollSchedule;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Delivers each new tweet of a listing, oldest first, and saves its position after each.
 *
 * <pre>{@code
 * client.poller("mentions", client.users().mentions(userId))
 *     .poll(tweet -> System.out.println(tweet.text()));
 * }</pre>
 *
 * <p>A new poller starts from now, so its first poll delivers nothing. To start earlier, give the
 * request a {@code sinceId} or a {@code startTime}, or call {@link #withHistory()}. These count
 * only while there is no saved position. A {@code limit} on the request is the most that one poll
 * delivers; the rest waits for the next.
 *
 * <p>A failure or a crash loses no tweet, and repeats at most the one that was being handled. The
 * position outlives the process only if the client has durable stores. Instances that share a store
 * take turns. Closing the client lets a running handler finish, and saves its position.
 *
 * <p>A poller is immutable and thread-safe: each setting gives a new one.
 *
 * @param <T> what the handler is given for each tweet
 * @since 1.1.0
 */
public final class Poller<T> {
  private final PollSettings settings;
  private final BiFunction<? super Tweet, ? super TweetPage, ? extends T> join;

  private Poller(
      PollSettings settings, BiFunction<? super Tweet, ? super TweetPage, ? extends T> join) {
    this.settings = settings;
    this.join = join;
  }

  /**
   * A poller that keeps its position in the given store. {@code XClient.poller} uses the client's.
   *
   * @param name names the saved position: 1 to 400 characters
   * @throws IllegalArgumentException if the request has an end, a page token or an order other than
   *     newest first
   */
  public static Poller<Tweet> of(
      StateStore store, String name, PagedRequest<?, TweetPage, Tweet> request) {
    return new Poller<>(
        new PollSettings(
            StoredRecord.checkName("A poller's name", name),
            new PolledRequest(Objects.requireNonNull(request, "request")),
            Objects.requireNonNull(store, "store")),
        (tweet, page) -> tweet);
  }

  /**
   * Joins each tweet with its own page, which holds the objects that expansions asked for.
   *
   * <pre>{@code
   * poller.map(TweetView::of).poll(view -> System.out.println(view.author()));
   * }</pre>
   */
  public <U> Poller<U> map(BiFunction<? super Tweet, ? super TweetPage, ? extends U> join) {
    return new Poller<>(settings, Objects.requireNonNull(join, "join"));
  }

  /** Makes a new poller start with the oldest tweet that X still lists. X bills for them all. */
  public Poller<T> withHistory() {
    return with(s -> s.withHistory = true);
  }

  /**
   * Leaves a tweet for a later poll until it is this old. X can list a tweet a few seconds after a
   * newer one, and a poller that has passed it by then does not go back. The default is no delay.
   *
   * @throws IllegalArgumentException if the listing has no {@code since_id}, and so needs none
   */
  public Poller<T> delay(Duration delay) {
    if (!settings.request.has("since_id")) {
      throw settings.request.refused("needs no delay, as it is not in the order of time");
    }
    return with(s -> s.delay = Arguments.positive("delay", delay));
  }

  /**
   * Sets how long {@link #run} waits between polls. The wait doubles after each poll that finds
   * nothing or fails. Each wait is up to a tenth longer or shorter, so that pollers drift apart.
   *
   * @param busy the wait after a poll that found tweets; 15 seconds by default
   * @param idle the longest wait; 2 minutes by default
   */
  public Poller<T> interval(Duration busy, Duration idle) {
    return with(s -> s.schedule = new PollSchedule(busy, idle));
  }

  /**
   * Lets the poller skip a backlog that the client's budget cannot pay for. When the budget stops a
   * poll before it has reached the oldest new tweet, the poll delivers the newest ones, which it
   * has paid for, and reports the rest as a {@linkplain #onGap gap}. By default it loses none, but
   * delivers only once it has reached the oldest, on a later day, and pays twice for the others.
   *
   * @since 1.2.0
   */
  public Poller<T> skipBacklogOverBudget() {
    return with(s -> s.skipsBacklog = true);
  }

  /**
   * Reports tweets that X no longer lists or that were skipped, before the position moves past
   * them. If the listener throws, the position stays. By default a gap is logged as a warning.
   */
  public Poller<T> onGap(Consumer<? super PollGap> listener) {
    return with(s -> s.onGap = Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Reports each failure that {@link #run} will try again after. If the listener throws, the run
   * ends with that exception. By default a failure is logged as a warning.
   */
  public Poller<T> onFailure(Consumer<? super RuntimeException> listener) {
    return with(s -> s.onFailure = Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Runs one poll on this thread: gives the handler each tweet that is new, then returns. It
   * returns at once if another instance is polling.
   *
   * <p>What the handler throws ends the poll and is thrown on. The next poll starts with the same
   * tweet, so catch the failures of tweets that you would rather skip.
   *
   * @throws XException if X or the store fails, or a budget is spent
   * @throws IllegalArgumentException if the saved position belongs to another request, or a first
   *     poll of the full archive has a start time between March 2006 and November 2010
   */
  public PollResult poll(Consumer<? super T> handler) {
    return SinglePoll.run(settings, joined(handler));
  }

  /**
   * Polls again and again on this thread, and returns once the thread is interrupted or the client
   * is closed. It goes on after a failed handler, an outage, a rate limit, a spent budget or a
   * locked account.
   *
   * @throws XException if X refuses the listing in a way that waiting cannot fix: a bad request,
   *     bad credentials, no permission or no such user
   */
  public void run(Consumer<? super T> handler) {
    BiConsumer<Tweet, TweetPage> joined = joined(handler);
    settings.schedule.run(settings.request.transport(), () -> pollUnattended(joined));
  }

  /** Whether the poll found tweets. */
  private boolean pollUnattended(BiConsumer<Tweet, TweetPage> handler) {
    AtomicBoolean inHandler = new AtomicBoolean();
    BiConsumer<Tweet, TweetPage> watched =
        (tweet, page) -> {
          inHandler.set(true);
          handler.accept(tweet, page);
          inHandler.set(false);
        };
    try {
      return SinglePoll.run(settings, watched).count() > 0;
    } catch (RuntimeException failure) {
      if (!PollSchedule.isStopped(settings.request.transport())) {
        if (!inHandler.get() && !PollSchedule.runsOnAfter(failure)) {
          throw failure;
        }
        settings.onFailure.accept(failure);
      }
      return false;
    }
  }

  @Override
  public String toString() {
    return "Poller[" + settings.name + "]";
  }

  private BiConsumer<Tweet, TweetPage> joined(Consumer<? super T> handler) {
    Objects.requireNonNull(handler, "handler");
    return (tweet, page) -> handler.accept(join.apply(tweet, page));
  }

  private Poller<T> with(Consumer<PollSettings> change) {
    PollSettings changed = settings.copy();
    change.accept(changed);
    return new Poller<>(changed, join);
  }
}
