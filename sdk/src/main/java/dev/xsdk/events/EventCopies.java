package dev.xsdk.events;

import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.internal.webhook.RepeatKeys.Completion;
import dev.xsdk.events.model.AccountDelivery;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.v2.model.ActivityKind;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which events report the same thing, though their keys differ: Account Activity's copy and X
 * Activity's, or one tweet under several event types. Direct Messages have one key in both.
 */
final class EventCopies {
  /** These keys are stored, so their form carries a version. */
  private static final String VERSION = "x2:";

  /** The two products may date one follow a moment apart. */
  private static final long SLOT_MILLIS = 5000;

  /** A little over twice the span of X's retries. */
  private static final Duration UNDATED_RETENTION = Duration.ofMinutes(10);

  private final WebhookEvent event;
  private final List<String> checks = new ArrayList<>();
  private final List<Completion> completes = new ArrayList<>();

  private EventCopies(WebhookEvent event) {
    this.event = event;
  }

  static RepeatKeys of(WebhookEvent event) {
    if (event instanceof TweetEvent tweet) {
      return of(tweet, isOwn(tweet) ? "own" : "tweet");
    }
    EventCopies copies = new EventCopies(event);
    if (event instanceof TweetDeletedEvent deleted && !deleted.tweetId().isEmpty()) {
      copies.pairBy("delete:" + deleted.tweetId());
    } else if (event instanceof LikeEvent like) {
      copies.pairLike(like);
    } else if (event instanceof RelationEvent relation) {
      String users = relation.source().id() + "-" + relation.target().id();
      copies.pairByTime(relation.action().value() + ":" + users, relation.time());
    } else if (event instanceof RevokeEvent revoke) {
      copies.pairByTime("revoke:" + revoke.userId() + "-" + revoke.appId(), revoke.time());
    }
    return new RepeatKeys(copies.checks, copies.completes);
  }

  /** Each role has its own key, since a copy may not show every role that the tweet has. */
  static RepeatKeys of(TweetEvent tweet, String role) {
    return tweet.forUserId().isEmpty() || tweet.tweet().id().isEmpty()
        ? RepeatKeys.NONE
        : RepeatKeys.of(VERSION + role + ":" + tweet.tweet().id() + ":" + tweet.forUserId().get());
  }

  private static boolean isOwn(TweetEvent tweet) {
    return tweet.delivery() instanceof ActivityEnvelope sent
        ? sent.data().eventType().equals(Optional.of(ActivityKind.POST_CREATE))
        : tweet.tweet().authorId().equals(tweet.forUserId());
  }

  /** X does not say that a like has one id in both products, so its time and user serve too. */
  private void pairLike(LikeEvent like) {
    if (!like.id().isEmpty()) {
      pairBy("like:" + like.id());
    }
    Instant time = like.time();
    if (time != null) {
      pairBy("like:" + like.tweetId() + "@" + time.toEpochMilli());
    }
    like.user().ifPresent(user -> pairBy("like:" + like.tweetId() + "-" + user.id()));
  }

  /**
   * A copy gives way only to one from the other product. So a user who follows, unfollows and
   * follows again is reported each time.
   */
  private void pairBy(String name) {
    completes.add(new Completion(key(name, isAccountActivity()), null));
    checks.add(key(name, !isAccountActivity()));
  }

  /** For what has no id in common. Without a time, copies are those that arrive close together. */
  private void pairByTime(String name, @Nullable Instant time) {
    completes.add(new Completion(key(name, isAccountActivity()), UNDATED_RETENTION));
    if (time == null) {
      completes.add(new Completion(key(name + "@", isAccountActivity()), UNDATED_RETENTION));
      checks.add(key(name, !isAccountActivity()));
      return;
    }
    checks.add(key(name + "@", !isAccountActivity()));
    long slot = Math.floorDiv(time.toEpochMilli(), SLOT_MILLIS);
    completes.add(new Completion(key(name + "@" + slot, isAccountActivity()), null));
    for (long near = slot - 1; near <= slot + 1; near++) {
      checks.add(key(name + "@" + near, !isAccountActivity()));
    }
  }

  private boolean isAccountActivity() {
    return event.delivery() instanceof AccountDelivery;
  }

  private String key(String name, boolean accountActivity) {
    // Account Activity names no subscriber with a revocation.
    String user = event instanceof RevokeEvent ? "" : event.forUserId().orElse("");
    return VERSION + name + ":" + user + (accountActivity ? ":account" : ":activity");
  }
}
