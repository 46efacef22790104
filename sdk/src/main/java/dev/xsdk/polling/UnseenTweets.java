package dev.xsdk.polling;

import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.PagingException;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds new tweets in a listing that has no {@code since_id}, such as bookmarks: a tweet is new if
 * it stands above one that has been seen. A page's start is a page token.
 */
final class UnseenTweets implements NewTweets {
  /** An idle poll buys one page of this size. */
  private static final int FIRST_PAGE = 10;

  private static final int REMEMBERED = 500;

  private final PolledRequest request;
  private final boolean withHistory;
  private final Position position;
  private final Consumer<PollGap> gaps;

  UnseenTweets(PollSettings settings, Position position, Consumer<PollGap> gaps) {
    this.request = settings.request;
    this.withHistory = settings.withHistory;
    this.position = position;
    this.gaps = gaps;
  }

  @Override
  public void start(Runnable save) {
    position.seenAll = true;
    if (!withHistory) {
      for (Iterator<TweetPage> responses = from("").iterator();
          position.seen.isEmpty() && responses.hasNext(); ) {
        TweetPage response = responses.next();
        position.seenAll = response.meta().nextToken().isEmpty();
        remember(response.data());
      }
    }
    save.run();
  }

  @Override
  public void listBack(String start, Consumer<Page> pages) {
    Set<String> seen = new HashSet<>(position.seen);
    boolean foundSeen = false;
    TweetPage ahead = null;
    for (Iterator<TweetPage> responses = resumed(start); ahead != null || responses.hasNext(); ) {
      TweetPage response = ahead != null ? ahead : responses.next();
      ahead = null;
      List<Tweet> tweets = response.data();
      // The last seen tweet counts, not the first: one that is bookmarked again jumps to the top.
      int end = tweets.size();
      while (end > 0 && !seen.contains(tweets.get(end - 1).id())) {
        end--;
      }
      // Unknown tweets follow the last seen one, where more seen ones were expected. Either the
      // user removed those, or they are on the next page and this page's seen tweets were
      // bookmarked again.
      if (!foundSeen && end > 0 && end < tweets.size() && hasSeenBelow(tweets.get(end - 1))) {
        ahead = responses.hasNext() ? responses.next() : null;
        if (ahead != null && ahead.data().stream().anyMatch(tweet -> seen.contains(tweet.id()))) {
          end = 0;
        }
      }
      if (end == 0 && !foundSeen) {
        pages.accept(new Page(response, tweets, response.meta().nextToken().orElse(null)));
        continue;
      }
      List<Tweet> fresh =
          tweets.subList(0, end).stream().filter(tweet -> !seen.contains(tweet.id())).toList();
      // A page whose only seen tweet is its last may end in such a jump, so the next one decides.
      boolean needsNextPage =
          !foundSeen && end > 1 && end == tweets.size() && fresh.size() == end - 1;
      foundSeen = true;
      remember(tweets.subList(end, tweets.size()));
      pages.accept(
          new Page(
              response, fresh, needsNextPage ? response.meta().nextToken().orElse(null) : null));
      if (!needsNextPage) {
        return;
      }
    }
    if (!foundSeen && !position.seenAll) {
      gaps.accept(
          new PollGap(
              position.caughtUpAt,
              request.byXsClock(request.now()),
              "X no longer lists any tweet that the poller has seen, so all that it lists are"
                  + " taken to be new"));
      position.seen.clear();
      position.seenAll = true;
    }
  }

  @Override
  public void delivered(Tweet tweet, String above) {
    position.seen.add(0, tweet.id());
    if (position.seen.size() > REMEMBERED) {
      position.seen.remove(REMEMBERED);
      position.seenAll = false;
    }
  }

  /** Once the kept tweets are delivered they count as seen, which hides those below them. */
  @Override
  public void skipBelow(Tweet oldestKept, String reason) {
    gaps.accept(new PollGap(position.caughtUpAt, request.byXsClock(request.now()), reason));
  }

  @Override
  public void caughtUp(Instant began) {
    position.caughtUpAt = request.byXsClock(began);
  }

  private boolean hasSeenBelow(Tweet tweet) {
    return position.seenAll || position.seen.indexOf(tweet.id()) < position.seen.size() - 1;
  }

  /** Also remembers older tweets, which still mark the position if the user removes the newer. */
  private void remember(List<Tweet> older) {
    for (Tweet tweet : older) {
      if (position.seen.size() < REMEMBERED && !position.seen.contains(tweet.id())) {
        position.seen.add(tweet.id());
      }
    }
  }

  /** A saved token that X no longer takes is dropped, and the listing starts from its top. */
  private Iterator<TweetPage> resumed(String start) {
    Iterator<TweetPage> responses = from(start).iterator();
    try {
      boolean unused = responses.hasNext();
      return responses;
    } catch (BadRequestException | PagingException refused) {
      if (start.isEmpty()) {
        throw refused;
      }
      position.pageStarts.clear();
      return from("").iterator();
    }
  }

  /** The pages from a page's start on. The top one is small, as most polls need no other. */
  private Stream<TweetPage> from(String start) {
    if (!start.isEmpty()) {
      return request.pages(Map.of(request.tokenName(), start));
    }
    TweetPage top = request.smallPage(FIRST_PAGE);
    return Stream.concat(
        Stream.of(top), top.meta().nextToken().map(this::from).orElseGet(Stream::empty));
  }
}
