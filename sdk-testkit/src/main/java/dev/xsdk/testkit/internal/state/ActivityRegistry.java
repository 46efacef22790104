package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;
import static dev.xsdk.testkit.internal.wire.ResponseJson.unlessEmpty;

import dev.xsdk.core.json.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** X Activity subscriptions, and delivery to them by webhook and on the stream. */
public final class ActivityRegistry {
  /** A subscription; {@code madeBy} is null if the app's own token made it. */
  public static final class Subscription {
    public final String id;
    public final String type;
    public final JsonObject filter;
    public final @Nullable Account madeBy;
    public final Instant createdAt;
    public Instant updatedAt;
    public @Nullable String webhookId;
    public @Nullable String tag;
    public @Nullable Instant expiresAt;

    public Subscription(
        String id, String type, JsonObject filter, @Nullable Account madeBy, Instant createdAt) {
      this.id = id;
      this.type = type;
      this.filter = filter;
      this.madeBy = madeBy;
      this.createdAt = createdAt;
      this.updatedAt = createdAt;
    }

    public String userId() {
      return text(filter, "user_id");
    }

    private boolean acceptsTweet(String postId) {
      return filter.object("qualifiers").string("post_id").orElse(postId).equals(postId);
    }

    public JsonObject json() {
      return obj(
          "subscription_id", id,
          "event_type", type,
          "filter", filter,
          "webhook_id", webhookId,
          "tag", tag,
          "created_at", iso(createdAt),
          "updated_at", iso(updatedAt),
          "expires_at", expiresAt == null ? null : iso(expiresAt));
    }
  }

  /** An event. {@code postId} is the tweet that it is about, or null if it is about none. */
  record Event(
      String type, String uuid, JsonObject payload, JsonObject includes, @Nullable String postId) {}

  public int limit = 1500;

  private final FakeState state;
  private final List<Subscription> subscriptions = new ArrayList<>();

  ActivityRegistry(FakeState state) {
    this.state = state;
  }

  /** Those that have not expired, oldest first. Changing the list changes the subscriptions. */
  public List<Subscription> subscriptions() {
    Instant now = state.time.now();
    subscriptions.removeIf(one -> one.expiresAt != null && !now.isBefore(one.expiresAt));
    return subscriptions;
  }

  /** Sends an event to a user's subscriptions of its type, and says how many there were. */
  public int emit(String type, String userId, JsonObject payload) {
    return emit(event(type, payload), userId, direction -> true);
  }

  /** As above, but a filter that names a direction or a tweet must also match. */
  int emit(Event event, String userId, Predicate<String> isDirection) {
    List<Subscription> matching =
        subscriptions().stream()
            .filter(one -> one.type.equals(event.type) && one.userId().equals(userId))
            .filter(one -> one.filter.string("direction").stream().allMatch(isDirection))
            .filter(one -> event.postId == null || one.acceptsTweet(event.postId))
            .toList();
    for (Subscription one : matching) {
      String body = publish(event, one.filter, one.tag);
      if (one.webhookId != null) {
        state.hooks.send(state.hooks.find(one.webhookId), body);
      }
    }
    return matching.size();
  }

  /** An event that includes nothing and is about no tweet. */
  Event event(String type, JsonObject payload) {
    return new Event(type, state.ids.next(), payload, JsonObject.empty(), null);
  }

  public void revoked(Account account) {
    state.tokens.revoke(account);
    subscriptions.removeIf(one -> account.equals(one.madeBy));
    state.hooks.byId.values().forEach(hook -> hook.subscribers.remove(account.id));
    JsonObject payload =
        obj("user_id", account.id, "app_id", FakeState.APP_ID, "date_time", iso(state.time.now()));
    String body = publish(event("oauth.revoke", payload), JsonObject.empty(), null);
    state.hooks.byId.values().forEach(hook -> state.hooks.send(hook, body));
  }

  private String publish(Event event, JsonObject filter, @Nullable String tag) {
    Instant now = state.time.now();
    JsonObject data =
        obj(
            "event_uuid",
            event.uuid,
            "created_at",
            iso(now),
            "filter",
            filter,
            "event_type",
            event.type,
            "tag",
            tag,
            "payload",
            event.payload,
            "includes",
            unlessEmpty(event.includes));
    String body = obj("data", data).toJson();
    state.streams.append(new StreamLog.ActivityLine(body, now));
    return body;
  }
}
