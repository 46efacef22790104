package dev.xsdk.polling;

import dev.xsdk.core.error.BudgetExceededException;
import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.polling.internal.PollSchedule;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One poll. X lists the newest tweets first, so it pages back to the oldest new tweet, saving where
 * each page starts, and then delivers the tweets in the other direction. It keeps the oldest pages
 * in memory, and fetches the others again when it reaches them.
 *
 * <p>If nothing is new, it makes four store operations: lock, read, write and unlock.
 */
final class SinglePoll {
  private static final int KEPT_PAGES = 10;

  /** Once the budget is spent, no page can be fetched again, though X would not bill it. */
  private static final int KEPT_PAGES_IF_SKIPPING = 100;

  /** Another instance has taken the lock or written the position, so this poll must stop. */
  private static final class TakenOver extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The new tweets of the page that begins at {@code start}, newest first. */
  private record KeptPage(String start, TweetPage response, List<Tweet> tweets) {}

  private final PollSettings settings;
  private final PolledRequest request;
  private final BiConsumer<Tweet, TweetPage> handler;
  private final StoredRecord record;
  private final Instant began;
  private final Position position;
  private final NewTweets source;
  private final boolean isFirst;
  private final List<PollGap> gaps = new ArrayList<>();
  private long count;

  private SinglePoll(
      PollSettings settings, BiConsumer<Tweet, TweetPage> handler, StoredRecord record) {
    this.settings = settings;
    this.request = settings.request;
    this.handler = handler;
    this.record = record;
    this.began = request.now();
    JsonObject stored = record.read();
    this.isFirst = stored.isEmpty();
    this.position = isFirst ? new Position(request.identity(), began) : Position.of(stored);
    this.source =
        request.has("since_id")
            ? new TweetsSinceId(settings, position, this::report)
            : new UnseenTweets(settings, position, this::report);
  }

  static PollResult run(PollSettings settings, BiConsumer<Tweet, TweetPage> handler) {
    Transport client = settings.request.transport();
    // Closing waits for this, so the position is saved and the lock freed before the stores close.
    Runnable ended = client.underWay().beginOnThisThread();
    try {
      checkNotStopped(settings);
      StoredRecord record = new StoredRecord(settings.store, "poller:" + settings.name, null);
      try (StoreLock lock = record.tryLock(client)) {
        return lock == null
            ? new PollResult(0, List.of(), true)
            : new SinglePoll(settings, handler, record).run(lock);
      }
    } finally {
      ended.run();
    }
  }

  private PollResult run(StoreLock lock) {
    try {
      if (start()) {
        catchUp(lock);
      }
      return new PollResult(count, gaps, false);
    } catch (TakenOver e) {
      return new PollResult(count, gaps, true);
    }
  }

  /** False for the first poll of a poller that starts from now, which has nothing to deliver. */
  private boolean start() {
    if (isFirst) {
      source.start(this::save);
      return settings.withHistory || request.namesAStart();
    }
    if (!position.listing.equals(request.identity())) {
      throw request.refused(
          "is not the one that the poller \""
              + settings.name
              + "\" saved its position for. Give each listing a name of its own. Only fields,"
              + " expansions, the page size and the limit may change");
    }
    source.resume(this::save);
    return true;
  }

  private void catchUp(StoreLock lock) {
    for (boolean reachedTop = false; !reachedTop; ) {
      if (count >= request.limit()) {
        return;
      }
      Deque<KeptPage> kept = listBack();
      reachedTop = kept.getFirst().start().isEmpty();
      // Listing may have waited long for X. An idle poll needs no check, as its save is one.
      if (kept.stream().anyMatch(page -> !page.tweets().isEmpty()) && !lock.renew()) {
        throw new TakenOver();
      }
      while (!kept.isEmpty()) {
        if (!deliver(kept.removeLast())) {
          return;
        }
      }
    }
    source.caughtUp(began);
    save();
  }

  /** The oldest pages that are still to be delivered, newest first. */
  private Deque<KeptPage> listBack() {
    Deque<KeptPage> kept = new ArrayDeque<>();
    try {
      source.listBack(position.oldestPageStart(), page -> keep(page, kept));
    } catch (BudgetExceededException spent) {
      if (position.pageStarts.isEmpty()) {
        throw spent;
      } else if (!settings.skipsBacklog) {
        throw withWarningOfSecondBill(spent);
      } else if (!skipOlderThan(kept)) {
        throw spent;
      }
    }
    if (!position.pageStarts.isEmpty()) {
      // A poll that resumes at the oldest page must know what that page held.
      save();
    }
    if (kept.isEmpty()) {
      kept.add(new KeptPage(position.oldestPageStart(), TweetPage.builder().build(), List.of()));
    }
    return kept;
  }

  private void keep(NewTweets.Page page, Deque<KeptPage> kept) {
    if (kept.size() == (settings.skipsBacklog ? KEPT_PAGES_IF_SKIPPING : KEPT_PAGES)) {
      kept.removeFirst();
    }
    kept.addLast(new KeptPage(position.oldestPageStart(), page.response(), page.tweets()));
    if (page.next() != null) {
      position.addPageStart(page.next());
      save();
    }
  }

  /**
   * Gives up the part of the backlog that was not fetched. It also gives up what the poll's limit
   * leaves no room for, since that would be billed again tomorrow. False if no tweet was fetched.
   */
  private boolean skipOlderThan(Deque<KeptPage> kept) {
    List<KeptPage> fetched = List.copyOf(kept);
    kept.clear();
    long room = request.limit() - count;
    for (KeptPage page : fetched) {
      List<Tweet> tweets = page.tweets().stream().limit(room).toList();
      room -= tweets.size();
      if (!tweets.isEmpty()) {
        kept.addLast(new KeptPage(page.start(), page.response(), tweets));
      }
    }
    if (kept.isEmpty()) {
      return false;
    }
    List<Tweet> oldest = kept.getLast().tweets();
    source.skipBelow(oldest.get(oldest.size() - 1), "The budget cannot pay for the whole backlog");
    position.dropBelow(kept.getLast().start());
    save();
    return true;
  }

  private BudgetExceededException withWarningOfSecondBill(BudgetExceededException spent) {
    return new BudgetExceededException(
        spent.failureKind(),
        "The poller \""
            + settings.name
            + "\" has a backlog that its budget cannot pay for today. It delivers the oldest tweet"
            + " first, so the newer ones that it has fetched will be billed again on the day that"
            + " they are delivered. To pay once, raise the budget today, or set"
            + " skipBacklogOverBudget(). "
            + spent.getMessage(),
        spent.shortfall().orElse(null));
  }

  /** False if the poll's limit is reached. */
  private boolean deliver(KeptPage page) {
    List<Tweet> tweets = page.tweets();
    for (int i = tweets.size() - 1; i >= 0; i--) {
      Tweet tweet = tweets.get(i);
      if (position.seen.contains(tweet.id())) {
        continue;
      }
      if (count >= request.limit()) {
        return false;
      }
      checkNotStopped(settings);
      request.transport().underWay().runHandler(() -> handler.accept(tweet, page.response()));
      count++;
      source.delivered(tweet, i > 0 ? tweets.get(i - 1).id() : page.start());
      if (i == 0) {
        position.dropFrom(page.start());
      }
      save();
    }
    position.dropFrom(page.start());
    return true;
  }

  private void report(PollGap gap) {
    settings.onGap.accept(gap);
    gaps.add(gap);
  }

  private void save() {
    // A store may refuse to work on an interrupted thread, and the tweet would then come again.
    boolean interrupted = Thread.interrupted();
    try {
      if (!record.write(position.toJson())) {
        throw new TakenOver();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void checkNotStopped(PollSettings settings) {
    if (PollSchedule.isStopped(settings.request.transport())) {
      throw new CallCancelledException(
          "The poller \"" + settings.name + "\" was interrupted, or its client closed.", null);
    }
  }
}
