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
    return emit(type, userId, state.ids.next(), payload, JsonObject.empty(), filter -> true);
  }

  /** As above, for the subscriptions whose filter, with its direction and qualifiers, passes. */
  int emit(
      String type,
      String userId,
      String uuid,
      JsonObject payload,
      JsonObject includes,
      Predicate<JsonObject> passes) {
    List<Subscription> taking =
        subscriptions().stream()
            .filter(one -> one.type.equals(type) && one.userId().equals(userId))
            .filter(one -> passes.test(one.filter))
            .toList();
    for (Subscription one : taking) {
      String body = publish(type, uuid, one.filter, one.tag, payload, includes);
      WebhookRegistry.Hook hook =
          one.webhookId == null ? null : state.hooks.byId.get(one.webhookId);
      if (hook != null) {
        state.hooks.send(hook, body);
      }
    }
    return taking.size();
  }

  public void revoked(Account account) {
    state.tokens.revoke(account);
    subscriptions.removeIf(one -> account.equals(one.madeBy));
    state.hooks.byId.values().forEach(hook -> hook.subscribers.remove(account.id));
    JsonObject payload =
        obj("user_id", account.id, "app_id", FakeState.APP_ID, "date_time", iso(state.time.now()));
    JsonObject none = JsonObject.empty();
    String body = publish("oauth.revoke", state.ids.next(), none, null, payload, none);
    state.hooks.byId.values().forEach(hook -> state.hooks.send(hook, body));
  }

  private String publish(
      String type,
      String uuid,
      JsonObject filter,
      @Nullable String tag,
      JsonObject payload,
      JsonObject includes) {
    Instant now = state.time.now();
    JsonObject data =
        obj(
            "event_uuid", uuid,
            "created_at", iso(now),
            "filter", filter,
            "event_type", type,
            "tag", tag,
            "payload", payload,
            "includes", unlessEmpty(includes));
    String body = obj("data", data).toJson();
    state.feed.append(new StreamLog.ActivityLine(body, now));
    return body;
  }
}
