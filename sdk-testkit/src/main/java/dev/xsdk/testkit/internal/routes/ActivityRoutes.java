package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;
import static dev.xsdk.testkit.internal.wire.ResponseJson.text;

import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.Account;
import dev.xsdk.testkit.internal.state.ActivityRegistry.Subscription;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import dev.xsdk.v2.model.ActivityKind;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** X Activity subscriptions. */
final class ActivityRoutes extends Routes {
  private static final Pattern PUBLIC =
      Pattern.compile(
          "post\\.(create|delete)|broadcast\\.(start|end)|(profile|follow|spaces|news|trends)\\..*");

  /** By an event type's first word. Any other takes {@code tweet.read}. */
  private static final Map<String, String> SCOPES =
      Map.of(
          "chat", "dm.read",
          "dm", "dm.read",
          "like", "like.read",
          "mute", "mute.read",
          "block", "block.read",
          "subscriptions", "follows.read");

  ActivityRoutes(Router router) {
    super(router);

    on("activity.subscribe", this::subscribe);
    on("activity.subscriptions", this::list);
    on("activity.update", this::update);
    on("activity.unsubscribe", r -> Response.data("deleted", all().remove(named(r))));
    on("activity.unsubscribeMany", this::unsubscribeMany);
  }

  private List<Subscription> all() {
    return state.activity.subscriptions();
  }

  private Response subscribe(RoutedRequest request) {
    String type = request.required("event_type").replace("conversation_join", "conversation.join");
    if (type.equals("oauth.revoke") || !ActivityKind.of(type).isKnown()) {
      throw Refusal.invalid("event_type", type, "This is no type to subscribe to");
    }
    JsonObject filter = request.body().object("filter");
    if (filter.isEmpty()) {
      throw Refusal.invalid("filter", "", "The `filter` parameter can not be empty");
    }
    authorize(request, type, text(filter, "user_id"));
    String webhookId = webhookId(request);
    Instant expiresAt = expiry(request);
    Subscription one =
        all().stream()
            .filter(old -> old.type.equals(type) && old.filter.equals(filter))
            .findFirst()
            .orElse(null);
    if (one == null) {
      if (all().size() >= state.activity.limit) {
        throw Refusal.named(
            "SubscriptionLimitExceeded", "The app may have " + state.activity.limit);
      }
      Account madeBy = request.viewer();
      one = new Subscription(state.ids.next(), type, filter, madeBy, state.time.now());
      all().add(one);
    } else if (!Objects.equals(one.webhookId, webhookId)) {
      throw Refusal.named("DuplicateSubscriptionFailed", "It delivers somewhere else");
    }
    one.webhookId = webhookId;
    one.tag = request.body().string("tag").orElse(null);
    one.expiresAt = expiresAt;
    return changed(one);
  }

  private void authorize(RoutedRequest request, String type, String userId) {
    Account user = request.viewer();
    if (!PUBLIC.matcher(type).matches() && (user == null || !user.id.equals(userId))) {
      throw Refusal.forbidden(
          type + " is a private event. Subscribe with the token of the user in the filter.");
    }
    String scope =
        type.startsWith("broadcast.chat")
            ? "broadcast.read"
            : SCOPES.getOrDefault(type.substring(0, type.indexOf('.')), "tweet.read");
    Set<String> granted = request.caller().scopes();
    if (granted != null && !granted.contains(scope)) {
      throw Refusal.forbidden("Subscribing to " + type + " needs the scope " + scope);
    }
  }

  private @Nullable String webhookId(RoutedRequest request) {
    return request.body().string("webhook_id").map(id -> state.hooks.find(id).id).orElse(null);
  }

  private @Nullable Instant expiry(RoutedRequest request) {
    String text = text(request.body(), "expires_at");
    try {
      if (text.isEmpty() || Instant.parse(text).isAfter(state.time.now())) {
        return text.isEmpty() ? null : Instant.parse(text);
      }
    } catch (DateTimeParseException e) {
      // Refused below.
    }
    throw Refusal.invalid(
        "expires_at", text, "`expires_at` must be an RFC 3339 date-time in the future");
  }

  private Response list(RoutedRequest request) {
    Account user = request.viewer();
    String userId = request.param("user_id");
    if (user != null && !userId.isEmpty() && !userId.equals(user.id)) {
      throw Refusal.forbidden("With a user's token, `user_id` must be that user.");
    }
    List<Subscription> shown =
        all().stream()
            .filter(one -> isVisible(one, user))
            .filter(one -> userId.isEmpty() || one.userId().equals(userId))
            .toList();
    ListingPage<Subscription> page = ListingPage.inOrder(request, shown, one -> one.id);
    return Response.list(
        page.map(Subscription::json),
        "next_token",
        page.next(),
        "total_subscriptions",
        all().size());
  }

  private Response update(RoutedRequest request) {
    Subscription one = named(request);
    String webhookId = webhookId(request);
    one.webhookId = webhookId != null ? webhookId : one.webhookId;
    one.tag = request.body().string("tag").orElse(one.tag);
    return changed(one);
  }

  private Response changed(Subscription one) {
    one.updatedAt = state.time.now();
    return Response.data("subscription", one.json(), "total_subscriptions", all().size());
  }

  private Response unsubscribeMany(RoutedRequest request) {
    List<JsonObject> outcomes =
        request.list("ids").stream()
            .map(id -> obj("subscription_id", id, "deleted", all().removeIf(s -> s.id.equals(id))))
            .toList();
    return Response.ok("data", outcomes, "meta", obj("total_subscriptions", all().size()));
  }

  private Subscription named(RoutedRequest request) {
    String id = request.id(0);
    return all().stream()
        .filter(one -> one.id.equals(id) && isVisible(one, request.viewer()))
        .findFirst()
        .orElseThrow(() -> Refusal.named("SubscriptionNotFound", "There is no subscription " + id));
  }

  private static boolean isVisible(Subscription one, @Nullable Account user) {
    return user == null || user.equals(one.madeBy) || one.userId().equals(user.id);
  }
}
