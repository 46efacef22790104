package dev.xsdk.polling;

import dev.xsdk.core.error.CallCancelledException;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.internal.state.StoreLock;
import dev.xsdk.internal.state.StoredRecord;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One round of a poller. X lists the newest tweets first, so the round goes down to the oldest new
 * page, marking where each page starts, and hands tweets over on the way back up. It holds the
 * oldest pages, and fetches the others again from their marks.
 */
final class PollRound {
  private static final int HELD_PAGES = 10;

  /** Another instance has written the place, so the turn is no longer this round's. */
  private static final class TurnLost extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private record Held(String mark, NewTweets.Page page) {}

  private final PollSettings settings;
  private final PolledRequest request;
  private final BiConsumer<Tweet, TweetPage> handler;
  private final StoredRecord record;
  private final NewTweets source;
  private final List<PollGap> gaps = new ArrayList<>();
  private volatile boolean clientClosed;
  private long count;

  PollRound(PollSettings settings, BiConsumer<Tweet, TweetPage> handler) {
    this.settings = settings;
    this.request = settings.request;
    this.handler = handler;
    this.record = new StoredRecord(settings.store, "poller:" + settings.name, null);
    this.source =
        request.has("since_id")
            ? new TweetsSinceId(request, settings.withHistory, settings.delay)
            : new UnseenTweets(request, settings.withHistory);
  }

  PollResult run() {
    Runnable unregister = request.call().transport().onClose(() -> clientClosed = true);
    try (StoreLock turn = record.tryLock(request.call().transport())) {
      if (turn != null) {
        catchUp(turn);
      }
      return new PollResult(count, gaps, turn == null);
    } catch (TurnLost e) {
      return new PollResult(count, gaps, true);
    } finally {
      unregister.run();
    }
  }

  private void catchUp(StoreLock turn) {
    Instant began = request.now();
    JsonObject stored = record.read();
    Place place = stored.isEmpty() ? new Place(request.identity(), began) : Place.of(stored);
    if (stored.isEmpty()) {
      source.start(place, () -> save(place));
      if (!settings.withHistory
          && request.value("since_id") == null
          && request.value("start_time") == null) {
        return;
      }
    } else if (!place.listing.equals(request.identity())) {
      throw request.refused(
          "is not the one that the poller \""
              + settings.name
              + "\" saved its place for. Give each listing a name of its own. Only fields,"
              + " expansions, the page size and the limit may change");
    }
    for (boolean reachedTop = false; !reachedTop; ) {
      Deque<Held> held = descend(place);
      reachedTop = held.getFirst().mark().isEmpty();
      if (!turn.renew()) {
        throw new TurnLost();
      }
      while (!held.isEmpty()) {
        if (!handOver(place, held.removeLast())) {
          return;
        }
      }
    }
    place.checked = began.minus(settings.delay);
    save(place);
  }

  /** The oldest pages that are still to be handed over, newest first. */
  private Deque<Held> descend(Place place) {
    Deque<Held> held = new ArrayDeque<>();
    source.descend(
        place,
        place.lastMark(),
        page -> {
          if (held.size() == HELD_PAGES) {
            held.removeFirst();
          }
          held.addLast(new Held(place.lastMark(), page));
          if (page.next() != null) {
            place.addMark(page.next());
            save(place);
          }
        },
        gap -> {
          settings.onGap.accept(gap);
          gaps.add(gap);
        });
    if (!place.marks.isEmpty()) {
      // A round that resumes at the last mark must know what the oldest page held.
      save(place);
    }
    if (held.isEmpty()) {
      TweetPage none = TweetPage.builder().build();
      held.add(new Held(place.lastMark(), new NewTweets.Page(none, List.of(), null)));
    }
    return held;
  }

  /** False if the round's limit is reached. */
  private boolean handOver(Place place, Held held) {
    List<Tweet> tweets = held.page().tweets();
    for (int i = tweets.size() - 1; i >= 0; i--) {
      Tweet tweet = tweets.get(i);
      if (place.seen.contains(tweet.id())) {
        continue;
      }
      if (count >= request.limit()) {
        return false;
      }
      if (clientClosed || Thread.currentThread().isInterrupted()) {
        throw new CallCancelledException(
            "The poller \"" + settings.name + "\" was interrupted, or its client closed.", null);
      }
      handler.accept(tweet, held.page().reply());
      count++;
      source.handled(place, tweet, i > 0 ? tweets.get(i - 1).id() : held.mark());
      if (i == 0) {
        place.dropFrom(held.mark());
      }
      save(place);
    }
    place.dropFrom(held.mark());
    return true;
  }

  private void save(Place place) {
    // A store may refuse to work on an interrupted thread, and the tweet would then come again.
    boolean interrupted = Thread.interrupted();
    try {
      if (!record.write(place.toJson())) {
        throw new TurnLost();
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
