package dev.xsdk.events;

import dev.xsdk.events.model.Activity;
import dev.xsdk.events.model.ActivityEnvelope;
import dev.xsdk.events.model.ChatActivity;
import dev.xsdk.events.model.DeletionActivity;
import dev.xsdk.events.model.DmActivity;
import dev.xsdk.events.model.DmBatch;
import dev.xsdk.events.model.LikeActivity;
import dev.xsdk.events.model.LiveActivity;
import dev.xsdk.events.model.NewsActivity;
import dev.xsdk.events.model.ProfileActivity;
import dev.xsdk.events.model.RelationAction;
import dev.xsdk.events.model.RelationActivity;
import dev.xsdk.events.model.RevokeActivity;
import dev.xsdk.events.model.RevokedGrant;
import dev.xsdk.events.model.TrendActivity;
import dev.xsdk.events.model.TweetActivity;
import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.internal.events.TweetRole;
import dev.xsdk.v2.model.ActivityDirection;
import dev.xsdk.v2.model.ActivityKind;
import dev.xsdk.v2.model.Includes;
import dev.xsdk.v2.model.Like;
import dev.xsdk.v2.model.Tweet;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The events of an X Activity API delivery. */
final class ActivityEvents extends EventReader {
  private static final Map<String, TweetRole> ROLES =
      Map.of(
          ActivityKind.POST_MENTION_CREATE.value(), TweetRole.MENTION,
          ActivityKind.POST_REPLY_CREATE.value(), TweetRole.REPLY,
          ActivityKind.POST_QUOTE_CREATE.value(), TweetRole.QUOTE,
          ActivityKind.POST_REPOST_CREATE.value(), TweetRole.REPOST);

  private final ActivityEnvelope envelope;
  private final Activity activity;
  private final String type;

  ActivityEvents(ActivityEnvelope envelope) {
    super(envelope, envelope.data().filter().userId());
    this.envelope = envelope;
    activity = envelope.data();
    type = activity.eventType().map(ActivityKind::value).orElse("");
  }

  List<WebhookEvent> read() {
    if (activity instanceof DmActivity dm) {
      DmBatch batch = dm.batch();
      addMessages(
          batch.directMessageEvents(),
          id -> Optional.ofNullable(batch.users().get(id)).map(user -> withId(user.data(), id)));
      addSignals(batch.typingEvents(), batch.readEvents());
    }
    return events.isEmpty() ? List.of(single()) : List.copyOf(events);
  }

  private WebhookEvent single() {
    // A tweet's events all take its id as their uuid, so the type is part of the key.
    String kind = type + activity.filter().keyword().map(word -> "/" + word).orElse("");
    EventOrigin origin = origin(kind, activity.eventUuid(), envelope);
    if (activity instanceof TweetActivity created && !created.tweet().id().isEmpty()) {
      return tweet(origin, created.tweet());
    }
    if (activity instanceof DeletionActivity deleted && !deleted.tweet().id().isEmpty()) {
      Tweet tweet = deleted.tweet();
      return new TweetDeletedEvent(origin, tweet.id(), tweet.authorId().orElse(null));
    }
    if (activity instanceof LikeActivity liked && liked.like().likedTweetId().isPresent()) {
      return like(origin, liked.like());
    }
    if (activity instanceof RelationActivity relation) {
      User source = relation.users().source().data();
      User target = relation.users().target().data();
      if (!source.id().isEmpty() && !target.id().isEmpty()) {
        RelationAction action = RelationAction.of(type.substring(type.indexOf('.') + 1));
        return new RelationEvent(origin.at(activity.createdAt()), action, source, target);
      }
    }
    if (activity instanceof RevokeActivity revoked && !revoked.grant().userId().isEmpty()) {
      RevokedGrant grant = revoked.grant();
      return new RevokeEvent(origin.at(grant.dateTime()), grant.userId(), grant.appId());
    }
    return activity instanceof ProfileActivity
            || activity instanceof ChatActivity
            || activity instanceof LiveActivity
            || activity instanceof NewsActivity
            || activity instanceof TrendActivity
        ? new ActivityEvent(origin, activity)
        : new UnknownEvent(origin, type, envelope.toJsonObject());
  }

  private TweetEvent tweet(EventOrigin origin, Tweet tweet) {
    TweetView view = TweetView.of(tweet, activity.includes());
    Optional<String> user = activity.filter().userId();
    boolean namesUser =
        user.isPresent()
            && tweet.entities().stream()
                .flatMap(entities -> entities.mentions().stream())
                .anyMatch(mention -> mention.id().equals(user));
    Set<TweetRole> roles = TweetRole.of(view, user, tweet.inReplyToUserId(), namesUser);
    // X often includes too little to show the role, but the event's type states it.
    TweetRole stated = ROLES.get(type);
    if (stated != null && (user.isEmpty() || !tweet.authorId().equals(user))) {
      roles.add(stated);
    }
    return new TweetEvent(origin, view, roles, /* isAuthorBlocked= */ false, List.of());
  }

  private LikeEvent like(EventOrigin origin, Like like) {
    Includes includes = activity.includes();
    String tweetId = like.likedTweetId().orElseThrow();
    User liker = null;
    if (forUserId != null
        && activity.filter().direction().equals(Optional.of(ActivityDirection.OUTBOUND))) {
      liker = includes.user(forUserId).orElse(User.builder().id(forUserId).build());
    }
    TweetView tweet = includes.tweet(tweetId).map(one -> TweetView.of(one, includes)).orElse(null);
    return new LikeEvent(origin.ofLike(like.id(), like.timestamp()), tweetId, tweet, liker);
  }

  /** A recorded delivery has the sender's id only as the key of the map. */
  private static User withId(User user, String id) {
    return user.id().isEmpty() ? user.toBuilder().id(id).build() : user;
  }
}
