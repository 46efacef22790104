package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.TweetView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A like that the subscribed user gave or received. */
public final class LikeEvent extends WebhookEvent {
  private final String tweetId;
  private final @Nullable TweetView tweet;
  private final @Nullable User user;

  LikeEvent(EventOrigin origin, String tweetId, @Nullable TweetView tweet, @Nullable User user) {
    super(origin);
    this.tweetId = tweetId;
    this.tweet = tweet;
    this.user = user;
  }

  /** The id of the tweet that was liked. */
  public String tweetId() {
    return tweetId;
  }

  /** That tweet, if X included it. */
  public Optional<TweetView> tweet() {
    return Optional.ofNullable(tweet);
  }

  /** Who liked it, if X says. The X Activity API does not for a like that was received. */
  public Optional<User> user() {
    return Optional.ofNullable(user);
  }
}
