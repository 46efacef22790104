package dev.xsdk.feeds.feed1322;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.concurrent.Lru;
import dev.xsdk.core.internal.lint.GuardedBy;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.feeds.feed1322.model.Feed1322EventType;
import dev.xsdk.feeds.feed1322.model.Feed1322Tweet;
import dev.xsdk.feeds.feed1322.model.Feed1322TweetEvent;
import dev.xsdk.feeds.internal.TweetIds;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Joins the stages of each tweet, from one socket or both, by 1322's rules: the longest text, the
 * union of each list of media, the deepest chain of subtweets and the highest of each count. Null
 * or empty never replaces a value. Where no rule decides, the later kind of stage wins, so the
 * order and repetition of stages do not matter. It is thread-safe.
 *
 * <pre>{@code
 * Feed1322Merger merger = Feed1322Merger.create();
 * for (Feed1322Event event : feed.events().open()) {
 *   if (event instanceof Feed1322TweetEvent stage) {
 *     save(FeedViews.of(merger.add(stage)));
 *   }
 * }
 * }</pre>
 *
 * <p>Past either of its limits, the merger forgets the tweets that have gone longest without a
 * stage. A later stage of such a tweet starts afresh.
 */
public final class Feed1322Merger {
  private static final List<Feed1322EventType> ORDER =
      List.of(
          Feed1322EventType.TWEET_MINI_UPDATE,
          Feed1322EventType.TWEET_UPDATE,
          Feed1322EventType.TWEET_UPDATE_EXPANDED,
          Feed1322EventType.TWEET_FULL);

  /** Four kinds on two sockets make eight. Past this many, a tweet's stages are joined into one. */
  private static final int MAX_STAGES = 16;

  /** How many ids of deleted tweets are remembered. */
  static final int MAX_DELETED = 10_000;

  private record Stage(int rank, String json) {}

  private static final Comparator<Stage> BY_RANK =
      Comparator.comparingInt(Stage::rank).thenComparing(Stage::json);

  private final int maxTweets;
  private final long maxCharacters;
  private final Set<String> deleted = Collections.newSetFromMap(Lru.map(MAX_DELETED));

  @GuardedBy("this")
  private final Map<String, TreeSet<Stage>> tweets = new LinkedHashMap<>();

  @GuardedBy("this")
  private long characters;

  private Feed1322Merger(int maxTweets, long maxCharacters) {
    this.maxTweets = maxTweets;
    this.maxCharacters = maxCharacters;
  }

  /** A merger that holds up to 10,000 tweets and 16 million characters of their JSON. */
  public static Feed1322Merger create() {
    return create(10_000, 16_000_000);
  }

  /**
   * A merger with other limits.
   *
   * @throws IllegalArgumentException unless both are above zero
   */
  public static Feed1322Merger create(int maxTweets, long maxCharacters) {
    Arguments.atLeast("maxTweets", maxTweets, 1);
    Arguments.atLeast("maxCharacters", maxCharacters, 1);
    return new Feed1322Merger(maxTweets, maxCharacters);
  }

  /**
   * Adds a stage, and gives all that is known of its tweet. One without an id joins nothing. Of a
   * tweet that was {@linkplain #remove removed}, it gives only the id.
   */
  public synchronized Feed1322Tweet add(Feed1322TweetEvent event) {
    Feed1322Tweet tweet = event.tweet();
    if (tweet.id().isEmpty()) {
      return tweet;
    }
    if (deleted.contains(tweet.id())) {
      return Feed1322Tweet.builder().id(tweet.id()).build();
    }
    TreeSet<Stage> stages = new TreeSet<>(BY_RANK);
    stages.addAll(tweets.getOrDefault(tweet.id(), new TreeSet<>(BY_RANK)));
    stages.add(new Stage(event.type().map(ORDER::indexOf).orElse(-1), tweet.toJson()));
    Feed1322Tweet joined = join(stages);
    if (stages.size() > MAX_STAGES) {
      Stage all = new Stage(stages.last().rank, joined.toJson());
      stages.clear();
      stages.add(all);
    }
    forget(tweet.id());
    long size = characters(stages);
    // A tweet that cannot fit must not push out all the others first.
    if (size <= maxCharacters) {
      tweets.put(tweet.id(), stages);
      characters += size;
    }
    while (tweets.size() > maxTweets || characters > maxCharacters) {
      forget(tweets.keySet().iterator().next());
    }
    return joined;
  }

  /** All that is known of a tweet, if it is still held. */
  public synchronized Optional<Feed1322Tweet> find(String tweetId) {
    return Optional.ofNullable(tweets.get(tweetId)).map(Feed1322Merger::join);
  }

  /** Drops a tweet that was deleted. Later stages do not bring back any of the last 10,000. */
  public synchronized void remove(String tweetId) {
    if (TweetIds.isReadable(tweetId)) {
      deleted.add(tweetId);
    }
    forget(tweetId);
  }

  private synchronized void forget(String tweetId) {
    TreeSet<Stage> stages = tweets.remove(tweetId);
    if (stages != null) {
      characters -= characters(stages);
    }
  }

  /** How many tweets are held. */
  public synchronized int size() {
    return tweets.size();
  }

  private static Feed1322Tweet join(Set<Stage> stages) {
    return Feed1322Tweet.fromJsonObject(
        stages.stream()
            .map(stage -> JsonObject.parse(stage.json))
            .reduce(StageRules::join)
            .orElseThrow());
  }

  private static long characters(Set<Stage> stages) {
    return stages.stream().mapToLong(stage -> stage.json.length()).sum();
  }
}
