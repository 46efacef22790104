package dev.xsdk.internal.events;

import dev.xsdk.core.internal.webhook.RepeatKeys;
import dev.xsdk.core.internal.webhook.RepeatKeys.Completion;
import dev.xsdk.events.LikeEvent;
import dev.xsdk.events.RelationEvent;
import dev.xsdk.events.RevokeEvent;
import dev.xsdk.events.TweetDeletedEvent;
import dev.xsdk.events.TweetEvent;
import dev.xsdk.events.WebhookEvent;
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
public final class EventCopies {
  /** These keys are stored, so their form carries a version. */
  private static final String VERSION = "x2:";

  /** The two products may date one follow a moment apart. */
  private static final long SLOT_MILLIS = 5000;

  /** A little over twice the span of X's retries. */
  private static final Duration UNDATED_RETENTION = Duration.ofMinutes(10);

  private final String ownSuffix;
  private final String otherSuffix;
  private final List<String> checks = new ArrayList<>();
  private final List<Completion> completes = new ArrayList<>();

  private EventCopies(WebhookEvent event) {
    // Account Activity names no subscriber with a revocation.
    String user = event instanceof RevokeEvent ? "" : event.forUserId().orElse("");
    boolean isAccountActivity = event.delivery() instanceof AccountDelivery;
    ownSuffix = ":" + user + (isAccountActivity ? ":account" : ":activity");
    otherSuffix = ":" + user + (isAccountActivity ? ":activity" : ":account");
  }

  public static RepeatKeys of(WebhookEvent event, EventOrigin origin) {
    if (event instanceof TweetEvent tweet) {
      return of(tweet, isOwn(tweet) ? "own" : "tweet");
    }
    EventCopies copies = new EventCopies(event);
    if (event instanceof TweetDeletedEvent deleted && !deleted.tweetId().isEmpty()) {
      copies.pairBy("delete:" + deleted.tweetId());
    } else if (event instanceof LikeEvent like) {
      copies.pairLike(like, origin);
    } else if (event instanceof RelationEvent relation) {
      String users = relation.source().id() + "-" + relation.target().id();
      copies.pairByTime(relation.action().value() + ":" + users, origin.time());
    } else if (event instanceof RevokeEvent revoke) {
      copies.pairByTime("revoke:" + revoke.userId() + "-" + revoke.appId(), origin.time());
    }
    return new RepeatKeys(copies.checks, copies.completes);
  }

  /** Each role has its own key, since a copy may not show every role that the tweet has. */
  public static RepeatKeys of(TweetEvent tweet, String role) {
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
  private void pairLike(LikeEvent like, EventOrigin origin) {
    if (!origin.likeId().isEmpty()) {
      pairBy("like:" + origin.likeId());
    }
    Instant time = origin.time();
    if (time != null) {
      pairBy("like:" + like.tweetId() + "@" + time.toEpochMilli());
    }
    like.user().ifPresent(user -> pairBy("like:" + like.tweetId() + "-" + user.id()));
  }

  /**
   * An event counts as a repeat only of one from the other product. So a user who follows,
   * unfollows and follows again is reported each time.
   */
  private void pairBy(String name) {
    complete(name, null);
    check(name);
  }

  /** For what has no id in common. Without a time, copies are those that arrive close together. */
  private void pairByTime(String name, @Nullable Instant time) {
    complete(name, UNDATED_RETENTION);
    if (time == null) {
      complete(name + "@", UNDATED_RETENTION);
      check(name);
      return;
    }
    check(name + "@");
    long slot = Math.floorDiv(time.toEpochMilli(), SLOT_MILLIS);
    complete(name + "@" + slot, null);
    for (long near = slot - 1; near <= slot + 1; near++) {
      check(name + "@" + near);
    }
  }

  private void complete(String name, @Nullable Duration retention) {
    completes.add(new Completion(VERSION + name + ownSuffix, retention));
  }

  private void check(String name) {
    checks.add(VERSION + name + otherSuffix);
  }
}
