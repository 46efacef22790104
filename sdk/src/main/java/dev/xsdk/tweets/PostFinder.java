package dev.xsdk.tweets;

import dev.xsdk.core.error.OutcomeUnknownException;
import dev.xsdk.core.internal.concurrent.Backoff;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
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

  /** How much before the recorded time X may date the post, as its clock is not ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofSeconds(30);

  private static final Backoff PAUSES =
      Backoff.doubling(Duration.ofSeconds(1), Duration.ofHours(1));
  private static final int FIRST_PAGE = 10;
  private static final int LATER_PAGES = 100;
  private static final int MAX_TWEETS = 1_000;

  private final StepRunner run;
  private final Poster poster;
  private final PostContent content;
  private final Predicate<String> belongsToAnotherKey;
  private Function<Tweet, PostMatcher.Verdict> matcher;

  /** Why the latest search cannot show that the post is absent; null if it can. */
  private @Nullable String uncertainty;

  PostFinder(
      StepRunner run, Poster poster, PostContent content, Predicate<String> belongsToAnotherKey) {
    this.run = run;
    this.poster = poster;
    this.content = content;
    this.matcher = new PostMatcher(content)::compare;
    this.belongsToAnotherKey = belongsToAnotherKey;
  }

  /** Accepts any reply to the tweet that the post replies to. */
  PostFinder withAnyText() {
    matcher = new PostMatcher(content)::compareParent;
    return this;
  }

  /**
   * The tweet, or empty once the post is shown to be absent. It fails with an {@link
   * OutcomeUnknownException} if it can show neither.
   *
   * @param sentAfter a time before the post was first sent
   * @param listedBy the time by which the timeline would list the post
   */
  Step<Optional<Tweet>> find(Instant sentAfter, Instant listedBy) {
    UsersService users = new V2Services(poster.transport()) {}.users();
    return Step.send(poster.options().applyTo(users.me()))
        .then(me -> search(timeline(users, me.data().id(), sentAfter), listedBy, 1))
        .recover(
            failure -> {
              throw failure instanceof OutcomeUnknownException
                  ? failure
                  : unknown("the timeline could not be read. " + failure.getMessage(), failure);
            });
  }

  private UsersTweetsRequest timeline(UsersService users, String userId, Instant sent) {
    // The response that gave the user's id has just shown how far our clock is ahead of X's.
    Duration ahead = poster.transport().clockSkew();
    Instant from = (ahead.isNegative() ? sent : sent.minus(ahead)).minus(CLOCK_MARGIN);
    return poster
        .options()
        .applyTo(users.tweets(userId))
        .sinceId(Snowflake.minId(from))
        .tweetFields(
            TweetField.ATTACHMENTS,
            TweetField.ENTITIES,
            TweetField.NOTE_TWEET,
            TweetField.REFERENCED_TWEETS);
  }

  /** Only a search that starts after {@code listedBy} can show that the post is absent. */
  private Step<Optional<Tweet>> search(UsersTweetsRequest timeline, Instant listedBy, int count) {
    Duration left = Duration.between(run.now(), listedBy);
    uncertainty = content.whyUnlisted();
    return readFrom(timeline.maxResults(FIRST_PAGE), 0)
        .then(
            found -> {
              if (found.isEmpty() && left.compareTo(Duration.ZERO) > 0) {
                Duration pause = Collections.min(List.of(PAUSES.after(count), left));
                return Step.after(pause, () -> search(timeline, listedBy, count + 1));
              } else if (found.isEmpty() && uncertainty != null) {
                throw unknown(uncertainty + ".", null);
              }
              return Step.done(found);
            });
  }

  private Step<Optional<Tweet>> readFrom(UsersTweetsRequest request, int readBefore) {
    return Step.send(request)
        .then(
            page -> {
              Optional<Tweet> found = findIn(page);
              Optional<String> next = page.meta().nextToken();
              // An empty page counts too, so that endless page tokens end the search.
              int read = readBefore + Math.max(FIRST_PAGE, page.data().size());
              if (found.isPresent() || next.isEmpty()) {
                return Step.done(found);
              } else if (read >= MAX_TWEETS) {
                throw unknown("the user has posted over " + MAX_TWEETS + " tweets since.", null);
              }
              return readFrom(request.maxResults(LATER_PAGES).paginationToken(next.get()), read);
            });
  }

  private Optional<Tweet> findIn(TweetPage page) {
    for (Tweet tweet : page.data()) {
      PostMatcher.Verdict verdict = matcher.apply(tweet);
      List<String> versions = tweet.editHistoryTweetIds();
      boolean edited = content.edits().isEmpty() && versions.size() > 1;
      if ((verdict == PostMatcher.Verdict.DIFFERENT && !edited)
          || belongsToAnotherKey.test(edited ? versions.get(0) : tweet.id())) {
        continue;
      } else if (verdict == PostMatcher.Verdict.SAME) {
        return Optional.of(tweet);
      }
      uncertainty =
          "the tweet "
              + tweet.id()
              + (edited ? " has been edited, and may have been it" : " is nearly the same");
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
