package dev.xsdk.testkit.internal.server;

import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.time.TimeSource;
import dev.xsdk.testkit.internal.routes.Caller;
import dev.xsdk.testkit.internal.state.Account;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Rate-limit windows, one for each operation and caller. A window opens with its first request. */
public final class RateLimiter {
  /** The start of the names of each window's three headers. */
  public static final String SHORT = "x-rate-limit-";

  public static final String USER_DAY = "x-user-limit-24hour-";
  public static final String APP_DAY = "x-app-limit-24hour-";

  private static final Duration QUARTER = Duration.ofMinutes(15);
  private static final Duration DAY = Duration.ofDays(1);

  /**
   * X's published limits, with 0 where it has none. The columns are the requests in 15 minutes for
   * the app and for a user, those in 24 hours for a user and for the app, and the operations.
   */
  private static final String TABLE =
      """
      3500  5000 0    0      tweets.lookup
      450   900  0    0      tweets.get
      450   300  0    0      tweets.search users.mentions
      300   300  0    0      tweets.searchAll tweets.counts tweets.countsAll users.followers
      300   300  0    0      users.following
      0     100  0    10000  tweets.post
      0     50   1000 0      tweets.like tweets.unlike
      50    50   0    0      streams.filtered tweets.delete tweets.retweet tweets.unretweet
      50    50   0    0      users.follow users.unfollow users.mute users.unmute lists.follow
      50    50   0    0      lists.unfollow lists.pin lists.unpin bookmarks.add bookmarks.remove
      75    75   0    0      users.me lists.get lists.memberships users.likedTweets
      75    75   0    0      tweets.likedBy tweets.retweetedBy tweets.quotes tweets.retweets
      300   900  0    0      users.get users.lookup users.byUsername users.byUsernames
      300   900  0    0      users.search
      15    15   0    0      lists.ownedBy lists.pinnedBy
      900   900  0    0      lists.tweets lists.members
      0     300  0    0      lists.create lists.update lists.delete lists.addMember
      0     300  0    0      lists.removeMember
      10000 900  0    0      users.tweets
      0     180  0    0      users.homeTimeline bookmarks.list
      0     15   0    0      users.muted directMessages.events directMessages.get
      0     15   0    0      directMessages.eventsWith directMessages.eventsIn
      0     15   1440 1440   directMessages.send directMessages.sendToConversation
      0     15   1440 1440   directMessages.createGroup
      0     1875 0    180000 media.initializeUpload media.appendUpload media.finalizeUpload
      0     500  0    50000  media.uploadOnce media.setMetadata
      """;

  private static final Map<String, Published> PUBLISHED = published();
  private static final Published DEFAULT = new Published(1000, 1000, 0, 0);

  private record Published(int app, int user, int userDay, int appDay) {}

  private record Limit(String headerPrefix, int requests, Duration length, String owner) {}

  private record Window(Limit limit, Instant reset, AtomicInteger remaining) {}

  private final TimeSource time;
  private final boolean enforced;

  @GuardedBy("this")
  private final Map<String, Limit> overrides = new HashMap<>();

  @GuardedBy("this")
  private final Map<List<String>, Window> windows = new HashMap<>();

  RateLimiter(TimeSource time, boolean enforced) {
    this.time = time;
    this.enforced = enforced;
  }

  public static Map<String, String> headers(
      String prefix, int limit, int remaining, Instant reset) {
    return Map.of(
        prefix + "limit", Integer.toString(limit),
        prefix + "remaining", Integer.toString(remaining),
        prefix + "reset", Long.toString(reset.plusNanos(999_999_999).getEpochSecond()));
  }

  public synchronized void set(String operation, int requests, Duration length) {
    overrides.put(operation, new Limit(SHORT, requests, length, ""));
    windows
        .keySet()
        .removeIf(key -> operation.equals(ScriptedBehavior.ANY) || key.get(0).equals(operation));
  }

  /**
   * Counts a request unless a window is used up, and puts the response's headers in {@code
   * headers}.
   */
  synchronized boolean admit(String operation, Caller caller, Map<String, String> headers) {
    Instant now = time.now();
    List<Window> open = new ArrayList<>();
    for (Limit limit : limits(operation, caller)) {
      List<String> key = List.of(operation, limit.headerPrefix, limit.owner);
      Window window = windows.get(key);
      if (window == null || !now.isBefore(window.reset)) {
        window = new Window(limit, now.plus(limit.length), new AtomicInteger(limit.requests));
        windows.put(key, window);
      }
      open.add(window);
    }
    boolean admitted = open.stream().allMatch(window -> window.remaining.get() > 0);
    for (Window window : open) {
      int remaining = admitted ? window.remaining.decrementAndGet() : window.remaining.get();
      headers.putAll(
          headers(window.limit.headerPrefix, window.limit.requests, remaining, window.reset));
    }
    return admitted;
  }

  @GuardedBy("this")
  private List<Limit> limits(String operation, Caller caller) {
    Account user = caller.account();
    String owner = user == null ? "app" : user.id;
    Limit override = overrides.getOrDefault(operation, overrides.get(ScriptedBehavior.ANY));
    if (override != null) {
      return List.of(new Limit(SHORT, override.requests, override.length, owner));
    }
    Published x = PUBLISHED.getOrDefault(operation, DEFAULT);
    return Stream.of(
            new Limit(SHORT, user == null ? x.app : x.user, QUARTER, owner),
            new Limit(USER_DAY, x.userDay, DAY, owner),
            new Limit(APP_DAY, x.appDay, DAY, "app"))
        .filter(limit -> enforced && limit.requests > 0)
        .toList();
  }

  private static Map<String, Published> published() {
    Map<String, Published> limits = new HashMap<>();
    for (String[] row : TABLE.lines().map(line -> line.split(" +")).toList()) {
      int[] n = Arrays.stream(row, 0, 4).mapToInt(Integer::parseInt).toArray();
      Published limit = new Published(n[0], n[1], n[2], n[3]);
      Arrays.stream(row, 4, row.length).forEach(operation -> limits.put(operation, limit));
    }
    return Map.copyOf(limits);
  }
}
