package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.millis;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.ActivityRegistry.Event;
import java.util.List;
import java.util.stream.Stream;

/** Turns what users do into X Activity events, in the shapes of X's samples. */
final class ActivityEmitter {

  private final FakeState state;

  ActivityEmitter(FakeState state) {
    this.state = state;
  }

  void posted(Post post) {
    if (state.activity.subscriptions().isEmpty() || !state.posts.isVisible(post, null)) {
      return;
    }
    tweet("post.create", post.authorId, post, post.id);
    if (post.isRetweet()) {
      aboutAnother("post.repost.create", post, "retweeted");
      return;
    }
    aboutAnother("post.reply.create", post, "replied_to");
    aboutAnother("post.quote.create", post, "quoted");
    post.entities("mentions").stream()
        .map(mention -> text(mention, "id"))
        .filter(id -> !id.equals(post.authorId))
        .distinct()
        .forEach(id -> tweet("post.mention.create", id, post, post.id));
  }

  private void aboutAnother(String type, Post post, String reference) {
    state
        .posts
        .referenced(post, reference)
        .filter(other -> !other.authorId.equals(post.authorId))
        .ifPresent(other -> tweet(type, other.authorId, post, other.id));
  }

  private void tweet(String type, String userId, Post post, String subjectId) {
    JsonObject payload =
        extend(post.json(), "in_reply_to_tweet_id", post.reference("replied_to").orElse(null));
    emit(new Event(type, post.id, payload, includes(post), subjectId), userId);
  }

  void deleted(Post post) {
    JsonObject payload = obj("id", post.id, "author_id", post.authorId);
    // X wraps the users of this one event type.
    JsonObject includes =
        obj("users", state.posts.author(post).stream().map(ActivityEmitter::wrapped).toList());
    emit(new Event("post.delete", state.ids.next(), payload, includes, post.id), post.authorId);
  }

  void liked(Account account, Post post, String likeId) {
    if (state.activity.subscriptions().isEmpty()) {
      return;
    }
    JsonObject payload =
        obj("id", likeId, "liked_tweet_id", post.id, "liked_tweet_author_id", post.authorId)
            .with("created_at", iso(post.createdAt))
            .with("timestamp_ms", millis(state.time.now()));
    Event event = new Event("like.create", state.ids.next(), payload, includes(post), post.id);
    bothWays(event, account.id, post.authorId);
  }

  /** {@code action} is follow, mute or block, or one of those after "un". */
  void related(String action, Account source, Account target) {
    String type = action.replaceFirst("^un", "") + "." + action;
    JsonObject payload = obj("source", wrapped(source), "target", wrapped(target));
    if (type.startsWith("follow")) {
      bothWays(state.activity.event(type, payload), source.id, target.id);
    } else {
      state.activity.emit(type, source.id, payload);
    }
  }

  /** A legacy message, typing or read event, which has Account Activity's shape and v2 users. */
  void messaged(
      String type, String userId, String key, JsonObject event, Account one, Account two) {
    JsonObject users = obj(one.id, wrapped(one), two.id, wrapped(two));
    state.activity.emit(type, userId, obj(key, List.of(event), "users", users));
  }

  private void emit(Event event, String userId) {
    state.activity.emit(event, userId, direction -> true);
  }

  /** The event is outbound for the user who acted, and inbound for the other. */
  private void bothWays(Event event, String sourceId, String targetId) {
    for (String userId : Stream.of(sourceId, targetId).distinct().toList()) {
      state.activity.emit(
          event, userId, way -> userId.equals(way.equals("outbound") ? sourceId : targetId));
    }
  }

  private JsonObject includes(Post post) {
    List<JsonObject> users = state.posts.author(post).stream().map(Account::json).toList();
    return obj("users", users, "tweets", List.of(post.json()));
  }

  private static JsonObject wrapped(Account account) {
    return obj("data", account.json());
  }
}
