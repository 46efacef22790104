package dev.xsdk.testkit.internal.routes;

import static dev.xsdk.testkit.internal.wire.ResponseJson.iso;
import static dev.xsdk.testkit.internal.wire.ResponseJson.obj;

import dev.xsdk.core.internal.check.Arguments;
import dev.xsdk.core.json.JsonObject;
import dev.xsdk.testkit.internal.state.FakeState;
import dev.xsdk.testkit.internal.state.WebhookRegistry;
import dev.xsdk.testkit.internal.state.WebhookRegistry.Delivery;
import dev.xsdk.testkit.internal.state.WebhookRegistry.Hook;
import dev.xsdk.testkit.internal.wire.Refusal;
import dev.xsdk.testkit.internal.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import okhttp3.HttpUrl;

/** Webhook registration, replay and Account Activity subscriptions. */
final class WebhookRoutes extends Routes {
  private static final Duration REPLAY_REACH = Duration.ofHours(24);
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final WebhookRegistry hooks;

  WebhookRoutes(Router router) {
    super(router);
    this.hooks = state.hooks;
    router.unlocked("webhooks.create", this::create);
    router.unlocked("webhooks.validate", this::validate);
    on("webhooks.list", r -> Response.list(hooks.byId.values().stream().map(Hook::json).toList()));
    on("webhooks.delete", r -> delete(hook(r)));
    on("webhooks.replay", this::replay);
    on("accountActivity.subscribe", this::subscribe);
    on(
        "accountActivity.checkSubscription",
        r -> Response.data("subscribed", hook(r).subscribers.contains(r.user().id)));
    on("accountActivity.subscriptions", r -> subscriptions(hook(r)));
    on("accountActivity.unsubscribe", this::unsubscribe);
  }

  private Response create(RoutedRequest request) {
    String url = request.required("url");
    HttpUrl target = HttpUrl.parse(url);
    if (target == null || !Arguments.isLoopback(target)) {
      String detail = "FakeX calls only URLs on loopback, such as http://127.0.0.1:8080/webhook";
      throw Refusal.named("UrlValidationFailed", detail);
    }
    hooks.sender.challenge(target);
    return Response.ok("data", state.get(() -> hooks.add(url).json()));
  }

  private Response validate(RoutedRequest request) {
    Hook hook = state.get(() -> hook(request));
    try {
      hooks.sender.challenge(HttpUrl.get(hook.url));
    } catch (Refusal failed) {
      state.run(() -> hook.valid = false);
      throw failed;
    }
    state.run(() -> hook.valid = true);
    return Response.data("valid", true);
  }

  /**
   * X does not say what becomes of a deleted webhook's subscriptions. Here the stream keeps them.
   */
  private Response delete(Hook hook) {
    state.activity.subscriptions().stream()
        .filter(one -> hook.id.equals(one.webhookId))
        .forEach(one -> one.webhookId = null);
    return Response.data("deleted", hooks.byId.remove(hook.id) != null);
  }

  private Response replay(RoutedRequest request) {
    Hook hook = hooks.find(request.required("webhook_id"));
    Instant from = minute(request, "from_date");
    Instant to = minute(request, "to_date");
    if (from.isAfter(to)
        || from.isBefore(state.time.now().minus(REPLAY_REACH).truncatedTo(ChronoUnit.MINUTES))) {
      String message = "`from_date` must be within the last 24 hours, and not after `to_date`";
      throw request.invalid("from_date", message);
    }
    String job = state.ids.next();
    hooks.history.stream()
        .filter(
            past -> past.hook().equals(hook) && !past.at().isBefore(from) && past.at().isBefore(to))
        .forEach(hooks.sender::send);
    JsonObject status =
        obj("webhook_id", hook.id, "job_state", "Complete")
            .with("job_state_description", "Job completed successfully")
            .with("job_id", job);
    hooks.sender.send(
        new Delivery(hook, obj("replay_job_status", status).toJson(), state.time.now()));
    return Response.data("job_id", job, "created_at", iso(state.time.now()));
  }

  private static Instant minute(RoutedRequest request, String name) {
    try {
      return MINUTE.parse(request.required(name), Instant::from);
    } catch (DateTimeParseException e) {
      throw request.invalid(name, "`" + name + "` must have the form yyyyMMddHHmm");
    }
  }

  private Response subscribe(RoutedRequest request) {
    if (!hook(request).subscribers.add(request.user().id)) {
      throw Refusal.named("DuplicateSubscriptionFailed", "This user is already subscribed");
    }
    return Response.data("subscribed", true);
  }

  private Response unsubscribe(RoutedRequest request) {
    if (!hook(request).subscribers.remove(request.path(1))) {
      throw Refusal.named("SubscriptionNotFound", "This user is not subscribed");
    }
    return Response.data("subscribed", false);
  }

  private static Response subscriptions(Hook hook) {
    return Response.data(
        "application_id", FakeState.APP_ID,
        "webhook_id", hook.id,
        "webhook_url", hook.url,
        "subscriptions", hook.subscribers.stream().map(id -> obj("user_id", id)).toList());
  }

  private Hook hook(RoutedRequest request) {
    return hooks.find(request.path(0));
  }
}
