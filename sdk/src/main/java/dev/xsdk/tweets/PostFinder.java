package dev.xsdk.tweets;

import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.text.Snowflake;
import dev.xsdk.internal.state.Listings;
import dev.xsdk.v2.UsersService;
import dev.xsdk.v2.UsersTweetsRequest;
import dev.xsdk.v2.V2Services;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.TweetField;
import dev.xsdk.v2.model.TweetPage;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches the user's timeline for a post whose outcome is unknown. */
final class PostFinder {
  static final Duration DEFAULT_LAG = Duration.ofSeconds(60);

  /** How far outside the recorded times X may date the post, as its clock is not ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofSeconds(30);

  private static final Backoff PAUSES =
      Backoff.doubling(Duration.ofSeconds(1), Duration.ofHours(1));
  private static final int FIRST_PAGE = 10;
  private static final int LATER_PAGES = 100;
  private static final int MAX_TWEETS = 1_000;

  private final Poster poster;
  private final PostContent content;
  private final Function<Tweet, PostMatcher.Verdict> matcher;
  private final Predicate<String> belongsToAnotherKey;

  /** Why the latest search cannot show that the post is absent; null if it can. */
  private @Nullable String uncertainty;

  /**
   * @param anyText whether to accept any reply to the tweet that the post replies to
   */
  PostFinder(
      Poster poster, PostContent content, boolean anyText, Predicate<String> belongsToAnotherKey) {
    PostMatcher comparison = new PostMatcher(content);
    this.poster = poster;
    this.content = content;
    this.matcher = anyText ? comparison::compareParent : comparison::compare;
    this.belongsToAnotherKey = belongsToAnotherKey;
  }

  /**
   * The tweet, or empty once the post is shown to be absent.
   *
   * @param sentAfter a time before the post was first sent
   * @param listedBy the time by which the timeline would list the post
   * @throws OutcomeUnknownException if it can show neither
   */
  Optional<Tweet> find(Instant sentAfter, Instant listedBy) {
    Optional<Tweet> found;
    try {
      found = search(sentAfter, listedBy);
    } catch (OutcomeUnknownException e) {
      throw e;
    } catch (RuntimeException e) {
      throw unknown("the timeline could not be read. " + e.getMessage(), e);
    }
    if (found.isEmpty() && uncertainty != null) {
      throw unknown(uncertainty + ".", null);
    }
    return found;
  }

  private Optional<Tweet> search(Instant sentAfter, Instant listedBy) {
    UsersService users = new V2Services(poster.transport()) {}.users();
    String userId = poster.send(users.me()).data().id();
    // That response has just shown how far our clock is ahead of X's.
    Duration ahead = poster.transport().clockSkew();
    Instant from = (ahead.isNegative() ? sentAfter : sentAfter.minus(ahead)).minus(CLOCK_MARGIN);
    Instant until = listedBy.plus(ahead.abs()).plus(CLOCK_MARGIN);
    UsersTweetsRequest timeline =
        users
            .tweets(userId)
            .sinceId(Snowflake.minId(from))
            .tweetFields(
                TweetField.ATTACHMENTS,
                TweetField.ENTITIES,
                TweetField.NOTE_TWEET,
                TweetField.REFERENCED_TWEETS);
    for (int count = 1; ; count++) {
      // Only a reading that starts after listedBy can show that the post is absent.
      Duration left = Duration.between(poster.run().now(), listedBy);
      Optional<Tweet> found = read(timeline, until);
      if (found.isPresent() || left.compareTo(Duration.ZERO) <= 0) {
        return found;
      }
      poster.run().sleep(Collections.min(List.of(PAUSES.after(count), left)));
    }
  }

  private Optional<Tweet> read(UsersTweetsRequest timeline, Instant until) {
    uncertainty = content.whyUnlisted();
    UsersTweetsRequest request = timeline.maxResults(FIRST_PAGE);
    for (int read = 0; read < MAX_TWEETS; ) {
      TweetPage page = poster.send(request);
      Optional<Tweet> found = findIn(page, until);
      Optional<String> next = page.meta().nextToken();
      if (found.isPresent() || next.isEmpty()) {
        return found;
      }
      // An empty page counts too, so that endless page tokens end the search.
      read += Math.max(FIRST_PAGE, page.data().size());
      request = timeline.maxResults(LATER_PAGES).paginationToken(next.get());
    }
    throw unknown("the user has posted over " + MAX_TWEETS + " tweets since.", null);
  }

  /**
   * @param until the latest time at which X can have created the post. A later tweet that is edited
   *     or nearly the same is ignored, since it would block the key for good.
   */
  private Optional<Tweet> findIn(TweetPage page, Instant until) {
    for (Tweet tweet : page.data()) {
      PostMatcher.Verdict verdict = matcher.apply(tweet);
      List<String> versions = tweet.editHistoryTweetIds();
      boolean edited = content.edits().isEmpty() && versions.size() > 1;
      String firstId = edited ? versions.get(0) : tweet.id();
      if ((verdict == PostMatcher.Verdict.DIFFERENT && !edited)
          || belongsToAnotherKey.test(firstId)) {
        continue;
      }
      if (verdict == PostMatcher.Verdict.SAME) {
        return Optional.of(tweet);
      } else if (Snowflake.time(firstId).filter(until::isBefore).isEmpty()) {
        uncertainty =
            "the tweet "
                + tweet.id()
                + (edited ? " has been edited, and may have been it" : " is nearly the same");
      }
    }
    if (!page.errors().isEmpty()) {
      uncertainty = "X listed the timeline with errors";
    } else if (!Listings.isWhole(page)) {
      uncertainty = "X's response for the timeline is not a listing";
    }
    return Optional.empty();
  }

  private static OutcomeUnknownException unknown(String why, @Nullable Throwable cause) {
    return new OutcomeUnknownException(
        "The post may be on X, so it was not sent again. That could not be settled, because " + why,
        cause);
  }
}
