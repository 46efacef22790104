package dev.xsdk.events;

import static dev.xsdk.events.model.RelationAction.BLOCK;
import static dev.xsdk.events.model.RelationAction.FOLLOW;
import static dev.xsdk.events.model.RelationAction.MUTE;
import static dev.xsdk.events.model.RelationAction.UNBLOCK;
import static dev.xsdk.events.model.RelationAction.UNFOLLOW;
import static dev.xsdk.events.model.RelationAction.UNMUTE;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.events.model.AccountDelivery;
import dev.xsdk.events.model.AccountNotice;
import dev.xsdk.events.model.FavoriteNotice;
import dev.xsdk.events.model.RelationAction;
import dev.xsdk.events.model.RelationChange;
import dev.xsdk.events.model.ReplayStatus;
import dev.xsdk.events.model.RevokeNotice;
import dev.xsdk.internal.events.EventOrigin;
import dev.xsdk.internal.events.TweetRole;
import dev.xsdk.v1.model.V1Deletion;
import dev.xsdk.v1.model.V1Entities;
import dev.xsdk.v1.model.V1ExtendedTweet;
import dev.xsdk.v1.model.V1Tweet;
import dev.xsdk.v1.model.V1User;
import dev.xsdk.v2.model.User;
import dev.xsdk.view.TweetView;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The events of an Account Activity delivery. */
final class AccountEvents extends EventReader {
  private final AccountDelivery delivery;

  AccountEvents(AccountDelivery delivery) {
    super(delivery, delivery.forUserId());
    this.delivery = delivery;
  }

  List<WebhookEvent> read() {
    delivery.tweetCreateEvents().forEach(this::addTweet);
    delivery.tweetDeleteEvents().forEach(this::addDeletion);
    delivery.favoriteEvents().forEach(this::addLike);
    addRelations(delivery.followEvents(), FOLLOW, delivery.unfollowEvents(), UNFOLLOW);
    addRelations(delivery.blockEvents(), BLOCK, delivery.unblockEvents(), UNBLOCK);
    addRelations(delivery.muteEvents(), MUTE, delivery.unmuteEvents(), UNMUTE);
    addMessages(
        delivery.directMessageEvents(),
        id -> Optional.ofNullable(delivery.users().get(id)).map(AccountEvents::user));
    addSignals(delivery.typingEvents(), delivery.readEvents());
    delivery.userEvent().flatMap(AccountNotice::revoke).ifPresent(this::addRevoke);
    delivery.replayJobStatus().ifPresent(this::addReplay);
    addUnknownKinds();
    if (events.isEmpty()) {
      JsonObject json = delivery.toJsonObject();
      String kind =
          json.keySet().stream().filter(key -> !key.equals("for_user_id")).findFirst().orElse("");
      events.add(new UnknownEvent(origin("unknown", "", delivery), kind, json));
    }
    return List.copyOf(events);
  }

  private void addTweet(V1Tweet tweet) {
    TweetView view = TweetView.of(tweet);
    Set<TweetRole> roles =
        TweetRole.of(view, delivery.forUserId(), tweet.inReplyToUserId(), namesSubscriber(tweet));
    boolean isBlocked = delivery.userHasBlocked().orElse(false);
    events.add(
        new TweetEvent(origin("tweet", tweet.id(), tweet), view, roles, isBlocked, List.of()));
  }

  private boolean namesSubscriber(V1Tweet tweet) {
    Optional<String> subscriber = delivery.forUserId();
    Optional<V1Entities> entities =
        tweet.extendedTweet().flatMap(V1ExtendedTweet::entities).or(tweet::entities);
    return delivery.userHasBlocked().isPresent()
        || entities.stream()
            .flatMap(all -> all.userMentions().stream())
            .anyMatch(mention -> mention.id().equals(subscriber));
  }

  /** Users become v2 users exactly as a view's author does. */
  private static User user(V1User user) {
    return TweetView.of(V1Tweet.builder().user(user).build())
        .author()
        .orElseGet(() -> User.builder().id(user.id()).build());
  }

  private void addDeletion(V1Deletion deletion) {
    String id = deletion.status().id();
    events.add(
        new TweetDeletedEvent(
            origin("delete", id, deletion), id, deletion.status().userId().orElse(null)));
  }

  private void addLike(FavoriteNotice like) {
    EventOrigin origin = origin("like", like.id(), like).ofLike(like.id(), like.timestamp());
    events.add(
        new LikeEvent(origin, like.tweet().id(), TweetView.of(like.tweet()), user(like.user())));
  }

  /** X lists reversals under their own key, and shows them under the plain one with a type. */
  private void addRelations(
      List<RelationChange> changes,
      RelationAction action,
      List<RelationChange> reversals,
      RelationAction reversal) {
    changes.forEach(change -> addRelation(change, change.type().orElse(action)));
    reversals.forEach(change -> addRelation(change, reversal));
  }

  private void addRelation(RelationChange change, RelationAction action) {
    String id = stamp(change.source().id(), change.target().id(), change.createdTimestamp());
    EventOrigin origin = origin(action.value(), id, change).at(change.createdTimestamp());
    events.add(new RelationEvent(origin, action, user(change.source()), user(change.target())));
  }

  private void addRevoke(RevokeNotice notice) {
    String user = notice.source().userId().orElse("");
    String app = notice.target().appId().orElse("");
    EventOrigin origin = origin("revoke", stamp(user, app, notice.dateTime()), notice);
    events.add(new RevokeEvent(origin.at(notice.dateTime()), user, app));
  }

  private void addReplay(ReplayStatus status) {
    events.add(new ReplayEvent(origin("replay", status.jobId(), status), status));
  }

  private void addUnknownKinds() {
    JsonObject rest = delivery.unknownFields();
    for (String kind : rest.keySet()) {
      if (kind.endsWith("_events") || kind.endsWith("_event")) {
        for (JsonObject json :
            rest.get(kind) instanceof JsonObject one ? List.of(one) : rest.objects(kind)) {
          EventOrigin origin = EventOrigin.of(delivery, forUserId, kind, "", json::toJson);
          events.add(new UnknownEvent(origin, kind, json));
        }
      }
    }
  }
}
