package dev.xsdk.events;

import dev.xsdk.core.json.Model;
import dev.xsdk.internal.events.EventOrigin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that X reported. Account Activity, the X Activity API and the filtered stream give the
 * same subclasses for the same things. Later versions may add subclasses.
 */
public abstract class WebhookEvent {
  final EventOrigin origin;

  WebhookEvent(EventOrigin origin) {
    this.origin = origin;
  }

  /**
   * The event's kind, id and subscribed user, as an opaque string that is the same each time X
   * delivers it. It suits a unique column in a database.
   */
  public final String key() {
    return origin.key();
  }

  /** The subscribed user for whom X sent this. */
  public final Optional<String> forUserId() {
    return Optional.ofNullable(origin.forUserId());
  }

  /**
   * The whole delivery, with nothing left out: an {@code AccountDelivery}, an {@code
   * ActivityEnvelope} or a {@code StreamedTweet}.
   */
  public final Model delivery() {
    return origin.delivery();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof WebhookEvent that && origin.equals(that.origin);
  }

  @Override
  public final int hashCode() {
    return key().hashCode();
  }

  /** Names the event and leaves out its content, which may be private. */
  @Override
  public final String toString() {
    return getClass().getSimpleName() + "[" + key() + "]";
  }
}
