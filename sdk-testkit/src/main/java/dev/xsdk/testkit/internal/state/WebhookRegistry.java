package dev.xsdk.testkit.internal.state;

import static dev.xsdk.testkit.internal.wire.ResponseJson.extend;
import static dev.xsdk.testkit.internal.wire.ResponseJson.fields;
import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.millis;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.internal.json.Dates;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.wire.Refusal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Registered webhooks, and the events that users' actions cause, in Account Activity's shapes. */
public final class WebhookRegistry {
  private static final int HISTORY = 10_000;

  /** A webhook, with the ids of its subscribed users. */
  public static final class Hook {
    public final String id;
    public final String url;

    public final Instant createdAt;
    public final Set<String> subscribers = new LinkedHashSet<>();
    public boolean valid = true;

    private Hook(String id, String url, Instant createdAt) {
      this.id = id;
      this.url = url;

      this.createdAt = createdAt;
    }

    public JsonObject json() {
      return obj("id", id, "url", url, "valid", valid, "created_at", iso(createdAt));
    }
  }

  /** A body for a webhook. */
  public record Delivery(Hook hook, String body, Instant at) {}

  public final Map<String, Hook> byId = new LinkedHashMap<>();
  public final Deque<Delivery> history = new ArrayDeque<>();
  public final WebhookSender sender;

  private final FakeState state;
  private final ActivityEmitter activity;

  WebhookRegistry(FakeState state) {
    this.state = state;
    this.activity = new ActivityEmitter(state);
    this.sender = new WebhookSender(state);
  }

  public Hook add(String url) {
    if (byId.values().stream().anyMatch(hook -> hook.url.equals(url))) {
      throw Refusal.named("DuplicateUrlFailed", "A webhook is already registered for this URL");
    }
    Hook hook = new Hook(state.ids.next(), url, state.time.now());
    byId.put(hook.id, hook);
    return hook;
  }

  public Hook find(String id) {
    Hook hook = byId.get(id);
    if (hook == null) {
      throw Refusal.named("WebhookIdInvalid", "This app has no webhook " + id);
    }
    return hook;
  }

  public void send(Hook hook, String body) {
    Delivery delivery = new Delivery(hook, body, state.time.now());
    history.addLast(delivery);
    if (history.size() > HISTORY) {
      history.removeFirst();
    }
    if (hook.valid) {
      sender.send(delivery);
    }
  }

  void posted(Post post) {
    activity.posted(post);
    if (byId.isEmpty()) {
      return;
    }
    Set<String> concerned = new HashSet<>(List.of(post.authorId, post.addresseeId()));
    post.entities("mentions").forEach(mention -> concerned.add(text(mention, "id")));
    Stream.of("quoted", "retweeted")
        .flatMap(type -> state.posts.referenced(post, type).stream())
        .forEach(other -> concerned.add(other.authorId));

    deliver(
        concerned,
        userId ->
            obj("user_has_blocked", userId.equals(post.authorId) ? null : "false")
                .with("tweet_create_events", List.of(V1Json.tweet(state, post))));
  }

  void deleted(Post post) {
    activity.deleted(post);
    JsonObject status = obj("id", post.id, "user_id", post.authorId);
    JsonObject event = obj("status", status, "timestamp_ms", millis(state.time.now()));
    deliver(List.of(post.authorId), userId -> obj("tweet_delete_events", List.of(event)));
  }

  void liked(Account account, Post post) {
    Instant now = state.time.now();
    String id = state.ids.next();
    activity.liked(account, post, id);
    Supplier<JsonObject> event =
        () ->
            obj(
                "id", id,
                "created_at", Dates.english(now),
                "timestamp_ms", now.toEpochMilli(),
                "favorited_status", V1Json.tweet(state, post),
                "user", V1Json.user(account));
    deliver(
        List.of(account.id, post.authorId), userId -> obj("favorite_events", List.of(event.get())));
  }

  /** Delivers a follow to both users, and any other action only to the user who took it. */
  public void related(String key, String type, Account source, Account target) {
    activity.related(type, source, target);
    JsonObject event =
        obj(
            "type", type,
            "created_timestamp", millis(state.time.now()),
            "target", V1Json.eventUser(target),
            "source", V1Json.eventUser(source));
    deliver(
        type.equals("follow") ? List.of(source.id, target.id) : List.of(source.id),
        userId -> obj(key, List.of(event)));
  }

  void messaged(Message message, Account recipient) {
    Account sender = message.sender();
    String key = "direct_message_events";
    activity.messaged("dm.sent", sender.id, key, message.v1(), sender, recipient);
    activity.messaged("dm.received", recipient.id, key, message.v1(), sender, recipient);
    deliver(message.members(), userId -> conversation(key, message.v1(), sender, recipient));
  }

  /** Delivers that the sender is typing or, given an event id, has read up to that event. */
  public void indicated(Account sender, Account recipient, @Nullable String lastRead) {
    JsonObject event =
        fields()
            .put("created_timestamp", millis(state.time.now()))
            .put("sender_id", sender.id)
            .put("target", obj("recipient_id", recipient.id))
            .put("last_read_event_id", lastRead)
            .json();
    String key =
        lastRead == null
            ? "direct_message_indicate_typing_events"
            : "direct_message_mark_read_events";
    String type = lastRead == null ? "dm.indicate_typing" : "dm.read";
    activity.messaged(type, recipient.id, key, event, sender, recipient);
    deliver(List.of(recipient.id), userId -> conversation(key, event, sender, recipient));
  }

  private static JsonObject conversation(String key, JsonObject event, Account one, Account other) {
    JsonObject users = obj(one.id, V1Json.eventUser(one), other.id, V1Json.eventUser(other));
    return obj(key, List.of(event), "users", users);
  }

  private void deliver(Collection<String> userIds, Function<String, JsonObject> payload) {
    for (Hook hook : byId.values()) {
      for (String userId : hook.subscribers) {
        if (userIds.contains(userId)) {
          send(hook, extend(payload.apply(userId), "for_user_id", userId).toJson());
        }
      }
    }
  }
}
