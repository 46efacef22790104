package dev.xsdk.tweets;

import dev.xsdk.core.MultiStepRequest;
import dev.xsdk.core.internal.call.Transport;
import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.internal.lint.CheckReturnValue;
import dev.xsdk.core.internal.steps.Step;
import dev.xsdk.core.internal.steps.StepRunner;
import dev.xsdk.v2.TweetsPostRequest;
import dev.xsdk.v2.model.Tweet;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Looks in the user's timeline for a post whose outcome is unknown. It never posts.
 *
 * <pre>{@code
 * Instant before = Instant.now();
 * try {
 *   post.execute();
 * } catch (OutcomeUnknownException e) {
 *   Optional<Tweet> tweet = client.tweets().findPost(post, before).execute();
 * }
 * }</pre>
 *
 * <p>Executing gives the tweet as soon as it is listed, or empty if it is still absent after the
 * {@linkplain #timelineLag timeline's lag}. It throws {@link
 * dev.xsdk.core.error.OutcomeUnknownException} if it can show neither. X bills one user, and the
 * user's tweets since the post was sent, of which it reads about 1,000 at most.
 *
 * @since 1.1.0
 */
public final class FindPostRequest extends MultiStepRequest<FindPostRequest, Optional<Tweet>> {
  private final TweetsPostRequest post;
  private final Instant sentAfter;
  private Duration lag = PostFinder.DEFAULT_LAG;

  FindPostRequest(Transport transport, TweetsPostRequest post, Instant sentAfter) {
    super("tweets.findPost", transport);
    this.post = post;
    this.sentAfter = sentAfter;
  }

  /** Sets how long X may take to list a post in the user's timeline. The default is 60 seconds. */
  @CheckReturnValue
  public FindPostRequest timelineLag(Duration lag) {
    return copyWith(next -> next.lag = Arguments.positive("lag", lag));
  }

  @Override
  protected Step<Optional<Tweet>> steps(StepRunner run) {
    PostFinder finder =
        new PostFinder(Poster.of(run, post), new PostContent(post), false, id -> false);
    return Step.done(finder.find(sentAfter, run.began().plus(lag)));
  }
}
