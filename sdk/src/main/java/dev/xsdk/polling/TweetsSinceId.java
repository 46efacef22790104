package dev.xsdk.polling;

import dev.xsdk.core.error.ApiException;
import dev.xsdk.core.error.BadRequestException;
import dev.xsdk.core.error.DecodeException;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetPage;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds new tweets with {@code since_id}, so that an idle poll buys none. A page's start is the id
 * above its tweets, which unlike a page token does not expire. Only X's clock moves the position.
 */
final class TweetsSinceId implements NewTweets {
  /** The oldest time that X lists moves on while a poll runs, and X can list a tweet late. */
  private static final Duration MARGIN = Duration.ofMinutes(5);

  /** X tells its time to the second, and network delay adds to that. */
  private static final Duration CLOCK_PRECISION = Duration.ofSeconds(2);

  private static final Instant FIRST_TWEET = Instant.parse("2006-03-21T20:50:14Z");
  private static final Instant FIRST_TIMED_ID = Instant.parse("2010-11-05T00:00:00Z");

  /** As a {@code since_id}, it lists everything. Without one, the full archive lists 30 days. */
  private static final long BEFORE_EVERY_TWEET = 1;

  private static final Pattern OLDEST_ACCEPTED = Pattern.compile("larger than (\\d{15,19})");

  private final PollSettings settings;
  private final PolledRequest request;
  private final Position position;
  private final Consumer<PollGap> gaps;

  /** How far back X lists tweets; zero if it has no limit in time. */
  private final Duration reach;

  /** Tweets from this id on are too young for the poller's delay. */
  private long tooYoung = Long.MAX_VALUE;

  TweetsSinceId(PollSettings settings, Position position, Consumer<PollGap> gaps) {
    this.settings = settings;
    this.request = settings.request;
    this.position = position;
    this.gaps = gaps;
    this.reach = Duration.ofDays(request.paging().reach().days());
  }

  @Override
  public void start(Runnable save) {
    if (request.namesAStart() || settings.withHistory) {
      position.after = request.namesAStart() ? Math.max(BEFORE_EVERY_TWEET, namedStart()) : 0;
      position.caughtUpAt = timeOf(position.after);
      save.run();
      return;
    }
    // This is saved first, so that what arrives during an outage of X counts as new.
    Instant began = position.caughtUpAt;
    position.after = idBefore(began);
    position.byLocalClock = true;
    save.run();
    List<Tweet> newest = checkStartAgainstX(save);
    // What arrived while the request waited for a retry or a rate limit is new.
    boolean waited = request.now().isAfter(began.plus(CLOCK_PRECISION));
    Instant latest =
        position.caughtUpAt.equals(began) ? began : position.caughtUpAt.plus(CLOCK_PRECISION);
    newest.stream()
        .filter(tweet -> !waited || !timeOf(number(tweet.id())).isAfter(latest))
        .max(Comparator.comparingLong(tweet -> number(tweet.id())))
        .ifPresent(tweet -> delivered(tweet, ""));
    save.run();
  }

  @Override
  public void resume(Runnable save) {
    if (position.byLocalClock) {
      checkStartAgainstX(save);
      save.run();
    }
  }

  private long namedStart() {
    Object id = request.value("since_id");
    if (id != null) {
      return number(id.toString());
    }
    Instant time = Instant.parse(String.valueOf(request.value("start_time")));
    // X refuses start_time together with until_id, which a poller needs to resume a backlog.
    if (request.isFullArchive() && time.isAfter(FIRST_TWEET) && time.isBefore(FIRST_TIMED_ID)) {
      throw request.refused(
          "cannot start at "
              + time
              + ", as ids from before November 2010 hold no time. Give it the sinceId of a tweet"
              + " of that day, or use withHistory() for the whole archive");
    }
    return idBefore(time);
  }

  /** Corrects a start that was taken from our clock, and gives the newest tweets since then. */
  private List<Tweet> checkStartAgainstX(Runnable save) {
    List<Tweet> newest = List.of();
    try {
      newest = request.peek(Map.of("since_id", Long.toString(position.after)));
    } catch (ApiException refused) {
      // X's search refuses an id that a wrong clock has made too old.
      if (request.transport().clockSkew().isZero()) {
        throw refused;
      }
    }
    position.byLocalClock = false;
    Instant corrected = request.byXsClock(position.caughtUpAt);
    if (corrected.equals(position.caughtUpAt)) {
      return newest;
    }
    position.caughtUpAt = corrected;
    position.after = idBefore(corrected);
    save.run();
    return request.peek(Map.of("since_id", Long.toString(position.after)));
  }

  @Override
  public void listBack(String start, Consumer<Page> pages) {
    try {
      list(start, pages);
    } catch (BadRequestException refused) {
      Matcher named = OLDEST_ACCEPTED.matcher(refused.body());
      boolean namesOldest = named.find();
      if (!namesOldest && (reach.isZero() || !refused.body().contains("since_id"))) {
        throw refused;
      }
      Instant oldest = namesOldest ? timeOf(number(named.group(1))) : xNow().minus(reach);
      if (!skipTo(oldest.plus(MARGIN))) {
        throw refused;
      }
      list(position.oldestPageStart(), pages);
    }
    // The home timeline does not refuse an id that is too old. It only leaves those tweets out.
    if (!reach.isZero() && position.after > 0 && request.paging().reach().items() > 0) {
      skipTo(xNow().minus(reach));
    }
  }

  @Override
  public void skipBelow(Tweet oldestKept, String reason) {
    long id = number(oldestKept.id());
    gaps.accept(new PollGap(completeUntil(), timeOf(id), reason));
    moveTo(id - 1);
    position.oldestWaiting = id;
    position.listed = 0;
  }

  @Override
  public void delivered(Tweet tweet, String above) {
    position.oldestWaiting = above.isEmpty() ? 0 : number(above);
    position.after = number(tweet.id());
    position.afterIsListed = true;
  }

  @Override
  public void caughtUp(Instant began) {
    Instant checked = request.byXsClock(began).minus(settings.delay);
    boolean heldBack = tooYoung < Long.MAX_VALUE && timeOf(tooYoung).isBefore(checked);
    position.caughtUpAt = heldBack ? timeOf(tooYoung) : checked;
    // A quiet listing's position follows behind, so that it does not fall out of X's reach.
    long trailing = idBefore(position.caughtUpAt.minus(reach.dividedBy(2)));
    if (!reach.isZero() && position.after > 0 && position.after < trailing) {
      moveTo(trailing);
    }
  }

  private void list(String start, Consumer<Page> pages) {
    long until = start.isEmpty() ? holdBackYoung() : number(start);
    if (until <= position.after + 1) {
      return;
    }
    Map<String, Object> range = new HashMap<>();
    if (position.after > 0 || request.isFullArchive()) {
      range.put("since_id", Long.toString(Math.max(BEFORE_EVERY_TWEET, position.after)));
    }
    if (until < Long.MAX_VALUE) {
      range.put("until_id", Long.toString(until));
    }
    long top = until;
    for (Iterator<TweetPage> responses = request.pages(range).iterator(); responses.hasNext(); ) {
      TweetPage response = responses.next();
      // This response may be the first to show that our clock is ahead.
      long above = start.isEmpty() ? Math.min(until, holdBackYoung()) : until;
      List<Tweet> tweets =
          response.data().stream()
              .filter(tweet -> number(tweet.id()) > position.after && number(tweet.id()) < above)
              .sorted(Comparator.comparingLong((Tweet tweet) -> number(tweet.id())).reversed())
              .toList();
      if (!tweets.isEmpty()) {
        until = number(tweets.get(tweets.size() - 1).id());
        position.listed += tweets.size();
        position.oldestWaiting =
            position.oldestWaiting > position.after
                ? Math.min(position.oldestWaiting, until)
                : until;
        boolean more = response.meta().nextToken().isPresent();
        pages.accept(new Page(response, tweets, more ? Long.toString(until) : null));
      }
    }
    // New tweets can push a waiting backlog past X's limit. If a whole page is gone, the one above
    // it reports that.
    boolean oldestIsGone = !start.isEmpty() && until < top && position.oldestWaiting < until;
    if (isCutOff(oldestIsGone)) {
      gaps.accept(
          new PollGap(
              completeUntil(),
              until == Long.MAX_VALUE ? xNow() : timeOf(until),
              "X lists only the newest " + request.paging().reach().items() + " tweets"));
    }
    position.listed = 0;
    position.oldestWaiting = oldestIsGone ? until : position.oldestWaiting;
  }

  /** The first id that is too young to deliver. It never rises within a poll. */
  private long holdBackYoung() {
    if (!settings.delay.isZero()) {
      tooYoung = Math.min(tooYoung, idBefore(xNow().minus(settings.delay)) + 1);
    }
    return tooYoung;
  }

  /**
   * X ends a timeline at its limit as it does at {@code since_id}, and counts deleted tweets toward
   * the limit. So after a long backlog, ask whether anything older is still listed.
   */
  private boolean isCutOff(boolean oldestIsGone) {
    int most = request.paging().reach().items();
    return most > 0
        && position.after > 0
        && (oldestIsGone || position.listed >= (position.afterIsListed ? most / 2 : most))
        && request.peek(Map.of("until_id", Long.toString(position.after + 1))).isEmpty();
  }

  /** Moves a position that is older than X's reach. That loses nothing if the listing was quiet. */
  private boolean skipTo(Instant oldest) {
    if (idBefore(oldest) <= position.after) {
      return false;
    }
    if (completeUntil().isBefore(oldest)) {
      gaps.accept(new PollGap(completeUntil(), oldest, "X lists no tweets that are this old"));
    }
    moveTo(idBefore(oldest));
    return true;
  }

  private void moveTo(long id) {
    position.after = id;
    position.afterIsListed = false;
  }

  /** The last moment up to which the poller is sure to have had every tweet. */
  private Instant completeUntil() {
    Instant quietUntil = position.caughtUpAt.minus(MARGIN);
    return timeOf(position.after).isAfter(quietUntil) ? timeOf(position.after) : quietUntil;
  }

  private Instant xNow() {
    return request.byXsClock(request.now());
  }

  private static long idBefore(Instant time) {
    return time.isBefore(FIRST_TIMED_ID) ? 0 : Long.parseLong(Snowflake.minId(time)) - 1;
  }

  private static Instant timeOf(long id) {
    return Snowflake.time(Long.toString(id)).orElse(Instant.EPOCH);
  }

  private static long number(String id) {
    try {
      return Long.parseLong(id);
    } catch (NumberFormatException e) {
      throw new DecodeException("A poller met the tweet id \"" + id + "\", which is no number.", e);
    }
  }
}
