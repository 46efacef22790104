package dev.xsdk.events;

import dev.xsdk.internal.events.EventOrigin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tweet was deleted. Remove any copy of it. */
public final class TweetDeletedEvent extends WebhookEvent {
  private final String tweetId;
  private final @Nullable String authorId;

  TweetDeletedEvent(EventOrigin origin, String tweetId, @Nullable String authorId) {
    super(origin);
    this.tweetId = tweetId;
    this.authorId = authorId;
  }

  /** The id of the tweet. */
  public String tweetId() {
    return tweetId;
  }

  /** Whose it was. */
  public Optional<String> authorId() {
    return Optional.ofNullable(authorId);
  }
}
